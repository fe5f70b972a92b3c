package dev.sito.internal.store;

import dev.sito.internal.plan.Part;
import dev.sito.internal.print.Dialect;
import dev.sito.internal.text.Budget;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Message;
import dev.sito.internal.text.Text;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.Optional;
import java.util.SortedMap;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** What differs between the databases outside a query's text: catalogues, transactions and arrays. */
enum Backend {
    H2(Dialect.h2()) {
        /** H2's own level. Its REPEATABLE READ takes each table's snapshot when that table is first read. */
        private static final int SNAPSHOT = 6;

        @Override
        String columnsQuery() {
            return "SELECT COLUMN_NAME FROM INFORMATION_SCHEMA.COLUMNS WHERE TABLE_NAME = ? AND TABLE_SCHEMA = CURRENT_SCHEMA";
        }

        @Override
        String visibleQuery() {
            return columnsQuery();
        }

        /** TRANSACTIONAL keeps the statement from committing what came before it. */
        @Override
        String createTemporary(String definition) {
            return "CREATE LOCAL TEMPORARY TABLE IF NOT EXISTS " + definition + " TRANSACTIONAL";
        }

        @Override
        void lockSchema(Transaction transaction) {}

        /** H2 has no shared locks to take, so one transaction writes at a time. */
        @Override
        void lock(Transaction transaction, SortedMap<Long, Boolean> exclusive) {
            lockAll(transaction);
        }

        /** H2 does not look for a cancel while it waits for a lock, so it waits in short turns. */
        @Override
        void lockAll(Transaction transaction) {
            long start = System.nanoTime();
            while (true) {
                try {
                    transaction.query("SELECT 1 FROM \"sito.format\" FOR UPDATE WAIT 0.25", row -> true);
                    return;
                } catch (Failure failure) {
                    if (failure.problem().phrase() != StoreMessage.LOCKED
                            || System.nanoTime() - start > TimeUnit.SECONDS.toNanos(LOCK_SECONDS)) {
                        throw failure;
                    }
                }
            }
        }

        @Override
        GuardedConnection guard(Connection connection) {
            return new H2Connection(connection);
        }

        @Override
        void beginWriting(GuardedConnection connection, SearchPath path) throws SQLException {
            connection.jdbc.setTransactionIsolation(Connection.TRANSACTION_READ_COMMITTED);
        }

        @Override
        void joinWriting(Transaction transaction) {}

        @Override
        SearchPath check(Transaction transaction) {
            require(
                    transaction,
                    "SELECT 1 WHERE CAST('a' AS VARCHAR) > CAST('B' AS VARCHAR) AND '' IS NOT NULL",
                    Message.H2_NEEDS_EXACT_STRINGS.of());
            return SearchPath.NONE;
        }

        @Override
        @Nullable
        String beginSnapshot(GuardedConnection connection, SearchPath path) throws SQLException {
            connection.jdbc.setTransactionIsolation(SNAPSHOT);
            return null;
        }

        @Override
        void beginReading(GuardedConnection connection, SearchPath path) throws SQLException {
            beginSnapshot(connection, path);
        }

        @Override
        void beginScratch(GuardedConnection connection, SearchPath path) throws SQLException {
            beginSnapshot(connection, path);
        }

        @Override
        Object array(Connection connection, Part part, Object[] items) {
            return items;
        }
    },

