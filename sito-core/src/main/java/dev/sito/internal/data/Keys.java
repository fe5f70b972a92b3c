package dev.sito.internal.data;

import dev.sito.internal.model.Field;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Value;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/** Picks the records of a table whose {@code fields} hold one of the rows of {@code values}. No fields pick them all. */
public record Keys(Table table, List<Field> fields, List<List<Value>> values) {
    public static Keys of(Table table, List<Field> fields, List<Entry> entries) {
        return new Keys(
                table,
                fields,
                entries.stream().map(entry -> entry.get(fields)).distinct().toList());
    }

    public static Keys of(Table table, Field field, Collection<? extends Value> values) {
        return new Keys(
                table,
                List.of(field),
                values.stream().distinct().map(List::<Value>of).toList());
    }

    public static Keys of(Table table, Map<Field, Value> filter) {
        List<Field> fields = table.fields().stream().filter(filter::containsKey).toList();
        return new Keys(table, fields, List.of(fields.stream().map(filter::get).toList()));
    }

    public boolean isEmpty() {
        return values.isEmpty();
    }
}
