package dev.sito.internal.engine;

import dev.sito.internal.data.Keys;
import dev.sito.internal.model.FieldUse;
import dev.sito.internal.model.Right;
import java.util.List;

/** Hears where a session's restrictions are about to be applied. */
public interface AccessWatcher {
    /** A query's restrictions bear on all the records of a table, and those of a load or a write on its own. */
    void applying(Keys records, Right right, List<FieldUse> used);
}
