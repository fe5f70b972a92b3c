package dev.sito.property;

import static dev.sito.property.Terms.and;
import static dev.sito.property.Terms.choice;
import static dev.sito.property.Terms.equal;
import static dev.sito.property.Terms.field;
import static dev.sito.property.Terms.isNull;
import static dev.sito.property.Terms.literal;
import static dev.sito.property.Terms.not;
import static dev.sito.property.Terms.or;

import dev.sito.property.Select.Occurrence;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Generates roles, and decides for each record what they allow. */
final class Roles {
    static final int COUNT = 8;

    /** With no fields, it is for all the others. */
    private record Rule(List<String> fields, String text, Supplier<Set<Map<String, Object>>> evaluation) {
        Set<Map<String, Object>> allowed() {
            return evaluation.get();
        }
    }

    private final Random random;
    private final World world;
    private final Queries queries;
    private final Terms terms;
    private final List<Map<String, List<Rule>>> rules = new ArrayList<>();
    private final Map<List<Object>, Rule> writing = new LinkedHashMap<>();

    Roles(Random random, World world, Queries queries) {
        this.random = random;
        this.world = world;
        this.queries = queries;
        this.terms = queries.terms;
        for (int role = 0; role < COUNT; role++) {
            Map<String, List<Rule>> byTable = new LinkedHashMap<>();
            World.RESTRICTED.forEach(table -> byTable.put(table, rulesFor(table)));
            rules.add(byTable);
        }
    }

    /** Gives each role a restriction on each right to write. */
    Roles withWriting() {
        for (int role = 0; role < COUNT; role++) {
            for (String table : World.RESTRICTED) {
                for (String right : List.of("Insert", "Update", "Delete")) {
                    writing.put(List.of(role, table, right), rule(table, List.of()));
                }
            }
        }
        return this;
    }

    /** Of a whole record, which uses every field. */
    boolean allows(List<Integer> roles, String right, String table, Map<String, Object> record) {
        return roles.stream()
                .anyMatch(role -> (right.equals("Read")
                                ? rules.get(role).get(table)
                                : List.of(writing.get(List.of(role, table, right))))
                        .stream().allMatch(rule -> rule.allowed().contains(record)));
    }

    String yaml() {
        StringBuilder yaml = new StringBuilder();
        for (int role = 0; role < COUNT; role++) {
            yaml.append("  role")
                    .append(role)
                    .append(":\n    templates:\n      Switched(Text): '#If &Strict #Then #Text #EndIf'\n    rights:\n");
            int number = role;
            rules.get(role).forEach((table, own) -> {
                yaml.append("      ").append(table).append(":\n        Read:").append(own.isEmpty() ? " true\n" : "\n");
                own.forEach(rule -> yaml.append("          - {fields: ")
                        .append(rule.fields())
                        .append(", restriction: ")
                        .append(World.yaml(rule.text()))
                        .append("}\n"));
                writing.forEach((key, rule) -> yaml.append(
                        key.subList(0, 2).equals(List.of(number, table))
                                ? "        " + key.get(2) + ": " + World.yaml(rule.text()) + "\n"
                                : ""));
            });
        }
        return yaml.toString();
    }

    /** AND over the fields used within a role, OR across roles. A section's row follows its owner. */
    Term.Guard guard(List<Integer> roles) {
        return (occurrence, row) -> {
            boolean section = occurrence.table.equals(World.LINES);
            Map<String, Object> record = !section
                    ? row
                    : world.rows(World.SALE).stream()
                            .filter(sale -> sale.get("Ref").equals(row.get("Ref")))
                            .findFirst()
                            .orElseThrow();
            List<String> used = occurrence.used.isEmpty()
                    ? List.of("Ref")
                    : occurrence.used.stream()
                            .map(name -> section && !name.equals("Ref") ? "Lines." + name : name)
                            .toList();
            return roles.stream()
                    .map(role -> rules.get(role).get(section ? World.SALE : occurrence.table))
                    .noneMatch(own -> used.stream()
                            .flatMap(name -> bearingOn(name, own))
                            .allMatch(rule -> rule.allowed().contains(record)));
        };
    }

    private static Stream<Rule> bearingOn(String field, List<Rule> own) {
        boolean listed = own.stream().anyMatch(rule -> rule.fields().contains(field));
        return own.stream()
                .filter(rule ->
                        listed ? rule.fields().contains(field) : rule.fields().isEmpty());
    }

    private List<Rule> rulesFor(String table) {
        List<String> names = new ArrayList<>(
                World.COLUMNS.get(table).stream().map(World.Column::name).toList());
        if (table.equals(World.SALE)) {
            names.add("Lines.Quantity");
        }
        return switch (random.nextInt(14)) {
            case 0 -> List.of();
            case 1 -> List.of(rule(table, List.of(terms.pick(names))));
            case 2, 3 -> List.of(rule(table, List.of()), rule(table, List.of(terms.pick(names), terms.pick(names))));
            default -> List.of(rule(table, List.of()));
        };
    }

