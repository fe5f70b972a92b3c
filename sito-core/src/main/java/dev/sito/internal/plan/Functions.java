package dev.sito.internal.plan;

import static dev.sito.internal.plan.Scalars.call;

import dev.sito.internal.bind.Builtin;
import dev.sito.internal.model.Primitive;
import dev.sito.internal.text.Limits;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.IntFunction;

/** Lowers the functions of strings and numbers. */
final class Functions {
    private static final int LEAST_EXPONENT = -700;

    /** No string is longer in either database, and twice this is still an int. */
    private static final int LONGEST_STRING = 1_000_000_000;

    /** No operand that floating point is given underflows when it is raised to a power up to this. */
    private static final BigDecimal SAFE_POWER = BigDecimal.valueOf(3);

    private static final Map<Part, Integer> BYTES =
            Map.of(Part.TAG, 8, Part.TYPE, 8, Part.BOOLEAN, 1, Part.NUMBER, 8, Part.DATE, 8, Part.ID, 16);

    private Functions() {}

    static Scalar of(Builtin function, List<Parts> operands) {
        Parts first = operands.get(0);
        IntFunction<Scalar> text = index -> operands.get(index).narrow(Primitive.STRING);
        IntFunction<Scalar> number = index -> operands.get(index).narrow(Primitive.NUMBER);
        IntFunction<Scalar> whole = index -> call(Op.TRUNCATE, number.apply(index));
        return switch (function) {
            case VALUETYPE -> first.tag();
            case SUBSTRING -> substring(text.apply(0), whole.apply(1), whole.apply(2));
            case LEFT -> substring(text.apply(0), Scalars.number(1), whole.apply(1));
            case RIGHT -> call(Op.RIGHT, text.apply(0), within(0, LONGEST_STRING, whole.apply(1)));
            case STRINGLENGTH -> call(Op.LENGTH, text.apply(0));
            case TRIML -> call(Op.TRIM_LEFT, text.apply(0));
            case TRIMR -> call(Op.TRIM_RIGHT, text.apply(0));
            case TRIMALL -> call(Op.TRIM_LEFT, call(Op.TRIM_RIGHT, text.apply(0)));
            case UPPER -> call(Op.UPPER, text.apply(0));
            case LOWER -> call(Op.LOWER, text.apply(0));
            case STRFIND -> call(Op.POSITION, call(Op.LOWER, text.apply(0)), call(Op.LOWER, text.apply(1)));
            case STRREPLACE -> replace(text.apply(0), text.apply(1), text.apply(2));
            case STRING -> string(first);
            case ACOS, ASIN, ATAN, COS, SIN, TAN, LOG10, SQRT -> call(Op.valueOf(function.name()), number.apply(0));
            case LOG -> call(Op.LN, number.apply(0));
            // Below that PostgreSQL reports an underflow, where H2 gives 0.
            case EXP -> call(Op.EXP, call(Op.GREATEST, number.apply(0), Scalars.number(LEAST_EXPONENT)));
            case POW -> power(number.apply(0), number.apply(1));
            case INT -> whole.apply(0);
            case ROUND ->
                call(
                        Op.ROUND_TO,
                        number.apply(0),
                        operands.size() == 1
                                ? Scalars.number(0)
                                : within(-Limits.INTEGER_DIGITS, Limits.FRACTION_DIGITS, whole.apply(1)));
            case UUID -> id(first);
            case POINT_IN_TIME ->
                call(
                        Op.CONCAT,
                        call(Op.SORTABLE_DATE, first.narrow(Primitive.DATE)),
                        call(Op.TEXT_OF_ID, id(operands.get(1))));
            case STOREDDATASIZE ->
                operands.stream()
                        .flatMap(value -> value.scalars().stream())
                        .map(Functions::bytes)
                        .reduce(Scalars.number(0), (sum, more) -> call(Op.ADD, sum, more));
            default -> Dates.part(function, first.narrow(Primitive.DATE));
        };
    }

    /** The databases read a start before 1, a negative length and an end past the greatest int differently. */
    private static Scalar substring(Scalar text, Scalar start, Scalar length) {
        return call(Op.SUBSTRING, text, within(1, LONGEST_STRING, start), within(0, LONGEST_STRING, length));
    }

    /** Each operand is used once, or nested calls would double the SQL. So an empty string becomes a pattern that matches nothing. */
    private static Scalar replace(Scalar text, Scalar wanted, Scalar replacement) {
        Scalar quoted = call(Op.REPLACE, wanted, Scalars.string("([!-/:-@\\[-`{-~])"), Scalars.string("\\\\$1"));
        Scalar regex = call(Op.REPLACE, quoted, Scalars.string("^(?!.)"), Scalars.string("(?=a)b"));
        return call(Op.REPLACE_ANY_CASE, text, regex, replacement);
    }

    private static Scalar string(Parts value) {
        if (value.types().has(Primitive.NUMBER)) {
            return call(Op.TEXT_OF_NUMBER, value.witness());
        }
        return value.types().has(Primitive.DATE) ? Dates.text(value.witness()) : call(Op.TEXT_OF_ID, value.witness());
    }

    /** PostgreSQL reports an underflow, where H2 gives 0. */
    private static Scalar power(Scalar base, Scalar exponent) {
        Scalar power = call(Op.POWER, base, exponent);
        return Scalars.isNumberWithin(exponent, SAFE_POWER)
                ? power
                : Scalars.choice(call(Op.POWER_VANISHES, base, exponent), Scalars.number(0), power);
    }

    private static Scalar id(Parts value) {
        return !value.byPart().containsKey(Part.ID)
                ? Scalars.nothing(Part.ID)
                : Scalars.choice(
                        Scalars.or(value.types().sorted().stream()
                                .filter(type -> Part.of(type) != Part.ID)
                                .map(value::hasType)
                                .toList()),
                        Scalars.nothing(Part.ID),
                        value.get(Part.ID));
    }

    private static Scalar bytes(Scalar part) {
        Integer fixed = BYTES.get(part.part());
        return call(
                Op.COALESCE,
                fixed == null ? call(Op.BYTES, part) : Scalars.unlessNull(part, Scalars.number(fixed)),
                Scalars.number(0));
    }

    private static Scalar within(int least, int most, Scalar value) {
        return call(Op.LEAST, call(Op.GREATEST, value, Scalars.number(least)), Scalars.number(most));
    }
}
