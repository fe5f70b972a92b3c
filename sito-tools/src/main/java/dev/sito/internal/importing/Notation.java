package dev.sito.internal.importing;

import dev.sito.internal.model.Primitive;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Names;
import java.util.EnumSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How one sheet writes numbers, dates and truth values. A first reading gathers what its values show, and then {@code 1,234} or {@code 01/02/2024}
 * is read by that, or refused.
 */
final class Notation {
    private static final Pattern GROUPING = Pattern.compile("(?<=\\d)[\\p{Z}'’](?=\\d{3}(?!\\d))");
    private static final Pattern DOUBTFUL = Pattern.compile("[-+]?[1-9]\\d{0,2}([.,])\\d{3}");
    private static final Pattern GROUPED =
            Pattern.compile("[-+]?[1-9]\\d{0,2}([.,])\\d{3}(?:\\1\\d{3})*+(?:(?!\\1)[.,]\\d++)?");
    private static final Pattern FRACTION = Pattern.compile("[-+]?\\d*+([.,])\\d++(?:[eE][-+]?\\d++)?");
    private static final Pattern DATE = Pattern.compile(
            "(\\d{1,4})([-./])(\\d\\d?)\\2(\\d{1,4})(?:\\p{Z}?[гр]\\.?)?(?:(?:T|,?\\p{Z}+)(\\d\\d?)(:\\d\\d(?::\\d\\d(?:\\.0+)?)?)(?:\\p{Z}?([AaPp])[Mm])?)?");
    private static final Pattern COMPACT_DATE =
            Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)(?:(\\d\\d)(\\d\\d)(\\d\\d))?");
    private static final Set<String> YES = Set.of("true", "yes", "y", "так", "да", "истина", "істина", "1");
    private static final Set<String> NO = Set.of("false", "no", "n", "ні", "нет", "ложь", "хибність", "хиба", "0");

    private enum Sign {
        DECIMAL_POINT,
        DECIMAL_COMMA,
        GROUPING_POINT,
        GROUPING_COMMA,
        DAY_FIRST,
        MONTH_FIRST
    }

    private final Set<Sign> seen = EnumSet.noneOf(Sign.class);
    private final char likelyDecimal;
    private boolean settled;

    Notation(char likelyDecimal) {
        this.likelyDecimal = likelyDecimal;
    }

    /** Call it after the first reading, in which a doubtful value is taken for an empty one. */
    void settle() {
        settled = true;
    }

    /** The text as Sito's own files write that type. What is no such value is left as it is. */
    String plain(Primitive type, String text) {
        return switch (type) {
            case NUMBER -> number(text);
            case DATE -> date(text);
            case BOOLEAN -> YES.contains(Names.fold(text)) ? "true" : NO.contains(Names.fold(text)) ? "false" : text;
            default -> text;
        };
    }

    private String number(String written) {
        if (written.chars().allMatch(letter -> letter >= '0' && letter <= '9')) {
            return written;
        }
        String signed = written.replace('−', '-');
        String text = GROUPING.matcher(signed).replaceAll("");
        Matcher match = DOUBTFUL.matcher(signed);
        if (match.matches()) {
            return settled ? doubtful(text, match.group(1).charAt(0)) : "0";
        }
        if (match.usePattern(FRACTION).reset(text).matches()) {
            seen.add(match.group(1).equals(",") ? Sign.DECIMAL_COMMA : Sign.DECIMAL_POINT);
            return text.replace(',', '.');
        }
        if (match.usePattern(GROUPED).reset(text).matches()) {
            seen.add(match.group(1).equals(",") ? Sign.GROUPING_COMMA : Sign.GROUPING_POINT);
            return text.replace(match.group(1), "").replace(',', '.');
        }
        return text.matches("[-+]?\\d+") ? text : written;
    }

    private String doubtful(String text, char separator) {
        boolean comma = separator == ',';
        boolean decimal = seen.contains(comma ? Sign.DECIMAL_COMMA : Sign.DECIMAL_POINT)
                || seen.contains(comma ? Sign.GROUPING_POINT : Sign.GROUPING_COMMA);
        boolean grouping = seen.contains(comma ? Sign.GROUPING_COMMA : Sign.GROUPING_POINT);
        boolean otherIsDecimal = seen.contains(comma ? Sign.DECIMAL_POINT : Sign.DECIMAL_COMMA);
        String whole = text.replace(String.valueOf(separator), "");
        if (grouping && !decimal) {
            return whole;
        }
        if (!grouping && !otherIsDecimal && (decimal || separator == likelyDecimal)) {
            return text.replace(',', '.');
        }
        throw Failure.badInput(ImportMessage.DOUBTFUL_NUMBER.of(text))
                .advising(ImportMessage.WRITE_NUMBER.of(whole, text + "0"));
    }

    private String date(String text) {
        if (text.length() >= 10
                && Character.isDigit(text.charAt(3))
                && text.charAt(4) == '-'
                && text.charAt(7) == '-'
                && Character.isDigit(text.charAt(text.length() - 1))) {
            return text;
        }
        Matcher match = COMPACT_DATE.matcher(text);
        if (match.matches()) {
            return match.replaceFirst(match.group(4) == null ? "$1-$2-$3" : "$1-$2-$3T$4:$5:$6");
        }
        if (!match.usePattern(DATE).reset().matches()
                && !match.reset(NamedDates.inDigits(text).orElse("")).matches()) {
            return text;
        }
        int first = Integer.parseInt(match.group(1));
        int second = Integer.parseInt(match.group(3));
        int third = Integer.parseInt(match.group(4));
        if (match.group(1).length() == 4) {
            return day(first, second, third) + time(match);
        }
        if (match.group(4).length() != 4) {
            throw Failure.badInput(ImportMessage.SHORT_YEAR.of(text)).advising(ImportMessage.WRITE_DATE.of());
        }
        return (match.group(2).equals(".") || isDayFirst(first, second, text)
                        ? day(third, second, first)
                        : day(third, first, second))
                + time(match);
    }

    private boolean isDayFirst(int first, int second, String text) {
        if (first > 12 || second > 12) {
            seen.add(first > 12 ? Sign.DAY_FIRST : Sign.MONTH_FIRST);
            return first > 12;
        }
        if (settled && first != second && seen.contains(Sign.DAY_FIRST) == seen.contains(Sign.MONTH_FIRST)) {
            throw Failure.badInput(ImportMessage.DOUBTFUL_DATE.of(text)).advising(ImportMessage.WRITE_DATE.of());
        }
        return seen.contains(Sign.DAY_FIRST);
    }

    private static String day(int year, int month, int day) {
        return String.valueOf(10_000 + year).substring(1)
                + (month < 10 ? "-0" : "-")
                + month
                + (day < 10 ? "-0" : "-")
                + day;
    }

    private static String time(Matcher match) {
        if (match.group(5) == null) {
            return "";
        }
        int hour = Integer.parseInt(match.group(5));
        return "T"
                + (match.group(7) == null || hour > 12
                        ? hour
                        : hour % 12 + (match.group(7).equalsIgnoreCase("p") ? 12 : 0))
                + match.group(6);
    }
}
