package dev.sito.internal.data;

import dev.sito.internal.model.Table;
import dev.sito.internal.text.Failure;
import java.util.function.Consumer;

/** Records that lie outside Sito's tables, and can be read a table at a time. */
public interface RecordSource {
    /** Gives every record of a table, or every row of a tabular section. If it cannot give them all, it fails. */
    void read(Table table, Consumer<Entry> reader);

    /** What to say of a table in which two records have one key. */
    Failure repeatedKey(Table table);
}
