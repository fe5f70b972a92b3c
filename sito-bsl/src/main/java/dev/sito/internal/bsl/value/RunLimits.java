package dev.sito.internal.bsl.value;

import java.time.Duration;

/**
 * How much one call into a configuration's code may do, together with the calls that it causes.
 *
 * @param depth calls, blocks and operators inside one another
 * @param bytes an estimate of all the strings and collections that it makes, those that it drops included
 */
public record RunLimits(long steps, int depth, Duration time, long bytes) {
    public static final RunLimits USUAL = new RunLimits(
            20_000_000,
            500,
            Duration.ofSeconds(60),
            Math.min(256L << 20, Runtime.getRuntime().maxMemory() / 4));
}
