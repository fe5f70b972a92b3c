package dev.sito.internal.importing;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.sito.internal.data.KeyCounts;
import dev.sito.internal.data.RecordKeys;
import dev.sito.internal.data.ValueReader;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Value;
import dev.sito.internal.model.Values;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds objects by what files call them. It first hears which names are wanted, then sees the objects, and keeps only those that match. */
final class Directory {
    private static final int LISTED = 10;

    private record Candidate(UUID id, String shown) {}

    private static final class OfType {
        private final Map<String, List<Candidate>> wanted = new HashMap<>();
        private final KeyCounts ids = new KeyCounts();
    }

    private final Metadata metadata;
    private final ValueReader reader;
    private final Map<ObjectName, OfType> types = new LinkedHashMap<>();
    private final Map<Value, Value.Ref> predefined = new HashMap<>();

    Directory(Metadata metadata) {
        this.metadata = metadata;
        this.reader = new ValueReader(metadata);
    }

    /** Stands for {@link #find} until the objects have been seen. */
    Value.Ref want(List<ObjectName> among, String text) {
        return certain(among, text).orElseGet(() -> {
            among.stream()
                    .filter(type -> type.kind().hasObjects())
                    .forEach(type -> types.computeIfAbsent(type, unused -> new OfType())
                            .wanted
                            .putIfAbsent(key(text), List.of()));
            return new Value.Ref(among.get(0), Value.EMPTY_ID);
        });
    }

    /** Those whose objects it needs to see. */
    List<Table> tables() {
        return metadata.tables(List.copyOf(types.keySet()));
    }

    /** What it needs of each object: Ref, and what may name it. */
    static List<Field> fields(Table table) {
        return Stream.of(
                        List.of(table.ref()),
                        RecordKeys.namingFields(table),
                        table.field(Standard.DATE).stream().toList())
                .flatMap(List::stream)
                .toList();
    }

    /** Only the first sight of an object counts. */
    void see(Table table, UUID id, Function<Field, @Nullable Value> values) {
        OfType own = requireNonNull(types.get(table.object()));
        if (own.ids.add(table.key(), List.of(new Value.Ref(table.object(), id))) > 1) {
            return;
        }
        RecordKeys.namingFields(table).stream()
                .flatMap(field -> text(values.apply(field)))
                .map(Directory::key)
                .distinct()
                .forEach(name -> own.wanted.computeIfPresent(name, (unused, before) -> {
                    List<Candidate> all = before.isEmpty() ? new ArrayList<>(1) : before;
                    all.add(new Candidate(
                            id,
                            all.size() >= LISTED
                                    ? ""
                                    : fields(table).stream()
                                            .skip(1)
                                            .flatMap(field -> text(values.apply(field)))
                                            .collect(joining(" "))));
                    return all;
                }));
    }

    /** A predefined item has a UUID of its own in each of the platform's databases. Returns this configuration's, if it has the item. */
    Optional<Value.Ref> predefined(Value.Ref foreign, String name) {
        Optional<Value.Ref> own = metadata.findNamedValue(foreign.object(), name);
        own.filter(item -> !item.equals(foreign) && !foreign.isEmpty())
                .ifPresent(item -> predefined.put(foreign, item));
        return own;
    }

    boolean renames() {
        return !predefined.isEmpty();
    }

    Value renamed(Value value) {
        Value.Ref own = predefined.get(value);
        return own == null ? value : own;
    }

    /** A UUID or a label comes before a code, a number or a description. */
    Value.Ref find(List<ObjectName> among, String text) {
        Optional<Value.Ref> certain = certain(among, text);
        if (certain.isPresent()) {
            return certain.get();
        }
        List<Value.Ref> exact =
                among.stream().flatMap(type -> byKey(type, text).stream()).toList();
        if (exact.size() == 1) {
            return exact.get(0);
        }
        List<Map.Entry<ObjectName, Candidate>> found = exact.isEmpty()
                ? among.stream()
                        .filter(types::containsKey)
                        .flatMap(type ->
                                requireNonNull(types.get(type)).wanted.getOrDefault(key(text), List.of()).stream()
                                        .map(candidate -> Map.entry(type, candidate)))
                        .toList()
                : exact.stream()
                        .map(reference -> Map.entry(reference.object(), new Candidate(reference.id(), text)))
                        .toList();
        if (found.isEmpty()) {
            throw Failure.badInput(ImportMessage.NOT_FOUND.of(
                            text, among.stream().limit(LISTED).toList()))
                    .advising(ImportMessage.LOAD_TOGETHER.of());
        }
        if (found.size() > 1) {
            throw Failure.badInput(ImportMessage.AMBIGUOUS.of(
                            text,
                            found.size(),
                            found.stream()
                                    .limit(LISTED)
                                    .map(one ->
                                            one.getKey() + " " + one.getValue().shown() + " ("
                                                    + one.getValue().id() + ")")
                                    .toList()))
                    .advising(ImportMessage.GIVE_UUID.of());
        }
        return new Value.Ref(found.get(0).getKey(), found.get(0).getValue().id());
    }

    /** What needs no search. A UUID of a known type is taken even if no object has it: unloads are often partial. */
    private Optional<Value.Ref> certain(List<ObjectName> among, String text) {
        if (among.size() != 1) {
            return Optional.empty();
        }
        ObjectName type = among.get(0);
        return !type.kind().hasObjects()
                ? Optional.of(reader.reference(type, text))
                : Values.uuid(text).map(id -> new Value.Ref(type, id)).or(() -> metadata.findNamedValue(type, text));
    }

    private Optional<Value.Ref> byKey(ObjectName type, String text) {
        OfType own = types.get(type);
        if (own == null) {
            return metadata.findNamedValue(type, text);
        }
        return Optional.of(reader.reference(type, text))
                .filter(reference -> own.ids.has(metadata.table(type).key(), List.of(renamed(reference))));
    }

    private static Stream<String> text(@Nullable Value value) {
        return value == null || value instanceof Value.Null
                ? Stream.of()
                : Stream.of(Values.text(value)).filter(text -> !text.isBlank());
    }

    private static String key(String name) {
        return Names.fold(name.strip());
    }
}
