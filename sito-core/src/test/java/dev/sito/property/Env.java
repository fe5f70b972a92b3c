package dev.sito.property;

import dev.sito.property.Occurrence.Row;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Where the evaluator stands: the world, what is hidden in it, and the current row of each table in scope. */
final class Env {
    /** Which records of a table are hidden from a query that uses some of its fields. */
    interface Guard {
        Guard OPEN = (table, fields) -> row -> false;

        Predicate<Map<String, Object>> hidden(String table, Set<String> fields);
    }

    /** What becomes of hidden records. Without ALLOWED they taint rows, and of rows that tie, TOP may pick either kind. */
    enum Mode {
        REMOVED,
        TAINTED_LAST,
        TAINTED_FIRST
    }

    /** This also keeps the databases from queries that would take them long. */
    private static final int MOST_STEPS = 40_000;

    /** What one evaluation shares. */
    private static final class Run {
        final IdentityHashMap<Object, List<?>> known = new IdentityHashMap<>();
        final Set<String> tablesRead = new HashSet<>();
        int steps;
    }

    final World world;
    final Guard guard;
    final Mode mode;
    private final Run run;
    private final Env outer;
    private final Occurrence occurrence;
    private final Row row;
    private List<Env> group;

    Env(World world, Guard guard, Mode mode) {
        this.world = world;
        this.guard = guard;
        this.mode = mode;
        this.run = new Run();
        this.outer = null;
        this.occurrence = null;
        this.row = null;
    }

    private Env(Env outer, Mode mode, Occurrence occurrence, Row row) {
        this.world = outer.world;
        this.guard = outer.guard;
        this.mode = mode;
        this.run = outer.run;
        this.outer = outer;
        this.occurrence = occurrence;
        this.row = row;
        spend(1);
    }

    static Env unrestricted(World world) {
        return new Env(world, Guard.OPEN, Mode.REMOVED);
    }

    Env with(Occurrence table, Row current) {
        return new Env(this, mode, table, current);
    }

    /** A hidden record contributes if a TOP in a subquery could pick it. */
    Env inSubquery() {
        return new Env(this, mode == Mode.REMOVED ? mode : Mode.TAINTED_FIRST, null, null);
    }

    Env forGroup(List<Env> members) {
        Env grouped = new Env(this, mode, null, null);
        grouped.group = members;
        return grouped;
    }

    List<Env> group() {
        return group;
    }

    Row current(Occurrence table) {
        return occurrence == table ? row : outer.current(table);
    }

    /** For rows that do not depend on the current ones. */
    @SuppressWarnings("unchecked")
    <T> List<T> once(Object source, Supplier<List<T>> rows) {
        List<?> known = run.known.get(source);
        if (known == null) {
            known = rows.get();
            run.known.put(source, known);
        }
        return (List<T>) known;
    }

    /** H2 may compute a correlated nested query again for each value that is read from it, so its steps count as often. */
    List<Row> asRecomputed(Supplier<List<Row>> query) {
        int before = run.steps;
        List<Row> rows = query.get();
        spend((run.steps - before + 1) * Math.min(2 * rows.size(), 1_000));
        return rows;
    }

    List<Map<String, Object>> read(String table) {
        run.tablesRead.add(table);
        return world.rows(table);
    }

    /** Whether another world with the same settings would give what this evaluation has given. */
    boolean holdsFor(World other) {
        return run.tablesRead.stream().allMatch(table -> other.rows(table) == world.rows(table));
    }

    private void spend(int steps) {
        run.steps += steps;
        if (run.steps > MOST_STEPS) {
            throw new Undecided("too many rows");
        }
    }
}
