package dev.sito.internal.engine;

import dev.sito.internal.plan.Plan;
import dev.sito.internal.restrict.Access;
import dev.sito.internal.restrict.Restricted;
import dev.sito.internal.restrict.Restrictor;
import dev.sito.internal.restrict.Rights;
import dev.sito.internal.restrict.Suspects;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that a compiled plan depends on, apart from its text and the settings.
 *
 * @param specialise whether restrictions go through the specialise step
 * @param suspects set only by an {@link Inspector}, which shows none of the rows
 */
record Viewer(
        Rights rights,
        Mode mode,
        boolean specialise,
        @Nullable Suspects suspects) {
    Viewer(Rights rights, Mode mode, boolean specialise) {
        this(rights, mode, specialise, null);
    }

    Viewer suspecting(Suspects some) {
        return new Viewer(rights, mode, specialise, some);
    }

    /** The restrict step, for a statement with or without ALLOWED. */
    Restricted restrict(Plan plan, boolean allowed, Access access) {
        if (mode == Mode.PRIVILEGED) {
            return Restrictor.privileged(plan);
        }
        boolean filters = allowed || mode == Mode.FILTER_ONLY;
        if (suspects != null && (!filters || suspects.ignoresAllowed())) {
            return Restrictor.suspecting(plan, access, suspects);
        }
        return filters ? Restrictor.filtering(plan, access) : Restrictor.marking(plan, access);
    }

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
                : new Viewer(
                        new Rights(rights.roles(), false), allowed ? Mode.FILTER_ONLY : mode, specialise, suspects);
    }
}
