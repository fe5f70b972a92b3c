package dev.sito.internal.bsl.library;

import dev.sito.internal.bsl.value.Arguments;
import dev.sito.internal.bsl.value.Conversions;
import dev.sito.internal.bsl.value.RunMessage;
import dev.sito.internal.bsl.value.ScriptException;
import dev.sito.internal.model.Periodicity;
import dev.sito.internal.model.Value;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.time.temporal.WeekFields;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The global functions on dates. A week begins on Monday, and the current date is that of this machine. */
final class DateFunctions {
    private static final Pattern BOUNDARY = Pattern.compile("(Beg|End)Of(\\w+)");

    private DateFunctions() {}

    static @Nullable Object call(String function, Arguments arguments) {
        Matcher boundary = BOUNDARY.matcher(function);
        if (boundary.matches()) {
            String unit = boundary.group(2);
            LocalDateTime start = start(unit, arguments.date(0));
            return Conversions.checked(
                    boundary.group(1).equals("Beg") ? start : next(unit, start).minusSeconds(1));
        }
        return switch (function) {
            case "Date" -> arguments.size() < 3 ? arguments.atMost(1).date(0) : ofParts(arguments);
            case "Year" -> arguments.date(0).getYear();
            case "Month" -> arguments.date(0).getMonthValue();
            case "Day" -> arguments.date(0).getDayOfMonth();
            case "Hour" -> arguments.date(0).getHour();
            case "Minute" -> arguments.date(0).getMinute();
            case "Second" -> arguments.date(0).getSecond();
            case "DayOfYear" -> arguments.date(0).getDayOfYear();
            case "WeekDay" -> arguments.date(0).getDayOfWeek().getValue();
            case "WeekOfYear" ->
                arguments.date(0).get(WeekFields.of(DayOfWeek.MONDAY, 1).weekOfYear());
            case "AddMonth" -> Conversions.checked(arguments.date(0).plusMonths(arguments.integer(1)));
            case "CurrentDate", "CurrentSessionDate" -> now(ZoneId.systemDefault());
            case "CurrentUniversalDate" -> now(ZoneOffset.UTC);
            case "CurrentUniversalDateInMilliseconds" ->
                ChronoUnit.MILLIS.between(Value.EMPTY_DATE, LocalDateTime.now(ZoneOffset.UTC));
            default -> null;
        };
    }

    private static LocalDateTime now(ZoneId zone) {
        return LocalDateTime.now(zone).truncatedTo(ChronoUnit.SECONDS);
    }

    private static LocalDateTime ofParts(Arguments arguments) {
        int year = arguments.integer(0);
        try {
            if (year >= 1 && year <= 9999) {
                return LocalDateTime.of(
                        year,
                        arguments.integer(1),
                        arguments.integer(2),
                        arguments.integer(3, 0),
                        arguments.integer(4, 0),
                        arguments.integer(5, 0));
            }
        } catch (DateTimeException noSuchDate) {
            throw new ScriptException(RunMessage.NO_SUCH_DATE.of());
        }
        throw new ScriptException(RunMessage.NO_SUCH_DATE.of());
    }

    private static LocalDateTime start(String unit, LocalDateTime date) {
        return switch (unit) {
            case "Minute" -> date.truncatedTo(ChronoUnit.MINUTES);
            case "Hour" -> date.truncatedTo(ChronoUnit.HOURS);
            case "Week" -> Periodicity.DAY.start(date).with(DayOfWeek.MONDAY);
            default -> Periodicity.valueOf(unit.toUpperCase(Locale.ROOT)).start(date);
        };
    }

    private static LocalDateTime next(String unit, LocalDateTime start) {
        return unit.equals("Quarter")
                ? start.plusMonths(3)
                : start.plus(1, ChronoUnit.valueOf(unit.toUpperCase(Locale.ROOT) + "S"));
    }
}
