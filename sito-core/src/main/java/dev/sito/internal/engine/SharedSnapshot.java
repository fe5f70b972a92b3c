package dev.sito.internal.engine;

import dev.sito.internal.model.Table;
import dev.sito.internal.store.Database;
import dev.sito.internal.store.Snapshot;
import dev.sito.internal.store.Stamp;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One snapshot for all the statements of a batch, opened when the first needs it. */
final class SharedSnapshot implements Snapshots, AutoCloseable {
    private final Database database;
    private final Stamp stamp;
    private @Nullable Snapshot snapshot;
    private boolean torn;

    SharedSnapshot(Database database, Stamp stamp) {
        this.database = database;
        this.stamp = stamp;
    }

    @Override
    public Snapshot open(Set<Table> tables, boolean oneStatement) {
        if (snapshot != null && !database.has(tables)) {
            // It would not see the new table, and its connection may be the only one.
            close();
            torn = true;
        }
        if (snapshot == null) {
            database.prepare(tables, null);
            if (oneStatement) {
                return database.snapshot(true, stamp);
            }
            snapshot = database.snapshot(false, stamp);
        }
        return snapshot.shared();
    }

    boolean isOpen() {
        return snapshot != null;
    }

    /** Whether its statements have seen different moments, so that they must be run again. */
    boolean isTorn() {
        return torn;
    }

    /** Ends it even if a cursor holds it. */
    void abandon() {
        if (snapshot != null) {
            snapshot.end();
        }
    }

    @Override
    public void close() {
        Snapshot held = snapshot;
        snapshot = null;
        if (held != null) {
            held.close();
        }
    }
}
