package dev.sito.property;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * Generates changes that a session must not notice. Restrictions read hidden records too, so each change is kept only if
 * every restriction of the session still allows just the same records.
 */
final class HiddenChanges {
    private static final List<String> FIXED = List.of("Ref", "IsFolder", "Recorder");

    private final Choices choices;
    private final Worlds worlds;
    private final Roles roles;

    HiddenChanges(Choices choices, Roles roles) {
        this.choices = choices;
        this.worlds = new Worlds(choices);
        this.roles = roles;
    }

    World changed(World original) {
        List<UnaryOperator<World>> changes = choices.list("hidden change", 50, index -> change(original));
        World world = original;
        try {
            List<Object> visible = visible(original);
            for (UnaryOperator<World> change : changes) {
                World next = change.apply(world);
                world = next != world && visible(next).equals(visible) ? next : world;
            }
            return world;
        } catch (Undecided undecided) {
            return world;
        }
    }

    private UnaryOperator<World> change(World original) {
        String table = choices.pick(Schema.RESTRICTED);
        List<Map<String, Object>> hidden = hidden(original, table);
        if (hidden.isEmpty()) {
            return world -> world;
        }
        Map<String, Object> record = choices.pick(hidden);
        int kind = choices.below(8);
        if (kind == 7) {
            return world -> world.deleting(table, record);
        }
        if (kind == 6 && table.equals(Schema.SALE)) {
            Map<String, Object> line = altered(Schema.LINES, worlds.row(Schema.LINES));
            line.put("Ref", record.get("Ref"));
            return world -> world.rows(table).contains(record) ? world.adding(Schema.LINES, List.of(line)) : world;
        }
        Map<String, Object> altered = altered(table, record);
        if (kind < 4) {
            return world -> world.rows(table).contains(record)
                    ? world.replacing(table, record::equals, List.of(altered))
                    : world;
        }
        // A new object takes the reference that was broken until now.
        altered.computeIfPresent("Ref", (name, ref) -> Worlds.broken(table));
        return world -> Logic.holds(altered.get("IsFolder")) ? world : world.adding(table, List.of(altered));
    }

    private Map<String, Object> altered(String table, Map<String, Object> record) {
        Map<String, Object> other = table.equals(Schema.ITEM)
                ? worlds.object(table, ((World.Ref) record.get("Ref")).number())
                : worlds.row(table);
        Map<String, Object> altered = new HashMap<>(record);
        for (Schema.Column column : Schema.columns(table)) {
            Object secret = Traps.SECRETS.get(choices.pick(column.types()));
            if (FIXED.contains(column.name()) || record.get(column.name()) == null) {
                continue;
            }
            if (secret != null && !choices.oneIn(4)) {
                altered.put(column.name(), secret);
            } else if (choices.oneIn(4)) {
                altered.put(column.name(), other.get(column.name()));
            }
        }
        return altered;
    }

    /** Whichever fields a query uses. */
    private List<Map<String, Object>> hidden(World world, String table) {
        try {
            List<Set<Map<String, Object>>> allowed = allowed(world, table);
            return world.rows(table).stream()
                    .filter(row -> allowed.stream().noneMatch(set -> set.contains(row)))
                    .toList();
        } catch (Undecided undecided) {
            return List.of();
        }
    }

    /** Lists, not sets, since a register may hold equal records. */
    private List<Object> visible(World world) {
        List<Object> visible = new ArrayList<>();
        for (String table : Schema.RESTRICTED) {
            for (Set<Map<String, Object>> allowed : allowed(world, table)) {
                List<Map<String, Object>> rows =
                        world.rows(table).stream().filter(allowed::contains).toList();
                visible.add(rows);
                visible.add(
                        table.equals(Schema.SALE)
                                ? rows.stream().map(world::lines).toList()
                                : List.of());
            }
        }
        return visible;
    }

    /** What each restriction allows. A role with none for the other fields leaves those open in every record. */
    private List<Set<Map<String, Object>>> allowed(World world, String table) {
        List<Set<Map<String, Object>>> allowed = new ArrayList<>();
        for (Role role : roles.all()) {
            role.rules("Read", table).forEach(rule -> allowed.add(rule.allowed(world)));
            if (role.bearingOn(table, "").findAny().isEmpty()) {
                allowed.add(new HashSet<>(world.rows(table)));
            }
        }
        return allowed;
    }
}
