package dev.sito.internal.jdbc;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Calendar;
import java.util.GregorianCalendar;
import org.jspecify.annotations.Nullable;

/** A 1C date has no zone. These go by JDBC's old calendar, as its classes do: the empty date is in the year 1, where the two calendars differ. */
final class Moments {
    private Moments() {}

    /** With no calendar, in the default zone. */
    static LocalDateTime local(java.util.Date moment, @Nullable Calendar zone) {
        Calendar calendar = calendar(zone);
        calendar.setTime(moment);
        LocalDate day = LocalDate.of(
                calendar.get(Calendar.YEAR), calendar.get(Calendar.MONTH) + 1, calendar.get(Calendar.DAY_OF_MONTH));
        return moment instanceof java.sql.Date
                ? day.atStartOfDay()
                : day.atTime(
                        calendar.get(Calendar.HOUR_OF_DAY),
                        calendar.get(Calendar.MINUTE),
                        calendar.get(Calendar.SECOND));
    }

    static long millis(LocalDateTime date, @Nullable Calendar zone) {
        Calendar calendar = calendar(zone);
        calendar.clear();
        calendar.set(
                date.getYear(),
                date.getMonthValue() - 1,
                date.getDayOfMonth(),
                date.getHour(),
                date.getMinute(),
                date.getSecond());
        return calendar.getTimeInMillis();
    }

    private static Calendar calendar(@Nullable Calendar zone) {
        return zone == null ? new GregorianCalendar() : new GregorianCalendar(zone.getTimeZone());
    }
}
