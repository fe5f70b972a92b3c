package dev.sito.internal.engine;

import dev.sito.internal.model.Table;
import dev.sito.internal.store.Snapshot;
import java.util.Set;

/** Where a session's statements run now: in a transaction of their own, or in the session's. */
interface Snapshots {
    /** Creates the tables first, if they are missing. */
    Snapshot open(Set<Table> tables, boolean oneStatement);
}
