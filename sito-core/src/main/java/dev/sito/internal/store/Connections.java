package dev.sito.internal.store;

import dev.sito.internal.text.Budget;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Savepoint;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/** Where transactions come from. */
sealed interface Connections extends AutoCloseable {
    enum Purpose {
        READ,
        /** Reads that need not agree with each other. */
        ONE_READ,
        WRITE
    }

    /** One transaction. Closing it without {@link #commit} undoes it. */
    interface Lease extends AutoCloseable {
        GuardedConnection connection();

        /** See {@link Backend#beginSnapshot}. */
        default @Nullable String version() {
            return null;
        }

        /** Whether no transaction has been begun, so that each statement is one, at whatever level the pool has set. */
        default boolean isAutoCommit() {
            return false;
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
    record Pooled(DataSource source, Backend backend, SearchPath path, Runnable onClose) implements Connections {
        @Override
        public Lease lease(Purpose purpose) throws SQLException {
            Borrowed lease = Borrowed.of(Interruption.borrow(source), backend);
            return Jdbc.closingOnError(lease, () -> lease.connection.call(() -> lease.begin(purpose, path)));
        }

        @Override
        public void close() {
            onClose.run();
        }
    }

    /** Closing it closes its connection. */
    final class Borrowed implements Lease {
        private final GuardedConnection connection;
        private final Backend backend;
        private final boolean wasAutoCommit;
        private final int isolation;
        private @Nullable String version;
        private boolean autoCommit;

        private Borrowed(GuardedConnection connection, Backend backend) throws SQLException {
            this.connection = connection;
            this.backend = backend;
            this.wasAutoCommit = connection.jdbc.getAutoCommit();
            // PostgreSQL's level is set for one transaction at a time.
            this.isolation = backend == Backend.H2 ? connection.jdbc.getTransactionIsolation() : 0;
        }

        static Borrowed of(Connection connection, Backend backend) {
            return Jdbc.closingOnError(connection, () -> new Borrowed(backend.guard(connection), backend));
        }

        /** See {@link Backend#check}. It leaves no transaction open. */
        SearchPath check() throws SQLException {
            connection.run(connection::endLeftoverTransaction);
            connection.jdbc.setAutoCommit(false);
            SearchPath path = backend.check(new Transaction(new Shared(connection), backend, null));
            connection.finish(connection::rollback);
            return path;
        }

        private Borrowed begin(Purpose purpose, SearchPath path) throws SQLException {
            connection.endLeftoverTransaction();
            // It saves two round trips. H2 has none to save, and behind a pooler only a transaction keeps its settings.
            autoCommit = purpose == Purpose.ONE_READ && connection.isDirect();
            connection.jdbc.setAutoCommit(autoCommit);
            if (purpose == Purpose.WRITE) {
                backend.beginWriting(connection, path);
            } else if (purpose == Purpose.READ) {
                version = backend.beginSnapshot(connection, path);
            } else if (!autoCommit) {
                backend.beginReading(connection, path);
            }
            return this;
        }

        @Override
        public GuardedConnection connection() {
            return connection;
        }

        @Override
        public @Nullable String version() {
            return version;
        }

        @Override
        public boolean isAutoCommit() {
            return autoCommit;
        }

        /** A commit that has been sent is not cancelled, so that its outcome is known if the database answers at all. */
        @Override
        public void commit() throws SQLException {
            Budget.checkCurrent();
            connection.finish(connection::commit);
        }

        @Override
        public void close() throws SQLException {
            try (Connection jdbc = connection.jdbc) {
                try {
                    connection.finish(connection::rollback);
                } finally {
                    connection.restore();
                }
                if (backend == Backend.H2) {
                    jdbc.setTransactionIsolation(isolation);
                }
                if (jdbc.getAutoCommit() != wasAutoCommit) {
                    jdbc.setAutoCommit(wasAutoCommit);
                }
            }
        }
    }

    /** One transaction that is never committed, with a savepoint for each lease. For one thread. */
    record Scratch(Borrowed whole, Backend backend) implements Connections {
        @Override
        public Lease lease(Purpose purpose) throws SQLException {
            return new Inner(whole.connection(), purpose, () -> {});
        }

        @Override
        public void close() throws SQLException {
            whole.close();
        }
    }

    /** A savepoint in a transaction that is under way. */
    final class Inner implements Lease {
        private final GuardedConnection connection;
        private final Purpose purpose;
        private final Runnable onClose;
        private final Savepoint start;
        private boolean kept;

        Inner(GuardedConnection connection, Purpose purpose, Runnable onClose) throws SQLException {
            this.connection = connection;
            this.purpose = purpose;
            this.onClose = onClose;
            this.start = Jdbc.closingOnError(onClose::run, () -> connection.call(connection.jdbc::setSavepoint));
        }

        @Override
        public GuardedConnection connection() {
            return connection;
        }

        @Override
        public void commit() {
            kept = true;
        }

        @Override
        public void close() throws SQLException {
            try {
                connection.finish(() -> {
                    if (!kept && (purpose == Purpose.WRITE || isAborted())) {
                        connection.jdbc.rollback(start);
                    }
                    connection.jdbc.releaseSavepoint(start);
                });
            } finally {
                onClose.run();
            }
        }

        /** A read is undone only after an error, because a table may have been created while it was open. */
        private boolean isAborted() {
            try {
                connection.execute("SELECT 1");
                return false;
            } catch (SQLException exception) {
                return true;
            }
        }
    }

    /** The use of a transaction that somebody else will end. */
    record Shared(GuardedConnection connection) implements Lease {
        @Override
        public void commit() {}

        @Override
        public void close() {}
    }
}
