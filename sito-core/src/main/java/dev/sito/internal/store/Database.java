package dev.sito.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sito.internal.layout.Layout;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Primitive;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Value;
import dev.sito.internal.plan.Scalar;
import dev.sito.internal.print.Dialect;
import dev.sito.internal.print.Sql;
import dev.sito.internal.text.Failure;
import java.sql.Connection;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.UnaryOperator;
import javax.sql.DataSource;
import org.h2.jdbcx.JdbcConnectionPool;
import org.jspecify.annotations.Nullable;

/** A database that fits a configuration. */
public final class Database implements AutoCloseable {
    private static final int IN_MEMORY_CONNECTIONS = 256;

    private final Server server;
    private final Schema.Lifetime lifetime;
    private final Schema schema;

    private Database(Metadata metadata, Server server, Schema.Lifetime lifetime) {
        this.server = server;
        this.lifetime = lifetime;
        this.schema = Jdbc.closingOnError(server, () -> new Schema(metadata, server, lifetime));
    }

    /** An H2 database whose tables are filled from the cache's source, each when it is first needed. */
    public Database(Metadata metadata, TableCache cache) {
        this.server = cache.open(metadata);
        this.lifetime = Schema.Lifetime.PROCESS;
        this.schema = Jdbc.closingOnError(server, () -> new Schema(metadata, server, lifetime, cache));
    }

    /** An empty H2 database that lasts until it is closed. */
    public static Database inMemory(Metadata metadata) {
        JdbcConnectionPool pool =
                JdbcConnectionPool.create("jdbc:h2:mem:sito-" + UUID.randomUUID() + ";QUERY_CACHE_SIZE=64", "", "");
        pool.setMaxConnections(IN_MEMORY_CONNECTIONS);
        return new Database(
                metadata,
                new Server(metadata, new Connections.Pooled(pool, Backend.H2, SearchPath.NONE, pool::dispose)),
                Schema.Lifetime.PROCESS);
    }

    /** Sets an empty database up, and refuses one that was made for another structure. */
    public static Database open(Metadata metadata, DataSource source) {
        return open(metadata, Server.of(metadata, source));
    }

    /** Takes over the server, and closes it in the end. */
    public static Database open(Metadata metadata, Server server) {
        return new Database(metadata, server, Schema.Lifetime.STORED);
    }

    /**
     * A stored database that will be left as it was: missing tables are temporary, and nothing is committed.
     *
     * @param location a JDBC URL, or the path of an H2 file
     */
    public static Database scratch(Metadata metadata, String location) {
        Connection connection = Locations.connect(location);
        Backend backend = Jdbc.closingOnError(connection, () -> Backend.of(connection));
        Connections.Borrowed whole = Connections.Borrowed.of(connection, backend);
        Server server = Jdbc.closingOnError(whole, () -> {
            backend.beginScratch(whole.connection(), whole.check());
            return new Server(metadata, new Connections.Scratch(whole, backend));
        });
        return new Database(metadata, server, Schema.Lifetime.TRANSACTION);
    }

    /** Sets the database up if it is empty, and creates every table and index that it lacks. */
    public static void complete(Metadata metadata, Server server) {
        new Schema(metadata, server, Schema.Lifetime.STORED).complete();
    }

    /** Whether it may hold data that its opener has not brought. */
    public boolean isStored() {
        return schema.isStored();
    }

    public Server server() {
        return server;
    }

    public Dialect dialect() {
        return server.dialect();
    }

    public Layout layout() {
        return server.layout();
    }

    /** Makes sure that the tables exist. Call it before {@link #snapshot}, which would not see a table made later. */
    public void prepare(Collection<Table> tables, @Nullable Transaction current) {
        schema.ensure(tables, current);
    }

    /** Whether {@link #prepare} would have nothing to create. */
    public boolean has(Collection<Table> tables) {
        return schema.has(tables);
    }

    /** False for a table that has never been made, and would start with nothing but its predefined items. */
    public boolean mayHoldRecords(Table table) {
        return schema.mayHoldRecords(table);
    }

