package dev.sito.internal.bsl.value;

import dev.sito.internal.text.Failure;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** Exact decimal numbers. */
public final class Numbers {
    /** The fraction digits of a quotient, as public records of the platform show them. */
    private static final int QUOTIENT_SCALE = 27;

    public static final int MOST_DIGITS = 1_000;

    private static final BigDecimal LEAST_INT = BigDecimal.valueOf(-Integer.MAX_VALUE);
    private static final BigDecimal GREATEST_INT = BigDecimal.valueOf(Integer.MAX_VALUE);

    private Numbers() {}

    /** The one form of a number, in which equal numbers are equal in Java too. */
    public static BigDecimal of(BigDecimal number) {
        BigDecimal stripped = number.scale() == 0 ? number : number.stripTrailingZeros();
        if (stripped.scale() > MOST_DIGITS || stripped.precision() - (long) stripped.scale() > MOST_DIGITS) {
            throw tooLong();
        }
        return stripped.scale() < 0 ? stripped.setScale(0) : stripped;
    }

    /** Any of Java's whole numbers becomes the language's, and other values stay. */
    public static Object normal(Object value) {
        return value instanceof Integer || value instanceof Long
                ? BigDecimal.valueOf(((Number) value).longValue())
                : value;
    }

    /** Without its fraction, and no further from zero than an int can be. */
    public static int whole(BigDecimal number) {
        return number.max(LEAST_INT).min(GREATEST_INT).intValue();
    }

    public static BigDecimal round(BigDecimal number, int digits, RoundingMode mode) {
        return of(number.setScale(Math.max(-MOST_DIGITS - 1, Math.min(digits, number.scale())), mode));
    }

    public static BigDecimal divide(BigDecimal dividend, BigDecimal divisor) {
        return of(dividend.divide(nonZero(divisor), Math.max(QUOTIENT_SCALE, dividend.scale()), RoundingMode.HALF_UP));
    }

    static BigDecimal nonZero(BigDecimal divisor) {
        if (divisor.signum() == 0) {
            throw new ScriptException(RunMessage.DIVISION_BY_ZERO.of());
        }
        return divisor;
    }

    public static Failure tooLong() {
        return Failure.badInput(RunMessage.TOO_MANY_DIGITS.of(MOST_DIGITS));
    }
}
