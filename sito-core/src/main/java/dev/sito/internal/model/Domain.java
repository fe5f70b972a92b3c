package dev.sito.internal.model;

import static java.util.stream.Collectors.joining;

import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Limits;
import dev.sito.internal.text.Message;
import java.util.Collection;
import java.util.List;

/**
 * The values that a field or a parameter accepts.
 *
 * @param length the longest string; 0 for any
 * @param precision the digits of a number, its {@code scale} included; 0 for any
 */
public record Domain(Types types, int length, int precision, int scale) {
    public static final Domain BOOLEAN = of(Types.BOOLEAN);
    public static final Domain DATE = of(Types.DATE);

    public Domain {
        if (!types.isSingle()) {
            types = types.union(Types.of(Primitive.UNDEFINED));
        }
    }

    public static Domain of(Types types) {
        return new Domain(types, 0, 0, 0);
    }

    public static Domain of(Type type) {
        return of(Types.of(type));
    }

    public static Domain string(int length) {
        return new Domain(Types.STRING, length, 0, 0);
    }

    public static Domain number(int precision, int scale) {
        return new Domain(Types.NUMBER, 0, precision, scale);
    }

    public static boolean isNumberSize(int precision, int scale) {
        return precision > 0
                && precision <= Limits.INTEGER_DIGITS
                && scale <= Math.min(precision, Limits.FRACTION_DIGITS);
    }

    /** Accepts all that any of them does. */
    public static Domain union(Collection<Domain> domains) {
        List<Domain> strings = domains.stream()
                .filter(domain -> domain.types.has(Primitive.STRING))
                .toList();
        List<Domain> numbers = domains.stream()
                .filter(domain -> domain.types.has(Primitive.NUMBER))
                .toList();
        Types types = Types.union(domains.stream().map(Domain::types).toList());
        int length = strings.stream().anyMatch(domain -> domain.length == 0)
                ? 0
                : strings.stream().mapToInt(Domain::length).max().orElse(0);
        if (numbers.stream().anyMatch(domain -> domain.precision == 0)) {
            return new Domain(types, length, 0, 0);
        }
        int scale = numbers.stream().mapToInt(Domain::scale).max().orElse(0);
        int whole = numbers.stream()
                .mapToInt(domain -> domain.precision - domain.scale)
                .max()
                .orElse(0);
        return new Domain(types, length, whole + scale, scale);
    }

    /** What a field holds when nothing was put in it. */
    public Value empty() {
        return types.isSingle() ? Value.emptyOf(types.single()) : Value.UNDEFINED;
    }

    /** Whether the value can be kept without cutting or rounding it. */
    public boolean accepts(Value value) {
        Type type = value.type();
        if (type == null || !types.has(type)) {
            return false;
        }
        if (value instanceof Value.Str string) {
            return length == 0
                    || string.value().codePointCount(0, string.value().length()) <= length;
        }
        return !(value instanceof Value.Num number) || precision == 0 || number.fits(precision - scale, scale);
    }

    /** The value, if it is accepted. {@code name} is that of its field or parameter. */
    public Value checked(Value value, String name) {
        if (!accepts(value)) {
            throw Failure.badInput(Message.WRONG_VALUE.of(Values.text(value), name, this));
        }
        return value;
    }

    @Override
    public String toString() {
        return types.sorted().stream()
                .filter(type -> type != Primitive.UNDEFINED || types.isSingle())
                .map(type -> type + qualifiers(type))
                .collect(joining(", "));
    }

    private String qualifiers(Type type) {
        if (type == Primitive.STRING && length > 0) {
            return "(" + length + ")";
        }
        return type == Primitive.NUMBER && precision > 0 ? "(" + precision + "," + scale + ")" : "";
    }
}
