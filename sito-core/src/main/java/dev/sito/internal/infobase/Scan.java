package dev.sito.internal.infobase;

import dev.sito.internal.text.Failure;
import java.util.Optional;
import java.util.function.Consumer;

/** Reads a stored table by the fields of its schema. A failure says in which row it came. */
public record Scan(SchemaTable schema, StoredTable table) {
    /** Fails if the table has no such field. */
    public StoredField field(String name) {
        return find(name).orElseThrow(() -> missing(name));
    }

    public Optional<StoredField> find(String name) {
        return schema.field(name).map(field -> new StoredField(this, field));
    }

    public void forEach(Consumer<StoredRow> reader) {
        long[] rows = {0};
        table.scan(row -> {
            rows[0]++;
            try {
                reader.accept(row);
            } catch (Failure failure) {
                throw failure.isOfDatabase()
                        ? failure
                        : failure.within(InfobaseMessage.IN_ROW.of(rows[0], schema.storedName()));
            }
        });
    }

    Failure missing(Object field) {
        return Failure.badInput(InfobaseMessage.NO_COLUMN.of(schema.storedName(), field));
    }
}
