package dev.sito;

import dev.sito.internal.data.Entry;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Value;
import dev.sito.internal.model.Values;
import dev.sito.internal.write.Change;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Records of a register. Saving the set removes all the stored ones that its filter picks, and writes its own. */
public final class RecordSet implements Storable {
    final Metadata metadata;
    private final Table table;
    private final Map<Field, Value> filter;
    private final DataRecords records;

    RecordSet(Metadata metadata, Table table, Map<Field, Value> filter, List<Entry> entries) {
        this.metadata = metadata;
        this.table = table;
        this.filter = filter;
        this.records = new DataRecords(metadata, table, filter, entries);
        records.changed(0);
    }

    /** Returns its records, to be changed in place. */
    public DataRecords records() {
        return records;
    }

    /** A string that equals the filter's as a query sees it takes the filter's spelling. */
    Change.Replace replacing() {
        return new Change.Replace(
                table,
                filter,
                records.values().stream()
                        .map(given -> {
                            Map<Field, Value> values = new HashMap<>(given);
                            filter.forEach((field, value) -> values.computeIfPresent(
                                    field, (unused, own) -> Values.key(own).equals(Values.key(value)) ? value : own));
                            return Entry.complete(table, values, Map.of());
                        })
                        .toList());
    }
}
