package dev.sito.internal.cli;

import java.io.Console;
import java.util.Optional;
import java.util.regex.Pattern;

/** Keeps users' text from acting on the terminal that shows it. */
final class Terminal {
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\u202A-\\u202E\\u2066-\\u2069&&[^\\n\\t]]");

    private Terminal() {}

    static String printable(String text) {
        return CONTROL.matcher(text).replaceAll("\uFFFD");
    }

    static String oneLine(String text) {
        return printable(text.replace("\r\n", "↵").replace('\n', '↵').replace('\t', ' '));
    }

    static int width(String text) {
        return text.codePointCount(0, text.length());
    }

    static String padded(String text, int width, boolean right) {
        String spaces = " ".repeat(Math.max(0, width - width(text)));
        return right ? spaces + text : text + spaces;
    }

    /** Empty unless a person is at the other end. From Java 22 there may be a console without one. */
    static Optional<Console> console() {
        return Optional.ofNullable(System.console()).filter(console -> {
            try {
                return (Boolean) Console.class.getMethod("isTerminal").invoke(console);
            } catch (ReflectiveOperationException beforeJava22) {
                return true;
            }
        });
    }
}
