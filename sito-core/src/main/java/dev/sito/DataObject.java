package dev.sito;

import static java.util.Objects.requireNonNull;

import dev.sito.internal.data.Entry;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Value;
import dev.sito.internal.write.Change;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A catalog's item, a document or another object, with its tabular sections. It is a copy in memory until {@link Records#save} stores it. */
public final class DataObject extends DataRecord implements Storable {
    private final Map<Table, DataRecords> sections = new HashMap<>();
    private boolean isNew;

    DataObject(Metadata metadata, Entry entry, boolean isNew) {
        super(metadata, entry.table(), entry.values());
        this.isNew = isNew;
        table.sections()
                .forEach(section -> sections.put(
                        section,
                        new DataRecords(metadata, section, Map.of(section.ref(), entry.ref()), entry.rows(section))));
    }

    /** Returns its reference, which a new object has too. */
    public Reference reference() {
        return JavaValues.toJava(ref());
    }

    /** Returns whether saving it would insert it. */
    public boolean isNew() {
        return isNew;
    }

    @Override
    public DataObject set(String field, @Nullable Object value) {
        super.set(field, value);
        return this;
    }

    /**
     * Returns the rows of a tabular section. Changes to them are saved with the object.
     *
     * @throws InvalidInputException if there is no such section
     */
    public DataRecords section(String name) {
        return requireNonNull(sections.get(Errors.translating(() -> table.requiredSection(name))));
    }

    Value.Ref ref() {
        return (Value.Ref) requireNonNull(values.get(table.ref()));
    }

    Change.Save saving(Change.Mode mode) {
        Map<Table, List<Map<Field, Value>>> rows = new HashMap<>();
        sections.forEach((section, own) -> rows.put(section, own.values()));
        return new Change.Save(Entry.complete(table, values, rows), isNew, mode);
    }

    /** Takes what saving has set: the version, a number, Posted. Returns the way back, for a transaction that is undone. */
    Runnable stored(Entry sent, Entry stored) {
        Map<Field, Value> earlier = new HashMap<>();
        stored.values().forEach((field, value) -> {
            if (!value.equals(sent.get(field))) {
                earlier.put(field, sent.get(field));
                values.put(field, value);
            }
        });
        boolean wasNew = isNew;
        isNew = false;
        return () -> {
            values.putAll(earlier);
            isNew = wasNew;
        };
    }
}
