package dev.sito.internal.text;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Bounds the work that one thread does, and lets another thread stop it: when its time is up, when it takes too much
 * memory, or when a person cancels it.
 *
 * <p>Code that may compute for long calls {@link #checkCurrent} in its loop. Code that may block, such as a call to the
 * database, says with {@link #onStop} how it is woken.
 */
public final class Budget implements AutoCloseable {
    private static final ThreadLocal<@Nullable Budget> CURRENT = new ThreadLocal<>();

    /** It is no {@link Failure}, so that nothing takes it for a fault of the text and remembers it. */
    @SuppressWarnings("serial")
    public static final class Stopped extends RuntimeException {
        private Stopped(Text reason) {
            super(reason.toString(), null, false, false);
        }
    }

    /** Once it is closed, its action will not start. */
    public interface Registration extends AutoCloseable {
        @Override
        void close();
    }

    private final @Nullable Budget outer = CURRENT.get();
    private final List<Runnable> actions = new ArrayList<>();
    private long rowsLeft = Long.MAX_VALUE;
    private @Nullable Text tooManyRows;
    private boolean timed;
    private @Nullable Duration longest;
    private volatile @Nullable Text stop;

    private Budget() {}

    /** For all that this thread does until it is closed. It takes the place of an outer one for that time. */
    public static Budget begin() {
        Budget budget = new Budget();
        CURRENT.set(budget);
        return budget;
    }

    public static @Nullable Budget current() {
        return CURRENT.get();
    }

    /** Fails if this thread's work has been stopped. */
    public static void checkCurrent() {
        Budget budget = CURRENT.get();
        if (budget != null) {
            budget.check();
        }
    }

    public Budget limitingRows(long most, Text reason) {
        rowsLeft = most;
        tooManyRows = reason;
        return this;
    }

    /** Says that a clock will stop it, so that even a wait for a connection must be ready to end. */
    public Budget timed() {
        timed = true;
        return this;
    }

    /** Says that a clock will stop it within that time. */
    public Budget timed(Duration most) {
        longest = most;
        return timed();
    }

    public Optional<Duration> longest() {
        return Optional.ofNullable(longest);
    }

    public boolean isTimed() {
        return timed;
    }

    /** How many rows a statement must give to show that there are too many. As in JDBC, 0 is no limit. */
    public int rowsToFetch() {
        return rowsLeft >= Integer.MAX_VALUE ? 0 : (int) Math.max(1, rowsLeft + 1);
    }

    public void rowRead() {
        if (--rowsLeft < 0 && tooManyRows != null) {
            stop(tooManyRows);
        }
        check();
    }

    /** The first reason stands. */
    public synchronized void stop(Text reason) {
        if (stop == null) {
            stop = reason;
            actions.forEach(Runnable::run);
        }
    }

    /** Why it was stopped, if it was. */
    public Optional<Text> stopped() {
        return Optional.ofNullable(stop);
    }

    public void check() {
        Text reason = stop;
        if (reason != null) {
            throw new Stopped(reason);
        }
    }

    /** The action runs on the thread that stops the work, or at once if that has happened. It must not block. */
    public synchronized Registration onStop(Runnable action) {
        if (stop != null) {
            action.run();
            return () -> {};
        }
        actions.add(action);
        return () -> forget(action);
    }

    private synchronized void forget(Runnable action) {
        actions.remove(action);
    }

    @Override
    public void close() {
        CURRENT.set(outer);
    }
}
