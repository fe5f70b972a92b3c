package dev.sito.internal.model;

import dev.sito.internal.text.Names;
import dev.sito.internal.text.Source;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A role: its rights, their restrictions, and the templates that those may call.
 *
 * @param setForNewObjects the value of every right that {@code grants} leaves out
 * @param exceptions the keys of the extensions' objects for which the opposite of {@code setForNewObjects} holds
 * @param fields what holds for the fields and tabular sections that {@code grants} leaves out
 * @param grants by {@link Target#key}
 * @param templates by folded name
 */
public record Role(
        String name,
        boolean setForNewObjects,
        Set<String> exceptions,
        FieldRights fields,
        Map<String, Map<Right, Grant>> grants,
        Map<String, Template> templates) {
    public Role(
            String name,
            boolean setForNewObjects,
            FieldRights fields,
            Map<String, Map<Right, Grant>> grants,
            Map<String, Template> templates) {
        this(name, setForNewObjects, Set.of(), fields, grants, templates);
    }

    /** Unless they are {@code independent}, a role gives a right on a field only with that right on its object. */
    public record FieldRights(boolean byDefault, boolean independent) {
        public static final FieldRights USUAL = new FieldRights(true, false);
    }

    /** A right whose value is false gives nothing, whatever restrictions it carries. */
    public record Grant(boolean value, List<Restriction> restrictions) {}

    /** With no fields, it is for all those that no other restriction of the right lists. */
    public record Restriction(List<String> fields, Source source) {}

    public record Template(String name, List<String> parameters, Source source) {
        /** From a heading such as {@code Name} or {@code Name(P, Q)}. */
        public static Template headed(String heading, Source source) {
            List<String> words = Arrays.stream(heading.split("[(),]"))
                    .map(String::strip)
                    .filter(word -> !word.isEmpty())
                    .toList();
            return words.isEmpty()
                    ? new Template("", List.of(), source)
                    : new Template(words.get(0), words.subList(1, words.size()), source);
        }
    }

    public static String keyOf(ObjectName object) {
        return Names.fold(object.toString());
    }

    /** The key of the object that a key such as that of a field belongs to. */
    public static String objectOf(String key) {
        int end = key.indexOf('.', key.indexOf('.') + 1);
        return end < 0 ? key : key.substring(0, end);
    }

    /** Gives each restriction with the key of its object. */
    public void forEachRestriction(BiConsumer<String, Restriction> action) {
        grants.forEach((key, rights) -> rights.values()
                .forEach(grant -> grant.restrictions().forEach(restriction -> action.accept(key, restriction))));
    }

    public Grant grant(ObjectName object, Right right) {
        String key = keyOf(object);
        return grant(key, right, byDefault(key));
    }

    public Grant grant(Target target, Right right) {
        return grant(target.key(), right, target.isField() ? fields.byDefault() : byDefault(target.key()));
    }

    private boolean byDefault(String key) {
        return setForNewObjects != exceptions.contains(objectOf(key));
    }

    private Grant grant(String key, Right right, boolean byDefault) {
        Grant stated = grants.getOrDefault(key, Map.of()).get(right);
        return stated == null ? new Grant(byDefault, List.of()) : stated;
    }

    // Roles are cache keys, and there is one instance of each.
    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other;
    }

    @Override
    public String toString() {
        return name;
    }
}
