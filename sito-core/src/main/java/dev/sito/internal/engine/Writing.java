package dev.sito.internal.engine;

import dev.sito.internal.model.Table;
import dev.sito.internal.restrict.ChangeRights;
import dev.sito.internal.store.Database;
import dev.sito.internal.store.RowWriter;
import dev.sito.internal.store.Transaction;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** One write in progress: its transaction or savepoint, and the session's rights as they were when it began. */
public final class Writing {
    private final Database database;
    private final Transaction transaction;
    private final Viewer viewer;
    private final StoredRecords records;

    Writing(UserSession session, Transaction transaction, Viewer viewer) {
        this.database = session.engine().database();
        this.transaction = transaction;
        this.viewer = viewer;
        this.records = new StoredRecords(session, viewer, (tables, oneStatement) -> {
            database.prepare(tables, transaction);
            return database.snapshot(transaction, null);
        });
    }

    /** Call it before the first check. It makes the checks and the write one step for every other writer. */
    public void lock(Collection<Table> written, Collection<Table> reliedOn) {
        database.prepare(
                Stream.concat(written.stream().flatMap(table -> table.withSections().stream()), reliedOn.stream())
                        .toList(),
                transaction);
        database.lock(transaction, lockNames(database, written), lockNames(database, reliedOn));
    }

    public Transaction transaction() {
        return transaction;
    }

    public StoredRecords records() {
        return records;
    }

    public RowWriter rows() {
        return database.server().rows(transaction);
    }

    /** Empty in privileged mode. */
    public Optional<ChangeRights> changeRights() {
        return viewer.mode() == Viewer.Mode.PRIVILEGED
                ? Optional.empty()
                : Optional.of(new ChangeRights(viewer.rights()));
    }

    static List<String> lockNames(Database database, Collection<Table> tables) {
        return tables.stream()
                .flatMap(table -> database.layout().stored(table).stream())
                .map(table -> table.object().toString())
                .toList();
    }
}
