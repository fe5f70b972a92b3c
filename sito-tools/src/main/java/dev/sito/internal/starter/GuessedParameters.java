package dev.sito.internal.starter;

import static java.util.Objects.requireNonNull;

import dev.sito.internal.data.DataFile;
import dev.sito.internal.data.ValueReader;
import dev.sito.internal.inspect.RoleRestriction;
import dev.sito.internal.model.Domain;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Primitive;
import dev.sito.internal.model.Type;
import dev.sito.internal.model.Types;
import dev.sito.internal.model.Value;
import dev.sito.internal.text.Language;
import dev.sito.internal.text.Text;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Values for the session parameters that a configuration does not give, worked out from its restrictions. */
public final class GuessedParameters {
    private final Metadata metadata;
    private final List<RoleRestriction> restrictions;
    private final Map<String, Value> values;
    private final Set<String> inConditions;

    /** Those that restrictions name and the configuration does not give. */
    private final Set<String> guessed;

    private final int given;
    private final long compiled;

    private GuessedParameters(
            Metadata metadata, List<RoleRestriction> restrictions, Set<String> named, Map<String, Value> known) {
        this.metadata = metadata;
        this.restrictions = restrictions;
        guessed = new LinkedHashSet<>(named);
        guessed.removeAll(known.keySet());
        given = known.size();
        Map<String, Value> start = plainest(metadata);
        start.putAll(known);
        ParameterSearch.Found found = guessed.isEmpty()
                ? new ParameterSearch.Found(start, List.of())
                : new ParameterSearch(metadata, restrictions, known.keySet()).from(start);
        inConditions = found.asked();
        values = new LinkedHashMap<>(found.values());
        fillReferences(metadata, values, inConditions);
        values.putAll(known);
        compiled = restrictions.parallelStream()
                .filter(restriction -> Attempt.of(metadata, restriction, values).compiles())
                .count();
    }

    /** Guesses every parameter. */
    public static GuessedParameters of(Metadata metadata) {
        List<RoleRestriction> restrictions = RoleRestriction.of(metadata, metadata.readableRoles());
        return of(metadata, restrictions, plainest(metadata).keySet(), Map.of());
    }

    /** Of the parameters that restrictions have {@code named}, guesses those that are not {@code known}. */
    static GuessedParameters of(
            Metadata metadata, List<RoleRestriction> restrictions, Set<String> named, Map<String, Value> known) {
        return new GuessedParameters(metadata, restrictions, named, known);
    }

    /** A first guess for every parameter, from its type alone. */
    static Map<String, Value> byType(Metadata metadata) {
        Map<String, Value> values = plainest(metadata);
        fillReferences(metadata, values, Set.of());
        return values;
    }

    /** A value for every session parameter whose declaration can be read, by its declared name. */
    public Map<String, Value> values() {
        return Collections.unmodifiableMap(values);
    }

    List<RoleRestriction> restrictions() {
        return restrictions;
    }

    List<Text> report() {
        return List.of(
                guessed.isEmpty()
                        ? StarterMessage.NONE_GUESSED.of(given)
                        : StarterMessage.SOME_GUESSED.of(given, guessed),
                StarterMessage.COMPILED.of(compiled, restrictions.size()));
    }

    /** The guesses as a part of a data file, each under its reason. */
    String yaml(Language language) {
        if (guessed.isEmpty()) {
            return YamlText.comment(StarterMessage.GUESSED_NOTHING.of(), language);
        }
        StringBuilder text = new StringBuilder(YamlText.comment(StarterMessage.PARAMETERS_HEADING.of(), language));
        text.append(DataFile.GUESSES).append(":\n");
        for (String name : guessed) {
            Value value = requireNonNull(values.get(name));
            text.append("  ").append(YamlText.comment(reason(name, value), language));
            text.append("  ")
                    .append(YamlText.scalar(name))
                    .append(": ")
                    .append(YamlText.value(metadata, value))
                    .append('\n');
        }
        return text.toString();
    }

    private Text reason(String name, Value value) {
        if (value instanceof Value.Bool) {
            return (inConditions.contains(name) ? StarterMessage.GUESSED_SWITCH : StarterMessage.GUESSED_BY_TYPE).of();
        }
        if (value.equals(Value.emptyOf(requireNonNull(value.type())))) {
            return StarterMessage.GUESSED_EMPTY.of();
        }
        return (value instanceof Value.Str ? StarterMessage.GUESSED_TEXTS : StarterMessage.GUESSED_BY_TYPE).of();
    }

    private static Map<String, Value> plainest(Metadata metadata) {
        Map<String, Value> values = new LinkedHashMap<>();
        metadata.readableSessionParameters()
                .forEach(parameter -> values.put(parameter.name(), plainest(parameter.domain())));
        return values;
    }

    /** A Boolean is mostly a switch that turns restrictions on. Beside another type, a string mostly means "not set". */
    private static Value plainest(Domain domain) {
        Types types = domain.types();
        if (types.has(Primitive.BOOLEAN)) {
            return Value.TRUE;
        }
        return Stream.<Type>concat(
                        Stream.concat(Stream.of(Primitive.LIST), types.references().stream()),
                        Stream.of(Primitive.STRING, Primitive.NUMBER, Primitive.DATE, Primitive.UUID, Primitive.BINARY))
                .filter(types::has)
                .findFirst()
                .map(Value::emptyOf)
                .orElse(Value.UNDEFINED);
    }

    /**
     * An empty reference would match every unfilled field, so each gets a record. One that a condition reads stays empty,
     * since that chose the branches which were tried, and its type is the last choice for the others.
     */
    private static void fillReferences(Metadata metadata, Map<String, Value> values, Set<String> inConditions) {
        Set<Type> leftEmpty = inConditions.stream()
                .map(values::get)
                .filter(Value.Ref.class::isInstance)
                .map(value -> ((Value.Ref) value).object())
                .collect(Collectors.toSet());
        Set<ObjectName> unreadable = metadata.unreadableTables().keySet();
        values.replaceAll((name, value) -> value instanceof Value.Ref && !inConditions.contains(name)
                ? metadata.sessionParameter(name).domain().types().references().stream()
                        .filter(type -> type.kind().hasObjects() && !unreadable.contains(type))
                        .min(Comparator.comparing(leftEmpty::contains))
                        .<Value>map(type -> new ValueReader(metadata).reference(type, StarterData.MINE))
                        .orElse(value)
                : value);
    }
}
