package dev.sito.internal.store;

import dev.sito.internal.data.Entry;
import dev.sito.internal.layout.Layout;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Table;
import dev.sito.internal.print.Dialect;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Message;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Collection;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.h2.jdbcx.JdbcConnectionPool;

/** A database with a configuration's tables. Each table is checked, or created, when it is first needed. */
public final class Database implements AutoCloseable {
    private static final int IN_MEMORY_CONNECTIONS = 256;

    private final Connections connections;
    private final Layout layout;
    private final Schema schema;

    private Database(Metadata metadata, Connections connections, Schema.Lifetime lifetime) {
        this.connections = connections;
        this.layout = new Layout(metadata);
        this.schema = new Schema(metadata, layout, connections, lifetime);
    }

    /** An empty H2 database that lasts until it is closed. */
    public static Database inMemory(Metadata metadata) {
        JdbcConnectionPool pool =
                JdbcConnectionPool.create("jdbc:h2:mem:sito-" + UUID.randomUUID() + ";QUERY_CACHE_SIZE=64", "", "");
        pool.setMaxConnections(IN_MEMORY_CONNECTIONS);
        return new Database(metadata, new Connections.Pooled(pool, Backend.H2, pool::dispose), Schema.Lifetime.PROCESS);
    }

    public static Database open(Metadata metadata, DataSource source) {
        try (Connection connection = source.getConnection()) {
            Backend backend = Backend.of(connection);
            backend.check(connection);
            return new Database(metadata, new Connections.Pooled(source, backend, () -> {}), Schema.Lifetime.STORED);
        } catch (SQLException exception) {
            throw Failure.database(Message.DATABASE_UNREACHABLE.of("DataSource", Jdbc.firstLine(exception)), exception);
        }
    }

    /**
     * A stored database that will be left as it was: missing tables are temporary, and nothing is committed.
     *
     * @param location a JDBC URL, or the path of an H2 file
     */
    public static Database scratch(Metadata metadata, String location) {
        Connection connection = Locations.connect(location);
        try {
            try {
                Backend backend = Backend.of(connection);
                backend.check(connection);
                connection.setAutoCommit(false);
                backend.beginSnapshot(connection, false);
                return new Database(
                        metadata, new Connections.Scratch(connection, backend), Schema.Lifetime.TRANSACTION);
            } catch (SQLException | RuntimeException exception) {
                connection.close();
                throw exception;
            }
        } catch (SQLException exception) {
            throw Jdbc.failure(exception);
        }
    }

    public Dialect dialect() {
        return connections.backend().dialect();
    }

    public Layout layout() {
        return layout;
    }

    /** Makes sure that the tables exist. Call it before {@link #snapshot}, which would not see a table made later. */
    public void prepare(Collection<Table> tables) {
        schema.ensure(tables);
    }

    public Snapshot snapshot() {
        return snapshot(Connections.Purpose.READ);
    }

    /** For a single statement, which is its own snapshot. */
    public Snapshot oneStatement() {
        return snapshot(Connections.Purpose.ONE_READ);
    }

    private Snapshot snapshot(Connections.Purpose purpose) {
        try {
            return new Snapshot(connections.lease(purpose), connections.backend(), layout);
        } catch (SQLException exception) {
            throw Jdbc.failure(exception);
        }
    }

    /** Stores all the records or none. Each replaces the stored one with its key; a recorder's replace all of its own. */
    public void load(List<Entry> entries) {
        prepare(entries.stream()
                .map(Entry::table)
                .distinct()
                .flatMap(table -> Stream.concat(Stream.of(table), table.sections().stream()))
                .toList());
        try (Connections.Lease lease = connections.lease(Connections.Purpose.WRITE)) {
            new RowWriter(lease.connection(), dialect(), layout).replace(entries);
            lease.commit();
        } catch (SQLException exception) {
            throw Jdbc.failure(exception);
        }
    }

    @Override
    public void close() {
        try {
            connections.close();
        } catch (SQLException exception) {
            throw Jdbc.failure(exception);
        }
    }
}
