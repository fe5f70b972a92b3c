package dev.sito.internal.plan;

import static dev.sito.internal.plan.Scalars.call;
import static dev.sito.internal.plan.Scalars.number;

import dev.sito.internal.bind.Builtin;
import dev.sito.internal.bind.Period;
import dev.sito.internal.model.Value;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;

/** The date functions, made of the few operations that every database has. */
public final class Dates {
    /** A step of up to a year needs no check: no query nests enough of them to leave the databases' range of dates. */
    private static final BigDecimal SHORT_SECONDS = BigDecimal.valueOf(366L * Period.DAY.seconds());

    private static final BigDecimal SHORT_MONTHS = BigDecimal.valueOf(12);
    private static final LocalDateTime MIDDLE = LocalDateTime.of(5000, 1, 1, 0, 0);

    /** 1970 began on a Thursday, and weeks begin on a Monday. */
    private static final long MONDAY_BEFORE_EPOCH = 3L * Period.DAY.seconds();

    private Dates() {}

    static Scalar part(Builtin function, Scalar date) {
        return switch (function) {
            case DAYOFYEAR -> call(Op.DAY_OF_YEAR, date);
            case WEEK -> call(Op.ADD, difference(call(Op.START_OF_YEAR, date), date, Period.WEEK), number(1));
            default -> call(Op.valueOf(function.name()), date);
        };
    }

    static Scalar begin(Scalar date, Period period) {
        return switch (period) {
            case SECOND -> date;
            case MINUTE, HOUR, DAY, WEEK, MONTH, QUARTER, YEAR -> call(Op.valueOf("START_OF_" + period.name()), date);
            case TENDAYS -> step(begin(date, Period.MONTH), period, decadeOfMonth(date));
            case HALFYEAR -> step(begin(date, Period.YEAR), period, quotient(call(Op.MONTH, date), 7));
        };
    }

    static Scalar end(Scalar date, Period period) {
        Scalar end = add(add(begin(date, period), period, number(1)), Period.SECOND, number(-1));
        // A month's third decade takes all the days that are left.
        return period == Period.TENDAYS
                ? Scalars.choice(call(Op.LESS, number(20), call(Op.DAY, date)), end(date, Period.MONTH), end)
                : end;
    }

    /** The fraction of {@code count} is dropped. */
    static Scalar add(Scalar date, Period period, Scalar count) {
        Scalar moved = step(date, period, count);
        if (!(moved instanceof Scalar.Call step) || isShortStep(step)) {
            return moved;
        }
        Scalar amount = step.operands().get(1);
        return step.op() == Op.ADD_SECONDS
                ? ofEpoch(call(Op.ADD, call(Op.EPOCH, date), amount))
                : ofEpoch(call(Op.EPOCH, call(Op.ADD_MONTHS, date, fitting(amount, 6))));
    }

    /** Whether an {@link Op#ADD_SECONDS} or {@link Op#ADD_MONTHS} moves its date by a known amount of at most a year. */
    public static boolean isShortStep(Scalar.Call step) {
        return Scalars.isNumberWithin(
                step.operands().get(1), step.op() == Op.ADD_MONTHS ? SHORT_MONTHS : SHORT_SECONDS);
    }

    /** Fails outside the years 1 to 9999, which the databases write differently. */
    static Scalar text(Scalar date) {
        // Twice the year, less 10,000, has four digits for exactly those years.
        Scalar centred = call(Op.SUBTRACT, call(Op.MULTIPLY, call(Op.YEAR, date), number(2)), number(10_000));
        Scalar isInRange = call(Op.LESS, fitting(centred, 4), number(10_000));
        return Scalars.choice(isInRange, call(Op.TEXT_OF_DATE, date), Scalars.nothing(Part.STRING));
    }

    private static Scalar step(Scalar date, Period period, Scalar count) {
        BigDecimal unit = BigDecimal.valueOf(Math.max(period.months(), period.seconds()));
        Scalar whole = call(Op.TRUNCATE, count);
        Scalar amount = Scalars.knownNumber(whole)
                .filter(known -> Scalars.isNumberWithin(whole, BigDecimal.valueOf(Integer.MAX_VALUE)))
                .map(known -> number(known.multiply(unit)))
                .orElseGet(() -> call(Op.MULTIPLY, whole, number(unit)));
        return call(period.months() > 0 ? Op.ADD_MONTHS : Op.ADD_SECONDS, date, amount);
    }

    /**
     * The date of a number of seconds since 1970. The databases' ranges of dates differ, so it fails on both within the
     * narrower one: about 7,900 years from the year 5000, where a count of quarters of a second reaches 13 digits.
     */
    private static Scalar ofEpoch(Scalar seconds) {
        Scalar fromMiddle = call(Op.SUBTRACT, seconds, number(MIDDLE.toEpochSecond(ZoneOffset.UTC)));
        Scalar quarters = fitting(call(Op.MULTIPLY, fromMiddle, number(4)), 12);
        return call(
                Op.ADD_SECONDS,
                new Scalar.Literal(Part.DATE, new Value.Date(MIDDLE)),
                call(Op.MULTIPLY, quarters, number(new BigDecimal("0.25"))));
    }

    /** The same whole number. It fails if that has more digits, and unlike a CASE it names the number only once. */
    private static Scalar fitting(Scalar whole, int digits) {
        return call(Op.ROUND, whole, number(digits), number(0));
    }

    /** How many boundaries of the period lie between the dates. */
    static Scalar difference(Scalar from, Scalar to, Period period) {
        return call(Op.SUBTRACT, ordinal(to, period), ordinal(from, period));
    }

    private static Scalar ordinal(Scalar date, Period period) {
        if (period == Period.TENDAYS) {
            return call(Op.ADD, call(Op.MULTIPLY, ordinal(date, Period.MONTH), number(3)), decadeOfMonth(date));
        }
        if (period.months() > 0) {
            return quotient(
                    call(
                            Op.ADD,
                            call(Op.MULTIPLY, call(Op.YEAR, date), number(12)),
                            call(Op.SUBTRACT, call(Op.MONTH, date), number(1))),
                    period.months());
        }
        return quotient(call(Op.ADD, call(Op.EPOCH, date), number(MONDAY_BEFORE_EPOCH)), period.seconds());
    }

    private static Scalar decadeOfMonth(Scalar date) {
        Scalar day = call(Op.DAY, date);
        return Scalars.choice(
                List.of(
                        new Scalar.When(call(Op.LESS, day, number(11)), number(0)),
                        new Scalar.When(call(Op.LESS, day, number(21)), number(1))),
                Scalars.unlessNull(day, number(2)));
    }

    private static Scalar quotient(Scalar dividend, long divisor) {
        return divisor == 1 ? dividend : call(Op.FLOOR, call(Op.DIVIDE, dividend, number(divisor)));
    }
}