    /** Fails if the database cannot plan the statement. It is not run, and its parameters are empty. */
    public void explain(Sql sql) {
        UnaryOperator<Sql.Argument> empty = argument -> argument.source() instanceof Scalar.Literal
                ? argument
                : new Sql.Argument(
                        new Scalar.Literal(
                                argument.source().part(),
                                argument.array()
                                        ? Value.emptyOf(Primitive.LIST)
                                        : argument.source().part().empty()),
                        argument.array());
        Map<String, Value> tables = new HashMap<>();
        sql.large()
                .forEach(list -> tables.put(
                        ((Scalar.ListColumn) list.columns().get(0)).table(), Value.emptyOf(Primitive.TABLE)));
        try (Snapshot snapshot = new Snapshot(server.lease(Connections.Purpose.READ), server, null, true)) {
            snapshot.run(
                    new Sql(
                            "EXPLAIN " + sql.text(),
                            sql.arguments().stream().map(empty).toList(),
                            List.of(),
                            sql.large()),
                    tables,
                    false);
        }
    }

    /** Fails if the database has been migrated since it was opened. */
    public void requireStructure(UUID current) {
        schema.requireStructure(current);
    }

    /** A single statement is its own snapshot, and needs no transaction around it. */
    public Snapshot snapshot(boolean oneStatement, Stamp stamp) {
        return new Snapshot(
                server.lease(oneStatement ? Connections.Purpose.ONE_READ : Connections.Purpose.READ),
                server,
                stamp,
                true);
    }

    /** Reads in a transaction. With no {@code stamp}, the caller is up to date, and has locked all that it reads. */
    public Snapshot snapshot(Transaction transaction, @Nullable Stamp stamp) {
        return new Snapshot(new Connections.Shared(transaction.connection()), server, stamp, stamp == null);
    }

    /** A savepoint in a transaction that the application owns. */
    public Transaction join(Connection connection) {
        return Jdbc.calling(() -> {
            if (Backend.of(connection) != server.backend()) {
                throw Failure.badInput(StoreMessage.OTHER_DATABASE.of());
            }
            if (connection.getAutoCommit()) {
                throw Failure.badInput(StoreMessage.UNFIT_CONNECTION.of());
            }
            GuardedConnection guarded = server.backend().guard(connection);
            Transaction transaction = new Transaction(
                    new Connections.Inner(guarded, Connections.Purpose.WRITE, guarded::restore),
                    server.backend(),
                    null);
            return Jdbc.closingOnError(transaction, () -> {
                // At any other level, a check would not see what was committed while it waited for its locks.
                if (connection.getTransactionIsolation() != Connection.TRANSACTION_READ_COMMITTED) {
                    throw Failure.badInput(StoreMessage.UNFIT_CONNECTION.of());
                }
                if (Format.findVisible(transaction, server.backend())
                        .filter(found -> found.id().equals(schema.format().id()))
                        .isEmpty()) {
                    throw Failure.badInput(StoreMessage.OTHER_DATABASE.of());
                }
                server.backend().joinWriting(transaction);
                return transaction;
            });
        });
    }

    /**
     * Until the transaction ends, keeps others from writing or relying on what it writes, and from writing what it relies
     * on. The names are those of objects, or any other that the callers agree on.
     */
    public void lock(Transaction transaction, Collection<String> written, Collection<String> reliedOn) {
        // Nothing of a scratch database is committed, so it must not hold up those who do commit.
        if (lifetime != Schema.Lifetime.TRANSACTION) {
            SortedMap<Long, Boolean> exclusive = new TreeMap<>();
            reliedOn.forEach(name -> exclusive.put(lockKey(name), false));
            written.forEach(name -> exclusive.put(lockKey(name), true));
            server.backend().lock(transaction, exclusive);
        }
    }

    private long lockKey(String name) {
        return UUID.nameUUIDFromBytes((schema.format().id() + name).getBytes(UTF_8))
                .getMostSignificantBits();
    }

    @Override
    public void close() {
        server.close();
    }
}
