package dev.sito.internal.bind;

import dev.sito.internal.text.Language;
import dev.sito.internal.text.Spelled;
import dev.sito.internal.text.Word;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Locale;

/** The units of time that date functions take. Each is a number of seconds or a number of months. */
public enum Period implements Spelled {
    SECOND(Builtin.SECOND.word(), 1, 0),
    MINUTE(Builtin.MINUTE.word(), 60, 0),
    HOUR(Builtin.HOUR.word(), 3_600, 0),
    DAY(Builtin.DAY.word(), 86_400, 0),
    WEEK(Builtin.WEEK.word(), 7 * 86_400, 0),
    TENDAYS(Word.of("TENDAYS", "ДЕКАДА", "ДЕКАДА"), 10 * 86_400, 0),
    MONTH(Builtin.MONTH.word(), 0, 1),
    QUARTER(Builtin.QUARTER.word(), 0, 3),
    HALFYEAR(Word.of("HALFYEAR", "ПОЛУГОДИЕ", "ПІВРІЧЧЯ"), 0, 6),
    YEAR(Builtin.YEAR.word(), 0, 12);

    private final Word word;
    private final int seconds;
    private final int months;

    Period(Word word, int seconds, int months) {
        this.word = word;
        this.seconds = seconds;
        this.months = months;
    }

    @Override
    public Word word() {
        return word;
    }

    /** As it is written inside a name. */
    String title(Language language) {
        String name = word.in(language);
        return name.charAt(0) + name.substring(1).toLowerCase(Locale.ROOT);
    }

    /** The start of the period that a moment lies in. */
    public LocalDateTime start(LocalDateTime moment) {
        LocalDateTime day = moment.truncatedTo(ChronoUnit.DAYS);
        return switch (this) {
            case SECOND, MINUTE, HOUR, DAY ->
                day.plusSeconds((long) (moment.toLocalTime().toSecondOfDay() / seconds) * seconds);
            case WEEK -> day.minusDays(day.getDayOfWeek().getValue() - 1L);
            case TENDAYS -> day.withDayOfMonth(Math.min(2, (day.getDayOfMonth() - 1) / 10) * 10 + 1);
            case MONTH, QUARTER, HALFYEAR, YEAR ->
                day.withDayOfMonth(1).withMonth((day.getMonthValue() - 1) / months * months + 1);
        };
    }

    /** The start of the period after the one that starts at {@code start}. */
    public LocalDateTime next(LocalDateTime start) {
        return this == TENDAYS
                ? start(start.plusDays(11))
                : start.plusMonths(months).plusSeconds(seconds);
    }

    public int seconds() {
        return seconds;
    }

    public int months() {
        return months;
    }
}
