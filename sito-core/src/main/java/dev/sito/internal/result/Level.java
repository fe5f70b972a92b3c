package dev.sito.internal.result;

/** Where a row stands in a result with TOTALS: how many totals it lies under, and whether it is one. */
public record Level(int depth, boolean total) {
    public static final Level PLAIN = new Level(0, false);
}
