package dev.sito.property;

import static dev.sito.property.Term.and;
import static dev.sito.property.Term.choice;
import static dev.sito.property.Term.equal;
import static dev.sito.property.Term.field;
import static dev.sito.property.Term.isNull;
import static dev.sito.property.Term.literal;
import static dev.sito.property.Term.not;
import static dev.sito.property.Term.or;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Generates one restriction: a random one, or one of the shapes that real configurations have. */
final class Restrictions {
    private static final Term PERSON = Term.setting("Person", Schema.STRING);

    private final Choices choices;
    private final Queries queries;
    private final Conditions conditions;
    private final Select select = new Select();
    private final Occurrence record;
    private Env latest;
    private Set<Map<String, Object>> allowed;

    Restrictions(Choices choices, World world, String table) {
        this.choices = choices;
        this.queries = Queries.forRestriction(choices, world);
        this.conditions = queries.conditions;
        this.record = new Occurrence(
                select,
                "r",
                table,
                Schema.columns(table).stream()
                        .filter(column ->
                                !table.equals(Schema.STOCK) || Schema.STOCK_DIMENSIONS.contains(column.name()))
                        .toList());
        select.sources.add(record);
    }

    /** Call it once. */
    String text() {
        int form = choices.below(queries.isWorldLarge() ? 18 : 14, 6, Construct.IN_FROM);
        if (form == 5 && record.source.equals(Schema.SALE)) {
            throughSection();
        } else if (form == 6 || form == 7) {
            withJoins();
        } else if (form == 8) {
            byTeamsWithJoins();
        } else if (form == 9 || form == 10) {
            select.where = byTeams();
        } else if (form == 11 || form == 12) {
            select.where = byTeamsWithLists();
        } else {
            select.where = form > 12 ? conditions.inPermits(scope()) : conditions.condition(scope(), 2);
        }
        return record.alias + (form >= 6 && form <= 8 ? select.body() : " WHERE " + select.where.text());
    }

    Set<Map<String, Object>> allowed(World world) {
        if (latest == null || !latest.holdsFor(world)) {
            Env env = Env.unrestricted(world);
            List<Env> matching = select.matching(env);
            allowed = Collections.newSetFromMap(new IdentityHashMap<>());
            matching.forEach(row -> allowed.add(record.current(row).values()));
            allowed.remove(Occurrence.Row.NONE.values());
            latest = env;
        }
        return allowed;
    }

    private void withJoins() {
        for (int joins = choices.below(2, 1, Construct.TWO_FULL_JOINS); joins >= 0; joins--) {
            queries.join(select, List.of(), 1);
        }
        select.where = choices.oneIn(4) ? null : conditions.condition(scope(), 1);
    }

    private void throughSection() {
        Occurrence lines = new Occurrence(
                select,
                record.alias + ".Lines",
                Schema.LINES,
                Schema.columns(Schema.LINES).subList(1, 3));
        lines.join = "LEFT";
        lines.on = Term.test(
                "",
                env -> lines.current(env)
                        .values()
                        .get("Ref")
                        .equals(record.current(env).values().get("Ref")));
        select.sources.add(lines);
        select.where = or(
                conditions.condition(scope().of(List.of(lines)), 1),
                and(conditions.condition(scope(), 0), conditions.condition(scope(), 0)));
    }

    /** Some team of the person's allows each of the record's values: by listing it, or by not listing it. */
    private Term byTeams() {
        return someTeam(member -> and(IntStream.rangeClosed(0, choices.below(2))
                .mapToObj(index -> {
                    Term listed = listed(member, accessValue());
                    if (!choices.oneIn(2)) {
                        return listed;
                    }
                    Term listsAllowed = granted(
                            member,
                            grant -> and(
                                    field(grant, "Open"),
                                    Term.test(
                                            grant.alias + ".Value = UNDEFINED",
                                            env -> field(grant, "Value").in(env) == World.Special.UNDEFINED)));
                    return equal(
                            choice(listed, literal(true), literal(false)),
                            choice(listsAllowed, literal(false), literal(true)));
                })
                .toArray(Term[]::new)));
    }

    /** Each team makes one alternative, with a list for each of two columns. Eight of those become masks. */
    private Term byTeamsWithLists() {
        if (!Schema.names(record.source).contains("Item")) {
            return byTeams();
        }
        return someTeam(member -> {
            Term org = listed(member, field(record, "Org"));
            return and(choices.oneIn(3) ? not(org) : org, listed(member, field(record, "Item")));
        });
    }

    /** As older configurations put it: no kind of value lacks a grant. */
    private void byTeamsWithJoins() {
        Occurrence member = queries.table(select, Schema.MEMBER);
        member.join = "LEFT";
        member.on = equal(field(member, "Person"), PERSON);
        Select lacking = new Select();
        Occurrence kind = queries.table(lacking, Schema.MEMBER);
        Occurrence grant = queries.table(lacking, Schema.GRANT);
        grant.join = "LEFT";
        Term value = choice(equal(field(kind, "Team"), literal(choices.below(5))), accessValue(), accessValue());
        grant.on = and(equal(field(grant, "Team"), field(kind, "Team")), equal(field(grant, "Value"), value));
        lacking.where = and(equal(field(kind, "Team"), field(member, "Team")), isNull(field(grant, "Value")));
        select.where = and(not(isNull(field(member, "Team"))), not(conditions.exists(lacking)));
    }

    private Term someTeam(Function<Occurrence, Term> test) {
        Select teams = new Select();
        Occurrence member = queries.table(teams, Schema.MEMBER);
        teams.where = and(equal(field(member, "Person"), PERSON), test.apply(member));
        return conditions.exists(teams);
    }

    private Term listed(Occurrence member, Term value) {
        return granted(member, grant -> equal(field(grant, "Value"), value));
    }

    private Term granted(Occurrence member, Function<Occurrence, Term> test) {
        Select grants = new Select();
        Occurrence grant = queries.table(grants, Schema.GRANT);
        grants.where = and(equal(field(grant, "Team"), field(member, "Team")), test.apply(grant));
        return conditions.exists(grants);
    }

    private Term accessValue() {
        return queries.paths.ofType(List.of(record), List.of(Schema.ORG, Schema.ITEM));
    }

    private Scope scope() {
        return new Scope(select.sources, select, Scope.Clause.WHERE);
    }
}
