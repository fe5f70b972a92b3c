package dev.sito.property;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A generated role, which decides for each record what it allows. */
final class Role {
    /** A restriction. With no fields, it is for all the others. */
    record Rule(
            List<String> fields,
            String text,
            List<Construct> constructs,
            Function<World, Set<Map<String, Object>>> evaluation) {
        Set<Map<String, Object>> allowed(World world) {
            return evaluation.apply(world);
        }
    }

    private static final int HEAVIEST = 7;
    private static final int ATTEMPTS = 150;

    final String name;
    private final Choices choices;
    private final World world;
    private final Map<String, List<Rule>> reading = new LinkedHashMap<>();
    private final Map<String, Map<String, Rule>> writing = new LinkedHashMap<>();

    Role(Choices choices, World world, int number) {
        this.name = "role" + number;
        this.choices = choices;
        this.world = world;
        Schema.RESTRICTED.forEach(table -> reading.put(table, choices.part(table, () -> rulesFor(table))));
    }

    /** Adds a restriction on each right to write these tables. */
    Role writing(List<String> tables) {
        for (String table : tables) {
            Map<String, Rule> rules = new LinkedHashMap<>();
            for (String right : List.of("Insert", "Update", "Delete")) {
                rules.put(right, choices.part(right + table, () -> rule(table, List.of())));
            }
            writing.put(table, rules);
        }
        return this;
    }

    List<Rule> rules(String right, String table) {
        return right.equals("Read")
                ? reading.getOrDefault(table, List.of())
                : List.of(writing.get(table).get(right));
    }

    /** The Read restrictions that a query meets by using a field. */
    Stream<Rule> bearingOn(String table, String field) {
        List<Rule> own = rules("Read", table);
        boolean listed = own.stream().anyMatch(rule -> rule.fields().contains(field));
        return own.stream()
                .filter(rule ->
                        listed ? rule.fields().contains(field) : rule.fields().isEmpty());
    }

    String yaml() {
        StringBuilder yaml = new StringBuilder("  " + name + ":\n    setForNewObjects: true\n");
        yaml.append("    templates: {Switched(Text): '#If &Strict #Then #Text #EndIf'}\n    rights:\n");
        yaml.append("      " + Schema.MEMBER + ": {Read: false}\n");
        reading.forEach((table, rules) -> {
            if (!rules.isEmpty() || writing.containsKey(table)) {
                yaml.append("      " + table + ":\n        Read:" + (rules.isEmpty() ? " true\n" : "\n"));
                rules.forEach(rule -> yaml.append("          - {fields: " + rule.fields() + ", restriction: "
                        + DataFiles.yaml(rule.text()) + "}\n"));
                writing.getOrDefault(table, Map.of())
                        .forEach((right, rule) ->
                                yaml.append("        " + right + ": " + DataFiles.yaml(rule.text()) + "\n"));
            }
        });
        return yaml.toString();
    }

    private List<Rule> rulesFor(String table) {
        List<String> names = new ArrayList<>(Schema.names(table));
        if (table.equals(Schema.SALE)) {
            names.add("Lines.Quantity");
        }
        if (table.equals(Schema.STOCK)) {
            // Which of these a virtual table reads is the engine's own affair.
            names.removeAll(List.of("Recorder", "Period"));
        }
        return switch (choices.below(14)) {
            case 0 -> List.of();
            case 11 -> List.of(rule(table, List.of(choices.pick(names))));
            case 12, 13 ->
                List.of(rule(table, List.of()), rule(table, List.of(choices.pick(names), choices.pick(names))));
            default -> List.of(rule(table, List.of()));
        };
    }

    private Rule rule(String table, List<String> fields) {
        Construct target = choices.oneIn(3) ? null : Construct.target(choices, Construct.ofRestrictions());
        Predicate<Rule> onTarget =
                rule -> target == null || rule.constructs().contains(target) || choices.byChance(ATTEMPTS / 2);
        choices.aimAt(target);
        Rule rule = choices.preferring(
                "restriction",
                ATTEMPTS,
                () -> anyRule(table, fields),
                made -> isLight(made) && onTarget.test(made) && isWorthKeeping(made, table));
        choices.aimAt(null);
        return isLight(rule) && countAllowed(rule) >= 0
                ? rule
                : new Rule(fields, "WHERE FALSE", List.of(), any -> Set.of());
    }

    private static boolean isLight(Rule rule) {
        return Construct.weight(rule.constructs()) <= HEAVIEST;
    }

    /** Many a random condition allows nothing or everything, which tests little. A few of those are still kept. */
    private boolean isWorthKeeping(Rule rule, String table) {
        int allowed = countAllowed(rule);
        return allowed >= 0 && ((allowed > 0 && allowed < world.rows(table).size()) || choices.byChance(4));
    }

    /** Negative if the evaluator cannot decide it. */
    private int countAllowed(Rule rule) {
        try {
            return rule.allowed(world).size();
        } catch (Undecided undecided) {
            return -1;
        }
    }

    private Rule anyRule(String table, List<String> fields) {
        choices.takeNotes();
        Restrictions restriction = new Restrictions(choices, world, table);
        String text = restriction.text();
        boolean switched = choices.oneIn(6);
        boolean off = switched && !Logic.holds(world.settings.get("Strict"));
        return new Rule(
                fields,
                switched ? "#Switched(\"" + text.replace("\"", "\"\"") + "\")" : text,
                choices.takeNotes(),
                off ? any -> new HashSet<>(any.rows(table)) : restriction::allowed);
    }
}
