package dev.sito.property;

import dev.sito.property.Occurrence.Row;
import dev.sito.property.Scope.Clause;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Generates the SELECTs of one batch, or of one restriction, and holds the generators of their parts. */
final class Queries {
    private static final List<String> TABLES = List.of(
            Schema.SALE,
            Schema.SALE,
            Schema.SALE,
            Schema.ITEM,
            Schema.ITEM,
            Schema.ORG,
            Schema.LINES,
            Schema.GRANT,
            Schema.TARIFF,
            Schema.STOCK);

    final Paths paths;
    final Traps traps;
    final Expressions expressions;
    final Conditions conditions;
    final List<Select> temporaries = new ArrayList<>();
    final List<Hierarchy> hierarchies = new ArrayList<>();
    private final Choices choices;
    private final World world;
    private VirtualTables virtualTables;
    private int aliases;

    private Queries(Choices choices, World world, Clause trapped) {
        this.choices = choices;
        this.world = world;
        this.paths = new Paths(choices);
        this.traps = new Traps(choices, paths, trapped);
        this.expressions = new Expressions(choices, this);
        this.conditions = new Conditions(choices, this);
    }

    static Queries forQuery(Choices choices, World world, Clause trapped) {
        Queries queries = new Queries(choices, world, trapped);
        queries.virtualTables = new VirtualTables(choices, queries);
        return queries;
    }

    static Queries forRestriction(Choices choices, World world) {
        return new Queries(choices, world, null);
    }

    boolean isForQuery() {
        return virtualTables != null;
    }

    boolean isWorldLarge() {
        return world.isLarge();
    }

    Occurrence table(Select home, String table) {
        return added(new Occurrence(home, alias(), table, Schema.columns(table)));
    }

    Occurrence permits(Select home) {
        if (isWorldLarge()) {
            choices.note(Construct.LARGE_SET);
        }
        return table(home, Schema.PERMIT);
    }

    Select query(Clause ofOutputs) {
        return shaped(List.of(), 2, ofOutputs);
    }

    /** A subquery with no outputs yet, tied to the tables around it by an equality. */
    Select correlated(List<Occurrence> outer, int depth) {
        return choices.part("correlated", () -> {
            Select select = from(outer, choices.oneIn(3, Construct.NESTED) ? 1 : 0);
            Term link = conditions.comparedWith(paths.any(select.sources), outer);
            select.where = choices.oneIn(2)
                    ? Term.and(link, conditions.condition(scope(outer, select, Clause.SUBQUERY), depth))
                    : link;
            return select;
        });
    }

    /** A subquery with one column, which can have one of the types. */
    Select yielding(List<String> types, List<Occurrence> outer, int depth) {
        return choices.part("yielding", () -> {
            Select select = new Select();
            select.independent = outer.isEmpty();
            source(select, outer, choices.oneIn(2) ? 1 : 0);
            Scope scope = scope(outer, select, Clause.SUBQUERY);
            Term output = paths.ofType(select.sources, types);
            select.outputs.add(output == null ? expressions.constant(types.get(0)) : output);
            select.where = choices.oneIn(4) ? null : conditions.condition(scope, depth);
            select.distinct = choices.oneIn(4) && choices.noting(Construct.DISTINCT, true);
            perhapsTop(select);
            return select;
        });
    }

