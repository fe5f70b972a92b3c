package dev.sito.internal.store;

import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Text;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGConnection;

/** Bounds the reading that one thread does, and lets another thread stop it in the database itself. */
public final class Allowance implements AutoCloseable {
    private static final ThreadLocal<@Nullable Allowance> CURRENT = new ThreadLocal<>();

    private final long mostRows;
    private final Text tooManyRows;
    /** The latest statement of each open snapshot. */
    private final Map<Snapshot, Statement> running = new HashMap<>();

    private long rows;
    private volatile @Nullable Text stop;

    private Allowance(long mostRows, Text tooManyRows) {
        this.mostRows = mostRows;
        this.tooManyRows = tooManyRows;
    }

    /** For all that this thread reads until it is closed. */
    public static Allowance begin(long mostRows, Text tooManyRows) {
        Allowance allowance = new Allowance(mostRows, tooManyRows);
        CURRENT.set(allowance);
        return allowance;
    }

    static @Nullable Allowance current() {
        return CURRENT.get();
    }

    /** A driver ignores a cancel that comes just before a statement starts, so repeat it until the reading ends. */
    public synchronized void stop(Text reason) {
        if (stop == null) {
            stop = reason;
        }
        running.values().forEach(Allowance::cancel);
    }

    /** Why it was stopped, if it was. */
    public Optional<Text> stopped() {
        return Optional.ofNullable(stop);
    }

    /** Fails once it is stopped. */
    public void check() {
        Text reason = stop;
        if (reason != null) {
            throw Failure.conflict(reason);
        }
    }

    synchronized void starting(Snapshot snapshot, Statement statement) {
        check();
        running.put(snapshot, statement);
    }

    /** No cancel may follow a connection back into its pool. */
    synchronized void ended(Snapshot snapshot) {
        running.remove(snapshot);
    }

    void rowRead() {
        if (++rows > mostRows && stop == null) {
            stop = tooManyRows;
        }
        check();
    }

    private static void cancel(Statement statement) {
        try {
            Connection connection = statement.getConnection();
            // PostgreSQL's driver does not cancel a statement while it fetches a later portion of its rows.
            if (connection.isWrapperFor(PGConnection.class)) {
                connection.unwrap(PGConnection.class).cancelQuery();
            } else {
                statement.cancel();
            }
        } catch (SQLException exception) {
            System.getLogger("dev.sito.store")
                    .log(
                            System.Logger.Level.WARNING,
                            "A statement could not be cancelled: " + Jdbc.firstLine(exception));
        }
    }

    @Override
    public void close() {
        CURRENT.remove();
    }
}
