package dev.sito.internal.importing;

import java.util.regex.Pattern;

/** Keeps text in CSV from being run by a spreadsheet, in a way that can be undone. */
public final class Formulas {
    private static final Pattern FORMULA = Pattern.compile("'*+([\\t\\r\\n]|\\s*+[-=+@＝＋－＠])");

    private Formulas() {}

    public static String guarded(String text) {
        return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
    }

    static String unguarded(String text) {
        return text.startsWith("'") && FORMULA.matcher(text).lookingAt() ? text.substring(1) : text;
    }
}
