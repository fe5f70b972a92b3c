package dev.sito.internal.standardsubsystems;

import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Value;
import java.util.List;

/**
 * A kind of access, such as organizations.
 *
 * @param type that of its main values
 * @param typesWithGroups the types whose values are allowed through groups of values
 * @param severalGroups whether one value may be in several groups
 */
record AccessKind(String name, ObjectName type, List<ObjectName> typesWithGroups, boolean severalGroups) {
    /** What stands for the kind in the library's registers. */
    Value key() {
        return Value.emptyOf(type);
    }

    boolean hasNoGroups() {
        return typesWithGroups.isEmpty();
    }

    boolean hasOneGroup() {
        return !typesWithGroups.isEmpty() && !severalGroups;
    }
}
