package dev.sito.internal.starter;

import static java.util.Objects.requireNonNull;

import dev.sito.internal.data.ValueReader;
import dev.sito.internal.inspect.RoleRestriction;
import dev.sito.internal.model.Domain;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Primitive;
import dev.sito.internal.model.Role;
import dev.sito.internal.model.Type;
import dev.sito.internal.model.Types;
import dev.sito.internal.model.Value;
import dev.sito.internal.text.Names;
import dev.sito.internal.text.Scanning;
import dev.sito.internal.text.Source;
import dev.sito.internal.text.Text;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Values for the session parameters that a configuration's own code would set, worked out from its restrictions. */
public final class GuessedParameters {
    /** The label of the records that parameters such as the current user refer to. */
    static final String LABEL = "mine";

    private final Metadata metadata;
    private final List<RoleRestriction> restrictions;
    private final Map<String, Value> values;
    private final Set<String> inConditions;

    private GuessedParameters(Metadata metadata) {
        this.metadata = metadata;
        restrictions = RoleRestriction.of(metadata, metadata.readableRoles());
        Map<String, Value> start = new LinkedHashMap<>();
        metadata.readableSessionParameters()
                .forEach(parameter -> start.put(parameter.name(), plainest(parameter.domain())));
        ParameterSearch.Found found = new ParameterSearch(metadata, restrictions).from(start);
        inConditions = found.asked();
        values = new LinkedHashMap<>(found.values());
        fillReferences();
    }

    public static GuessedParameters of(Metadata metadata) {
        return new GuessedParameters(metadata);
    }

    /** A value for every session parameter whose declaration can be read, by its declared name. */
    public Map<String, Value> values() {
        return Collections.unmodifiableMap(values);
    }

    List<RoleRestriction> restrictions() {
        return restrictions;
    }

    /** Those that a restriction names, or a template of a role that has one. */
    Map<String, Value> used() {
        Set<String> words = restrictions.stream()
                .flatMap(found -> Stream.concat(
                        Stream.of(found.restriction().source()),
                        found.role().templates().values().stream().map(Role.Template::source)))
                .map(Source::text)
                .distinct()
                .flatMap(text ->
                        ParameterSearch.markedWords(Scanning.withoutComments(text, metadata.language(), true)).stream())
                .collect(Collectors.toSet());
        Map<String, Value> used = new LinkedHashMap<>(values);
        used.keySet().removeIf(name -> !words.contains("&" + Names.fold(name)));
        return used;
    }

    /** Says how a value was come by. */
    Text reason(String name) {
        Value value = requireNonNull(values.get(name));
        if (value instanceof Value.Bool) {
            return (inConditions.contains(name) ? StarterMessage.GUESSED_SWITCH : StarterMessage.GUESSED_BY_TYPE).of();
        }
        if (value.equals(Value.emptyOf(requireNonNull(value.type())))) {
            return StarterMessage.GUESSED_EMPTY.of();
        }
        return (value instanceof Value.Str ? StarterMessage.GUESSED_TEXTS : StarterMessage.GUESSED_BY_TYPE).of();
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
    private void fillReferences() {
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
                        .<Value>map(type -> new ValueReader(metadata).reference(type, LABEL))
                        .orElse(value)
                : value);
    }
}
