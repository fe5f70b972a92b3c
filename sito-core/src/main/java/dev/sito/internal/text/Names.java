package dev.sito.internal.text;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;

/** The rules for 1C names: what they are made of, and when two are the same. */
public final class Names {
    private Names() {}

    /** The form in which names are compared: without case, and with one apostrophe. */
    public static String fold(String name) {
        return composed(name).toLowerCase(Locale.ROOT).replace('’', '\'').replace('ʼ', '\'');
    }

    /** Some systems write й and ї as a letter and a mark. */
    public static String composed(String text) {
        for (int index = 0; index < text.length(); index++) {
            if (isMark(text.charAt(index))) {
                return Normalizer.normalize(text, Normalizer.Form.NFC);
            }
        }
        return text;
    }

    public static boolean same(String left, String right) {
        return fold(left).equals(fold(right));
    }

    public static boolean startsName(char character) {
        return Character.isLetter(character) || character == '_';
    }

    /** Where the name that begins at {@code start} ends. An apostrophe counts only between letters. */
    public static int endOfName(String text, int start) {
        int end = start;
        while (end < text.length()) {
            char character = text.charAt(end);
            boolean innerApostrophe = (character == '\'' || character == '’')
                    && end > start
                    && end + 1 < text.length()
                    && Character.isLetter(text.charAt(end + 1));
            if (!startsName(character) && !Character.isDigit(character) && !innerApostrophe && !isMark(character)) {
                break;
            }
            end++;
        }
        return end;
    }

    public static boolean isName(String text) {
        return !text.isEmpty() && startsName(text.charAt(0)) && endOfName(text, 0) == text.length();
    }

    /** The parts of a dotted name, empty ones included. */
    public static List<String> split(String dotted) {
        return List.of(dotted.split("\\.", -1));
    }

    private static boolean isMark(char character) {
        return character >= '\u0300' && character <= '\u036F';
    }
}
