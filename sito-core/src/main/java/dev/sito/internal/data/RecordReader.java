package dev.sito.internal.data;

import dev.sito.internal.model.Field;
import dev.sito.internal.model.Kind;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Value;
import dev.sito.internal.model.Values;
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
        Table table =
                metadata.table(entry.key().locating(() -> metadata.objects().get(entry.name())));
        Kind kind = table.object().kind();
        if (kind == Kind.ENUM || kind == Kind.DOCUMENT_JOURNAL) {
            throw entry.key().failure(Message.TAKES_NO_DATA.of(table));
        }
        if (kind == Kind.CONSTANT) {
            Field field = table.field(Standard.VALUE).orElseThrow();
            add(
                    Entry.complete(
                            table,
                            Map.of(field, values.read(entry.value(), field.domain(), table.toString())),
                            Map.of()),
                    entry.key());
            return;
        }
        Map<Value, Entry> predefined = new HashMap<>();
        PredefinedItems.of(metadata, table).forEach(item -> predefined.put(item.get(table.ref()), item));
        entry.value()
                .list()
                .forEach(record -> add(record.locating(() -> record(table, record.mapping(), predefined)), record));
    }

    private Entry record(Table table, Node.Mapping node, Map<Value, Entry> predefined) {
        Map<Field, Value> given = fields(table, node);
        Map<Table, List<Map<Field, Value>>> rows = new HashMap<>();
        for (Node.Entry member : node.entries()) {
            Table section = table.section(member.name()).orElse(null);
            if (section != null && rows.put(section, rows(section, member.value())) != null) {
                throw member.key().failure(Message.GIVEN_TWICE.of(member.name()));
            }
        }
        if (table.object().kind().hasReferences()) {
            Value reference =
                    given.computeIfAbsent(table.ref(), unused -> new Value.Ref(table.object(), UUID.randomUUID()));
            if (reference.equals(table.ref().domain().empty())) {
                throw node.failure(Message.EMPTY_KEY.of(table.ref()));
            }
            Entry item = predefined.get(reference);
            if (item != null) {
                item.values().entrySet().stream()
                        .filter(field -> !field.getValue().equals(Value.NULL))
                        .forEach(field -> given.putIfAbsent(field.getKey(), field.getValue()));
                item.sections()
                        .forEach((section, own) -> rows.putIfAbsent(
                                section, own.stream().map(Entry::values).toList()));
            }
        }
        table.field(Standard.LINE_NUMBER).ifPresent(line -> {
            Field recorder = table.field(Standard.RECORDER).orElseThrow();
            long next = lastLines.merge(
                    List.of(
                            table,
                            given.getOrDefault(recorder, recorder.domain().empty())),
                    1L,
                    Long::sum);
            given.putIfAbsent(line, Value.of(next));
        });
        return Entry.complete(table, given, rows);
    }

    private List<Map<Field, Value>> rows(Table section, Node list) {
        List<Map<Field, Value>> rows = new ArrayList<>();
        for (Node node : list.list()) {
            Map<Field, Value> row = fields(section, node.mapping());
            Value line = Value.of(rows.size() + 1L);
            if (row.containsKey(section.ref())
                    || !row.getOrDefault(section.field(Standard.LINE_NUMBER).orElseThrow(), line)
                            .equals(line)) {
                throw node.failure(Message.ROW_IS_NUMBERED.of());
            }
            rows.add(row);
        }
        return rows;
    }

    private Map<Field, Value> fields(Table table, Node.Mapping node) {
        Map<Field, Value> given = new HashMap<>();
        for (Node.Entry member : node.entries()) {
            if (table.section(member.name()).isEmpty()) {
                Field field = member.key().locating(() -> DataFile.field(table, member.name()));
                if (given.put(field, values.read(member.value(), field.domain(), member.name())) != null) {
                    throw member.key().failure(Message.GIVEN_TWICE.of(member.name()));
                }
            }
        }
        return given;
    }

    private void add(Entry entry, Node where) {
        List<Object> key = new ArrayList<>(List.of(entry.table()));
        entry.table().key().forEach(field -> key.add(Values.key(entry.get(field))));
        if (!keys.add(key)) {
            throw where.failure(Message.SAME_KEY.of(entry.table(), entry.table().key()));
        }
        entries.add(entry);
    }
}
