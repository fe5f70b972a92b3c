package dev.sito.internal.write;

import dev.sito.internal.data.Entry;
import dev.sito.internal.data.Keys;
import dev.sito.internal.engine.Writing;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.Kind;
import dev.sito.internal.model.Periodicity;
import dev.sito.internal.model.Right;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Value;
import dev.sito.internal.model.Values;
import dev.sito.internal.store.StoreMessage;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Message;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Record sets of one register, or a constant. Update is checked on every record removed, and on every one written. */
final class RecordReplacements implements Step {
    private static final List<Right> UPDATE = List.of(Right.UPDATE);

    private final Writing writing;
    private final Table table;
    private final List<Entry> records;
    private final List<Keys> filters;

    RecordReplacements(Writing writing, Table table, List<Change.Replace> sets) {
        this.writing = writing;
        this.table = table;
        this.records = sets.stream().flatMap(set -> set.records().stream()).toList();
        Map<List<Field>, Set<List<Value>>> byFields = new LinkedHashMap<>();
        for (Change.Replace set : sets) {
            Keys filter = Keys.of(table, set.filter());
            // The check afterwards finds the written records by the filter, so it must hold of each exactly.
            if (set.records().stream()
                    .anyMatch(record ->
                            !record.get(filter.fields()).equals(filter.values().get(0)))) {
                throw Failure.badInput(WriteMessage.OUTSIDE_FILTER.of(table, filter.fields()));
            }
            byFields.computeIfAbsent(filter.fields(), unused -> new LinkedHashSet<>())
                    .addAll(filter.values());
        }
        this.filters = byFields.entrySet().stream()
                .map(group -> new Keys(table, group.getKey(), List.copyOf(group.getValue())))
                .toList();
        requireDistinct(table.key());
    }

    @Override
    public List<Table> written() {
        return List.of(table);
    }

    @Override
    public Set<Table> reliedOn() {
        return writing.records().reliedOn(filters.get(0), UPDATE);
    }

    @Override
    public void checkBefore() {
        filters.forEach(filter -> writing.records().require(filter, UPDATE));
    }

    @Override
    public void remove() {
        filters.forEach(writing.rows()::delete);
    }

    @Override
    public void store() {
        writing.rows().insert(table, records);
    }

    @Override
    public void checkAfter() {
        if (records.isEmpty()) {
            return;
        }
        filters.forEach(filter -> writing.records().require(filter, UPDATE));
        if (table.object().kind() == Kind.INFORMATION_REGISTER
                && table.field(Standard.RECORDER).isPresent()) {
            requireOnePerPeriod();
        }
    }

    /** Such a register is keyed by recorder and line, and yet two recorders must not say different things of one moment. */
    private void requireOnePerPeriod() {
        boolean byRecorder = table.declaration().periodicity() == Periodicity.RECORDER;
        List<Field> fields = table.fields().stream()
                .filter(field -> field.purpose() == Field.Purpose.DIMENSION
                        || field.is(Standard.PERIOD)
                        || (byRecorder && field.is(Standard.RECORDER)))
                .toList();
        requireDistinct(fields);
        if (writing.records().check(Keys.of(table, fields, records), List.of()) > records.size()) {
            throw Failure.conflict(StoreMessage.KEY_TAKEN.of());
        }
    }

    private void requireDistinct(List<Field> key) {
        if (records.stream()
                        .map(record -> Values.key(record.get(key)))
                        .distinct()
                        .count()
                < records.size()) {
            throw Failure.badInput(Message.SAME_KEY.of(table, key));
        }
    }
}
