package dev.sito.internal.bind;

/**
 * A table that a dot leads to: the records whose Ref equals {@code base}.
 *
 * @param manyRows whether the way to it goes through a tabular section
 */
public record Hop(Occurrence.Stored target, Expr base, boolean manyRows) {}
