package dev.sito.internal.store;

import static java.util.stream.Collectors.joining;

import dev.sito.internal.data.Entry;
import dev.sito.internal.data.Keys;
import dev.sito.internal.layout.Layout;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Value;
import dev.sito.internal.plan.Part;
import dev.sito.internal.plan.Selection;
import dev.sito.internal.print.Dialect;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Writes records with no checks of access. */
public final class RowWriter {

    private final Server server;
    private final Transaction transaction;
    private final Dialect dialect;
    private final Layout layout;

    RowWriter(Server server, Transaction transaction) {
        this.server = server;
        this.transaction = transaction;
        this.dialect = server.dialect();
        this.layout = server.layout();
    }

    /** With the rows of their tabular sections. */
    public void insert(Table table, List<Entry> entries) {
        insertRows(table, entries);
        StoredTotals.of(server, transaction, table).ifPresent(totals -> totals.add(entries));
        insertSections(table, entries);
    }

    /** Changes objects in place, and replaces the rows of their tabular sections. */
    public void update(Table table, List<Entry> entries) {
        List<Field> fields = new ArrayList<>(table.fields());
        fields.remove(table.ref());
        String sql = "UPDATE " + Layout.quoted(table) + " SET "
                + Layout.columns(fields).stream()
                        .map(column -> layout.quoted(column) + " = ?")
                        .collect(joining(", ")) + where(table.key());
        fields.add(table.ref());
        run(sql, fields, entries, Entry::get);
        deleteSections(Keys.of(table, table.key(), entries));
        insertSections(table, entries);
    }

    /** With the rows of their tabular sections. */
    public void delete(Keys keys) {
        deleteWithoutSections(keys);
        deleteSections(keys);
    }

    /** Without the rows of its tabular sections. */
    public void clear(Table table) {
        transaction.update("DELETE FROM " + Layout.quoted(table));
        StoredTotals.of(server, transaction, table).ifPresent(StoredTotals::rebuild);
    }

    public boolean hasMoreThan(Table table, int records) {
        String sql = "SELECT 1 FROM " + Layout.quoted(table) + " OFFSET " + records + " ROWS FETCH FIRST 1 ROWS ONLY";
        return !transaction.query(sql, row -> true).isEmpty();
    }

    void deleteWithoutSections(Keys keys) {
        StoredTotals.of(server, transaction, keys.table()).ifPresent(totals -> totals.subtract(keys));
        deleteRows(keys);
    }

    /** Without their tabular sections. */
    public void insertRows(Table table, List<Entry> entries) {
        List<Layout.Column> columns = Layout.columns(table.fields());
        run(
                "INSERT INTO " + Layout.quoted(table) + layout.list(columns)
                        + columns.stream().map(column -> "?").collect(joining(", ", " VALUES (", ")")),
                table.fields(),
                entries,
                Entry::get);
    }

    private void insertSections(Table table, List<Entry> entries) {
        table.sections()
                .forEach(section -> insertRows(
                        section,
                        entries.stream()
                                .flatMap(entry -> entry.rows(section).stream())
                                .toList()));
    }

    private void deleteSections(Keys owners) {
        owners.table()
                .sections()
                .forEach(section -> deleteRows(new Keys(section, List.of(section.ref()), owners.values())));
    }

    private void deleteRows(Keys keys) {
        run(
                "DELETE FROM " + Layout.quoted(keys.table()) + where(keys.fields()),
                keys.fields(),
                keys.values(),
                (values, field) -> values.get(keys.fields().indexOf(field)));
    }

    /** Exactly the records that a {@link Selection} gives for the same values: those have been checked. */
    private String where(List<Field> fields) {
        return " WHERE TRUE"
                + Layout.columns(fields).stream()
                        .map(column -> column.part() == Part.STRING
                                ? " AND " + dialect.fold(layout.quoted(column)) + " = "
                                        + dialect.fold("CAST(? AS " + dialect.type(Part.STRING) + ")")
                                : " AND " + layout.quoted(column) + " = ?")
                        .collect(joining());
    }

    private <T> void run(String sql, List<Field> fields, List<T> items, BiFunction<T, Field, Value> value) {
        List<Layout.Column> columns = Layout.columns(fields);
        transaction.batch(sql, items, item -> {
            @Nullable Object[] arguments = new Object[columns.size()];
            for (int index = 0; index < arguments.length; index++) {
                Layout.Column column = columns.get(index);
                arguments[index] = layout.encode(column.part().from(value.apply(item, column.field())));
            }
            return arguments;
        });
    }
}