    POSTGRES(Dialect.postgres()) {
        private static final long SCHEMA_LOCK = 0x5349544FL;
        /** Sito stops a request itself, and says why, before the server would. */
        private static final int SPARE_SECONDS = 3;

        /** Restrictions make large expressions, which take the JIT compiler far longer than they take to run. */
        private static final String NO_JIT = "SET LOCAL jit = off";
        /**
         * A snapshot lists the transactions that have ended, so equal ones see equal data, for as long as the server has not
         * stopped. A standby's snapshot leaves running transactions out, and cannot serve.
         */
        private static final String VERSION =
                "SELECT CONCAT_WS(' ', pg_current_snapshot(), pg_backend_pid(), current_user, current_schemas(true)) WHERE NOT pg_is_in_recovery()";

        /** A DROP TABLE IF EXISTS must not find its table in a later schema of the path. */
        private static final String OWN_SCHEMA_ONLY =
                "SELECT set_config('search_path', quote_ident(" + SearchPath.FIRST + "), true)";

        @Override
        String columnsQuery() {
            return "SELECT attname FROM pg_attribute WHERE attrelid = to_regclass(quote_ident(" + SearchPath.FIRST
                    + ") || '.' || quote_ident(?)) AND attnum > 0 AND NOT attisdropped";
        }

        @Override
        String visibleQuery() {
            return "SELECT 1 WHERE to_regclass(quote_ident(?)) IS NOT NULL";
        }

        @Override
        String createTemporary(String definition) {
            return "CREATE TEMPORARY TABLE " + definition;
        }

        @Override
        void lockSchema(Transaction transaction) {
            transaction.query(OWN_SCHEMA_ONLY + ", pg_advisory_xact_lock(" + SCHEMA_LOCK + ")", row -> true);
        }

        @Override
        void lock(Transaction transaction, SortedMap<Long, Boolean> exclusive) {
            Connection jdbc = transaction.connection().jdbc;
            Jdbc.running(() -> transaction.query(
                    "SELECT CASE WHEN alone THEN pg_advisory_xact_lock(key) ELSE pg_advisory_xact_lock_shared(key) END FROM UNNEST(?, ?) locks(key, alone)",
                    row -> true,
                    jdbc.createArrayOf("bigint", exclusive.keySet().toArray()),
                    jdbc.createArrayOf("boolean", exclusive.values().toArray())));
        }

        /** Every transaction of Sito's reads this table first. */
        @Override
        void lockAll(Transaction transaction) {
            transaction.query(OWN_SCHEMA_ONLY, row -> true);
            transaction.update("LOCK TABLE \"sito.format\" IN ACCESS EXCLUSIVE MODE");
        }

        @Override
        GuardedConnection guard(Connection connection) throws SQLException {
            return PostgresConnection.of(connection);
        }

        @Override
        void beginWriting(GuardedConnection connection, SearchPath path) throws SQLException {
            connection.execute(begin("READ COMMITTED", connection, path) + "; SET LOCAL lock_timeout = '" + LOCK_SECONDS
                    + "s'" + timeouts());
        }

        @Override
        void joinWriting(Transaction transaction) {
            transaction.update(NO_JIT);
        }

        @Override
        SearchPath check(Transaction transaction) throws SQLException {
            require(
                    transaction,
                    "SELECT 1 FROM pg_collation WHERE collname = 'und-x-icu' AND current_setting('server_encoding') = 'UTF8'",
                    Message.POSTGRES_NEEDS_ICU.of());
            return SearchPath.of((PostgresConnection) transaction.connection(), transaction);
        }

        /**
         * The lock comes before the snapshot: in an earlier one, a table that a migration has rebuilt would look empty.
         *
         * <p>Transaction ids are used again after a crash, a restore or a failover, and by any other cluster. No direct connection
         * outlives one of those, so a version is good for its own connection only.
         */
        @Override
        @Nullable
        String beginSnapshot(GuardedConnection connection, SearchPath path) throws SQLException {
            String begin = begin("REPEATABLE READ READ ONLY", connection, path)
                    + "; LOCK TABLE \"sito.format\" IN ACCESS SHARE MODE; " + VERSION + timeouts();
            try (PreparedStatement statement = connection.prepare(begin)) {
                boolean atRows = statement.execute();
                while (!atRows) {
                    atRows = statement.getMoreResults();
                }
                try (ResultSet row = statement.getResultSet()) {
                    return row.next() && connection.isDirect()
                            ? ((PostgresConnection) connection).serial() + " " + row.getString(1)
                            : null;
                }
            }
        }

        @Override
        void beginReading(GuardedConnection connection, SearchPath path) throws SQLException {
            connection.execute(begin("READ COMMITTED READ ONLY", connection, path) + timeouts());
        }

        @Override
        void beginScratch(GuardedConnection connection, SearchPath path) throws SQLException {
            connection.execute(begin("REPEATABLE READ", connection, path) + "; " + OWN_SCHEMA_ONLY);
        }

        /**
         * The server does not learn that a silent connection was given up, and would keep its transaction's locks for hours. So
         * it is told when the request will have ended, unless its administrator has set limits already.
         */
        private String timeouts() {
            return Optional.ofNullable(Budget.current())
                    .flatMap(Budget::longest)
                    .map(
                            longest -> "; SELECT set_config(name, '" + (longest.toSeconds() + SPARE_SECONDS)
                                    + "s', true) FROM (VALUES ('statement_timeout'), ('idle_in_transaction_session_timeout')) timeouts(name) WHERE current_setting(name) = '0'")
                    .orElse("");
        }

        /** Behind a pooler the session is shared with other clients, so nothing may be set in it, or taken from it. */
        private String begin(String level, GuardedConnection connection, SearchPath path) {
            return "SET TRANSACTION ISOLATION LEVEL " + level + "; " + NO_JIT
                    + (connection.isDirect() ? "" : "; " + path.setLocally());
        }

        @Override
        Object array(Connection connection, Part part, Object[] items) throws SQLException {
            return connection.createArrayOf(
                    dialect().type(part),
                    part == Part.BINARY ? Arrays.copyOf(items, items.length, byte[][].class) : items);
        }
    };

