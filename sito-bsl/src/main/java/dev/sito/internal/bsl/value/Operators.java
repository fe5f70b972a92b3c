package dev.sito.internal.bsl.value;

import dev.sito.internal.bsl.syntax.Operator;
import dev.sito.internal.model.Value;
import dev.sito.internal.model.Values;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;

/** Arithmetic and comparison. The left operand decides what an operator does, and the right one is converted to suit. */
public final class Operators {
    /** More seconds than lie between any two dates. */
    private static final BigDecimal LONGEST_SHIFT = BigDecimal.TEN.pow(12);

    /** The order in which values of different types are sorted. Any other type comes after these. */
    private static final List<String> TYPE_ORDER = List.of("Null", "Undefined", "Boolean", "Number", "String", "Date");

    private Operators() {}

    /** For all but And, Or and Not, which decide whether an operand is computed at all. */
    public static Object apply(Operator operator, Object left, Object right, Presenter presenter) {
        return switch (operator) {
            case EQUAL -> equal(left, right);
            case NOT_EQUAL -> !equal(left, right);
            case LESS -> compare(left, right) < 0;
            case LESS_OR_EQUAL -> compare(left, right) <= 0;
            case GREATER -> compare(left, right) > 0;
            case GREATER_OR_EQUAL -> compare(left, right) >= 0;
            case PLUS -> add(left, right, presenter);
            case MINUS -> subtract(left, right);
            case TIMES -> Numbers.of(Conversions.toNumber(left).multiply(Conversions.toNumber(right)));
            case DIVIDE -> Numbers.divide(Conversions.toNumber(left), Conversions.toNumber(right));
            case REMAINDER ->
                Numbers.of(Conversions.toNumber(left).remainder(Numbers.nonZero(Conversions.toNumber(right))));
            case AND, OR, NOT -> throw new IllegalArgumentException(operator.name());
        };
    }

    /** True equals 1 here, though not as a key or in a search. */
    public static boolean equal(Object left, Object right) {
        if (left instanceof BslType first && right instanceof BslType second && !first.equals(second)) {
            first.requireComparable(second);
            second.requireComparable(first);
        }
        return left.equals(right) || (isNumeric(left) && isNumeric(right) && compare(left, right) == 0);
    }

    public static int compare(Object left, Object right) {
        if (isNumeric(left) && isNumeric(right)) {
            return Conversions.toNumber(left).compareTo(Conversions.toNumber(right));
        }
        if (left instanceof String first && right instanceof String second) {
            return compareStrings(first, second);
        }
        if (left instanceof LocalDateTime first && right instanceof LocalDateTime second) {
            return first.compareTo(second);
        }
        throw new ScriptException(RunMessage.NOT_COMPARABLE.of(BslType.of(left), BslType.of(right)));
    }

    /** The order of Sort, which takes any values. Those that have no order of their own go by their presentations. */
    public static int compareForSort(Object left, Object right, Presenter presenter) {
        Meter.work();
        int byType = Integer.compare(rank(left), rank(right));
        if (byType != 0) {
            return byType;
        }
        return isNumeric(left) || left instanceof LocalDateTime
                ? compare(left, right)
                : compareStrings(presenter.text(left), presenter.text(right));
    }

    private static int rank(Object value) {
        int index = TYPE_ORDER.indexOf(BslType.of(value).word());
        return index < 0 ? TYPE_ORDER.size() : index;
    }

    /** By the alphabet, in which ё stands with е. Case counts last, with a small letter first. */
    private static int compareStrings(String left, String right) {
        int byLetters = Values.compare(letters(left), letters(right));
        if (byLetters != 0) {
            return byLetters;
        }
        int byMarks = left.compareToIgnoreCase(right);
        return byMarks != 0 ? byMarks : right.compareTo(left);
    }

    private static Value letters(String text) {
        return Value.of(text.replace('ё', 'е').replace('Ё', 'Е'));
    }

    private static boolean isNumeric(Object value) {
        return value instanceof BigDecimal || value instanceof Boolean;
    }

    private static Object add(Object left, Object right, Presenter presenter) {
        if (left instanceof String start) {
            String end = presenter.text(right);
            Meter.characters((long) start.length() + end.length());
            return start + end;
        }
        if (left instanceof LocalDateTime date) {
            return shift(date, Conversions.toNumber(right));
        }
        return Numbers.of(Conversions.toNumber(left).add(Conversions.toNumber(right)));
    }

    private static Object subtract(Object left, Object right) {
        if (!(left instanceof LocalDateTime date)) {
            return Numbers.of(Conversions.toNumber(left).subtract(Conversions.toNumber(right)));
        }
        return right instanceof LocalDateTime earlier
                ? BigDecimal.valueOf(ChronoUnit.SECONDS.between(earlier, date))
                : shift(date, Conversions.toNumber(right).negate());
    }

    /** Sito decides that a date before the first one is the empty date, since code takes a second from unset dates. */
    private static LocalDateTime shift(LocalDateTime date, BigDecimal seconds) {
        LocalDateTime shifted = date.plusSeconds(
                seconds.min(LONGEST_SHIFT).max(LONGEST_SHIFT.negate()).longValue());
        return shifted.isBefore(Value.EMPTY_DATE) ? Value.EMPTY_DATE : Conversions.checked(shifted);
    }
}
