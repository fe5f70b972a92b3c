package dev.sito.internal.store;

import dev.sito.internal.plan.Part;
import dev.sito.internal.print.Dialect;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Message;
import dev.sito.internal.text.Text;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.SortedMap;
import org.h2.api.ErrorCode;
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

        @Override
        void lockAll(Transaction transaction) {
            transaction.query("SELECT 1 FROM \"sito.format\" FOR UPDATE WAIT " + LOCK_SECONDS, row -> true);
        }

        @Override
        void beginWriting(Connection connection) throws SQLException {
            connection.setTransactionIsolation(Connection.TRANSACTION_READ_COMMITTED);
        }

        @Override
        void joinWriting(Transaction transaction) {}

        /** H2 would otherwise keep the commit in memory for half a second. Only its administrators can ask for this. */
        @Override
        void commit(Connection connection) throws SQLException {
            connection.commit();
            try {
                Jdbc.execute(connection, "CHECKPOINT SYNC");
            } catch (SQLException exception) {
                if (exception.getErrorCode() != ErrorCode.ADMIN_RIGHTS_REQUIRED) {
                    throw exception;
                }
            }
        }

        @Override
        void check(Connection connection) throws SQLException {
            require(
                    connection,
                    "SELECT 1 WHERE CAST('a' AS VARCHAR) > CAST('B' AS VARCHAR) AND '' IS NOT NULL",
                    Message.H2_NEEDS_EXACT_STRINGS.of());
        }

        @Override
        @Nullable
        String beginSnapshot(Connection connection, boolean readOnly) throws SQLException {
            connection.setTransactionIsolation(SNAPSHOT);
            return null;
        }

        @Override
        Object array(Connection connection, Part part, Object[] items) {
            return items;
        }
    },

    POSTGRES(Dialect.postgres()) {
        private static final long SCHEMA_LOCK = 0x5349544FL;

        /** Restrictions make large expressions, which take the JIT compiler far longer than they take to run. */
        private static final String NO_JIT = "SET LOCAL jit = off";
        /**
         * A snapshot lists the transactions that have ended, so equal ones see equal data. The rest tells apart the databases
         * that one data source might lead to. A standby's snapshot leaves running transactions out, and cannot serve.
         */
        private static final String VERSION =
                "SELECT CONCAT_WS(' ', pg_current_snapshot(), pg_postmaster_start_time(), current_database(), current_user, current_schemas(true)) WHERE NOT pg_is_in_recovery()";

        @Override
        String columnsQuery() {
            return "SELECT attname FROM pg_attribute WHERE attrelid = to_regclass(quote_ident(?)) AND attnum > 0 AND NOT attisdropped";
        }

        @Override
        String createTemporary(String definition) {
            return "CREATE TEMPORARY TABLE " + definition;
        }

        @Override
        void lockSchema(Transaction transaction) {
            transaction.query("SELECT pg_advisory_xact_lock(" + SCHEMA_LOCK + ")", row -> true);
        }

        @Override
        void lock(Transaction transaction, SortedMap<Long, Boolean> exclusive) {
            Jdbc.running(() -> transaction.query(
                    "SELECT CASE WHEN alone THEN pg_advisory_xact_lock(key) ELSE pg_advisory_xact_lock_shared(key) END FROM UNNEST(?, ?) locks(key, alone)",
                    row -> true,
                    transaction
                            .connection()
                            .createArrayOf("bigint", exclusive.keySet().toArray()),
                    transaction
                            .connection()
                            .createArrayOf("boolean", exclusive.values().toArray())));
        }

        /** Every transaction of Sito's reads this table first. */
        @Override
        void lockAll(Transaction transaction) {
            transaction.update("LOCK TABLE \"sito.format\" IN ACCESS EXCLUSIVE MODE");
        }

        @Override
        void beginWriting(Connection connection) throws SQLException {
            Jdbc.execute(
                    connection,
                    "SET TRANSACTION ISOLATION LEVEL READ COMMITTED; SET LOCAL lock_timeout = '" + LOCK_SECONDS + "s'; "
                            + NO_JIT);
        }

        @Override
        void joinWriting(Transaction transaction) {
            transaction.update(NO_JIT);
        }

        @Override
        void commit(Connection connection) throws SQLException {
            connection.commit();
        }

        @Override
        void check(Connection connection) throws SQLException {
            require(
                    connection,
                    "SELECT 1 FROM pg_collation WHERE collname = 'und-x-icu' AND current_setting('server_encoding') = 'UTF8'",
                    Message.POSTGRES_NEEDS_ICU.of());
        }

        /** The lock comes before the snapshot: in an earlier one, a table that a migration has rebuilt would look empty. */
        @Override
        @Nullable
        String beginSnapshot(Connection connection, boolean readOnly) throws SQLException {
            String begin = "SET TRANSACTION ISOLATION LEVEL REPEATABLE READ"
                    + (readOnly ? " READ ONLY; LOCK TABLE \"sito.format\" IN ACCESS SHARE MODE; " : "; ") + NO_JIT
                    + "; " + VERSION;
            try (PreparedStatement statement = connection.prepareStatement(begin)) {
                boolean atRows = statement.execute();
                while (!atRows) {
                    atRows = statement.getMoreResults();
                }
                try (ResultSet row = statement.getResultSet()) {
                    return row.next() && readOnly ? row.getString(1) : null;
                }
            }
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

    /** Gives the names of the columns of the table named by its one parameter. */
    abstract String columnsQuery();

    abstract String createTemporary(String definition);

    /** Keeps other processes from creating tables until the transaction ends. */
    abstract void lockSchema(Transaction transaction);

    /** Takes locks by key, in their order, each exclusive or shared. */
    abstract void lock(Transaction transaction, SortedMap<Long, Boolean> exclusive);

    abstract void lockAll(Transaction transaction);

    abstract void beginWriting(Connection connection) throws SQLException;

    /** What of {@link #beginWriting} can be done to the application's own transaction. */
    abstract void joinWriting(Transaction transaction);

    /** Returns once the commit is on disk. */
    abstract void commit(Connection connection) throws SQLException;

    /** Fails if the database could not give the results that Sito promises. */
    abstract void check(Connection connection) throws SQLException;

    /**
     * Makes all the statements of the transaction that is starting see the same data.
     *
     * @return a text that is the same for two snapshots only if they see the same data; null where that cannot be told
     */
    abstract @Nullable String beginSnapshot(Connection connection, boolean readOnly) throws SQLException;

    abstract Object array(Connection connection, Part part, Object[] items) throws SQLException;

    static void require(Connection connection, String query, Text problem) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet row = statement.executeQuery(query)) {
            if (!row.next()) {
                throw Failure.badInput(problem);
            }
        }
    }
}
