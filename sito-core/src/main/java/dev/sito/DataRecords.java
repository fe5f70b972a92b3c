package dev.sito;

import dev.sito.internal.data.Entry;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The rows of a tabular section, or the records of a set. {@link #append} adds one, and the list's own methods remove them. */
public final class DataRecords extends java.util.AbstractList<DataRecord> {
    private final Metadata metadata;
    private final Table table;
    private final Map<Field, Value> common;
    private final List<DataRecord> records = new ArrayList<>();

    /** {@code common} is what each new record starts with. */
    DataRecords(Metadata metadata, Table table, Map<Field, Value> common, List<Entry> entries) {
        this.metadata = metadata;
        this.table = table;
        this.common = new HashMap<>(common);
        entries.forEach(entry -> records.add(new DataRecord(metadata, table, entry.values())));
    }

    /** Adds an empty record at the end, and returns it. In a record set it starts with the values of the filter. */
    public DataRecord append() {
        records.add(new DataRecord(metadata, table, common));
        changed(records.size() - 1);
        return records.get(records.size() - 1);
    }

    @Override
    public DataRecord get(int index) {
        return records.get(index);
    }

    @Override
    public DataRecord remove(int index) {
        DataRecord removed = records.remove(index);
        changed(index);
        return removed;
    }

    @Override
    public void clear() {
        records.clear();
        changed(0);
    }

    @Override
    public int size() {
        return records.size();
    }

    void startWith(Field field, Value value) {
        common.put(field, value);
    }

    /** Numbers the lines from an index on. */
    void changed(int from) {
        modCount++;
        table.field(Standard.LINE_NUMBER)
                .ifPresent(line -> IntStream.range(from, records.size())
                        .forEach(index -> records.get(index).values.put(line, Value.of(index + 1L))));
    }

    List<Map<Field, Value>> values() {
        return records.stream().map(record -> record.values).toList();
    }
}
