package dev.sito.internal.write;

import dev.sito.internal.data.Entry;
import dev.sito.internal.data.Keys;
import dev.sito.internal.engine.Writing;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.Right;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Targets;
import dev.sito.internal.model.Value;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Source;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Keeps an object from lying under itself. It follows only the parents that the session can read: a loop through a
 * hidden object would tell where that object lies. A move that might make such a loop is refused whether it does or not.
 */
final class Hierarchy {
    private final Writing writing;
    private final Table table;
    private final Field parent;

    /** The parent of each object on the way up. One that is hidden or missing has no entry. */
    private final Map<Value, Value> parents = new HashMap<>();

    Hierarchy(Writing writing, Table table, Field parent) {
        this.writing = writing;
        this.table = table;
        this.parent = parent;
    }

    /** {@code entries} are already written. {@code before} has the earlier state of those that are not new. */
    void check(List<Entry> entries, Map<Value.Ref, Entry> before) {
        List<Entry> placed = entries.stream()
                .filter(entry -> !isRoot(entry.get(parent)) && isPlacedAnew(entry, before))
                .toList();
        if (placed.isEmpty()) {
            return;
        }
        entries.forEach(entry -> parents.put(entry.ref(), entry.get(parent)));
        // Only a new object can be written with no right to read.
        if (writing.session().can(Targets.of(table), Right.READ)) {
            readAncestors();
        }
        Map<Value, Value> tops = new HashMap<>();
        placed.forEach(entry -> findTop(entry.ref(), tops));

        List<Entry> unchecked = placed.stream()
                .filter(entry ->
                        before.containsKey(entry.ref()) && !isRoot(tops.getOrDefault(entry.ref(), entry.ref())))
                .filter(entry -> canHaveChildren(entry) || !parents.containsKey(entry.get(parent)))
                .toList();
        if (!unchecked.isEmpty()
                && writing.records().isRestricted(Keys.of(table, table.key(), unchecked), List.of(Right.READ))) {
            throw Failure.denied(WriteMessage.PARENT_HIDDEN.of(table));
        }
    }

    private boolean isPlacedAnew(Entry entry, Map<Value.Ref, Entry> before) {
        Entry earlier = before.get(entry.ref());
        return earlier == null || !earlier.get(parent).equals(entry.get(parent));
    }

    /** A level at a time. */
    private void readAncestors() {
        Source query = Source.of("query", 1, "SELECT ALLOWED Ref, Parent FROM " + table + " WHERE Ref IN (&Level)");
        List<Value> level = unread(parents.values());
        while (!level.isEmpty()) {
            Map<Value, Value> found = new HashMap<>();
            writing.session()
                    .list(query, Map.of("Level", new Value.Items(level)))
                    .rows()
                    .forEach(row -> found.put(row.get(0), row.get(1)));
            parents.putAll(found);
            level = unread(found.values());
        }
    }

    private List<Value> unread(Collection<Value> objects) {
        return objects.stream()
                .filter(object -> !isRoot(object) && !parents.containsKey(object))
                .distinct()
                .toList();
    }

    /** Notes where the way up from an object ends: at the root, or at an object that could not be read. Fails on a loop. */
    private void findTop(Value object, Map<Value, Value> tops) {
        Set<Value> path = new HashSet<>();
        Value next = object;
        while (parents.containsKey(next) && !tops.containsKey(next)) {
            if (!path.add(next)) {
                throw Failure.badInput(WriteMessage.HIERARCHY_LOOP.of(table));
            }
            next = parents.get(next);
        }
        Value top = tops.getOrDefault(next, next);
        path.forEach(step -> tops.put(step, top));
    }

    private boolean canHaveChildren(Entry entry) {
        return table.field(Standard.IS_FOLDER).isEmpty() || entry.is(Standard.IS_FOLDER);
    }

    private static boolean isRoot(Value parent) {
        return parent instanceof Value.Ref reference && reference.isEmpty();
    }
}
