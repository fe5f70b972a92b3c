package dev.sito.internal.write;

import dev.sito.internal.data.Entry;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Value;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One thing to store. */
public sealed interface Change {
    Table table();

    enum Mode {
        WRITE,
        POST,
        UNPOST
    }

    /** An object. Unless it {@code isNew}, its DataVersion is the one that it was read with. */
    record Save(Entry entry, boolean isNew, Mode mode) implements Change {
        @Override
        public Table table() {
            return entry.table();
        }
    }

    /** With no {@code version}, whichever is stored goes. */
    record Delete(
            Table table, Value.Ref reference, @Nullable Value version) implements Change {}

    /** The {@code records} take the place of all that the filter picks. A constant is its one record, with no filter. */
    record Replace(Table table, Map<Field, Value> filter, List<Entry> records) implements Change {}
}