    /** Many a random condition allows nothing or everything, which tests little. A few of those are still kept. */
    private Rule rule(String table, List<String> fields) {
        Rule rule = anyRule(table, fields);
        return rule.allowed().isEmpty()
                        || rule.allowed().size() == world.rows(table).size()
                ? anyRule(table, fields)
                : rule;
    }

    private Rule anyRule(String table, List<String> fields) {
        Select select = new Select();
        Occurrence record = queries.table(select, table);
        String text = restriction(select, record);
        boolean switched = random.nextInt(6) == 0;
        Map<Integer, Set<Map<String, Object>>> byData = new HashMap<>();
        return new Rule(
                fields,
                switched ? "#Switched(\"" + text.replace("\"", "\"\"") + "\")" : text,
                () -> byData.computeIfAbsent(world.version(), unused -> {
                    Set<Map<String, Object>> allowed = Collections.newSetFromMap(new IdentityHashMap<>());
                    select.matching(new Term.Env(world, Term.Guard.OPEN, true, Map.of()))
                            .forEach(row -> allowed.add(record.current(row).values()));
                    allowed.addAll(
                            switched && !Logic.holds(world.settings.get("Strict")) ? world.rows(table) : List.of());
                    return allowed;
                }));
    }

    private String restriction(Select select, Occurrence record) {
        int form = random.nextInt(10);
        if (form == 0 && record.table.equals(World.SALE)) {
            return throughSection(select, record);
        }
        if (form <= 2) {
            queries.join(select, terms.pick(List.of("INNER", "LEFT", "LEFT", "RIGHT", "FULL")), List.of(), 1);
            select.where = random.nextInt(4) == 0 ? null : terms.condition(select.sources, select, 1);
            return record.alias + select.body();
        }
        if (form == 3) {
            return byTeamsWithJoins(select, record);
        }
        select.where = form <= 5 ? byTeams(record) : terms.condition(select.sources, select, 2);
        return record.alias + " WHERE " + select.where.text();
    }

    private String throughSection(Select select, Occurrence record) {
        Occurrence lines = new Occurrence(
                select,
                record.alias + ".Lines",
                World.LINES,
                World.COLUMNS.get(World.LINES).subList(1, 3));
        lines.join = "LEFT";
        lines.on = Term.test(
                "",
                env -> lines.current(env)
                        .values()
                        .get("Ref")
                        .equals(record.current(env).values().get("Ref")));
        select.sources.add(lines);
        select.where = or(
                terms.condition(List.of(lines), select, 1),
                and(terms.condition(select.sources, select, 0), terms.condition(select.sources, select, 0)));
        return record.alias + " WHERE " + select.where.text();
    }

    /** Some team of the person's allows each of the record's values: by listing it, or by not listing it. */
    private Term byTeams(Occurrence record) {
        Select teams = new Select();
        Occurrence member = queries.table(teams, World.MEMBER);
        Term[] tests = IntStream.rangeClosed(0, random.nextInt(2))
                .mapToObj(index -> {
                    Term listed = granted(member, grant -> equal(field(grant, "Value"), accessValue(record)));
                    Term listsAllowed = granted(
                            member,
                            grant -> and(
                                    field(grant, "Open"),
                                    Term.test(
                                            grant.alias + ".Value = UNDEFINED",
                                            env -> field(grant, "Value").in(env) == World.Special.UNDEFINED)));
                    return random.nextBoolean()
                            ? listed
                            : equal(
                                    choice(listed, literal(true), literal(false)),
                                    choice(listsAllowed, literal(false), literal(true)));
                })
                .toArray(Term[]::new);
        teams.where = and(equal(field(member, "Person"), terms.setting("Person")), and(tests));
        return terms.exists(teams);
    }

    /** The same, as older configurations put it: no kind of value lacks a grant. */
    private String byTeamsWithJoins(Select select, Occurrence record) {
        Occurrence member = queries.table(select, World.MEMBER);
        member.join = "LEFT";
        member.on = equal(field(member, "Person"), terms.setting("Person"));
        Select lacking = new Select();
        Occurrence kind = queries.table(lacking, World.MEMBER);
        Occurrence grant = queries.table(lacking, World.GRANT);
        grant.join = "LEFT";
        grant.on = and(
                equal(field(grant, "Team"), field(kind, "Team")),
                equal(
                        field(grant, "Value"),
                        choice(
                                equal(field(kind, "Team"), literal(random.nextInt(5))),
                                accessValue(record),
                                accessValue(record))));
        lacking.where = and(equal(field(kind, "Team"), field(member, "Team")), isNull(field(grant, "Value")));
        select.where = and(not(isNull(field(member, "Team"))), not(terms.exists(lacking)));
        return record.alias + select.body();
    }

    private Term granted(Occurrence member, Function<Occurrence, Term> test) {
        Select grants = new Select();
        Occurrence grant = queries.table(grants, World.GRANT);
        grants.where = and(equal(field(grant, "Team"), field(member, "Team")), test.apply(grant));
        return terms.exists(grants);
    }

    private Term accessValue(Occurrence record) {
        return terms.path(List.of(record), types -> types.contains(World.ORG) || types.contains(World.ITEM));
    }
}
