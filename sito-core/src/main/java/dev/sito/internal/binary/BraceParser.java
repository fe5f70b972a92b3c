package dev.sito.internal.binary;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Limits;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads brace text from its UTF-8 bytes. */
final class BraceParser {
    /** An item takes about 40 bytes of memory, and as little as one byte of a file. */
    private static final int MOST_ITEMS = 6_000_000;

    private static final String[] DIGITS = {"0", "1", "2", "3", "4", "5", "6", "7", "8", "9"};

    private final byte[] bytes;
    private final String file;
    private int position;
    private int line = 1;
    private int count;
    private boolean cutShort;

    BraceParser(byte[] bytes, String file) {
        this.bytes = bytes;
        this.file = file;
        this.position = Compression.hasByteOrderMark(bytes) ? 3 : 0;
    }

    /** A list of the items at the top level. */
    Brace whole() {
        Brace all = list(0);
        if (cutShort) {
            throw Failure.badInput(BinaryMessage.TEXT_CUT_SHORT.of(file));
        }
        return all;
    }

    /** The first list, as far as the bytes go. */
    Brace start() {
        skipSpace();
        if (atEnd() || bytes[position] != '{') {
            throw Failure.badInput(BinaryMessage.BROKEN_TEXT.of(file, position));
        }
        position++;
        return list(1);
    }

    /** Begins after the opening brace. The top level, at depth 0, has no braces. */
    private Brace list(int depth) {
        int firstLine = line;
        List<Brace> items = new ArrayList<>();
        skipSpace();
        boolean more = !atEnd() && bytes[position] != '}';
        while (more) {
            Brace item = item(depth);
            if (item != null) {
                items.add(item);
            }
            skipSpace();
            more = !atEnd() && bytes[position] == ',';
            if (more) {
                position++;
            }
        }
        if (atEnd()) {
            cutShort |= depth > 0;
        } else if (depth > 0 && bytes[position] == '}') {
            position++;
        } else {
            throw Failure.badInput(BinaryMessage.BROKEN_TEXT.of(file, position));
        }
        return new Brace(Brace.Sort.LIST, "", List.copyOf(items), file, firstLine);
    }

    /** Null for a string or a token that the end of the bytes may have cut. */
    private @Nullable Brace item(int depth) {
        if (++count > MOST_ITEMS || depth > Limits.NESTING) {
            throw Failure.badInput(BinaryMessage.TEXT_TOO_LARGE.of(file, MOST_ITEMS, Limits.NESTING));
        }
        skipSpace();
        if (!atEnd() && bytes[position] == '{') {
            position++;
            return list(depth + 1);
        }
        Brace item = !atEnd() && bytes[position] == '"' ? string() : token();
        return atEnd() && depth > 0 ? null : item;
    }

    private Brace string() {
        int firstLine = line;
        position++;
        String text = upToQuote();
        if (continuesString()) {
            StringBuilder whole = new StringBuilder(text);
            while (continuesString()) {
                whole.append(escaped()).append(upToQuote());
            }
            text = whole.toString();
        }
        return new Brace(Brace.Sort.STRING, text, List.of(), file, firstLine);
    }

    /** Ends after the quote. */
    private String upToQuote() {
        int from = position;
        for (; !atEnd() && bytes[position] != '"'; position++) {
            line += bytes[position] == '\n' ? 1 : 0;
        }
        String text = new String(bytes, from, position - from, UTF_8);
        cutShort |= atEnd();
        position += atEnd() ? 0 : 1;
        return text;
    }

    private boolean continuesString() {
        return !atEnd() && (bytes[position] == '"' || (bytes[position] == '\\' && position + 4 < bytes.length));
    }

    /** After a quote comes a second quote, or a backslash and a UTF-16 code in hex, as for each half of an emoji. */
    private char escaped() {
        if (bytes[position++] == '"') {
            return '"';
        }
        String code = new String(bytes, position, 4, ISO_8859_1);
        if (!code.chars().allMatch(HexFormat::isHexDigit)) {
            throw Failure.badInput(BinaryMessage.BROKEN_TEXT.of(file, position));
        }
        position += 4;
        return (char) HexFormat.fromHexDigits(code);
    }

    private Brace token() {
        int firstLine = line;
        int from = position;
        boolean spaced = false;
        for (; !atEnd() && !endsToken(bytes[position]); position++) {
            spaced |= isSpace(bytes[position]);
            line += bytes[position] == '\n' ? 1 : 0;
        }
        String text = position - from == 1 && bytes[from] >= '0' && bytes[from] <= '9'
                ? DIGITS[bytes[from] - '0']
                : new String(bytes, from, position - from, ISO_8859_1);
        if (spaced) {
            text = text.replace("\r", "").replace("\n", "").strip();
        }
        return new Brace(Brace.Sort.TOKEN, text, List.of(), file, firstLine);
    }

    private static boolean endsToken(byte next) {
        return next == ',' || next == '}' || next == '{' || next == '"';
    }

    private void skipSpace() {
        for (; !atEnd() && isSpace(bytes[position]); position++) {
            line += bytes[position] == '\n' ? 1 : 0;
        }
    }

    private static boolean isSpace(byte next) {
        return next == '\n' || next == '\r' || next == ' ' || next == '\t';
    }

    private boolean atEnd() {
        return position >= bytes.length;
    }
}
