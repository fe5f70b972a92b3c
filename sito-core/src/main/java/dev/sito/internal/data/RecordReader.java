package dev.sito.internal.data;

import dev.sito.internal.model.Field;
import dev.sito.internal.model.Kind;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Value;
import dev.sito.internal.model.Values;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Message;
import dev.sito.internal.text.Suggestions;
import dev.sito.internal.yaml.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;

/** Reads the records of one data file. */
final class RecordReader {
    private final Metadata metadata;
    private final ValueReader values;
    private final List<Entry> entries = new ArrayList<>();
    private final Set<List<Object>> keys = new HashSet<>();
    private final Map<List<Object>, Long> lastLines = new HashMap<>();

    RecordReader(Metadata metadata) {
        this.metadata = metadata;
        this.values = new ValueReader(metadata);
    }

    List<Entry> entries() {
        return entries;
    }

    void readTable(Node.Entry entry) {
        if (!entry.name().contains(".")
                && Suggestions.nearest(entry.name(), List.of("users", "parameters"))
                        .isPresent()) {
            throw entry.key()
                    .failure(Message.UNKNOWN_KEY.of(entry.name()))
                    .suggesting(entry.name(), List.of("users", "parameters"));
        }
        Table table = Draft.writableTable(metadata, entry.key());
        if (table.object().kind() == Kind.CONSTANT) {
            add(Draft.read(values, table, entry.value()).complete(), entry.key());
            return;
        }
        Map<Value, Entry> predefined = new HashMap<>();
        PredefinedItems.of(metadata, table).forEach(item -> predefined.put(item.get(table.ref()), item));
        entry.value()
                .list()
                .forEach(record ->
                        add(record.locating(() -> record(Draft.read(values, table, record), predefined)), record));
    }

    private Entry record(Draft draft, Map<Value, Entry> predefined) {
        Table table = draft.table();
        Map<Field, Value> given = draft.values();
        if (table.object().kind().hasObjects()) {
            Value reference =
                    given.computeIfAbsent(table.ref(), unused -> new Value.Ref(table.object(), UUID.randomUUID()));
            if (reference.equals(table.ref().domain().empty())) {
                throw Failure.badInput(Message.EMPTY_KEY.of(table.ref()));
            }
            given.put(table.get(Standard.DATA_VERSION), Entry.newVersion());
            Entry item = predefined.get(reference);
            return item == null ? draft.complete() : draft.over(item);
        }
        table.field(Standard.LINE_NUMBER).ifPresent(line -> {
            Field recorder = table.get(Standard.RECORDER);
            long next = lastLines.merge(
                    List.of(
                            table,
                            given.getOrDefault(recorder, recorder.domain().empty())),
                    1L,
                    Long::sum);
            given.putIfAbsent(line, Value.of(next));
        });
        return draft.complete();
    }

    private void add(Entry entry, Node where) {
        if (!keys.add(List.of(entry.table(), Values.key(entry.get(entry.table().key()))))) {
            throw where.failure(Message.SAME_KEY.of(entry.table(), entry.table().key()));
        }
        entries.add(entry);
    }
}
