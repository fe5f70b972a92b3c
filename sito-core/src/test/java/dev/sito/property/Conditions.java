package dev.sito.property;

import static dev.sito.property.Term.and;
import static dev.sito.property.Term.equal;
import static dev.sito.property.Term.isNull;
import static dev.sito.property.Term.less;
import static dev.sito.property.Term.literal;
import static dev.sito.property.Term.not;
import static dev.sito.property.Term.or;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Generates conditions. */
final class Conditions {
    private static final List<String> PATTERNS = List.of(
            "%о%", "а%", "_о%", "%я", "%b", "[а-б]%", "%[^ab]", "%~%", "0_7", "%[0-9]%", "___", "%[аb]%[^я]%", "%о%и_");

    private final Choices choices;
    private final Queries queries;

    Conditions(Choices choices, Queries queries) {
        this.choices = choices;
        this.queries = queries;
    }

    Term condition(Scope scope, int depth) {
        return choices.part("condition", () -> switch (depth == 0
                ? 0
                : choices.below(scope.owner() == null ? 17 : 23)) {
            case 8, 9 -> and(condition(scope, depth - 1), condition(scope, depth - 1));
            case 10, 11, 12, 13 -> or(condition(scope, depth - 1), condition(scope, depth - 1));
            case 14, 15 -> not(condition(scope, depth - 1));
            case 16 -> alternatives(scope);
            case 17, 18 -> exists(noted(scope, queries.correlated(visibleInside(scope), depth - 1)));
            case 19, 20, 21 -> inSubquery(scope, depth - 1);
            case 22 -> inPermits(scope);
            default -> simple(scope);
        });
    }

    /** The idiom for EXISTS, in either of its spellings. */
    Term exists(Select subquery) {
        choices.note(Construct.EXISTS);
        String constant = choices.oneIn(2) ? "1" : "TRUE";
        subquery.outputs.add(literal(true));
        subquery.ordered = true;
        subquery.top = 1;
        return Term.test(
                constant + " IN (SELECT TOP 1 " + constant + subquery.body() + ")",
                env -> !subquery.matching(env).isEmpty());
    }

    /** A comparison of a value with another that can have one of its types, if the tables have such. */
    Term comparedWith(Term value, List<Occurrence> tables) {
        Term other = queries.paths.ofType(tables, value.types());
        return other == null ? not(isNull(value)) : equal(value, other);
    }

    /** A test against a set that may hold over 1,000 rows. */
    Term inPermits(Scope scope) {
        Term value = queries.paths.ofType(scope.tables(), List.of(Schema.ORG, Schema.ITEM));
        if (value == null) {
            return simple(scope);
        }
        // H2 reads a query's list again for each row, which is too slow with a large one.
        if (!queries.isForQuery() && choices.oneIn(5)) {
            return perhapsNegated(inParameter(value, "Many"));
        }
        Select permits = noted(scope, new Select());
        Occurrence permit = queries.permits(permits);
        Term listed = Term.field(permit, "Value");
        Term ofTeam = less(Term.field(permit, "Team"), Term.setting("Limit", Schema.NUMBER));
        if (scope.clause() != Scope.Clause.VIRTUAL_TABLE && choices.oneIn(2)) {
            permits.where = and(equal(listed, value), ofTeam);
            return perhapsNegated(exists(permits));
        }
        permits.outputs.add(listed);
        permits.independent = true;
        permits.where = choices.oneIn(2) ? ofTeam : null;
        return perhapsNegated(Term.among(value, permits));
    }

    /** A test of one value, which may be an aggregate. */
    Term about(Term value, Scope scope) {
        String type = choices.pick(value.types());
        if (choices.oneIn(10)) {
            return choices.oneIn(2) ? comparedWith(value, scope.tables()) : not(isNull(value));
        }
        if (value.is(Schema.BOOLEAN)) {
            return value;
        }
        if (type.contains(".")) {
            return aboutReference(value, type, scope);
        }
        if (type.equals(Schema.STRING) && choices.oneIn(2)) {
            return like(value, scope);
        }
        Expressions expressions = queries.expressions;
        return switch (choices.below(7)) {
            case 0, 1 -> less(value, expressions.typed(scope, type));
            case 2, 3 -> atLeast(value, expressions.constant(type));
            case 4 -> between(value, expressions.constant(type), expressions.constant(type));
            default -> inList(value, type);
        };
    }

