package dev.sito.internal.plan;

import static java.util.Objects.requireNonNull;

import dev.sito.internal.model.Field;
import dev.sito.internal.model.Primitive;
import dev.sito.internal.model.Type;
import dev.sito.internal.model.Types;
import dev.sito.internal.model.Value;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Equality and order of values that may have several types. */
public final class Comparisons {
    /** H2 holds no longer array. */
    public static final int LONGEST_ARRAY = 65_536;

    /** Longer lists of constants travel as one array. */
    private static final int LONGEST_INLINE_LIST = 3;

    private Comparisons() {}

    public static Scalar equal(Parts left, Parts right) {
        List<Part> parts = distinguishing(left.types(), right.types());
        if (parts.isEmpty()) {
            return Scalars.unlessNull(left.witness(), Scalars.unlessNull(right.witness(), Scalars.FALSE));
        }
        return Scalars.and(parts.stream()
                .map(part -> Scalars.equal(key(left, part), key(right, part)))
                .toList());
    }

    static Scalar less(Parts left, Parts right, boolean orEqual) {
        if (left.types().isEmpty() || right.types().isEmpty()) {
            return Scalars.UNKNOWN;
        }
        Types types = left.types().union(right.types());
        List<Scalar> operands = new ArrayList<>(sortKeys(left.widen(types)));
        operands.addAll(sortKeys(right.widen(types)));
        return Scalars.call(orEqual ? Op.LESS_OR_EQUAL : Op.LESS, operands);
    }

    /** Whether a record's key, or that of the owner of a row, lies between two in the order of {@link Plan#ofKeys}. */
    public static Scalar between(Input.Scan scan, List<Value> first, List<Value> last) {
        List<Field> fields = scan.table().key().subList(0, first.size());
        Function<List<Value>, Stream<Scalar>> given = key -> IntStream.range(0, key.size())
                .boxed()
                .flatMap(index -> sortKeys(
                        Parts.constant(key.get(index)).widen(fields.get(index).types()))
                        .stream());
        List<Scalar> own = fields.stream()
                .flatMap(field -> sortKeys(Parts.column(scan.alias(), field)).stream())
                .toList();
        return own.isEmpty()
                ? Scalars.TRUE
                : Scalars.and(
                        Scalars.call(
                                Op.LESS_OR_EQUAL,
                                Stream.concat(given.apply(first), own.stream()).toList()),
                        Scalars.call(
                                Op.LESS_OR_EQUAL,
                                Stream.concat(own.stream(), given.apply(last)).toList()));
    }

    static Scalar in(Parts value, List<Value> constants) {
        if (constants.size() <= LONGEST_INLINE_LIST) {
            return Scalars.or(constants.stream()
                    .map(constant -> equal(value, Parts.constant(constant)))
                    .toList());
        }
        Map<Type, List<Value>> byType = new HashMap<>();
        for (Value constant : constants) {
            Type type = constant.type();
            if (type != null) {
                byType.computeIfAbsent(type, unused -> new ArrayList<>())
                        .add(Part.of(type).from(constant));
            }
        }
        return in(
                value,
                Types.of(byType.keySet()),
                constants.contains(Value.NULL),
                (type, key) -> inParts(key, Part.of(type), requireNonNull(byType.get(type))));
    }

    /** Membership of a key among parts of values, none of them NULL. */
    public static Scalar inParts(Scalar key, Part part, List<Value> parts) {
        List<Scalar> arrays = new ArrayList<>();
        for (int from = 0; from < parts.size(); from += LONGEST_ARRAY) {
            arrays.add(Scalars.inArray(
                    key,
                    new Scalar.Literal(
                            part,
                            new Value.Items(
                                    List.copyOf(parts.subList(from, Math.min(parts.size(), from + LONGEST_ARRAY)))))));
        }
        return Scalars.or(arrays);
    }

    /** Membership in a list. {@code among} tests a key against the list's items of one type. */
    static Scalar in(Parts value, Types itemTypes, boolean holdsNull, BiFunction<Type, Scalar, Scalar> among) {
        List<Scalar> alternatives = new ArrayList<>(holdsNull ? List.of(Scalars.UNKNOWN) : List.of());
        for (Type type : itemTypes.sorted()) {
            boolean byValue = value.types().has(type) && type != Primitive.UNDEFINED;
            Scalar member = byValue ? among.apply(type, key(value, Part.of(type))) : Scalars.TRUE;
            alternatives.add(byValue && value.types().isSingle() ? member : Scalars.and(value.hasType(type), member));
        }
        return Scalars.or(alternatives);
    }

    /** The parts that tell whether two values are equal; none if they never are. */
    static List<Part> distinguishing(Types left, Types right) {
        Set<Part> parts = EnumSet.noneOf(Part.class);
        for (Type type : left.all().size() < right.all().size() ? left.all() : right.all()) {
            if (left.has(type) && right.has(type)) {
                parts.add(Part.of(type));
            }
        }
        if (!parts.isEmpty() && (left.isMany() || right.isMany())) {
            parts.add(Part.TAG);
        }
        return List.copyOf(parts);
    }

    static Scalar key(Parts value, Part part) {
        return part == Part.TAG ? value.tag() : key(value.get(part));
    }

    /** Equal values have equal keys. */
    public static Scalar key(Scalar scalar) {
        return scalar.part() == Part.STRING ? Scalars.call(Op.FOLD, scalar) : scalar;
    }

    static List<Scalar> keys(Parts value) {
        return value.scalars().stream().map(Comparisons::key).toList();
    }

    static List<Scalar> sortKeys(Parts value) {
        List<Scalar> keys = new ArrayList<>();
        value.byPart()
                .forEach((part, scalar) -> keys.add(
                        switch (part) {
                            case TAG -> rank(scalar, value.types());
                            case STRING -> Scalars.call(Op.ALPHABETICAL, key(scalar));
                            default -> scalar;
                        }));
        return keys;
    }

    /** Tags are encoded in no order, so each is looked up. */
    private static Scalar rank(Scalar tag, Types types) {
        List<Scalar.When> ranks = new ArrayList<>();
        for (Type type : types.sorted()) {
            ranks.add(new Scalar.When(Scalars.equal(tag, Scalars.tag(type)), Scalars.number(ranks.size())));
        }
        return Scalars.choice(ranks, Scalars.nothing(Part.NUMBER));
    }
}
