package dev.sito.internal.model;

import static java.util.stream.Collectors.joining;

import java.util.Collection;
import java.util.List;
import java.util.Set;

/** The types that a field or an expression can have. Anything may also be NULL; with no type, it always is. */
public record Types(Set<Type> all) {
    public static final Types NONE = new Types(Set.of());
    public static final Types BOOLEAN = of(Primitive.BOOLEAN);
    public static final Types NUMBER = of(Primitive.NUMBER);
    public static final Types DATE = of(Primitive.DATE);
    public static final Types STRING = of(Primitive.STRING);

    public static Types of(Type type) {
        return new Types(Set.of(type));
    }

    public static Types of(Collection<? extends Type> types) {
        return new Types(Set.copyOf(types));
    }

    public static Types union(Collection<Types> several) {
        return of(several.stream().flatMap(types -> types.all.stream()).toList());
    }

    public Types union(Types other) {
        return all.containsAll(other.all) ? this : union(List.of(this, other));
    }

    public boolean has(Type type) {
        return all.contains(type);
    }

    public boolean isEmpty() {
        return all.isEmpty();
    }

    public boolean isSingle() {
        return all.size() == 1;
    }

    public boolean isMany() {
        return all.size() > 1;
    }

    public Type single() {
        if (!isSingle()) {
            throw new IllegalStateException("not one type: " + this);
        }
        return all.iterator().next();
    }

    public List<Type> sorted() {
        return all.stream().sorted(Type.ORDER).toList();
    }

    public List<ObjectName> references() {
        return all.stream()
                .filter(ObjectName.class::isInstance)
                .sorted(Type.ORDER)
                .map(ObjectName.class::cast)
                .toList();
    }

    @Override
    public String toString() {
        return isEmpty() ? "NULL" : sorted().stream().map(Type::toString).collect(joining(", "));
    }
}
