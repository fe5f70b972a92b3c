package dev.sito.internal.restrict;

import dev.sito.internal.plan.Input;
import dev.sito.internal.plan.Scalar;

/**
 * Narrows what counts as forbidden in a query without ALLOWED, to find which records make it fail. The rows of such a run are
 * not the user's to see.
 */
public interface Suspects {
    /** True of the records that still count. */
    Scalar among(Input.Scan scan);

    /** Whether a statement with ALLOWED is to be run as one without. */
    default boolean ignoresAllowed() {
        return false;
    }
}
