package dev.sito.internal.plan;

import static java.util.Objects.requireNonNull;

import dev.sito.internal.model.Field;
import dev.sito.internal.model.Type;
import dev.sito.internal.model.Types;
import dev.sito.internal.model.Value;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** A 1C value as the scalars that hold it: one for each {@link Part} of its types. */
public record Parts(Types types, Map<Part, Scalar> byPart) {
    static final Parts NULL = new Parts(Types.NONE, Map.of());

    static Parts of(Types types, Function<Part, Scalar> scalar) {
        Map<Part, Scalar> byPart = new EnumMap<>(Part.class);
        for (Part part : Part.of(types)) {
            byPart.put(part, scalar.apply(part));
        }
        return new Parts(types, byPart);
    }

    static Parts of(Type type, Scalar scalar) {
        return of(Types.of(type), part -> scalar);
    }

    public static Parts constant(Value value) {
        Type type = value.type();
        return type == null ? NULL : of(Types.of(type), part -> new Scalar.Literal(part, part.from(value)));
    }

    public static Parts column(Alias alias, Field field) {
        return of(field.types(), part -> new Scalar.Column(alias, field, part));
    }

    public List<Scalar> scalars() {
        return List.copyOf(byPart.values());
    }

    Scalar get(Part part) {
        return requireNonNull(byPart.get(part));
    }

    Parts map(UnaryOperator<Scalar> change) {
        return of(types, part -> change.apply(get(part)));
    }

    /** A scalar that is NULL exactly when the value is. */
    public Scalar witness() {
        return byPart.isEmpty() ? Scalars.UNKNOWN : byPart.values().iterator().next();
    }

    Scalar tag() {
        if (types.isEmpty()) {
            return Scalars.nothing(Part.TAG);
        }
        return byPart.containsKey(Part.TAG)
                ? get(Part.TAG)
                : Scalars.unlessNull(witness(), Scalars.tag(types.single()));
    }

    /** The same value among more types. */
    public Parts widen(Types wider) {
        return of(
                wider,
                part -> part == Part.TAG
                        ? tag()
                        : byPart.containsKey(part)
                                ? get(part)
                                : Scalars.unlessNull(witness(), new Scalar.Literal(part, part.empty())));
    }

    /** The value if it has the type, otherwise NULL. */
    Scalar narrow(Type type) {
        Part part = Part.of(type);
        if (!types.has(type)) {
            return Scalars.nothing(part);
        }
        return types.isSingle() ? get(part) : Scalars.choice(hasType(type), get(part), Scalars.nothing(part));
    }

    Scalar hasType(Type type) {
        return types.has(type) && types.isMany()
                ? Scalars.equal(tag(), Scalars.tag(type))
                : Scalars.unlessNull(witness(), Scalars.of(types.has(type)));
    }
}
