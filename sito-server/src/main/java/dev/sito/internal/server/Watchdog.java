package dev.sito.internal.server;

import dev.sito.internal.store.Allowance;
import dev.sito.internal.store.Server;
import dev.sito.internal.store.ServerTables;
import dev.sito.internal.store.Transaction;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** Stops the requests that run out of time, and those that are cancelled through any server. */
final class Watchdog implements AutoCloseable {
    private static final long PERIOD_MILLIS = 200;

    private final ScheduledThreadPoolExecutor timer = new ScheduledThreadPoolExecutor(2, task -> {
        Thread thread = new Thread(task, "sito-watchdog");
        thread.setDaemon(true);
        return thread;
    });
    private final Server database;
    private final ServerOptions options;

    Watchdog(Server database, ServerOptions options) {
        this.database = database;
        this.options = options;
        timer.setRemoveOnCancelPolicy(true);
    }

    /** For what this thread reads until it is closed. */
    Watch watch() {
        return new Watch();
    }

    /** It is kept for as long as the query could still be waiting or running. */
    void cancel(UUID user, UUID query) {
        try (Transaction transaction = database.begin()) {
            Instant now = Instant.now();
            ServerTables.addCancel(
                    transaction, user, query, now.plus(options.timeLimit().multipliedBy(3)), now);
            transaction.commit();
        }
    }

    @Override
    public void close() {
        timer.shutdownNow();
    }

    final class Watch implements AutoCloseable {
        private final Allowance allowance =
                Allowance.begin(options.mostRows(), ServerMessage.TOO_MANY_ROWS.of(options.mostRows()));
        private final long start = System.nanoTime();
        private final List<ScheduledFuture<?>> tasks = new ArrayList<>();
        private volatile Duration limit = options.timeLimit();

        private Watch() {
            repeat(() -> {
                if (elapsed().compareTo(limit) >= 0) {
                    allowance.stop(ServerMessage.TIME_IS_UP.of(limit.toSeconds()));
                }
            });
        }

        Duration elapsed() {
            return Duration.ofNanos(System.nanoTime() - start);
        }

        void shorten(Duration wanted) {
            limit = wanted.compareTo(options.timeLimit()) < 0 ? wanted : options.timeLimit();
        }

        void cancellable(UUID user, UUID query) {
            repeat(() -> {
                if (database.consult(reading -> ServerTables.isCancelled(reading, user, query))) {
                    allowance.stop(ServerMessage.CANCELLED.of());
                }
            });
        }

        void check() {
            allowance.check();
        }

        /** A stopped request fails in whatever way the driver chooses, so the reason is taken from here. */
        Problem explain(Throwable thrown) {
            return allowance
                    .stopped()
                    .map(reason -> new Problem(
                            reason.phrase() == ServerMessage.CANCELLED
                                    ? Problem.Code.CANCELLED
                                    : reason.phrase() == ServerMessage.TIME_IS_UP
                                            ? Problem.Code.TIME_LIMIT
                                            : Problem.Code.TOO_MANY_ROWS,
                            reason))
                    .orElseGet(() -> Problem.of(thrown));
        }

        private void repeat(Runnable task) {
            tasks.add(timer.scheduleWithFixedDelay(task, PERIOD_MILLIS, PERIOD_MILLIS, TimeUnit.MILLISECONDS));
        }

        @Override
        public void close() {
            tasks.forEach(task -> task.cancel(false));
            allowance.close();
        }
    }
}
