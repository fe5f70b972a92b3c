package dev.sito.internal.model;

import java.time.LocalDate;
import java.time.LocalDateTime;

/** How finely an information register tells its periods apart, or how often a document's numbers start again. */
public enum Periodicity {
    NONE,
    /** To the second, and then by recorder. */
    RECORDER,
    SECOND,
    DAY,
    MONTH,
    QUARTER,
    YEAR;

    public boolean isCalendar() {
        return compareTo(DAY) >= 0;
    }

    public LocalDateTime start(LocalDateTime moment) {
        LocalDate day = moment.toLocalDate();
        return switch (this) {
            case NONE, RECORDER, SECOND -> moment;
            case DAY -> day.atStartOfDay();
            case MONTH -> day.withDayOfMonth(1).atStartOfDay();
            case QUARTER ->
                day.withDayOfMonth(1).with(day.getMonth().firstMonthOfQuarter()).atStartOfDay();
            case YEAR -> day.withDayOfYear(1).atStartOfDay();
        };
    }
}
