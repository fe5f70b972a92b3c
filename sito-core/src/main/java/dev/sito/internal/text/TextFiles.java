package dev.sito.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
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
        } catch (NoSuchFileException exception) {
            throw Failure.badInput(Message.FILE_NOT_FOUND.of(shownAs), exception);
        } catch (IOException exception) {
            throw Failure.badInput(Message.FILE_UNREADABLE.of(shownAs, exception.toString()), exception);
        }
    }

    /** Reads UTF-8, or UTF-16 with a byte-order mark. Every line then ends in {@code \n}. */
    public static String read(Path file) {
        return decode(bytes(file, file.toString()), file.toString());
    }

    public static String decode(byte[] bytes, String shownAs) {
        boolean utf16 = bytes.length >= 2 && (bytes[0] & 0xFF) + (bytes[1] & 0xFF) == 0xFF + 0xFE;
        CharBuffer decoded = CharBuffer.allocate(bytes.length);
        CoderResult result =
                (utf16 ? StandardCharsets.UTF_16 : UTF_8).newDecoder().decode(ByteBuffer.wrap(bytes), decoded, true);
        String text = decoded.flip().toString();
        int zero = text.indexOf('\0');
        if (result.isError() || zero >= 0) {
            int line = Source.of(shownAs, 1, text)
                    .place(zero >= 0 ? zero : text.length())
                    .last()
                    .line();
            throw Place.of(shownAs, line).failure(Message.FILE_ENCODING.of());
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