    /** Adds a table, joined by an equality. */
    void join(Select select, List<Occurrence> outer, int nesting) {
        choices.part("join", () -> {
            List<Occurrence> before = List.copyOf(select.sources);
            Occurrence added = source(select, outer, nesting);
            // H2 gets a full join of correlated subqueries right, but can take a minute over it.
            boolean full = outer.isEmpty() || nesting == 0;
            boolean afterFull = before.get(before.size() - 1).join.equals("FULL");
            added.join = full && choices.oneIn(afterFull ? 2 : 7, Construct.FULL_JOIN, Construct.TWO_FULL_JOINS)
                    ? "FULL"
                    : choices.pick(List.of("INNER", "INNER", "LEFT", "LEFT", "LEFT", "RIGHT"));
            if (afterFull && added.join.equals("FULL")) {
                choices.note(Construct.TWO_FULL_JOINS);
            }
            choices.note(
                    switch (added.join) {
                        case "INNER" -> Construct.INNER_JOIN;
                        case "FULL" -> Construct.FULL_JOIN;
                        default -> Construct.OUTER_JOIN;
                    });
            if (select.sources.size() == 3) {
                choices.note(Construct.THREE_TABLES);
            }
            added.on = conditions.comparedWith(paths.any(List.of(added)), before);
            if (choices.oneIn(3)) {
                Scope scope = new Scope(List.copyOf(select.sources), select, Clause.ON);
                added.on = Term.and(added.on, conditions.condition(scope, choices.below(2)));
            }
            return added;
        });
    }

    /** FROM and WHERE, with no outputs yet. */
    Select filtered(List<Occurrence> outer, Clause clause, int depth) {
        Select select = from(outer, depth == 2 ? 1 : depth == 1 && choices.oneIn(4) ? 1 : 0);
        if (outer.isEmpty() ? choices.oneIn(2) : !choices.oneIn(9)) {
            select.where = conditions.condition(scope(outer, select, clause), depth);
        }
        return select;
    }

    private Select from(List<Occurrence> outer, int nesting) {
        Select select = new Select();
        source(select, outer, nesting);
        for (int joins = joins(); joins > 0; joins--) {
            join(select, outer, nesting);
        }
        return select;
    }

    private int joins() {
        return choices.oneIn(8, Construct.THREE_TABLES, Construct.TWO_FULL_JOINS) ? 2 : choices.oneIn(4) ? 1 : 0;
    }

    private Occurrence source(Select home, List<Occurrence> outer, int nesting) {
        return choices.part("source", () -> {
            if (!temporaries.isEmpty() && choices.oneIn(2)) {
                return temporary(home, choices.below(temporaries.size()));
            }
            if (nesting > 0 && choices.oneIn(outer.isEmpty() ? 5 : 2, Construct.NESTED)) {
                Occurrence nested = nested(home, nestedQuery(outer));
                Function<Env, List<Row>> result = nested.rows;
                nested.rows = outer.isEmpty() ? result : env -> env.asRecomputed(() -> result.apply(env));
                return added(nested);
            }
            return isForQuery() && choices.oneIn(5, Construct.BALANCE)
                    ? added(virtualTables.any(home, alias()))
                    : table(home, choices.pick(TABLES));
        });
    }

    private Select nestedQuery(List<Occurrence> outer) {
        choices.note(outer.isEmpty() ? Construct.NESTED_QUERY : Construct.CORRELATED_NESTED_QUERY);
        if (!outer.isEmpty() && choices.oneIn(5)) {
            return withoutFrom(outer);
        }
        Select query = shaped(outer, outer.isEmpty() ? 1 : 0, Clause.NESTED_SELECT);
        if (outer.isEmpty() && choices.oneIn(8, Construct.DEEP_NESTING)) {
            choices.note(Construct.DEEP_NESTING);
            for (int level = 0; level < 6; level++) {
                Select around = new Select();
                Occurrence inner = added(nested(around, query));
                inner.columns.forEach(column -> around.outputs.add(Term.field(inner, column.name())));
                around.distinct = choices.oneIn(8);
                query = around;
            }
        }
        return query;
    }

    private Select withoutFrom(List<Occurrence> outer) {
        choices.note(Construct.NO_FROM);
        Select select = new Select();
        for (int index = choices.below(3); index >= 0; index--) {
            select.outputs.add(expressions.value(new Scope(outer, null, Clause.NESTED_SELECT), 2));
        }
        if (choices.oneIn(2)) {
            select.groupKeys = select.outputs.size();
            select.outputs.add(Aggregates.COUNT_OF_ROWS);
        }
        perhapsTop(select);
        return select;
    }

