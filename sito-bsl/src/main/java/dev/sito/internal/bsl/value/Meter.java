package dev.sito.internal.bsl.value;

import static java.util.Objects.requireNonNull;

import dev.sito.internal.text.Budget;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Text;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Counts what running code uses on this thread, and stops it at a limit. */
public final class Meter {
    private static final ThreadLocal<@Nullable Meter> CURRENT = new ThreadLocal<>();
    private static final int ITEM_BYTES = 64;

    private final RunLimits limits;
    private final Budget budget;
    private long steps;
    private long bytes;
    private int depth;

    private Meter(RunLimits limits, Budget budget) {
        this.limits = limits;
        this.budget = budget;
    }

    /**
     * Runs {@code work} within the limits, or within those of the code that is running on this thread already. The time
     * is kept by a {@link Budget} of its own, so that a slow query ends too. An outer budget still stops it.
     */
    public static <T> T run(RunLimits limits, Function<Meter, T> work) {
        Meter running = CURRENT.get();
        if (running != null) {
            return work.apply(running);
        }
        Budget outer = Budget.current();
        CompletableFuture<Boolean> clock = new CompletableFuture<>();
        try (Budget budget = Budget.begin()) {
            if (outer != null && outer.isTimed()) {
                budget.timed(outer.longest().orElse(limits.time()));
            }
            Meter meter = new Meter(limits, budget);
            budget.limitingRows(limits.bytes() / ITEM_BYTES / 4, meter.tooMuchMemory());
            CompletableFuture<Void> alarm = clock.completeOnTimeout(
                            true, limits.time().toMillis(), TimeUnit.MILLISECONDS)
                    .thenRun(() ->
                            budget.stop(RunMessage.TOO_LONG.of(limits.time().toSeconds())));
            Budget.Registration link = outer == null
                    ? () -> {}
                    : outer.onStop(() -> budget.stop(outer.stopped().orElseThrow()));
            CURRENT.set(meter);
            try (link) {
                return work.apply(meter);
            } catch (RuntimeException exception) {
                if (outer != null) {
                    outer.check();
                }
                throw exception;
            } finally {
                alarm.cancel(false);
            }
        } finally {
            clock.cancel(false);
            CURRENT.remove();
        }
    }

    /** Counts items of collections. Call it before they are made. */
    public static void items(long count) {
        current().use(count * ITEM_BYTES);
    }

    /** Counts a string. Call it before a string of unknown length is made. */
    public static void characters(long count) {
        current().use(count * Character.BYTES);
    }

    /** For loops of the library that may be long, and make nothing. */
    public static void work() {
        current().step();
    }

    public static Meter current() {
        return requireNonNull(CURRENT.get());
    }

    public void step() {
        if (++steps > limits.steps()) {
            throw Failure.badInput(RunMessage.TOO_MANY_STEPS.of(limits.steps()));
        }
        budget.check();
    }

    /** Each must be followed by {@link #leave}, unless it fails. */
    public void enter() {
        step();
        if (depth >= limits.depth()) {
            throw Failure.badInput(RunMessage.TOO_DEEP.of(limits.depth()));
        }
        depth++;
    }

    public void leave() {
        depth--;
    }

    /** The failure to tell of, where an exception is only the result of this meter's budget having been stopped. */
    public Optional<Failure> stop() {
        return budget.stopped().map(Failure::badInput);
    }

    private void use(long more) {
        bytes += more;
        if (bytes > limits.bytes()) {
            throw Failure.badInput(tooMuchMemory());
        }
    }

    private Text tooMuchMemory() {
        return RunMessage.TOO_MUCH_MEMORY.of(limits.bytes() >> 20);
    }
}
