package dev.sito.internal.bind;

import dev.sito.internal.text.Spelled;
import dev.sito.internal.text.Word;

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

    public int seconds() {
        return seconds;
    }

    public int months() {
        return months;
    }
}
