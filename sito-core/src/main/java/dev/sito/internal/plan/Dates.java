package dev.sito.internal.plan;

import static dev.sito.internal.plan.Scalars.call;
import static dev.sito.internal.plan.Scalars.number;

import dev.sito.internal.bind.Builtin;
import dev.sito.internal.bind.Period;
import dev.sito.internal.model.Value;
import java.util.List;

/** The date functions, made of the few operations that every database has. */
final class Dates {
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
            case MINUTE, HOUR, DAY, MONTH, QUARTER, YEAR -> call(Op.valueOf("START_OF_" + period.name()), date);
            case WEEK -> add(begin(date, Period.DAY), Period.DAY, call(Op.SUBTRACT, number(1), call(Op.WEEKDAY, date)));
            case TENDAYS -> add(begin(date, Period.MONTH), period, decadeOfMonth(date));
            case HALFYEAR -> add(begin(date, Period.YEAR), period, quotient(call(Op.MONTH, date), 7));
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
        long unit = Math.max(period.months(), period.seconds());
        Scalar amount = count instanceof Scalar.Literal literal
                        && literal.value() instanceof Value.Num known
                        && known.fits(9, 0)
                ? number(known.value().longValueExact() * unit)
                : call(Op.MULTIPLY, call(Op.TRUNCATE, count), number(unit));
        return call(period.months() > 0 ? Op.ADD_MONTHS : Op.ADD_SECONDS, date, amount);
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
