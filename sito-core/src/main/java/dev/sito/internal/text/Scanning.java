package dev.sito.internal.text;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds strings and comments in text that is not yet a query, and may never be: templates hold prose too. */
public final class Scanning {
    private Scanning() {}

    /**
     * Where the string that opens at {@code start} ends. A quote that is still open at the end of the text, or at a
     * line that starts with a directive, is a stray one and opens nothing.
     */
    public static int endOfString(String text, int start, Language language) {
        for (int index = start + 1; index < text.length(); index++) {
            char character = text.charAt(index);
            if (character == '"') {
                return index + 1;
            }
            if (character == '\n' && startsWithDirective(text, index + 1, language)) {
                break;
            }
        }
        return start + 1;
    }

    /**
     * Whether a string holds only a part of an {@code #If}. A stray quote in prose would make such a string, and skipping
     * the {@code #Else} in it could leave an empty restriction, which allows everything.
     */
    public static boolean splitsChoice(String text, int start, int end, Language language) {
        int open = 0;
        int index = start;
        while (index < end) {
            boolean doubled = text.startsWith("##", index);
            Directive directive =
                    text.charAt(index) == '#' && !doubled ? Directive.spelled(wordAfter(text, index), language) : null;
            if (directive == Directive.IF) {
                open++;
            } else if (directive != null && directive.branches() && open == 0) {
                return true;
            } else if (directive == Directive.END_IF) {
                open--;
            }
            index += doubled ? 2 : 1;
        }
        return open > 0;
    }

    /** The same text with spaces for comments, so that every offset stays as it was. */
    public static String withoutComments(String text, Language language, boolean onLastLineToo) {
        char[] blanked = null;
        int index = 0;
        while (index < text.length()) {
            char character = text.charAt(index);
            if (character == '"') {
                index = endOfString(text, index, language);
            } else if (character == '/' && text.startsWith("//", index)) {
                int end = text.indexOf('\n', index);
                if (end < 0 && !onLastLineToo) {
                    break;
                }
                end = end < 0 ? text.length() : end;
                blanked = blanked == null ? text.toCharArray() : blanked;
                Arrays.fill(blanked, index, end, ' ');
                index = end;
            } else {
                index++;
            }
        }
        return blanked == null ? text : new String(blanked);
    }

    public static int skipBlanks(String text, int start) {
        int index = start;
        while (index < text.length()
                && (Character.isWhitespace(text.charAt(index)) || Character.isSpaceChar(text.charAt(index)))) {
            index++;
        }
        return index;
    }

    /** The word after the {@code #} at {@code hash}; empty if none follows. */
    public static String wordAfter(String text, int hash) {
        return text.substring(hash + 1, Names.endOfName(text, hash + 1));
    }

    private static boolean startsWithDirective(String text, int lineStart, Language language) {
        int index = lineStart;
        while (index < text.length() && (text.charAt(index) == ' ' || text.charAt(index) == '\t')) {
            index++;
        }
        Directive directive = text.startsWith("#", index) ? Directive.spelled(wordAfter(text, index), language) : null;
        return directive != null && directive.branches();
    }

    /** The directives, templates and parameters that a text names, folded, each with its # or &amp;. */
    public static Set<String> markedWords(String text) {
        return IntStream.range(0, text.length())
                .filter(index -> text.charAt(index) == '#' || text.charAt(index) == '&')
                .mapToObj(index -> text.charAt(index) + Names.fold(wordAfter(text, index)))
                .collect(Collectors.toSet());
    }
}
