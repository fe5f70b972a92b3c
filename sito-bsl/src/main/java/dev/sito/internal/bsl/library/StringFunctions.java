package dev.sito.internal.bsl.library;

import dev.sito.internal.bsl.collection.BslArray;
import dev.sito.internal.bsl.session.Translations;
import dev.sito.internal.bsl.value.Arguments;
import dev.sito.internal.bsl.value.Conversions;
import dev.sito.internal.bsl.value.FormatString;
import dev.sito.internal.bsl.value.Meter;
import dev.sito.internal.bsl.value.Operators;
import dev.sito.internal.bsl.value.PlatformObject;
import dev.sito.internal.bsl.value.Properties;
import dev.sito.internal.text.Budget;
import dev.sito.internal.text.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The global functions on strings. Positions count from 1. */
final class StringFunctions {
    private static final Pattern PLACEHOLDER = Pattern.compile("%(?:(10|[1-9])|\\((10|[1-9])\\)|(%))?");

    private StringFunctions() {}

    static PlatformObject chars() {
        return Properties.of(
                "Chars", Map.of("LF", "\n", "CR", "\r", "Tab", "\t", "VTab", "\u000B", "FF", "\f", "NBSp", "\u00A0"));
    }

    static @Nullable Object call(String function, Arguments arguments) {
        return switch (function) {
            case "StrLen" -> arguments.text(0).length();
            case "TrimL" -> trimStart(arguments.text(0));
            case "TrimR" -> trimEnd(arguments.text(0));
            case "TrimAll" -> trimEnd(trimStart(arguments.text(0)));
            case "Left" -> part(arguments.text(0), 0, arguments.integer(1));
            case "Right" -> right(arguments.text(0), arguments.integer(1));
            case "Mid" -> middle(arguments);
            case "Upper" -> arguments.text(0).toUpperCase(Locale.ROOT);
            case "Lower" -> arguments.text(0).toLowerCase(Locale.ROOT);
            case "Title" -> title(arguments.text(0));
            case "IsBlankString" -> !Conversions.isFilled(arguments.text(0));
            case "Char" -> character(arguments.integer(0));
            case "CharCode" -> code(arguments.text(0), arguments.integer(1, 1));
            case "Find" -> arguments.text(0).indexOf(arguments.text(1)) + 1;
            case "StrFind" -> find(arguments);
            case "StrStartsWith" -> arguments.text(0).startsWith(nonEmpty(arguments, 1));
            case "StrEndsWith" -> arguments.text(0).endsWith(nonEmpty(arguments, 1));
            case "StrCompare" ->
                Integer.signum(Operators.compare(Names.fold(arguments.text(0)), Names.fold(arguments.text(1))));
            case "StrOccurrenceCount" -> occurrences(arguments.text(0), arguments.text(1));
            case "StrReplace" -> replace(arguments.text(0), arguments.text(1), arguments.text(2));
            case "StrLineCount" -> lines(arguments.text(0)).size();
            case "StrGetLine" -> line(lines(arguments.text(0)), arguments.integer(1));
            case "StrSplit" -> split(arguments);
            case "StrConcat" -> concatenate(arguments);
            case "StrTemplate" -> template(arguments);
            case "NStr" -> translation(arguments);
            default -> null;
        };
    }

    private static String trimStart(String text) {
        int start = 0;
        while (start < text.length() && Conversions.isSpace(text.charAt(start))) {
            start++;
        }
        return text.substring(start);
    }

