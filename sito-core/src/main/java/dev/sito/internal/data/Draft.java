package dev.sito.internal.data;

import dev.sito.internal.model.Field;
import dev.sito.internal.model.Kind;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Value;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Message;
import dev.sito.internal.yaml.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The fields and tabular sections that somebody has given for a record. */
public record Draft(Table table, Map<Field, Value> values, Map<Table, List<Map<Field, Value>>> rows) {
    /** The table that a key of a file names. */
    public static Table writableTable(Metadata metadata, Node name) {
        return name.locating(() -> writableTable(metadata, name.text()));
    }

    public static Table writableTable(Metadata metadata, String name) {
        Table table = metadata.table(metadata.objects().get(name));
        if (table.object().kind() == Kind.ENUM || table.object().kind() == Kind.DOCUMENT_JOURNAL) {
            throw Failure.badInput(Message.TAKES_NO_DATA.of(table));
        }
        return table;
    }

    /** A constant is written as its value, and any other record as a mapping. Both maps can be changed. */
    public static Draft read(ValueReader reader, Table table, Node node) {
        return read(reader, table, node, FieldLookup.STRICT);
    }

    static Draft read(ValueReader reader, Table table, Node node, FieldLookup fields) {
        Draft draft = new Draft(table, new HashMap<>(), new HashMap<>());
        if (table.object().kind() == Kind.CONSTANT) {
            Field field = table.get(Standard.VALUE);
            draft.values.put(field, reader.read(node, field.domain(), table.toString()));
            return draft;
        }
        for (Node.Entry member : node.mapping().entries()) {
            Table section = table.section(member.name()).orElse(null);
            Object earlier;
            if (section == null) {
                earlier = member.key()
                        .locating(() -> fields.find(table, member.name()))
                        .map(field ->
                                draft.values.put(field, reader.read(member.value(), field.domain(), member.name())))
                        .orElse(null);
            } else {
                earlier = draft.rows.put(section, rows(reader, section, member.value(), fields));
            }
            if (earlier != null) {
                throw member.key().failure(Message.GIVEN_TWICE.of(member.name()));
            }
        }
        return draft;
    }

    /** With empty values for the rest. */
    public Entry complete() {
        return Entry.complete(table, values, rows);
    }

    /** With the rest as it is in another record. */
    public Entry over(Entry base) {
        Map<Field, Value> merged = new HashMap<>(base.values());
        merged.putAll(values);
        Map<Table, List<Map<Field, Value>>> mergedRows = new HashMap<>(rows);
        base.sections()
                .forEach((section, own) -> mergedRows.putIfAbsent(
                        section, own.stream().map(Entry::values).toList()));
        return Entry.complete(table, merged, mergedRows);
    }

    private static List<Map<Field, Value>> rows(ValueReader reader, Table section, Node list, FieldLookup fields) {
        List<Map<Field, Value>> rows = new ArrayList<>();
        for (Node node : list.list()) {
            Map<Field, Value> row = read(reader, section, node, fields).values;
            Value line = Value.of(rows.size() + 1L);
            if (row.containsKey(section.ref())
                    || !row.getOrDefault(section.get(Standard.LINE_NUMBER), line)
                            .equals(line)) {
                throw node.failure(Message.ROW_IS_NUMBERED.of());
            }
            rows.add(row);
        }
        return rows;
    }
}
