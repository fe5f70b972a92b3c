package dev.sito.internal.starter;

import dev.sito.internal.model.Field;
import dev.sito.internal.model.Kind;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.NamedValue;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Primitive;
import dev.sito.internal.model.Type;
import dev.sito.internal.model.Types;
import dev.sito.internal.model.Value;
import dev.sito.internal.plan.Alias;
import dev.sito.internal.plan.Part;
import dev.sito.internal.plan.Scalar;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Sets of columns that are to hold the same value, which a literal among them may fix. */
final class EqualColumns {
    private final Map<Scalar, Set<Scalar>> sets = new HashMap<>();

    /** Each is a column or a literal. False also for an empty reference and for Undefined. */
    boolean canEquate(Scalar one, Scalar other) {
        Set<Scalar> both = union(one, other);
        List<Value> literals = literals(both).toList();
        if (literals.size() > 1
                || literals.contains(new Value.Id(Value.EMPTY_ID))
                || literals.contains(new Value.OfType(Primitive.UNDEFINED))) {
            return false;
        }
        return one.part() != Part.TAG || !types(both).isEmpty();
    }

    void equate(Scalar one, Scalar other) {
        Set<Scalar> both = union(one, other);
        both.stream().filter(Scalar.Column.class::isInstance).forEach(column -> sets.put(column, both));
    }

    /** Empty for a field that nothing is asked of. A reference that no literal fixes gets the label "mine". */
    Optional<Value> valueOf(Metadata metadata, Alias alias, Field field) {
        Set<Scalar> tags = sets.get(new Scalar.Column(alias, field, Part.TAG));
        List<Type> possible = tags == null ? field.types().sorted() : likeliestFirst(tags);
        for (Type type : possible) {
            Set<Scalar> equal =
                    type == Primitive.UNDEFINED ? null : sets.get(new Scalar.Column(alias, field, Part.of(type)));
            if (equal != null) {
                return literals(equal)
                        .findFirst()
                        .map(literal -> Part.whole(type, literal))
                        .or(() -> anyValue(metadata, type));
            }
        }
        return tags == null ? Optional.empty() : possible.stream().findFirst().map(Value::emptyOf);
    }

    private Set<Scalar> union(Scalar one, Scalar other) {
        Set<Scalar> both = new LinkedHashSet<>(sets.getOrDefault(one, Set.of(one)));
        both.addAll(sets.getOrDefault(other, Set.of(other)));
        return both;
    }

    private static Stream<Value> literals(Set<Scalar> equal) {
        return equal.stream()
                .flatMap(member ->
                        member instanceof Scalar.Literal literal ? Stream.of(literal.value()) : Stream.empty())
                .distinct();
    }

    /** A type that another field of the same rows has makes the data easier to read, and so does a catalog. */
    private List<Type> likeliestFirst(Set<Scalar> tags) {
        Set<Alias> rows = tags.stream()
                .flatMap(tag -> tag instanceof Scalar.Column column ? Stream.of(column.alias()) : Stream.empty())
                .collect(Collectors.toSet());
        Set<Value> asked = sets.entrySet().stream()
                .filter(set -> rows.contains(((Scalar.Column) set.getKey()).alias()))
                .flatMap(set -> literals(set.getValue()))
                .collect(Collectors.toSet());
        return types(tags).stream()
                .sorted(Comparator.comparing((Type type) -> !asked.contains(new Value.OfType(type)))
                        .thenComparing(type -> !(type instanceof ObjectName object && object.kind() == Kind.CATALOG)))
                .toList();
    }

    /** The types that some equal type tags can stand for. */
    private static List<Type> types(Set<Scalar> tags) {
        List<Types> allowed = tags.stream()
                .map(tag -> tag instanceof Scalar.Literal literal && literal.value() instanceof Value.OfType type
                        ? Types.of(type.value())
                        : tag instanceof Scalar.Column column ? column.field().types() : Types.NONE)
                .toList();
        return allowed.get(0).sorted().stream()
                .filter(type -> type != Primitive.UNDEFINED && allowed.stream().allMatch(types -> types.has(type)))
                .toList();
    }

    private static Optional<Value> anyValue(Metadata metadata, Type type) {
        if (type instanceof ObjectName object) {
            return object.kind().hasObjects()
                    ? Optional.of(metadata.labelled(object, StarterData.MINE))
                    : metadata.namedValues(object).stream().findFirst().map(NamedValue::reference);
        }
        return type == Primitive.STRING ? Optional.of(Value.of(StarterData.MINE)) : Optional.empty();
    }
}
