package dev.sito.internal.engine;

import dev.sito.internal.model.Field;
import dev.sito.internal.model.Table;
import dev.sito.internal.restrict.ChangeRights;
import dev.sito.internal.store.Counters;
import dev.sito.internal.store.Database;
import dev.sito.internal.store.RowWriter;
import dev.sito.internal.store.Transaction;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** One write in progress: its transaction or savepoint, and the session's rights as they were when it began. */
public final class Writing {
    private final UserSession session;
    private final Database database;
    private final Transaction transaction;
    private final Viewer viewer;
    private final StoredRecords records;

    Writing(UserSession session, Transaction transaction, Viewer viewer) {
        this.session = session;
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

    /** Runs the part of a write that stores records in some tables. If a switch of access is among them, the session follows it. */
    public <T> T storing(Collection<Table> written, Supplier<T> work) {
        return written.stream()
                        .anyMatch(
                                table -> session.metadata().modules().switches().contains(table.object()))
                ? session.principal().following(transaction, work)
                : work.get();
    }

    public UserSession session() {
        return session;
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

    public Counters counters(Table table, Field field) {
        return new Counters(transaction, database.layout(), table, field);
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
