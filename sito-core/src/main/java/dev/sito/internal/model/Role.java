package dev.sito.internal.model;

import dev.sito.internal.text.Names;
import dev.sito.internal.text.Source;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A role: its rights, their restrictions, and the templates that those may call.
 *
 * @param setForNewObjects the value of every right that {@code grants} leaves out
 * @param grants by the folded English name of the object, or {@link #CONFIGURATION}
 * @param templates by folded name
 */
public record Role(
        String name, boolean setForNewObjects, Map<String, Map<Right, Grant>> grants, Map<String, Template> templates) {
    public static final String CONFIGURATION = "configuration";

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

    /** Gives each restriction with the key of its object. */
    public void forEachRestriction(BiConsumer<String, Restriction> action) {
        grants.forEach((key, rights) -> rights.values()
                .forEach(grant -> grant.restrictions().forEach(restriction -> action.accept(key, restriction))));
    }

    public Grant grant(ObjectName object, Right right) {
        return grant(keyOf(object), right);
    }

    public Grant grant(String objectKey, Right right) {
        Grant stated = grants.getOrDefault(objectKey, Map.of()).get(right);
        return stated == null ? new Grant(setForNewObjects, List.of()) : stated;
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
