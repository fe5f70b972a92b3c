package dev.sito.internal.yaml;

import java.util.List;
import java.util.regex.Pattern;

/** Finds comments such as {@code #Name}, which may have been meant as a template's call. */
final class HashWords {
    private static final Pattern HASH_WORD = Pattern.compile("\\s++#[\\p{L}_]");
    private static final Pattern BLANK = Pattern.compile("\\p{javaWhitespace}*+");

    private final List<String> lines;

    // A column counts code points. JSON may be one long line, so it is not counted from its start for each value.
    private int lastLine = -1;
    private int lastColumn;
    private int lastOffset;

    HashWords(List<String> lines) {
        this.lines = lines;
    }

    /** Whether one comes next: on this line, or opening the next with no less indent. */
    boolean follow(Node.Position end) {
        if (end.line() >= lines.size()) {
            return false;
        }
        String line = lines.get(end.line());
        int offset = offset(end, line);
        if (HASH_WORD.matcher(line).region(offset, line.length()).lookingAt()) {
            return true;
        }
        String next = end.line() + 1 < lines.size() ? lines.get(end.line() + 1) : "";
        return BLANK.matcher(line).region(offset, line.length()).matches()
                && HASH_WORD.matcher(next).lookingAt()
                && next.indexOf('#') >= line.length() - line.stripLeading().length();
    }

    private int offset(Node.Position end, String line) {
        if (end.line() != lastLine || end.column() < lastColumn) {
            lastLine = end.line();
            lastColumn = 0;
            lastOffset = 0;
        }
        for (; lastColumn < end.column() && lastOffset < line.length(); lastColumn++) {
            lastOffset += Character.charCount(line.codePointAt(lastOffset));
        }
        return lastOffset;
    }
}