    private static final int LOCK_SECONDS = 20;

    private final Dialect dialect;

    Backend(Dialect dialect) {
        this.dialect = dialect;
    }

    static Backend of(Connection connection) throws SQLException {
        String product = connection.getMetaData().getDatabaseProductName();
        return switch (product) {
            case "H2" -> H2;
            case "PostgreSQL" -> POSTGRES;
            default -> throw Failure.badInput(Message.UNKNOWN_DATABASE.of(product));
        };
    }

    Dialect dialect() {
        return dialect;
    }

    /** Gives the names of the columns of the table named by its one parameter, in Sito's own schema. */
    abstract String columnsQuery();

    /** Gives a row if a statement would find the table named by its one parameter, in whichever schema. */
    abstract String visibleQuery();

    abstract GuardedConnection guard(Connection connection) throws SQLException;

    abstract String createTemporary(String definition);

    /** Keeps other processes from creating tables until the transaction ends. */
    abstract void lockSchema(Transaction transaction);

    /** Takes locks by key, in their order, each exclusive or shared. */
    abstract void lock(Transaction transaction, SortedMap<Long, Boolean> exclusive);

    abstract void lockAll(Transaction transaction);

    abstract void beginWriting(GuardedConnection connection, SearchPath path) throws SQLException;

    /** What of {@link #beginWriting} can be done to the application's own transaction. */
    abstract void joinWriting(Transaction transaction);

    /** Fails if the database could not give the results that Sito promises. Returns where its tables are looked for. */
    abstract SearchPath check(Transaction transaction) throws SQLException;

    /**
     * Makes all the statements of the transaction that is starting see the same data.
     *
     * @return a text that is the same for two snapshots only if they see the same data; null where that cannot be told
     */
    abstract @Nullable String beginSnapshot(GuardedConnection connection, SearchPath path) throws SQLException;

    /** For statements that each see at least what was committed before the first. It works before Sito's tables exist. */
    abstract void beginReading(GuardedConnection connection, SearchPath path) throws SQLException;

    /** For a transaction that sees one moment, may make temporary tables, and is never committed. */
    abstract void beginScratch(GuardedConnection connection, SearchPath path) throws SQLException;

    abstract Object array(Connection connection, Part part, Object[] items) throws SQLException;

    static void require(Transaction transaction, String query, Text problem) {
        if (transaction.query(query, row -> true).isEmpty()) {
            throw Failure.badInput(problem);
        }
    }
}
