package dev.sito.internal.store;

import static java.util.stream.Collectors.joining;

import dev.sito.internal.data.Entry;
import dev.sito.internal.layout.Layout;
import dev.sito.internal.model.Domain;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Table;
import dev.sito.internal.plan.Part;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Message;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Creates the tables that are missing, with the records that the configuration puts in them, and checks the others. */
final class Schema {
    enum Lifetime {
        STORED,
        PROCESS,
        TRANSACTION
    }

    private final Metadata metadata;
    private final Layout layout;
    private final Connections connections;
    private final Backend backend;
    private final Lifetime lifetime;
    private final Set<Table> ready = ConcurrentHashMap.newKeySet();
    private @Nullable RestrictedFields restrictedFields;

    Schema(Metadata metadata, Layout layout, Connections connections, Lifetime lifetime) {
        this.metadata = metadata;
        this.layout = layout;
        this.connections = connections;
        this.backend = connections.backend();
        this.lifetime = lifetime;
    }

    void ensure(Collection<Table> tables) {
        if (!ready.containsAll(tables)) {
            ensureMissing(tables);
        }
    }

    private synchronized void ensureMissing(Collection<Table> tables) {
        for (Table table : tables.stream()
                .flatMap(wanted -> layout.stored(wanted).stream())
                .toList()) {
            if (!ready.contains(table)) {
                ensureOne(table);
                ready.add(table);
            }
        }
        ready.addAll(tables);
    }

    private void ensureOne(Table table) {
        try (Connections.Lease lease = connections.lease(Connections.Purpose.WRITE)) {
            Connection connection = lease.connection();
            if (exists(connection, table)) {
                return;
            }
            if (lifetime == Lifetime.STORED) {
                backend.lockSchema(connection);
                if (exists(connection, table)) {
                    return;
                }
            }
            // Worked out first: H2 commits a new table at once, and it must not be left without these.
            List<Entry> seeds = Seeds.of(metadata, table);
            create(connection, table);
            new RowWriter(connection, backend.dialect(), layout).insert(table, seeds);
            lease.commit();
        } catch (SQLException exception) {
            throw Jdbc.failure(exception);
        }
    }

    private boolean exists(Connection connection, Table table) throws SQLException {
        Set<String> stored = new HashSet<>();
        try (PreparedStatement statement = connection.prepareStatement(backend.columnsQuery())) {
            statement.setString(1, Layout.tableName(table));
            try (ResultSet rows = statement.executeQuery()) {
                while (rows.next()) {
                    stored.add(rows.getString(1));
                }
            }
        }
        for (Layout.Column column : Layout.columns(table.fields())) {
            if (!stored.isEmpty() && !stored.contains(Layout.columnName(column.field(), column.part()))) {
                throw Failure.badInput(Message.STORED_TABLE_DIFFERS.of(table, column.field()));
            }
        }
        return !stored.isEmpty();
    }

    private void create(Connection connection, Table table) throws SQLException {
        List<String> parts = new ArrayList<>(
                Layout.columns(table.fields()).stream().map(this::definition).toList());
        List<Layout.Column> key = Indexes.primaryKey(table);
        if (!key.isEmpty()) {
            parts.add("PRIMARY KEY " + list(key));
        }
        String definition = Layout.quoted(table) + " (" + String.join(", ", parts) + ")";
        boolean temporary = lifetime == Lifetime.TRANSACTION;
        Jdbc.execute(
                connection,
                temporary ? backend.createTemporary(definition) : "CREATE TABLE IF NOT EXISTS " + definition);
        // H2 would commit before creating an index.
        if (!temporary || backend != Backend.H2) {
            createIndexes(connection, table);
        }
    }

    private void createIndexes(Connection connection, Table table) throws SQLException {
        // All the roles of a dump take seconds to read, which only a table that lasts is worth.
        if (restrictedFields == null && (lifetime == Lifetime.STORED || !metadata.isDump())) {
            restrictedFields = new RestrictedFields(metadata);
        }
        for (List<Layout.Column> index :
                Indexes.secondary(table, restrictedFields == null ? Set.of() : restrictedFields.of(table))) {
            boolean folded = index.get(0).part() == Part.STRING;
            // H2 has no indexes on expressions.
            if (!folded || backend != Backend.H2) {
                Jdbc.execute(
                        connection,
                        "CREATE INDEX IF NOT EXISTS " + Layout.quote(Layout.indexName(table, index)) + " ON "
                                + Layout.quoted(table) + " "
                                + (folded
                                        ? "((" + backend.dialect().fold(Layout.quoted(index.get(0))) + "))"
                                        : list(index)));
            }
        }
    }

    private String definition(Layout.Column column) {
        Domain domain = column.field().domain();
        String type = column.part() == Part.NUMBER && domain.precision() > 0
                ? "NUMERIC(" + domain.precision() + "," + domain.scale() + ")"
                : backend.dialect().type(column.part());
        return Layout.quoted(column) + " " + type + (column.field().isNullable() ? "" : " NOT NULL");
    }

    private static String list(List<Layout.Column> columns) {
        return columns.stream().map(Layout::quoted).collect(joining(", ", "(", ")"));
    }
}
