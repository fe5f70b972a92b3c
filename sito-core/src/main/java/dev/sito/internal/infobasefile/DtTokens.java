package dev.sito.internal.infobasefile;

import dev.sito.internal.infobasefile.ByteSource.Sink;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.FileFailures;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.ZipException;

/**
 * Reads the binary brace text of an unload. Each tag byte may close a list, open one, and begin a value, in that order.
 * Its low five bits are the value's code. For one thread.
 */
final class DtTokens {
    enum Token {
        OPEN,
        CLOSE,
        VALUE,
        END
    }

    static final Sink NOWHERE = (bytes, offset, length) -> {};

    /** The codes 1 to 10 are the numbers 0 to 9. From 11 to 18 a number follows, which an even code negates. */
    static final int ZERO = 1;

    static final int FIRST_WIDE_NUMBER = 11;
    static final int LAST_NUMBER = 18;
    static final int UUID = 21;
    static final int FIRST_UTF16 = 23;
    static final int FIRST_BYTES = 26;

    private static final int CODE = 0x1F;
    private static final int CLOSES = 0x20;
    private static final int OPENS = 0x40;
    private static final int LONGEST_HEAD = 1 + Long.BYTES;
    private static final int BUFFER = 1 << 18;

    /** The code before a number that is written as text. It is no value itself, and nor is the code 0. */
    private static final int BARE = 22;

    private static final int UNKNOWN = Byte.MIN_VALUE;

    /** By code: the bytes of the value, or minus those of its length. */
    private static final byte[] SIZES = {
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 2, 2, 4, 4, 8, 8, UNKNOWN, UNKNOWN, 16, 0, -1, -2, -8, -1, -2, -8,
        UNKNOWN, UNKNOWN, UNKNOWN
    };

    private final InputStream input;
    private final String shownAs;
    private final byte[] buffer = new byte[BUFFER + LONGEST_HEAD];
    private int position;
    private int limit;
    private long before;
    private boolean ended;

    /** What is still to be told of the last tag. */
    private int tag;

    private int code;
    private long unread;

    DtTokens(InputStream input, String shownAs) {
        this.input = input;
        this.shownAs = shownAs;
    }

    Token next() {
        if (unread > 0) {
            copyValue(NOWHERE);
        }
        while (true) {
            if ((tag & CLOSES) != 0) {
                tag &= ~CLOSES;
                return Token.CLOSE;
            }
            if ((tag & OPENS) != 0) {
                tag &= ~OPENS;
                return Token.OPEN;
            }
            code = tag & CODE;
            tag = 0;
            if (code != 0 && code != BARE) {
                beginValue();
                return Token.VALUE;
            }
            if (!fill()) {
                return Token.END;
            }
            tag = buffer[position++];
        }
    }

    /** Fails unless the next token is this one. */
    void expect(Token wanted) {
        Token found = next();
        if (found != wanted) {
            throw unexpected(found);
        }
    }

    /** Whether another list begins, or else the present one ends. */
    boolean opensList() {
        Token found = next();
        if (found != Token.OPEN && found != Token.CLOSE) {
            throw unexpected(found);
        }
        return found == Token.OPEN;
    }

    /** Of the present value. */
    int code() {
        return code;
    }

    /** How many bytes the present value has after its tag and length. */
    long length() {
        return unread;
    }

    void copyValue(Sink sink) {
        while (unread > 0) {
            if (position == limit && !fill()) {
                throw Damage.truncated(shownAs);
            }
            int count = (int) Math.min(unread, limit - position);
            sink.write(buffer, position, count);
            position += count;
            unread -= count;
        }
    }

    /**
     * Goes through the list that has just opened, and hands on its bytes as they are. Nearly all of an unload passes
     * through here, so it makes no objects.
     */
    void copyList(Sink sink) {
        buffer[--position] = (byte) (OPENS | (tag & CODE));
        int depth = 0;
        while (fill()) {
            byte[] bytes = buffer;
            int lastWholeHead = ended ? limit - 1 : limit - LONGEST_HEAD;
            long end = position;
            while (end <= lastWholeHead) {
                int next = bytes[(int) end];
                if ((next & CLOSES) != 0 && --depth == 0) {
                    endList(sink, (int) end);
                    return;
                }
                depth += (next & OPENS) == 0 ? 0 : 1;
                int size = SIZES[next & CODE];
                end += size >= 0 ? 1 + size : 1 - size + lengthAt((int) end + 1, next & CODE);
            }
            unread = end - position;
            copyValue(sink);
        }
        throw Damage.truncated(shownAs);
    }

    Failure unexpected(Token found) {
        return found == Token.END ? Damage.truncated(shownAs) : broken(position);
    }

    private void endList(Sink sink, int closing) {
        tag = buffer[closing] & ~CLOSES;
        buffer[closing] = CLOSES;
        sink.write(buffer, position, closing + 1 - position);
        position = closing + 1;
    }

    private void beginValue() {
        int size = SIZES[code];
        if (size >= 0) {
            unread = size;
            return;
        }
        unread = lengthAt(position, code);
        position -= size;
    }

    private long lengthAt(int at, int valueCode) {
        int size = -SIZES[valueCode];
        if (size > Long.BYTES) {
            throw broken(at);
        }
        if (at + size > limit) {
            throw Damage.truncated(shownAs);
        }
        long length = 0;
        for (int index = size - 1; index >= 0; index--) {
            length = (length << Byte.SIZE) | Byte.toUnsignedInt(buffer[at + index]);
        }
        if (length < 0 || length > Long.MAX_VALUE / 4) {
            throw broken(at);
        }
        return valueCode < FIRST_BYTES ? 2 * length : length;
    }

    /** Brings in a tag with the longest length that can follow it, unless the input ends first. False if nothing is left. */
    private boolean fill() {
        if (limit - position < LONGEST_HEAD && !ended) {
            System.arraycopy(buffer, position, buffer, 0, limit - position);
            before += position;
            limit -= position;
            position = 0;
            try {
                limit += input.readNBytes(buffer, limit, BUFFER - limit);
            } catch (EOFException exception) {
                throw Damage.truncated(shownAs);
            } catch (ZipException exception) {
                throw Damage.of(shownAs, InfobaseFileMessage.BAD_COMPRESSION.of());
            } catch (IOException exception) {
                throw FileFailures.unreadable(shownAs, exception);
            }
            ended = limit < BUFFER;
        }
        return position < limit;
    }

    private Failure broken(int at) {
        return Damage.of(shownAs, InfobaseFileMessage.BAD_STREAM.of(before + at));
    }
}