    private Occurrence nested(Select home, Select query) {
        return Occurrence.ofResult(home, alias(), "(" + query.text() + ")", query);
    }

    /** It holds what its statement could see, and is not restricted again. */
    private Occurrence temporary(Select home, int index) {
        choices.note(Construct.TEMPORARY_TABLE);
        Select filling = temporaries.get(index);
        if (isWorldLarge() && filling.sources.get(0).source.equals(Schema.PERMIT)) {
            choices.note(Construct.LARGE_TEMPORARY_TABLE);
        }
        Occurrence table = Occurrence.ofResult(home, alias(), Batch.temporaryName(index), filling);
        Function<Env, List<Row>> result = table.rows;
        table.rows = env -> env.once(
                filling,
                () -> result.apply(env).stream()
                        .map(row -> new Row(row.values(), false))
                        .toList());
        return added(table);
    }

    private Select shaped(List<Occurrence> outer, int depth, Clause ofOutputs) {
        return choices.part("select", () -> {
            Select select = filtered(outer, Clause.WHERE, depth);
            if (choices.oneIn(5, Construct.GROUP_BY, Construct.HAVING)) {
                group(select);
                perhapsTop(select);
                return select;
            }
            Scope scope = scope(choices.oneIn(3) ? outer : List.of(), select, ofOutputs);
            for (int index = choices.below(3); index >= 0; index--) {
                select.outputs.add(expressions.value(scope, 2));
            }
            if (choices.oneIn(7, Construct.UNION)) {
                unite(select, outer, ofOutputs);
                return select;
            }
            select.distinct = choices.oneIn(6) && choices.noting(Construct.DISTINCT, true);
            perhapsTop(select);
            select.ordered |= ofOutputs == Clause.SELECT && choices.oneIn(4);
            if (select.ordered && !select.distinct && choices.oneIn(2)) {
                select.firstSortKey = expressions.value(new Scope(select.sources, null, Clause.ORDER_BY), 1);
            }
            return select;
        });
    }

    private void group(Select select) {
        choices.note(Construct.GROUP_BY);
        select.groupKeys = choices.pick(List.of(0, 1, 1, 2));
        while (select.outputs.size() < select.groupKeys) {
            select.outputs.add(expressions.value(new Scope(select.sources, null, Clause.GROUP_BY), 1));
        }
        for (int index = choices.below(2); index >= 0; index--) {
            select.outputs.add(Aggregates.any(choices, this, new Scope(select.sources, null, Clause.AGGREGATE)));
        }
        if (choices.oneIn(2)) {
            choices.note(Construct.HAVING);
            Term aggregate = Aggregates.any(choices, this, new Scope(select.sources, null, Clause.HAVING));
            select.having = conditions.about(aggregate, new Scope(List.of(), null, Clause.HAVING));
        }
    }

    private void unite(Select select, List<Occurrence> outer, Clause ofOutputs) {
        choices.note(Construct.UNION);
        select.unionAll = !choices.oneIn(2);
        Select other = choices.part("branch", () -> filtered(outer, Clause.WHERE, 0));
        select.outputs.forEach(output -> other.outputs.add(expressions.value(scope(List.of(), other, ofOutputs), 1)));
        select.unionWith = other;
    }

    private void perhapsTop(Select select) {
        if (choices.oneIn(4)) {
            choices.note(Construct.TOP);
            select.top = 1 + choices.below(4);
            select.ordered = true;
            select.descending = choices.oneIn(2);
        }
    }

    private String alias() {
        return "t" + ++aliases;
    }

    private static Occurrence added(Occurrence occurrence) {
        occurrence.home.sources.add(occurrence);
        return occurrence;
    }

    private static Scope scope(List<Occurrence> outer, Select select, Clause clause) {
        return new Scope(Stream.concat(outer.stream(), select.sources.stream()).toList(), select, clause);
    }
}
