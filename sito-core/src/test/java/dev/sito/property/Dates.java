package dev.sito.property;

import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAdjusters;
import java.time.temporal.WeekFields;
import java.util.List;

/** The evaluator's date functions. */
final class Dates {
    static final LocalDateTime EMPTY = LocalDateTime.of(1, 1, 1, 0, 0);
    static final List<String> UNITS =
            List.of("DAY", "MONTH", "YEAR", "WEEK", "QUARTER", "HALFYEAR", "TENDAYS", "HOUR", "MINUTE");
    static final List<String> PARTS =
            List.of("DAY", "MONTH", "YEAR", "WEEK", "QUARTER", "DAYOFYEAR", "WEEKDAY", "HOUR", "MINUTE", "SECOND");

    private Dates() {}

    static int part(String name, LocalDateTime date) {
        return switch (name) {
            case "YEAR" -> date.getYear();
            case "QUARTER" -> (date.getMonthValue() + 2) / 3;
            case "MONTH" -> date.getMonthValue();
            case "WEEK" -> date.get(WeekFields.of(DayOfWeek.MONDAY, 1).weekOfYear());
            case "DAYOFYEAR" -> date.getDayOfYear();
            case "DAY" -> date.getDayOfMonth();
            case "WEEKDAY" -> date.getDayOfWeek().getValue();
            case "HOUR" -> date.getHour();
            case "MINUTE" -> date.getMinute();
            case "SECOND" -> date.getSecond();
            default -> throw new IllegalArgumentException(name);
        };
    }

    static LocalDateTime begin(LocalDateTime date, String unit) {
        LocalDateTime day = date.truncatedTo(ChronoUnit.DAYS);
        return switch (unit) {
            case "MINUTE" -> date.withSecond(0);
            case "HOUR" -> date.truncatedTo(ChronoUnit.HOURS);
            case "DAY" -> day;
            case "WEEK" -> day.with(TemporalAdjusters.previousOrSame(DayOfWeek.MONDAY));
            case "TENDAYS" -> day.withDayOfMonth(day.getDayOfMonth() > 20 ? 21 : day.getDayOfMonth() > 10 ? 11 : 1);
            default -> day.withDayOfMonth(1).minusMonths((day.getMonthValue() - 1) % months(unit));
        };
    }

    static LocalDateTime end(LocalDateTime date, String unit) {
        return unit.equals("TENDAYS") && date.getDayOfMonth() > 20
                ? end(date, "MONTH")
                : add(begin(date, unit), unit, 1).minusSeconds(1);
    }

    static LocalDateTime add(LocalDateTime date, String unit, long count) {
        return switch (unit) {
            case "SECOND" -> date.plusSeconds(count);
            case "MINUTE" -> date.plusMinutes(count);
            case "HOUR" -> date.plusHours(count);
            case "DAY" -> date.plusDays(count);
            case "WEEK" -> date.plusWeeks(count);
            case "TENDAYS" -> date.plusDays(10 * count);
            default -> date.plusMonths(count * months(unit));
        };
    }

    /** How many boundaries lie between the dates. */
    static long difference(LocalDateTime from, LocalDateTime to, String unit) {
        LocalDateTime first = begin(from, unit);
        LocalDateTime last = begin(to, unit);
        return switch (unit) {
            case "MINUTE", "HOUR", "DAY", "WEEK" ->
                ChronoUnit.valueOf(unit + "S").between(first, last);
            case "TENDAYS" -> 3 * difference(from, to, "MONTH") + (last.getDayOfMonth() - first.getDayOfMonth()) / 10;
            default -> ChronoUnit.MONTHS.between(first, last) / months(unit);
        };
    }

    private static int months(String unit) {
        return switch (unit) {
            case "MONTH" -> 1;
            case "QUARTER" -> 3;
            case "HALFYEAR" -> 6;
            case "YEAR" -> 12;
            default -> throw new IllegalArgumentException(unit);
        };
    }
}
