package dev.sito.internal.access;

import static java.util.stream.Collectors.joining;

import dev.sito.internal.data.RecordKeys;
import dev.sito.internal.data.ValueReader;
import dev.sito.internal.engine.UserSession;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Value;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Source;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Finds the object that a person names, among those that the session can see. */
public final class References {
    private References() {}

    /** By its UUID or label, or else by its code, number or description. {@code ""} is the empty reference. */
    public static Value.Ref find(UserSession session, ObjectName type, String key) {
        Value.Ref direct = new ValueReader(session.metadata()).reference(type, key);
        if (direct.isEmpty() || !type.kind().hasObjects()) {
            return direct;
        }
        Table table = session.metadata().table(type);
        Map<String, Value> arguments = Map.of("Ref", direct, "Keys", new Value.Items(RecordKeys.spellings(key)));
        Function<String, List<Value>> having = condition -> session
                .list(
                        Source.of("query", 1, "SELECT ALLOWED TOP 10 Ref FROM " + type + " WHERE " + condition),
                        arguments)
                .rows()
                .stream()
                .map(row -> row.get(0))
                .toList();
        List<Value> found = having.apply("Ref = &Ref");
        if (found.isEmpty()) {
            found = having.apply(RecordKeys.namingFields(table).stream()
                    .map(field -> " OR " + field.name() + " IN (&Keys)")
                    .collect(joining("", "FALSE", "")));
        }
        if (found.size() != 1) {
            throw Failure.badInput(
                    found.isEmpty()
                            ? AccessMessage.NO_OBJECT.of(key, type)
                            : AccessMessage.SEVERAL_OBJECTS.of(
                                    key,
                                    type,
                                    found.stream()
                                            .map(value -> ((Value.Ref) value).id())
                                            .toList()));
        }
        return (Value.Ref) found.get(0);
    }
}
