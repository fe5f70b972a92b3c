package dev.sito.internal.store;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Savepoint;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/** Where transactions come from. */
sealed interface Connections extends AutoCloseable {
    enum Purpose {
        READ,
        ONE_READ,
        WRITE
    }

    /** One transaction. Closing it without {@link #commit} undoes it. */
    interface Lease extends AutoCloseable {
        Connection connection();

        /** See {@link Backend#beginSnapshot}. */
        default @Nullable String version() {
            return null;
        }

        void commit() throws SQLException;

        @Override
        void close() throws SQLException;
    }

    Backend backend();

    Lease lease(Purpose purpose) throws SQLException;

    @Override
    void close() throws SQLException;

    /** Borrows a connection for each transaction, and gives it back as it was. */
    record Pooled(DataSource source, Backend backend, Runnable onClose) implements Connections {
        @Override
        public Lease lease(Purpose purpose) throws SQLException {
            Borrowed lease = new Borrowed(source.getConnection(), backend);
            try {
                // H2 has no round trips to save, and may have been set to read uncommitted data.
                if (purpose == Purpose.ONE_READ && backend == Backend.POSTGRES) {
                    return lease;
                }
                lease.begin();
                if (purpose == Purpose.WRITE) {
                    backend.beginWriting(lease.connection);
                } else {
                    lease.version = backend.beginSnapshot(lease.connection, true);
                }
                return lease;
            } catch (SQLException | RuntimeException exception) {
                lease.close();
                throw exception;
            }
        }

        @Override
        public void close() {
            onClose.run();
        }
    }

    final class Borrowed implements Lease {
        private final Connection connection;
        private final Backend backend;
        private @Nullable String version;
        private boolean autoCommit;
        private int isolation = Connection.TRANSACTION_READ_COMMITTED;

        private Borrowed(Connection connection, Backend backend) {
            this.connection = connection;
            this.backend = backend;
        }

        private void begin() throws SQLException {
            autoCommit = connection.getAutoCommit();
            isolation = backend == Backend.H2 ? connection.getTransactionIsolation() : isolation;
            connection.setAutoCommit(false);
        }

        @Override
        public Connection connection() {
            return connection;
        }

        @Override
        public @Nullable String version() {
            return version;
        }

        @Override
        public void commit() throws SQLException {
            backend.commit(connection);
        }

        @Override
        public void close() throws SQLException {
            try (connection) {
                if (!connection.getAutoCommit()) {
                    connection.rollback();
                }
                if (backend == Backend.H2) {
                    connection.setTransactionIsolation(isolation);
                }
                if (autoCommit) {
                    connection.setAutoCommit(true);
                }
            }
        }
    }

    /** One transaction that is never committed, with a savepoint for each lease. For one thread. */
    record Scratch(Connection connection, Backend backend) implements Connections {
        @Override
        public Lease lease(Purpose purpose) throws SQLException {
            return new Inner(connection, purpose);
        }

        @Override
        public void close() throws SQLException {
            try (connection) {
                connection.rollback();
            }
        }
    }

    /** A savepoint in a transaction that is under way. */
    final class Inner implements Lease {
        private final Connection connection;
        private final Purpose purpose;
        private final Savepoint start;
        private boolean kept;

        Inner(Connection connection, Purpose purpose) throws SQLException {
            this.connection = connection;
            this.purpose = purpose;
            this.start = connection.setSavepoint();
        }

        @Override
        public Connection connection() {
            return connection;
        }

        @Override
        public void commit() {
            kept = true;
        }

        @Override
        public void close() throws SQLException {
            if (!kept && (purpose == Purpose.WRITE || isAborted())) {
                connection.rollback(start);
            }
            connection.releaseSavepoint(start);
        }

        /** A read is undone only after an error, because a table may have been created while it was open. */
        private boolean isAborted() {
            try {
                Jdbc.execute(connection, "SELECT 1");
                return false;
            } catch (SQLException exception) {
                return true;
            }
        }
    }

    /** The use of a transaction that somebody else will end. */
    record Shared(Connection connection) implements Lease {
        @Override
        public void commit() {}

        @Override
        public void close() {}
    }
}
