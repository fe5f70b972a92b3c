package dev.sito.internal.binary;

import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Limits;
import dev.sito.internal.text.Memory;
import dev.sito.internal.text.Message;
import java.util.Arrays;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** The platform stores a file as raw deflate, or as it is if that is text with a byte order mark. */
public final class Compression {
    /** Brace text is seldom compressed by more. */
    private static final int USUAL_RATIO = 10;

    private Compression() {}

    public static byte[] content(byte[] stored, String file) {
        byte[] content = Memory.reading(file, () -> start(stored, Limits.FILE_BYTES + 1, file));
        if (content.length > Limits.FILE_BYTES) {
            throw Failure.badInput(Message.FILE_TOO_LARGE.of(file, Limits.FILE_BYTES >> 20));
        }
        return content;
    }

    /** The first {@code most} bytes of the content, or all of it if it is shorter. */
    public static byte[] start(byte[] stored, int most, String file) {
        if (stored.length == 0 || hasByteOrderMark(stored)) {
            return Arrays.copyOf(stored, Math.min(most, stored.length));
        }
        Inflater inflater = new Inflater(true);
        try {
            inflater.setInput(stored);
            return inflate(inflater, most);
        } catch (DataFormatException exception) {
            throw Failure.badInput(BinaryMessage.BROKEN_COMPRESSION.of(file), exception);
        } finally {
            inflater.end();
        }
    }

    private static byte[] inflate(Inflater inflater, int most) throws DataFormatException {
        byte[] content = new byte[(int) Math.min(most, (long) USUAL_RATIO * inflater.getRemaining())];
        int length = 0;
        while (length < most && !inflater.finished()) {
            if (length == content.length) {
                content = Arrays.copyOf(content, (int) Math.min(most, 2L * length));
            }
            int added = inflater.inflate(content, length, content.length - length);
            if (added == 0 && !inflater.finished()) {
                throw new DataFormatException("the stream has no end");
            }
            length += added;
        }
        return length == content.length ? content : Arrays.copyOf(content, length);
    }

    static boolean hasByteOrderMark(byte[] bytes) {
        return bytes.length >= 3 && bytes[0] == (byte) 0xEF && bytes[1] == (byte) 0xBB && bytes[2] == (byte) 0xBF;
    }
}
