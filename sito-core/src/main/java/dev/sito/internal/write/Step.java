package dev.sito.internal.write;

import dev.sito.internal.model.Table;
import java.util.List;
import java.util.Set;

/** The changes of one sort to one table. Every step of a write goes through a phase before any goes on to the next. */
interface Step {
    List<Table> written();

    /** What the checks will read. It fails if a right is missing altogether. */
    Set<Table> reliedOn();

    void checkBefore();

    /** Comes before any step's {@link #store}, so that one record can take the key of another. */
    default void remove() {}

    default void store() {}

    default void checkAfter() {}

    /** Runs the application's code. */
    default void finish() {}
}
