package dev.sito.internal.write;

import dev.sito.internal.data.Entry;
import dev.sito.internal.data.Keys;
import dev.sito.internal.engine.StoredRecords;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Value;
import dev.sito.internal.text.Failure;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Keeps an object from lying under itself. */
final class Hierarchy {
    private Hierarchy() {}

    /** {@code entries} are already written. It reads their ancestors a level at a time. */
    static void refuseLoops(StoredRecords records, Table table, List<Entry> entries, Map<Value.Ref, Entry> before) {
        Field parent = table.field(Standard.PARENT).orElse(null);
        if (parent == null) {
            return;
        }
        List<Entry> moved = entries.stream()
                .filter(entry -> Optional.ofNullable(before.get(entry.ref()))
                        .filter(earlier -> earlier.get(parent).equals(entry.get(parent)))
                        .isEmpty())
                .toList();
        Map<Value, Value> parents = new HashMap<>();
        for (List<Entry> level = moved; !level.isEmpty(); ) {
            level.forEach(entry -> parents.put(entry.ref(), entry.get(parent)));
            Keys above = Keys.of(
                    table,
                    table.ref(),
                    level.stream()
                            .map(entry -> (Value.Ref) entry.get(parent))
                            .filter(next -> !next.isEmpty() && !parents.containsKey(next))
                            .toList());
            level = above.isEmpty() ? List.of() : records.read(above, List.of(), false);
        }
        Set<Value> rooted = new HashSet<>();
        for (Entry entry : moved) {
            Set<Value> path = new HashSet<>();
            for (Value next = entry.ref(); next != null && !rooted.contains(next); next = parents.get(next)) {
                if (!path.add(next)) {
                    throw Failure.badInput(WriteMessage.HIERARCHY_LOOP.of(table));
                }
            }
            rooted.addAll(path);
        }
    }
}
