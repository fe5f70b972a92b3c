package dev.sito.internal.bsl.value;

import dev.sito.internal.text.Language;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.Locale;

/** Writes a date as a format string says. */
final class DateFormat {
    /** The Russian letters of a pattern, and below them the English ones that mean the same. */
    private static final String RUSSIAN_LETTERS = "дМгкчЧмсв";

    private static final String ENGLISH_LETTERS = "dMyqhHmst";

    private DateFormat() {}

    static String format(LocalDateTime date, FormatString format) {
        String pattern = format.option("DF").orElseGet(() -> usualPattern(format));
        StringBuilder text = new StringBuilder();
        boolean hasDay = false;
        int at = 0;
        while (at < pattern.length()) {
            Meter.items(1);
            char first = pattern.charAt(at);
            int end = at + 1;
            if (first == '\'' || first == '"') {
                int closing = pattern.indexOf(first, end);
                end = closing < 0 ? pattern.length() : closing;
                text.append(pattern, at + 1, end++);
            } else {
                while (end < pattern.length() && pattern.charAt(end) == first) {
                    end++;
                }
                int russian = RUSSIAN_LETTERS.indexOf(first);
                char letter = russian < 0 ? first : ENGLISH_LETTERS.charAt(russian);
                hasDay |= letter == 'd' && end - at <= 2;
                text.append(
                        letter == 'M' && end - at > 2
                                ? month(
                                        date.getMonth(),
                                        end - at,
                                        hasDay ? TextStyle.FULL : TextStyle.FULL_STANDALONE,
                                        format)
                                : part(date, letter, end - at, format));
            }
            at = end;
        }
        return text.toString();
    }

    private static String usualPattern(FormatString format) {
        boolean english = format.language() == Language.EN;
        String day = english ? "M/d/yyyy" : "dd.MM.yyyy";
        String time = english ? "h:mm:ss tt" : "H:mm:ss";
        String longDay =
                english ? "MMMM d, yyyy" : "d MMMM yyyy " + (format.language() == Language.UK ? "'р.'" : "'г.'");
        String code = format.option("DLF").orElse("DT").toUpperCase(Locale.ROOT);
        return switch (code.replace('Д', 'D').replace('В', 'T')) {
            case "D" -> day;
            case "DD" -> longDay;
            case "T" -> time;
            case "DT" -> day + " " + time;
            case "DDT" -> longDay + " " + time;
            default -> throw Unsupported.of("Format(…, \"DLF=" + code + "\")");
        };
    }

    private static String part(LocalDateTime date, char letter, int count, FormatString format) {
        return switch (letter) {
            case 'd' ->
                count <= 2
                        ? padded(date.getDayOfMonth(), count)
                        : date.getDayOfWeek()
                                .getDisplayName(count == 3 ? TextStyle.SHORT : TextStyle.FULL, locale(format));
            case 'M' -> padded(date.getMonthValue(), count);
            case 'y' -> count <= 2 ? padded(date.getYear() % 100, count) : padded(date.getYear(), 4);
            case 'q' -> String.valueOf((date.getMonthValue() + 2) / 3);
            case 'h' -> padded((date.getHour() + 11) % 12 + 1, count);
            case 'H' -> padded(date.getHour(), count);
            case 'm' -> padded(date.getMinute(), count);
            case 's' -> padded(date.getSecond(), count);
            case 't' -> date.getHour() < 12 ? "AM" : "PM";
            default -> String.valueOf(letter).repeat(count);
        };
    }

    private static String month(Month month, int count, TextStyle full, FormatString format) {
        String name = month.getDisplayName(count == 3 ? TextStyle.SHORT : full, locale(format));
        return count > 3 && full == TextStyle.FULL_STANDALONE
                ? Character.toUpperCase(name.charAt(0)) + name.substring(1)
                : name;
    }

    private static Locale locale(FormatString format) {
        return Locale.forLanguageTag(format.language().code());
    }

    private static String padded(int number, int width) {
        String digits = String.valueOf(number);
        return "0".repeat(Math.max(0, width - digits.length())) + digits;
    }
}
