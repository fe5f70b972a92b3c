package dev.sito.testing;

import java.util.concurrent.TimeUnit;
import java.util.function.LongConsumer;

/**
 * Runs a generated test once for each seed. By default the seeds are fixed and few. {@code -Dsito.seed} sets the first
 * one, and with {@code -Dsito.search.seconds} each test goes on through further seeds for that long.
 */
public final class Trials {
    private static final long FIRST_SEED = Long.getLong("sito.seed", 20_240_101);
    private static final long SECONDS = Long.getLong("sito.search.seconds", 0);

    private Trials() {}

    /** Only the default run is known to be long enough for a test to demand that it has covered everything. */
    public static boolean isDefaultRun() {
        return System.getProperty("sito.seed") == null && SECONDS == 0;
    }

    /**
     * A trial must depend on its seed alone, so that a run which starts from that seed repeats it.
     *
     * @param count the number of trials when no time is given
     * @return the number of trials made
     */
    public static long run(int count, LongConsumer trial) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(SECONDS);
        long done = 0;
        do {
            long seed = FIRST_SEED + done++;
            try {
                trial.accept(seed);
            } catch (AssertionError | RuntimeException | VirtualMachineError failure) {
                throw new AssertionError("Replay with -Dsito.seed=" + seed, failure);
            }
        } while (SECONDS == 0 ? done < count : System.nanoTime() - deadline < 0);
        if (SECONDS > 0) {
            // The search script counts these lines.
            System.out.println(done + " trials from seed " + FIRST_SEED);
        }
        return done;
    }
}
