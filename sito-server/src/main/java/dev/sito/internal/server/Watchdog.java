package dev.sito.internal.server;

import dev.sito.internal.store.MemoryGuard;
import dev.sito.internal.store.Server;
import dev.sito.internal.store.ServerTables;
import dev.sito.internal.store.Transaction;
import dev.sito.internal.text.Budget;
import dev.sito.internal.text.Failure;
import io.javalin.http.Context;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.jetty.ee10.servlet.ServletContextRequest;
import org.eclipse.jetty.io.EndPoint;

/** Stops the requests that run out of time, rows or memory, and those that are cancelled through any server. */
final class Watchdog implements AutoCloseable {
    private static final Duration PERIOD = Duration.ofMillis(200);
    private static final Duration LOOKUP_TIME = Duration.ofSeconds(3);
    /** A stopped request has this long to say why. It is longer than the wait for a silent database. */
    private static final Duration LAST_WORDS = Duration.ofSeconds(5);

    private static final ThreadFactory THREADS = task -> {
        Thread thread = new Thread(task, "sito-watchdog");
        thread.setDaemon(true);
        return thread;
    };

    /** Nothing that it runs may block, or a silent database would end all time limits. */
    private final ScheduledThreadPoolExecutor timer = new ScheduledThreadPoolExecutor(1, THREADS);

    private final ExecutorService lookups = Executors.newCachedThreadPool(THREADS);
    private final Server database;
    private final ServerOptions options;

    Watchdog(Server database, ServerOptions options) {
        this.database = database;
        this.options = options;
        timer.setRemoveOnCancelPolicy(true);
    }

    /** For all that this thread does until it is closed. */
    Watch watch() {
        return new Watch(options.timeLimit());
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

    /** Where the database does not answer, the query's own time limit will end it. */
    private boolean isCancelled(UUID user, UUID query) {
        Watch lookup = new Watch(LOOKUP_TIME);
        try (lookup) {
            return database.consult(reading -> ServerTables.isCancelled(reading, user, query));
        } catch (Failure | Budget.Stopped unknown) {
            return false;
        }
    }

    @Override
    public void close() {
        timer.shutdownNow();
        lookups.shutdown();
    }

    /** One request's budget. Its time runs from its arrival. */
    final class Watch implements AutoCloseable {
        private final long start = System.nanoTime();
        private final List<ScheduledFuture<?>> tasks = new CopyOnWriteArrayList<>();
        private final Budget budget;
        private final MemoryGuard.Watch memory;
        private Duration limit;
        private volatile boolean closed;

        private Watch(Duration limit) {
            this.limit = limit;
            this.budget = Budget.begin()
                    .timed(limit)
                    .limitingRows(options.mostRows(), ServerMessage.TOO_MANY_ROWS.of(options.mostRows()));
            this.memory = MemoryGuard.watch(budget);
            stopAt(limit);
        }

        Duration elapsed() {
            return Duration.ofNanos(System.nanoTime() - start);
        }

        Duration remaining() {
            return limit.minus(elapsed());
        }

        void shorten(Duration wanted) {
            if (wanted.compareTo(limit) < 0) {
                limit = wanted;
                stopAt(wanted);
            }
        }

        void cancellable(UUID user, UUID query) {
            AtomicBoolean looking = new AtomicBoolean();
            Runnable look = () -> {
                try {
                    if (isCancelled(user, query)) {
                        budget.stop(ServerMessage.CANCELLED.of());
                    }
                } finally {
                    looking.set(false);
                }
            };
            tasks.add(timer.scheduleWithFixedDelay(
                    () -> {
                        if (looking.compareAndSet(false, true)) {
                            lookups.execute(look);
                        }
                    },
                    PERIOD.toMillis(),
                    PERIOD.toMillis(),
                    TimeUnit.MILLISECONDS));
        }

        /** For the time when a request reads from its client or writes to it, since the client may have gone silent. */
        Budget.Registration cuttingOff(Context http) {
            EndPoint client = ServletContextRequest.getServletContextRequest(http.req())
                    .getConnectionMetaData()
                    .getConnection()
                    .getEndPoint();
            return budget.onStop(() -> after(LAST_WORDS, client::close));
        }

        /** Says that the rows read so far have been sent. It fails if the request has been stopped. */
        void portionSent() {
            memory.released();
            budget.check();
        }

        /** A stopped request fails in whatever way the driver chooses, so the reason is taken from here. */
        Problem explain(Throwable thrown) {
            return budget.stopped()
                    .map(reason -> Problem.ofStopped(reason, thrown))
                    .orElseGet(() -> Problem.of(thrown));
        }

        private void stopAt(Duration time) {
            after(time.minus(elapsed()), () -> budget.stop(ServerMessage.TIME_IS_UP.of(time.toSeconds())));
        }

        private void after(Duration delay, Runnable task) {
            if (timer.isShutdown()) {
                return;
            }
            Runnable whileOpen = () -> {
                if (!closed) {
                    task.run();
                }
            };
            tasks.add(timer.schedule(whileOpen, delay.toNanos(), TimeUnit.NANOSECONDS));
        }

        @Override
        public void close() {
            closed = true;
            tasks.forEach(task -> task.cancel(false));
            memory.close();
            budget.close();
        }
    }
}
