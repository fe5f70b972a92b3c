package dev.sito.internal.jdbc;

import static java.util.Objects.requireNonNull;

import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** One query from its start to its last row, which another thread or the clock may stop. */
final class Execution implements Link.Rows {
    private static final long REPEAT_MILLIS = 100;
    private static final ScheduledThreadPoolExecutor TIMER = timer();

    private interface Step<T> {
        T run() throws SQLException;
    }

    private final Link.Run run;
    private final AtomicReference<@Nullable SQLException> stopped = new AtomicReference<>();
    private Link.@Nullable Rows rows;
    private List<Link.Column> columns = List.of();
    private volatile boolean busy = true;
    private long left;

    Execution(Link.Run run) {
        this.run = run;
    }

    /** {@code seconds} bound the wait for the first row; 0 does not. */
    void start(Translation query, int seconds) throws SQLException {
        ScheduledFuture<?> deadline = seconds == 0
                ? null
                : TIMER.schedule(
                        () -> stop(State.TIMED_OUT.error(JdbcMessage.TIMED_OUT.of(seconds))),
                        seconds,
                        TimeUnit.SECONDS);
        try {
            columns = step(() -> {
                rows = run.start();
                return rows.columns();
            });
            left = query.skipped();
            while (left > 0 && next() != null) {
                // Only the rows after the offset are given.
            }
            left = rows == null ? 0 : query.most();
        } finally {
            Optional.ofNullable(deadline).ifPresent(task -> task.cancel(false));
        }
    }

    void cancel() {
        stop(State.CANCELLED.error(JdbcMessage.CANCELLED.of()));
    }

    boolean isBusy() {
        return busy;
    }

    @Override
    public List<Link.Column> columns() {
        return columns;
    }

    @Override
    public @Nullable List<@Nullable Object> next() throws SQLException {
        Link.Rows open = rows;
        List<@Nullable Object> row = open == null || left-- <= 0
                ? null
                : step(() -> Optional.ofNullable(open.next())).orElse(null);
        if (row == null) {
            close();
        }
        return row;
    }

    @Override
    public synchronized void close() throws SQLException {
        Link.Rows open = rows;
        rows = null;
        if (open != null) {
            open.close();
        }
    }

    /** A stopped query fails in whatever way its database chooses, so the reason is taken from here. */
    private synchronized <T> T step(Step<T> work) throws SQLException {
        busy = true;
        try {
            T result = stopped.get() == null ? work.run() : null;
            SQLException reason = stopped.get();
            if (reason != null) {
                throw reason;
            }
            return requireNonNull(result);
        } catch (SQLException | RuntimeException exception) {
            close();
            SQLException reason = stopped.get();
            if (reason != null) {
                throw reason;
            }
            throw exception;
        } finally {
            busy = false;
        }
    }

    private void stop(SQLException reason) {
        if (stopped.compareAndSet(null, reason)) {
            TIMER.execute(this::insist);
        }
    }

    /** A database ignores a cancel that comes just before its statement starts. */
    @SuppressWarnings("FutureReturnValueIgnored")
    private void insist() {
        if (busy) {
            run.stop();
            TIMER.schedule(this::insist, REPEAT_MILLIS, TimeUnit.MILLISECONDS);
        }
    }

    private static ScheduledThreadPoolExecutor timer() {
        ScheduledThreadPoolExecutor timer = new ScheduledThreadPoolExecutor(4, task -> {
            Thread thread = new Thread(task, "sito-jdbc-timer");
            thread.setDaemon(true);
            return thread;
        });
        timer.setRemoveOnCancelPolicy(true);
        timer.setKeepAliveTime(10, TimeUnit.SECONDS);
        timer.allowCoreThreadTimeOut(true);
        return timer;
    }
}
