package dev.sito.internal.store;

import dev.sito.internal.text.Budget;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/** Ends one call to the database when its budget is stopped: first by cancelling, and if the database is silent, by closing the socket. */
final class Interruption implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(2);
    /** A database ignores a cancel that comes just before its statement starts. */
    private static final long REPEAT_MILLIS = 50;

    private static final Executor HELPERS = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(null, task, "sito-connections", 0, false);
        thread.setDaemon(true);
        return thread;
    });

    private final GuardedConnection connection;
    private final Jdbc.@Nullable Step cancel;
    private final Budget.@Nullable Registration registration;
    private @Nullable CompletableFuture<Boolean> cancelling;
    private boolean aborted;
    private boolean ended;

    private Interruption(GuardedConnection connection, @Nullable Budget budget, Jdbc.@Nullable Step cancel) {
        this.connection = connection;
        this.cancel = cancel;
        this.registration = budget == null ? null : budget.onStop(() -> HELPERS.execute(this::insist));
    }

    static Interruption cancelling(GuardedConnection connection, @Nullable Budget budget) {
        return new Interruption(connection, budget, connection::cancel);
    }

    /** It lets the call finish, unless the database is silent. */
    static Interruption waiting(GuardedConnection connection, @Nullable Budget budget) {
        return new Interruption(connection, budget, null);
    }

    /** A pool may wait for a free connection, test a silent one, or connect. JDBC can end none of those, so with a time limit another thread waits. */
    static Connection borrow(DataSource source) throws SQLException {
        Budget budget = Budget.current();
        if (budget == null || !budget.isTimed()) {
            return source.getConnection();
        }
        budget.check();
        CompletableFuture<Connection> borrowed = new CompletableFuture<>();
        HELPERS.execute(() -> {
            try {
                Connection connection = source.getConnection();
                if (!borrowed.complete(connection)) {
                    connection.close();
                }
            } catch (SQLException | RuntimeException | Error problem) {
                borrowed.completeExceptionally(problem);
            }
        });
        Budget.Registration waiting = budget.onStop(() ->
                borrowed.completeExceptionally(new SQLTransientConnectionException("No connection was had in time")));
        try (waiting) {
            return borrowed.join();
        } catch (CompletionException failed) {
            if (failed.getCause() instanceof SQLException exception) {
                throw exception;
            }
            throw failed;
        }
    }

    private synchronized void insist() {
        long start = System.nanoTime();
        try {
            while (!ended) {
                cancelOrAbort(start);
                wait(REPEAT_MILLIS);
            }
        } catch (InterruptedException exiting) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized void cancelOrAbort(long start) {
        try {
            Jdbc.Step step = cancel;
            if (step != null && (cancelling == null || cancelling.isDone())) {
                cancelling = CompletableFuture.supplyAsync(() -> attempt(step), HELPERS);
            }
            if (!aborted && System.nanoTime() - start > PATIENCE.toNanos()) {
                aborted = attempt(connection::abort);
            }
        } catch (OutOfMemoryError heapIsFull) {
            // The statement may be what fills it, so the next round must still come.
        }
    }

    /** No cancel may reach the connection's next statement, which may be another user's. */
    @Override
    public void close() throws SQLException {
        if (registration == null) {
            return;
        }
        registration.close();
        CompletableFuture<Boolean> sent;
        long patience;
        synchronized (this) {
            ended = true;
            sent = cancelling;
            patience = aborted ? REPEAT_MILLIS : PATIENCE.toMillis();
        }
        if (sent != null) {
            if (!sent.copy()
                    .completeOnTimeout(false, patience, TimeUnit.MILLISECONDS)
                    .join()) {
                connection.abort();
            }
            connection.afterCancel();
        }
    }

    private static boolean attempt(Jdbc.Step step) {
        try {
            step.run();
            return true;
        } catch (SQLException | RuntimeException | OutOfMemoryError problem) {
            System.getLogger("dev.sito.store")
                    .log(System.Logger.Level.DEBUG, "A statement could not be stopped", problem);
            return false;
        }
    }
}
