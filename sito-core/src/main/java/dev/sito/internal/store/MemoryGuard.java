package dev.sito.internal.store;

import dev.sito.internal.text.Budget;
import dev.sito.internal.text.Failure;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.lang.management.MemoryUsage;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Stops the reading that is about to fill the heap. Rows pile up in places that cannot be counted from outside: in the
 * driver's buffer, and in the sorts and groups of an embedded H2. So a thread watches the heap itself while anything is read.
 *
 * <p>When long-lived objects take most of the heap, it collects the garbage to learn what is really held. If the reading then
 * holds most of what was free before it, the threads that have allocated much are stopped.
 */
public final class MemoryGuard {
    private static final long PERIOD_NANOS = 5_000_000;
    private static final int IDLE_PERIODS = 400;

    /** These three are shares of the heap. */
    private static final double CROWDED = 0.65;

    private static final double NOTICEABLE = 1.0 / 16;
    private static final double MOST_HELD_BY_OTHERS = 0.8;
    /** The share of the free heap that the reading may take. */
    private static final double MOST_TAKEN = 0.6;

    private static final com.sun.management.@Nullable ThreadMXBean THREADS = threads();
    private static final Map<Budget, Watch> WATCHED = new ConcurrentHashMap<>();
    private static final AtomicBoolean POLLING = new AtomicBoolean();

    /** What the latest forced collection left. The next is worth its pause only once the heap has grown beyond that. */
    private static volatile long afterCollection;

    private MemoryGuard() {}

    /** One thread's work. */
    public static final class Watch implements AutoCloseable {
        private final Budget budget;
        private final Thread thread = Thread.currentThread();
        private volatile long allocatedBefore = allocatedBy(thread);
        /** The least that the heap has held since it began. */
        private long lowest = Long.MAX_VALUE;

        private Watch(Budget budget) {
            this.budget = budget;
        }

        /** Says that the work has let go of what it had read, as a stream does after each portion. */
        public void released() {
            allocatedBefore = allocatedBy(thread);
        }

        private long allocated() {
            return allocatedBy(thread) - allocatedBefore;
        }

        @Override
        public void close() {
            WATCHED.remove(budget);
            if (isStopped(budget)) {
                afterCollection = 0;
            }
        }
    }

    /** For this thread, until it is closed. */
    public static Watch watch(Budget budget) {
        Watch watch = new Watch(budget);
        WATCHED.put(budget, watch);
        if (!POLLING.get() && POLLING.compareAndSet(false, true)) {
            Thread thread = new Thread(null, MemoryGuard::poll, "sito-memory", 0, false);
            thread.setDaemon(true);
            thread.start();
        }
        return watch;
    }

    /** Runs the work under the thread's budget, or under one of its own, and fails clearly if it takes too much memory. */
    public static <T> T guarding(Supplier<T> work) {
        Budget current = Budget.current();
        if (current != null) {
            return guarding(current, work);
        }
        try (Budget own = Budget.begin()) {
            return guarding(own, work);
        }
    }

    static <T> T guarding(Budget budget, Supplier<T> work) {
        if (WATCHED.containsKey(budget)) {
            return work.get();
        }
        Watch watch = watch(budget);
        try (watch) {
            return work.get();
        } catch (RuntimeException exception) {
            throw explain(budget, exception);
        }
    }

    /** Stopped work fails in whatever way the driver chooses. */
    static RuntimeException explain(Budget budget, RuntimeException thrown) {
        return isStopped(budget) ? Failure.badInput(StoreMessage.TOO_MUCH_MEMORY.of()) : thrown;
    }

    /** In bytes, since the thread began. Where the JVM does not count them, as for a virtual thread, each nanosecond stands for one. */
    static long allocatedBy(Thread thread) {
        long bytes = THREADS == null ? -1 : THREADS.getThreadAllocatedBytes(thread.getId());
        return bytes < 0 ? System.nanoTime() : bytes;
    }

    private static boolean isStopped(Budget budget) {
        return budget.stopped()
                .filter(reason -> reason.phrase() == StoreMessage.TOO_MUCH_MEMORY)
                .isPresent();
    }

    private static void poll() {
        // Only the pool of long-lived objects supports a threshold.
        MemoryPoolMXBean pool = ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(candidate -> candidate.getType() == MemoryType.HEAP && candidate.isUsageThresholdSupported())
                .reduce((young, old) -> old)
                .orElse(null);
        do {
            for (int idle = 0; idle < IDLE_PERIODS; idle = WATCHED.isEmpty() ? idle + 1 : 0) {
                LockSupport.parkNanos(PERIOD_NANOS);
                try {
                    if (pool != null && !WATCHED.isEmpty()) {
                        inspect(pool);
                    }
                } catch (OutOfMemoryError | InternalError tooLate) {
                    // The JVM gives the second if it has no room to report a pool's usage. The work that has filled
                    // the heap fails by itself, and the next still needs watching.
                    afterCollection = 0;
                }
            }
            POLLING.set(false);
        } while (!WATCHED.isEmpty() && POLLING.compareAndSet(false, true));
    }

    private static void inspect(MemoryPoolMXBean pool) {
        MemoryUsage usage = pool.getUsage();
        long heap = usage.getMax() > 0 ? usage.getMax() : Runtime.getRuntime().maxMemory();
        List<Watch> running = WATCHED.values().stream()
                .filter(watch -> watch.budget.stopped().isEmpty())
                .toList();
        for (Watch watch : running) {
            long unseen = watch.lowest == Long.MAX_VALUE ? watch.allocated() : 0;
            watch.lowest = Math.max(0, Math.min(watch.lowest, usage.getUsed() - unseen));
        }
        long allocated = running.stream().mapToLong(Watch::allocated).sum();
        long collected = Math.min(afterCollection, usage.getUsed());
        afterCollection = collected;
        if (allocated < NOTICEABLE * heap || usage.getUsed() < Math.max(CROWDED * heap, collected + heap / 32.0)) {
            return;
        }
        H2Connection.forgetStrings();
        System.gc();
        long held = pool.getUsage().getUsed();
        afterCollection = held;
        running.forEach(watch -> watch.lowest = Math.min(watch.lowest, held));
        long lowest = running.stream().mapToLong(watch -> watch.lowest).min().orElse(held);
        // They cannot hold more than they have allocated.
        double others = Math.min((double) Math.max(lowest, held - allocated), MOST_HELD_BY_OTHERS * heap);
        if (held - others > MOST_TAKEN * (heap - others)) {
            double much = Math.min(NOTICEABLE * heap, (double) allocated / running.size());
            running.stream()
                    .filter(watch -> watch.allocated() >= much)
                    .forEach(watch -> watch.budget.stop(StoreMessage.TOO_MUCH_MEMORY.of()));
        }
    }

    private static com.sun.management.@Nullable ThreadMXBean threads() {
        return ModuleLayer.boot().findModule("jdk.management").isPresent()
                        && ManagementFactory.getThreadMXBean() instanceof com.sun.management.ThreadMXBean bean
                        && bean.isThreadAllocatedMemorySupported()
                ? bean
                : null;
    }
}
