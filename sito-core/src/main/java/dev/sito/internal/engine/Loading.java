package dev.sito.internal.engine;

import dev.sito.internal.data.DataFile;
import dev.sito.internal.data.PredefinedItems;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Table;
import dev.sito.internal.store.Account;
import dev.sito.internal.store.BulkWriter;
import dev.sito.internal.store.Counters;
import dev.sito.internal.store.Database;
import dev.sito.internal.store.RowWriter;
import dev.sito.internal.store.Transaction;
import dev.sito.internal.store.UserTables;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** One load in progress. It stores all that it is given or nothing, with no checks of access. */
public final class Loading implements AutoCloseable {
    private final Metadata metadata;
    private final Database database;
    private final Transaction transaction;
    private final List<String> names;

    private Loading(Metadata metadata, Database database, List<String> names) {
        this.metadata = metadata;
        this.database = database;
        this.transaction = database.server().begin();
        this.names = names;
    }

    /** Stores the users and session parameters of the files. Their records are left to {@link #put}. */
    public static Loading begin(
            Engine engine, List<DataFile> files, Collection<Table> written, Collection<Table> read) {
        CallStack.refuseOnSafeThread(SessionMessage.LOADING.of());
        Database database = engine.database();
        database.prepare(
                Stream.concat(written.stream().flatMap(table -> table.main().withSections().stream()), read.stream())
                        .distinct()
                        .toList(),
                null);
        boolean hasUsers = files.stream().anyMatch(DataFile::hasUsersOrParameters);
        Loading loading = new Loading(engine.metadata(), database, Writing.lockNames(database, written));
        try {
            database.lock(
                    loading.transaction,
                    Stream.concat(loading.names.stream(), Stream.ofNullable(hasUsers ? Accounts.LOCK : null))
                            .toList(),
                    Writing.lockNames(database, read));
            database.requireStructure(
                    UserTables.look(loading.transaction, UserTables.EVERYONE).structure());
            if (hasUsers) {
                Accounts.load(engine.metadata(), loading.transaction, files);
            }
            return loading;
        } catch (RuntimeException exception) {
            try (loading) {
                throw exception;
            }
        }
    }

    /** A record of the file replaces all the tabular sections of a stored one. */
    public void put(DataFile file) {
        write(writer -> file.entries().forEach(entry -> writer.put(entry.withAllSections())));
    }

    /** What {@code work} puts replaces what was stored before it. */
    public void write(Consumer<BulkWriter> work) {
        try (BulkWriter writer = new BulkWriter(database.server(), transaction)) {
            work.accept(writer);
            writer.finish();
        }
    }

    /** Whether there are users, or any of the tables has more records than it was made with. */
    public boolean holdsData(List<Table> tables) {
        RowWriter rows = database.server().rows(transaction);
        return !UserTables.all(transaction).isEmpty()
                || tables.stream()
                        .anyMatch(table -> rows.hasMoreThan(
                                table,
                                PredefinedItems.firstRecords(metadata, table).size()));
    }

    /** Removes all of a table's records, and leaves its tabular sections. */
    public void clear(Table table) {
        database.server().rows(transaction).clear(table);
    }

    /** These become the only users. One who was there with the same id keeps the password and the session parameters. */
    public void replaceUsers(List<Account> accounts) {
        database.lock(transaction, List.of(Accounts.LOCK), List.of());
        Accounts.replace(transaction, accounts);
    }

    public void commit() {
        Counters.forget(transaction, names);
        transaction.commit();
    }

    @Override
    public void close() {
        transaction.close();
    }
}
