package dev.sito.internal.access;

import static java.util.stream.Collectors.joining;

import dev.sito.internal.data.Entry;
import dev.sito.internal.data.Keys;
import dev.sito.internal.engine.Transactions;
import dev.sito.internal.engine.UserSession;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.Right;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Targets;
import dev.sito.internal.model.Value;
import dev.sito.internal.restrict.Verdicts;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Source;
import dev.sito.internal.write.Change;
import dev.sito.internal.write.WriteMessage;
import dev.sito.internal.write.Writer;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gives the same values to all the objects that a filter selects, as the session's own reads and writes. */
public record BulkChange(
        UserSession session, Table table, String filter, Map<String, Value> arguments, Map<Field, Value> values) {
    /** The objects that would change, each as it is now, and the refusal that the whole change would meet. */
    public record Preview(List<Entry> objects, @Nullable Failure refusal) {}

    public BulkChange {
        if (!table.object().kind().hasObjects()) {
            throw Failure.badInput(WriteMessage.NOT_OBJECTS.of(table));
        }
        values.keySet().stream()
                .filter(field -> field.isKeptByEngine() || field.is(Standard.POSTED))
                .findFirst()
                .ifPresent(field -> {
                    throw Failure.badInput(WriteMessage.FIELD_IS_FIXED.of(field, table));
                });
    }

    /** It is tried, and undone. */
    public Preview preview() {
        Transactions.Scope undone = session.transactions().begin();
        try (undone) {
            List<Entry> objects = changing();
            try {
                store(objects);
                return new Preview(objects, null);
            } catch (Failure failure) {
                if (failure.reason() != Failure.Reason.DENIED) {
                    throw failure;
                }
                return new Preview(objects, failure);
            }
        }
    }

    /** All of them or none. Returns those that it has changed, as they were. */
    public List<Entry> apply() {
        session.require(Targets.of(table), Right.UPDATE);
        return session.writing(writing -> {
            writing.lock(List.of(table), List.of());
            List<Entry> objects = changing();
            store(objects);
            return objects;
        });
    }

    /** Those that the user could open: one that is only visible in lists is not theirs to change. */
    private List<Entry> changing() {
        String fields = Verdicts.allFields(table).stream()
                .filter(use -> !use.table().isSection())
                .map(use -> " AND (" + use.field().name() + " IS NULL OR TRUE)")
                .collect(joining());
        String head = "SELECT ALLOWED Ref FROM " + table + " WHERE TRUE" + fields + " AND (\n";
        Source text = new Source(
                head + filter + "\n)",
                offset -> Source.of("filter", 1, filter).place(Math.max(0, offset - head.length())));
        List<Value> references = session.list(text, arguments).rows().stream()
                .map(row -> row.get(0))
                .filter(value -> table.object().equals(value.type()))
                .toList();
        return session
                .records(stored -> stored.read(Keys.of(table, table.ref(), references), List.of(Right.READ), true))
                .stream()
                .filter(entry -> !changed(entry).values().equals(entry.values()))
                .toList();
    }

    /** A folder has no attributes of items, nor an item those of folders. */
    private Entry changed(Entry entry) {
        Entry changed = entry;
        for (Map.Entry<Field, Value> value : values.entrySet()) {
            changed = value.getKey().use().covers(entry.is(Standard.IS_FOLDER))
                    ? changed.with(value.getKey(), value.getValue())
                    : changed;
        }
        return changed;
    }

    private void store(List<Entry> objects) {
        new Writer(session, Map.of())
                .write(objects.stream()
                        .map(entry -> new Change.Save(changed(entry), false, Change.Mode.WRITE))
                        .toList());
    }
}
