package dev.sito.internal.diff;

import java.util.Locale;

/** What a change does to access. {@link #SAME} and {@link #NARROWER} are proved. */
public enum Verdict {
    /** Nothing is lost, and something may be gained. */
    WIDER,
    UNDECIDED,
    /** Nothing is gained, and something may be lost. */
    NARROWER,
    SAME;

    public boolean mayWiden() {
        return this == WIDER || this == UNDECIDED;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
