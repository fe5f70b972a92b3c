package dev.sito.internal.engine;

import dev.sito.internal.restrict.Rights;
import java.util.List;

/**
 * All that a compiled plan depends on, apart from its text and the settings.
 *
 * @param specialise whether restrictions go through the specialise step
 */
record Viewer(Rights rights, Mode mode, boolean specialise) {
    static final Viewer PRIVILEGED = new Viewer(new Rights(List.of(), false), Mode.PRIVILEGED, false);

    enum Mode {
        PRIVILEGED,
        AS_WRITTEN,
        FILTER_ONLY
    }

    Viewer literal() {
        return new Viewer(rights, mode, false);
    }

    /** For what Sito reads to finish a statement's result. Nobody asks for that by hand. */
    Viewer forFurtherQueries(boolean allowed) {
        return mode == Mode.PRIVILEGED
                ? this
                : new Viewer(new Rights(rights.roles(), false), allowed ? Mode.FILTER_ONLY : mode, specialise);
    }
}
