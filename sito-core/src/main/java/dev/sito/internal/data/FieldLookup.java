package dev.sito.internal.data;

import dev.sito.internal.model.Field;
import dev.sito.internal.model.Table;
import java.util.Optional;

/** Finds the field that a file names, and decides what happens when the table has none. */
@FunctionalInterface
public interface FieldLookup {
    /** Refuses an unknown name, since a slip would leave a field empty. */
    FieldLookup STRICT = (table, name) -> Optional.of(table.requiredField(name));

    /** Empty if the name and its values are to be ignored. */
    Optional<Field> find(Table table, String name);
}
