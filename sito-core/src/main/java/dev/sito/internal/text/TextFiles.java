package dev.sito.internal.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** The one place where a person's file becomes text. */
public final class TextFiles {
    private TextFiles() {}

    public static byte[] bytes(Path file, String shownAs) {
        try {
            if (Files.isDirectory(file)) {
                throw Failure.badInput(Message.FILE_IS_FOLDER.of(shownAs));
            }
            try (InputStream stream = Files.newInputStream(file)) {
                byte[] bytes = stream.readNBytes(Limits.FILE_BYTES + 1);
                if (bytes.length > Limits.FILE_BYTES) {
                    throw Failure.badInput(Message.FILE_TOO_LARGE.of(shownAs, Limits.FILE_BYTES >> 20));
                }
                return bytes;
            }
        } catch (IOException exception) {
            throw FileFailures.unreadable(shownAs, exception);
        }
    }

    /** Reads any {@link Encoding}. Every line then ends in {@code \n}. */
    public static String read(Path file) {
        return decode(bytes(file, file.toString()), file.toString());
    }

    public static String decode(byte[] bytes, String shownAs) {
        String text;
        try {
            text = new String(bytes, Encoding.of(() -> new ByteArrayInputStream(bytes), shownAs));
        } catch (IOException exception) {
            throw FileFailures.unreadable(shownAs, exception);
        }
        return text.substring(text.startsWith("\uFEFF") ? 1 : 0)
                .replace("\r\n", "\n")
                .replace('\r', '\n');
    }

    /** Java 17 cannot name a Cyrillic file under a locale that is not UTF-8, and says so obscurely. */
    public static Path resolve(Path folder, String name) {
        try {
            return folder.resolve(name);
        } catch (InvalidPathException exception) {
            throw Failure.badInput(Message.FILE_NAME_UNUSABLE.of(name), exception);
        }
    }
}
