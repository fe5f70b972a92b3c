package dev.sito.internal.bsl.library;

import dev.sito.internal.bsl.value.Arguments;
import dev.sito.internal.bsl.value.Numbers;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** The global functions on numbers. */
final class NumberFunctions {
    /** The digits that the platform gives of a result that is not exact, as its public records show. */
    private static final MathContext INEXACT = new MathContext(15, RoundingMode.HALF_UP);

    private NumberFunctions() {}

    static @Nullable Object call(String function, Arguments arguments) {
        return switch (function) {
            case "Int" -> Numbers.round(arguments.number(0), 0, RoundingMode.DOWN);
            case "Round" -> Numbers.round(arguments.number(0), arguments.integer(1, 0), roundingMode(arguments));
            case "Pow" -> power(arguments);
            case "Sqrt" -> inexact(arguments, Math::sqrt);
            case "Exp" -> inexact(arguments, Math::exp);
            case "Log" -> inexact(arguments, Math::log);
            case "Log10" -> inexact(arguments, Math::log10);
            case "Sin" -> inexact(arguments, Math::sin);
            case "Cos" -> inexact(arguments, Math::cos);
            case "Tan" -> inexact(arguments, Math::tan);
            case "ASin" -> inexact(arguments, Math::asin);
            case "ACos" -> inexact(arguments, Math::acos);
            case "ATan" -> inexact(arguments, Math::atan);
            default -> null;
        };
    }

    private static RoundingMode roundingMode(Arguments arguments) {
        boolean down = arguments.get(2) instanceof BigDecimal code
                ? code.signum() == 0
                : arguments.choice(2, "RoundMode", "Round15as20").equals("Round15as10");
        return down ? RoundingMode.HALF_DOWN : RoundingMode.HALF_UP;
    }

    private static BigDecimal power(Arguments arguments) {
        BigDecimal base = arguments.number(0);
        BigDecimal exponent = arguments.number(1);
        if (exponent.scale() > 0) {
            return inexact(arguments, number -> Math.pow(number, exponent.doubleValue()));
        }
        int times = Math.abs(Numbers.whole(exponent));
        if ((long) times * base.precision() > 4L * Numbers.MOST_DIGITS) {
            throw Numbers.tooLong();
        }
        BigDecimal power = Numbers.of(base.pow(times));
        return exponent.signum() < 0 ? Numbers.divide(BigDecimal.ONE, power) : power;
    }

    private static BigDecimal inexact(Arguments arguments, DoubleUnaryOperator function) {
        double result = function.applyAsDouble(arguments.number(0).doubleValue());
        if (!Double.isFinite(result)) {
            throw arguments.wrong(0);
        }
        return Numbers.of(BigDecimal.valueOf(result).round(INEXACT));
    }
}
