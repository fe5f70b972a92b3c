package dev.sito.internal.store;

import static java.util.stream.Collectors.joining;

import dev.sito.internal.data.Entry;
import dev.sito.internal.data.KeyCounts;
import dev.sito.internal.data.Keys;
import dev.sito.internal.layout.Layout;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Value;
import dev.sito.internal.model.Values;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Loads records a portion at a time, with no checks of access. Each replaces the stored one with its key, and a recorder's replace all its own. */
public final class BulkWriter implements AutoCloseable {
    private static final int PORTION = 20_000;
    private static final int MOST_SUMS = 100_000;

    /** What waits to be written to one table. */
    private static final class Pending {
        private final List<Field> group;
        private final boolean hadRows;
        private final StoredTotals.@Nullable Sums totals;
        private final KeyCounts cleared = new KeyCounts();
        private final List<List<Value>> stale = new ArrayList<>();
        private final List<Entry> rows = new ArrayList<>();

        Pending(Table table, boolean hadRows, StoredTotals.@Nullable Sums totals) {
            this.group = table.isSection()
                    ? List.of(table.ref())
                    : table.field(Standard.RECORDER).map(List::of).orElse(table.key());
            this.totals = totals;
            this.hadRows = hadRows;
        }
    }

    private final Server server;
    private final Transaction transaction;
    private final RowWriter writer;
    private final Map<Table, Pending> tables = new LinkedHashMap<>();
    private @Nullable Copy copy;
    private int waiting;

    public BulkWriter(Server server, Transaction transaction) {
        this.server = server;
        this.transaction = transaction;
        this.writer = server.rows(transaction);
    }

    /** An object's rows are replaced in the tabular sections that the entry has. The entry may also be one such row. */
    public void put(Entry entry) {
        Pending own = pending(entry.table());
        if (own.hadRows) {
            clear(entry.table(), entry.get(own.group));
        }
        entry.sections().forEach((section, rows) -> {
            clear(section, List.of(entry.ref()));
            pending(section).rows.addAll(rows);
            waiting += rows.size();
        });
        if (own.totals != null) {
            own.totals.add(entry);
            if (own.totals.size() >= MOST_SUMS) {
                finish();
            }
        }
        boolean nothingComesFirst = !own.hadRows && entry.sections().isEmpty();
        if (nothingComesFirst && copy != null && copy.table().equals(entry.table())) {
            copy.add(entry);
            return;
        }
        own.rows.add(entry);
        if (++waiting >= PORTION) {
            flush();
        }
    }

    /** Removes the stored records of a set, before its new ones are put. */
    public void remove(Keys set) {
        Pending own = pending(set.table());
        if (set.fields().equals(own.group)) {
            set.values().forEach(key -> clear(set.table(), key));
        } else if (own.hadRows) {
            finish();
            writer.delete(set);
        }
    }

    /** Gives a stored object a new version. False if there is none. */
    public boolean touch(Table table, Value.Ref object) {
        finishCopy();
        Layout.Column version =
                Layout.columns(List.of(table.get(Standard.DATA_VERSION))).get(0);
        return transaction.update(
                        "UPDATE " + Layout.quoted(table) + " SET "
                                + server.layout().quoted(version) + " = ? WHERE "
                                + server.layout()
                                        .quoted(Layout.columns(table.key()).get(0)) + " = ?",
                        Values.text(Entry.newVersion()),
                        object.id())
                > 0;
    }

    /** Reads fields of one type each from every stored record. A reference comes as its id. */
    public void scan(Table table, List<Field> fields, Consumer<List<Value>> reader) {
        finish();
        List<Layout.Column> columns = Layout.columns(fields);
        transaction.stream(
                "SELECT " + columns.stream().map(server.layout()::quoted).collect(joining(", ")) + " FROM "
                        + Layout.quoted(table),
                row -> {
                    List<Value> values = new ArrayList<>();
                    for (Layout.Column column : columns) {
                        values.add(server.layout().decode(row, values.size() + 1, column.part()));
                    }
                    return values;
                },
                reader);
    }

    /** Writes all that waits. */
    public void finish() {
        flush();
        finishCopy();
        tables.values().stream().flatMap(own -> Stream.ofNullable(own.totals)).forEach(StoredTotals.Sums::store);
    }

    @Override
    public void close() {
        if (copy != null) {
            copy.close();
        }
    }

    private void clear(Table table, List<Value> key) {
        Pending own = pending(table);
        if (own.hadRows && (own.group.equals(table.key()) || own.cleared.add(own.group, key) == 1)) {
            own.stale.add(key);
            waiting++;
        }
    }

    private Pending pending(Table table) {
        Pending known = tables.get(table);
        if (known == null) {
            finishCopy();
            known = new Pending(
                    table,
                    !transaction
                            .query("SELECT 1 FROM " + Layout.quoted(table) + " FETCH FIRST 1 ROWS ONLY", row -> true)
                            .isEmpty(),
                    StoredTotals.of(server, transaction, table)
                            .map(StoredTotals::adding)
                            .orElse(null));
            tables.put(table, known);
        }
        return known;
    }

    private void flush() {
        tables.forEach((table, own) -> {
            if (!own.stale.isEmpty()) {
                finishCopy();
                writer.deleteWithoutSections(new Keys(table, own.group, List.copyOf(own.stale)));
            }
            if (!own.rows.isEmpty()) {
                insert(table, own.rows);
            }
            own.stale.clear();
            own.rows.clear();
        });
        waiting = 0;
    }

    private void insert(Table table, List<Entry> rows) {

        if (server.backend() != Backend.POSTGRES) {
            writer.insertRows(table, rows);
            return;
        }
        if (copy == null || !copy.table().equals(table)) {
            finishCopy();
            copy = new Copy(transaction, server.layout(), table);
        }
        rows.forEach(copy::add);
    }

    private void finishCopy() {
        if (copy != null) {
            copy.finish();
            copy = null;
        }
    }
}