    private Term simple(Scope scope) {
        return about(queries.expressions.value(scope, 2), scope);
    }

    private Term aboutField(Scope scope) {
        return choices.part("condition", () -> about(queries.expressions.value(scope, 0), scope));
    }

    private Term alternatives(Scope scope) {
        List<Term> terms = new ArrayList<>(List.of(condition(scope, 0)));
        terms.addAll(choices.list("alternative", 7, index -> and(aboutField(scope), aboutField(scope))));
        return choices.noting(Construct.EIGHT_ALTERNATIVES, or(terms.toArray(Term[]::new)));
    }

    private Term aboutReference(Term value, String type, Scope scope) {
        if (type.equals(Schema.ORG) && !choices.oneIn(4)) {
            return inParameter(value, "Orgs");
        }
        if (type.equals(Schema.ITEM) && queries.isForQuery() && choices.oneIn(2)) {
            return inHierarchy(value, scope);
        }
        if (value.types().size() == 1) {
            return not(
                    choices.oneIn(3)
                            ? equal(value, queries.expressions.constant(type))
                            : comparedWith(value, scope.tables()));
        }
        choices.note(Construct.REFS);
        return value.map(
                "(%s REFS " + type + ")",
                Object.class,
                Schema.BOOLEAN,
                any -> Logic.typeOf(any).equals(type));
    }

    private Term inParameter(Term value, String name) {
        choices.note(Construct.IN_LIST);
        return Term.test(
                value.text() + " IN (&" + name + ")",
                env -> Logic.member(value.in(env), (List<?>) env.world.settings.get(name)));
    }

    private Term inHierarchy(Term value, Scope scope) {
        choices.note(Construct.IN_HIERARCHY);
        Hierarchy hierarchy;
        if (scope.owner() != null && choices.oneIn(3)) {
            Select seeds = queries.yielding(List.of(Schema.ITEM), List.of(), 0);
            seeds.outputs.set(0, queries.expressions.narrowed(seeds.outputs.get(0), Schema.ITEM));
            hierarchy = new Hierarchy(seeds.text(), seeds::run);
        } else {
            hierarchy = new Hierarchy(
                    "&Folder", env -> List.of(new Select.Output(List.of(env.world.settings.get("Folder")), false)));
        }
        queries.hierarchies.add(hierarchy);
        return hierarchy.containing(value);
    }

    private Term like(Term value, Scope scope) {
        choices.note(Construct.LIKE);
        Term pattern =
                choices.oneIn(5) ? queries.expressions.typed(scope, Schema.STRING) : literal(choices.pick(PATTERNS));
        return value.combine("(%s LIKE %s ESCAPE \"~\")", pattern, String.class, Schema.BOOLEAN, Logic::like);
    }

    private static Term atLeast(Term value, Term bound) {
        return Term.test(
                value.text() + " >= " + bound.text(), not(less(value, bound)).value());
    }

    private Term between(Term value, Term low, Term high) {
        choices.note(Construct.BETWEEN);
        return Term.test(
                value.text() + " BETWEEN " + low.text() + " AND " + high.text(),
                and(atLeast(value, low), atLeast(high, value)).value());
    }

    private Term inList(Term value, String type) {
        choices.note(Construct.IN_LIST);
        List<Term> items = Stream.generate(() -> queries.expressions.constant(type))
                .limit(1 + choices.below(5))
                .toList();
        return Term.test(
                value.text() + items.stream().map(Term::text).collect(joining(", ", " IN (", ")")),
                env -> Logic.member(
                        value.in(env), items.stream().map(item -> item.in(env)).toList()));
    }

    private Term inSubquery(Scope scope, int depth) {
        choices.note(Construct.IN_SUBQUERY);
        Term value = queries.expressions.value(scope, 1);
        List<Occurrence> outer = choices.oneIn(2) ? visibleInside(scope) : List.of();
        return perhapsNegated(Term.among(value, noted(scope, queries.yielding(value.types(), outer, depth))));
    }

    private Term perhapsNegated(Term condition) {
        return choices.oneIn(3) ? not(condition) : condition;
    }

    /** The fields of a virtual table's condition have no alias, so a subquery's own would hide them. */
    private static List<Occurrence> visibleInside(Scope scope) {
        return scope.tables().stream().filter(table -> !table.alias.isEmpty()).toList();
    }

    private static Select noted(Scope scope, Select subquery) {
        scope.owner().subqueries.add(subquery);
        return subquery;
    }
}
