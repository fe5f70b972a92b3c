package dev.sito.internal.store;

import static java.util.stream.Collectors.joining;

import dev.sito.internal.data.Entry;
import dev.sito.internal.layout.Layout;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Table;
import dev.sito.internal.plan.Part;
import dev.sito.internal.print.Dialect;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Writes records with no checks of access. */
final class RowWriter {
    private static final int BATCH = 1_000;

    private final Connection connection;
    private final Dialect dialect;
    private final Layout layout;

    RowWriter(Connection connection, Dialect dialect, Layout layout) {
        this.connection = connection;
        this.dialect = dialect;
        this.layout = layout;
    }

    void replace(List<Entry> entries) throws SQLException {
        Map<Table, List<Entry>> byTable =
                entries.stream().collect(Collectors.groupingBy(Entry::table, LinkedHashMap::new, Collectors.toList()));
        for (Map.Entry<Table, List<Entry>> group : byTable.entrySet()) {
            Table table = group.getKey();
            List<Field> key = table.field(Standard.RECORDER).map(List::of).orElse(table.key());
            delete(table, key, key, group.getValue());
            insert(table, group.getValue());
            for (Table section : table.sections()) {
                delete(section, List.of(section.ref()), key, group.getValue());
                insert(
                        section,
                        group.getValue().stream()
                                .flatMap(entry -> entry.rows(section).stream())
                                .toList());
            }
        }
    }

    void insert(Table table, List<Entry> entries) throws SQLException {
        List<Layout.Column> columns = Layout.columns(table.fields());
        run(
                "INSERT INTO " + Layout.quoted(table)
                        + columns.stream().map(Layout::quoted).collect(joining(", ", " (", ")"))
                        + columns.stream().map(column -> "?").collect(joining(", ", " VALUES (", ")")),
                columns,
                entries);
    }

    /** Deletes the rows whose {@code fields} hold what the entries have in {@code from}. */
    private void delete(Table table, List<Field> fields, List<Field> from, List<Entry> entries) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet row =
                        statement.executeQuery("SELECT 1 FROM " + Layout.quoted(table) + " FETCH FIRST 1 ROWS ONLY")) {
            if (!row.next()) {
                return;
            }
        }
        String matches = Layout.columns(fields).stream()
                .map(column -> column.part() == Part.STRING
                        ? " AND " + dialect.fold(Layout.quoted(column)) + " = "
                                + dialect.fold("CAST(? AS " + dialect.type(Part.STRING) + ")")
                        : " AND " + Layout.quoted(column) + " = ?")
                .collect(joining());
        run("DELETE FROM " + Layout.quoted(table) + " WHERE TRUE" + matches, Layout.columns(from), entries);
    }

    private void run(String sql, List<Layout.Column> columns, List<Entry> entries) throws SQLException {
        if (entries.isEmpty()) {
            return;
        }
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            int pending = 0;
            for (Entry entry : entries) {
                for (int index = 0; index < columns.size(); index++) {
                    Layout.Column column = columns.get(index);
                    statement.setObject(index + 1, layout.encode(column.part().from(entry.get(column.field()))));
                }
                statement.addBatch();
                if (++pending % BATCH == 0) {
                    statement.executeBatch();
                }
            }
            statement.executeBatch();
        }
    }
}