    private static String trimEnd(String text) {
        int end = text.length();
        while (end > 0 && Conversions.isSpace(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(0, end);
    }

    private static String part(String text, int start, int count) {
        int from = Math.min(start, text.length());
        return text.substring(from, from + Math.max(0, Math.min(count, text.length() - from)));
    }

    private static String right(String text, int count) {
        return text.substring(text.length() - Math.max(0, Math.min(count, text.length())));
    }

    private static String middle(Arguments arguments) {
        int count = arguments.integer(2, -1);
        return part(arguments.text(0), Math.max(1, arguments.integer(1)) - 1, count < 0 ? Integer.MAX_VALUE : count);
    }

    private static String title(String text) {
        StringBuilder title = new StringBuilder(text);
        for (int index = 0; index < text.length(); index++) {
            char letter = text.charAt(index);
            boolean inWord = index > 0 && Character.isLetterOrDigit(text.charAt(index - 1));
            title.setCharAt(index, inWord ? Character.toLowerCase(letter) : Character.toUpperCase(letter));
        }
        return title.toString();
    }

    private static String character(int code) {
        return code < 0 || code > Character.MAX_VALUE ? "" : String.valueOf((char) code);
    }

    private static int code(String text, int position) {
        return position < 1 || position > text.length() ? -1 : text.charAt(position - 1);
    }

    private static String nonEmpty(Arguments arguments, int index) {
        String text = arguments.text(index);
        if (text.isEmpty()) {
            throw arguments.wrong(index);
        }
        return text;
    }

    private static int find(Arguments arguments) {
        String text = arguments.text(0);
        String wanted = arguments.text(1);
        boolean forward = arguments.choice(2, "SearchDirection", "FromBegin").equals("FromBegin");
        int start = arguments.integer(3, forward ? 1 : text.length());
        int occurrence = arguments.integer(4, 1);
        if (occurrence < 1 || (arguments.has(3) && (start < 1 || start > text.length()))) {
            throw arguments.wrong(occurrence < 1 ? 4 : 3);
        }
        if (wanted.isEmpty()) {
            return 1;
        }
        int found = forward ? text.indexOf(wanted, start - 1) : text.lastIndexOf(wanted, start - 1);
        for (int count = 1; count < occurrence && found >= 0; count++) {
            found = forward
                    ? text.indexOf(wanted, found + wanted.length())
                    : text.lastIndexOf(wanted, found - wanted.length());
        }
        return found + 1;
    }

    private static int occurrences(String text, String wanted) {
        int count = 0;
        int at = wanted.isEmpty() ? -1 : text.indexOf(wanted);
        while (at >= 0) {
            count++;
            at = text.indexOf(wanted, at + wanted.length());
        }
        return count;
    }

    private static String replace(String text, String old, String replacement) {
        int count = occurrences(text, old);
        Meter.characters((long) count * replacement.length());
        return count == 0 ? text : text.replace(old, replacement);
    }

    /** A line feed at the very end begins no further line. */
    private static List<String> lines(String text) {
        Meter.items(occurrences(text, "\n") / 8);
        return text.isEmpty() ? List.of("") : text.lines().toList();
    }

    private static String line(List<String> lines, int number) {
        return number < 1 || number > lines.size() ? "" : lines.get(number - 1);
    }

    /** Each character of the second argument is a separator. */
    private static BslArray split(Arguments arguments) {
        String text = arguments.text(0);
        String separators = arguments.text(1);
        boolean keepsBlanks = arguments.flag(2, true);
        List<String> parts = new ArrayList<>();
        Meter.characters(text.length());
        int start = 0;
        for (int index = 0; index <= text.length(); index++) {
            Budget.checkCurrent();
            if (index == text.length() || separators.indexOf(text.charAt(index)) >= 0) {
                Meter.items(1);
                String part = text.substring(start, index);
                if (keepsBlanks || Conversions.isFilled(part)) {
                    parts.add(part);
                }
                start = index + 1;
            }
        }
        return BslArray.of(parts);
    }

    private static String concatenate(Arguments arguments) {
        String separator = arguments.text(1);
        List<String> parts = new ArrayList<>();
        for (Object item : arguments.as(0, BslArray.class).items()) {
            parts.add(arguments.presenter().text(item));
            Meter.characters((long) parts.get(parts.size() - 1).length() + separator.length());
        }
        return String.join(separator, parts);
    }

    private static String template(Arguments arguments) {
        return PLACEHOLDER.matcher(arguments.text(0)).replaceAll(match -> {
            String number = match.group(1) == null ? match.group(2) : match.group(1);
            if (number == null && match.group(3) == null) {
                throw arguments.wrong(0);
            }
            String text = number == null ? "%" : arguments.text(Integer.parseInt(number));
            Meter.characters(text.length());
            return Matcher.quoteReplacement(text);
        });
    }

    private static String translation(Arguments arguments) {
        Map<String, String> texts = FormatString.pairs(arguments.text(0));
        return arguments.text(1).isEmpty()
                ? Translations.choose(texts, arguments.presenter().language()).orElse("")
                : texts.getOrDefault(Names.fold(arguments.text(1)), "");
    }
}
