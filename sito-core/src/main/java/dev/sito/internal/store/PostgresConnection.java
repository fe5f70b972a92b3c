package dev.sito.internal.store;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.postgresql.core.TransactionState;
import org.postgresql.jdbc.PgConnection;

/**
 * A connection to PostgreSQL, or to a pooler such as pgbouncer in front of it.
 *
 * <p>The driver names a statement that it runs often (S_1, S_2…), and later sends only the name. A pooler may pass that to
 * a server process in which another client has given the same name to another user's statement. So names are used only on a
 * connection that is proved direct: its server process has the id that was announced on connecting, which a pooler makes up.
 */
final class PostgresConnection extends GuardedConnection {
    /** {@code serial} stands for the connection, and so for the life of its server process if it is direct. */
    private record Known(boolean direct, long serial) {}

    private static final Cache<PgConnection, Known> KNOWN =
            Caffeine.newBuilder().executor(Runnable::run).weakKeys().build();
    private static final AtomicLong SERIALS = new AtomicLong();

    private final @Nullable PgConnection driver;
    private final int threshold;
    private final boolean forcesBinary;
    private Known known = new Known(false, 0);

    private PostgresConnection(Connection jdbc) {
        super(jdbc);
        driver = unwrapped(jdbc, PgConnection.class);
        threshold = driver == null ? 0 : driver.getPrepareThreshold();
        forcesBinary = driver != null && driver.getForceBinary();
    }

    static PostgresConnection of(Connection jdbc) throws SQLException {
        PostgresConnection connection = new PostgresConnection(jdbc);
        try {
            connection.identify();
            return connection;
        } catch (SQLException | RuntimeException exception) {
            connection.restore();
            throw exception;
        }
    }

    private void identify() throws SQLException {
        if (driver == null) {
            return;
        }
        Known found = KNOWN.getIfPresent(driver);
        if (found == null || !found.direct()) {
            driver.setPrepareThreshold(0);
            driver.setForceBinary(false);
        }
        if (found == null) {
            String process = call(() -> text("SELECT pg_backend_pid()"));
            found = new Known(process.equals(String.valueOf(driver.getBackendPID())), SERIALS.incrementAndGet());
            KNOWN.put(driver, found);
            if (found.direct()) {
                restore();
            }
        }
        known = found;
    }

    @Override
    boolean isDirect() {
        return known.direct();
    }

    /** Where the driver is out of reach, it is neither known to be direct nor known to be behind a pooler. */
    boolean isPooled() {
        return driver != null && !isDirect();
    }

    long serial() {
        return known.serial();
    }

    /**
     * The driver finds a statement's name by its text, so the comment keeps apart those that the application has named. Where
     * the driver is out of reach, each text is new, so a name is never sent in a later transaction than its text.
     */
    @Override
    PreparedStatement prepare(String sql) throws SQLException {
        return super.prepare(
                isDirect() ? sql : sql + " /* sito" + (driver == null ? " " + SERIALS.incrementAndGet() : "") + " */");
    }

    /**
     * A pool with auto-commit off may leave open the transaction in which it has set the connection up. To undo that would undo
     * its SET search_path. What has written anything is not a set-up, and not Sito's to commit.
     */
    @Override
    void endLeftoverTransaction() throws SQLException {
        if (driver != null && driver.getTransactionState() != TransactionState.IDLE) {
            end(text("SELECT pg_current_xact_id_if_assigned() IS NULL").startsWith("t") ? "COMMIT" : "ROLLBACK");
        }
    }

    @Override
    void commit() throws SQLException {
        if (isDirect()) {
            jdbc.commit();
        } else {
            end("COMMIT");
        }
    }

    @Override
    void rollback() throws SQLException {
        // Through the pool's wrapper, which so learns of a connection that was aborted.
        boolean autoCommit = jdbc.getAutoCommit();
        if (isDirect() && !autoCommit) {
            jdbc.rollback();
        } else if (driver != null || !autoCommit) {
            end("ROLLBACK");
        }
    }

    /** The driver's own COMMIT and ROLLBACK keep the names that they got while the application used the connection. */
    private void end(String command) throws SQLException {
        if (driver == null || driver.getTransactionState() != TransactionState.IDLE) {
            try (Statement statement = jdbc.createStatement()) {
                statement.execute(command);
            }
        }
    }

    private String text(String query) throws SQLException {
        try (Statement statement = jdbc.createStatement();
                ResultSet row = statement.executeQuery(query)) {
            row.next();
            return row.getString(1);
        }
    }

    @Override
    void restore() {
        if (driver != null && !isDirect()) {
            driver.setPrepareThreshold(threshold);
            driver.setForceBinary(forcesBinary);
        }
    }

    /** The driver does not cancel a statement while it fetches a later portion of its rows. */
    @Override
    void cancel() throws SQLException {
        if (driver == null) {
            super.cancel();
        } else {
            driver.cancelQuery();
        }
    }
}
