package dev.sito.internal.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;

/** The one place where a person's file becomes text. */
public final class TextFiles {
    private static final int PIECE = 1 << 16;

    private TextFiles() {}

    public static byte[] bytes(Path file, String shownAs) {
        return bytes(file, shownAs, Limits.FILE_BYTES);
    }

    /** Reads any {@link Encoding}. Every line then ends in {@code \n}. */
    public static String read(Path file) {
        return read(file, Limits.FILE_BYTES);
    }

    public static String read(Path file, int mostBytes) {
        return decode(bytes(file, file.toString(), mostBytes), file.toString());
    }

    /** For standard input, which is left open. */
    public static String read(InputStream stream, String shownAs, int mostBytes) {
        return decode(bytes(stream, shownAs, mostBytes), shownAs);
    }

    public static String decode(byte[] bytes, String shownAs) {
        return Memory.reading(shownAs, () -> {
            try {
                String text = new String(bytes, Encoding.of(() -> new ByteArrayInputStream(bytes), shownAs));
                return text.substring(text.startsWith("\uFEFF") ? 1 : 0)
                        .replace("\r\n", "\n")
                        .replace('\r', '\n');
            } catch (IOException exception) {
                throw FileFailures.unreadable(shownAs, exception);
            }
        });
    }

    /** Java 17 cannot name a Cyrillic file under a locale that is not UTF-8, and says so obscurely. */
    public static Path resolve(Path folder, String name) {
        try {
            return folder.resolve(name);
        } catch (InvalidPathException exception) {
            throw Failure.badInput(Message.FILE_NAME_UNUSABLE.of(name), exception);
        }
    }

    private static byte[] bytes(Path file, String shownAs, int most) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            if (attributes.isDirectory()) {
                throw Failure.badInput(Message.FILE_IS_FOLDER.of(shownAs));
            }
            if (attributes.size() > most) {
                throw tooLarge(shownAs, most);
            }
            try (InputStream stream = Files.newInputStream(file)) {
                return bytes(stream, shownAs, most);
            }
        } catch (IOException exception) {
            throw FileFailures.unreadable(shownAs, exception);
        }
    }

    /** A pipe has no size. Its pieces are joined only if all are within the limit, since joining doubles the memory. */
    private static byte[] bytes(InputStream stream, String shownAs, int most) {
        return Memory.reading(shownAs, () -> {
            List<byte[]> pieces = new ArrayList<>();
            int size = 0;
            try {
                while (size == pieces.size() * PIECE) {
                    byte[] piece = stream.readNBytes(PIECE);
                    size += piece.length;
                    if (size > most) {
                        throw tooLarge(shownAs, most);
                    }
                    pieces.add(piece);
                }
            } catch (IOException exception) {
                throw FileFailures.unreadable(shownAs, exception);
            }
            ByteBuffer all = ByteBuffer.allocate(size);
            pieces.forEach(all::put);
            return all.array();
        });
    }

    private static Failure tooLarge(String shownAs, int most) {
        return Failure.badInput(Message.FILE_TOO_LARGE.of(shownAs, most >> 20));
    }
}
