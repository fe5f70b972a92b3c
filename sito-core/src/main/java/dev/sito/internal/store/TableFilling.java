package dev.sito.internal.store;

import dev.sito.internal.data.Entry;
import dev.sito.internal.layout.Layout;
import dev.sito.internal.model.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Makes one table of a {@link TableCache} and fills it, with only a portion of its records in memory at a time. */
final class TableFilling {
    private static final long PORTION_BYTES =
            Math.min(32 << 20, Runtime.getRuntime().maxMemory() / 24);

    /** To build an index, H2 holds tens of thousands of whole rows in memory. That is too much for rows of this size. */
    private static final int LARGE_ROW_BYTES = 8_000;

    private final Table table;
    private final Server server;
    private final Ddl ddl;
    private final List<Entry> entries = new ArrayList<>();
    private long bytes;
    private boolean stored;
    private boolean indexed;

    /** {@code sqlNames} are those of the table and its totals, which may be left from an earlier attempt. */
    TableFilling(Table table, Server server, Ddl ddl, List<String> sqlNames) {
        this.table = table;
        this.server = server;
        this.ddl = ddl;
        commit(transaction -> {
            sqlNames.forEach(name -> transaction.update("DROP TABLE IF EXISTS " + Layout.quote(name)));
            transaction.update("CREATE TABLE " + ddl.definitionWithoutKey(table));
            StoredTotals.of(server, transaction, table)
                    .ifPresent(totals -> totals.create(ddl, definition -> "CREATE TABLE " + definition, true));
        });
    }

    void add(Entry entry) {
        entries.add(entry);
        bytes += entry.weight();
        if (bytes >= PORTION_BYTES) {
            if (bytes / entries.size() >= LARGE_ROW_BYTES) {
                index();
            }
            store();
        }
    }

    /** The indexes come last where they can: H2 builds one faster than it keeps one up. */
    void finish() {
        store();
        index();
    }

    boolean hasStored() {
        return stored;
    }

    private void store() {
        commit(transaction -> server.rows(transaction).insert(table, entries));
        entries.clear();
        bytes = 0;
        stored = true;
    }

    private void index() {
        if (!indexed) {
            indexed = true;
            commit(transaction -> {
                ddl.primaryKey(table)
                        .ifPresent(key -> transaction.update("ALTER TABLE " + Layout.quoted(table) + " ADD " + key));
                ddl.indexes(table).forEach(transaction::update);
            });
        }
    }

    private void commit(Consumer<Transaction> work) {
        try (Transaction transaction = server.begin()) {
            work.accept(transaction);
            transaction.commit();
        }
    }
}
