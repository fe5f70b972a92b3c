package dev.sito.property;

import dev.sito.property.Select.Occurrence;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Generates queries. */
final class Queries {
    private static final List<String> TABLES =
            List.of(World.SALE, World.SALE, World.ITEM, World.ORG, World.LINES, World.GRANT);
    private static final List<String> SORTABLE = List.of("Number", "String", "Boolean");

    final Terms terms;
    private final Random random;
    private int aliases;

    Queries(Random random, World world) {
        this.random = random;
        this.terms = new Terms(random, world, this);
    }

    Occurrence table(Select home, String table) {
        Occurrence occurrence = new Occurrence(home, "t" + ++aliases, table, World.COLUMNS.get(table));
        home.sources.add(occurrence);
        return occurrence;
    }

    Select query() {
        Select select = shaped(from(List.of(), 1), random.nextInt(3) + 1, List.of(), 2);
        if (select.top == null && select.aggregates.isEmpty() && random.nextInt(5) == 0) {
            select.unionAll = random.nextBoolean();
            select.distinct = false;
            Select other = from(List.of(), 0);
            select.outputs.forEach(output -> other.outputs.add(terms.value(other.sources)));
            select.unionWith = other;
        }
        return select;
    }

    /** One document by its reference, for which the specialise step reads nothing ahead. */
    Select oneDocument() {
        Select select = new Select();
        select.where = Terms.equal(Terms.field(table(select, World.SALE), "Ref"), terms.setting("Sale"));
        IntStream.range(0, 3).forEach(index -> select.outputs.add(terms.value(select.sources)));
        return select;
    }

    /** A subquery with no outputs yet, tied to the scope by an equality. */
    Select correlated(List<Occurrence> outer, int depth) {
        Select select = from(outer, random.nextInt(4) == 0 ? 1 : 0);
        Term link = terms.comparedWith(terms.path(select.sources, types -> true), outer);
        select.where =
                random.nextBoolean() ? link : Terms.and(link, terms.condition(scope(outer, select), select, depth));
        return select;
    }

    /** A subquery with one column, which can have one of the types. */
    Select yielding(List<String> types, List<Occurrence> outer, int depth) {
        while (true) {
            Select select = new Select();
            table(select, terms.pick(TABLES));
            Term output = terms.path(select.sources, own -> !Collections.disjoint(own, types));
            if (output != null) {
                select.outputs.add(output);
                select.where = terms.condition(scope(outer, select), select, depth);
                select.distinct = random.nextInt(4) == 0;
                select.top = isSortable(output.types()) && random.nextInt(3) == 0 ? 2 : null;
                return select;
            }
        }
    }

    /** Adds a table, joined by an equality. */
    void join(Select select, String kind, List<Occurrence> outer, int nesting) {
        List<Occurrence> before = List.copyOf(select.sources);
        Occurrence added = source(select, outer, nesting);
        added.join = kind;
        added.on = terms.comparedWith(terms.path(List.of(added), types -> true), before);
    }

    private Select from(List<Occurrence> outer, int nesting) {
        Select select = new Select();
        source(select, outer, nesting);
        if (random.nextInt(3) == 0) {
            // H2 gets a full join of correlated subqueries right, but can take a minute over it.
            boolean full = outer.isEmpty() || nesting == 0;
            join(select, terms.pick(List.of("INNER", "LEFT", "LEFT", "RIGHT", full ? "FULL" : "LEFT")), outer, nesting);
        }
        return select;
    }

    private Occurrence source(Select home, List<Occurrence> outer, int nesting) {
        if (nesting == 0 || random.nextInt(outer.isEmpty() ? 5 : 2) > 0) {
            return table(home, terms.pick(TABLES));
        }
        Select nested = shaped(from(outer, 0), 2, outer, 1);
        // A TOP here could pick either of two rows that differ only in what the query around it reads.
        nested.top = null;
        List<List<String>> types = nested.types();
        Occurrence occurrence = new Occurrence(
                home,
                "t" + ++aliases,
                "",
                IntStream.range(0, types.size())
                        .mapToObj(index -> new World.Column("c" + index, types.get(index)))
                        .toList());
        occurrence.nested = nested;
        home.sources.add(occurrence);
        return occurrence;
    }

    private Select shaped(Select select, int width, List<Occurrence> outer, int depth) {
        select.where = random.nextInt(outer.isEmpty() ? 2 : 9) == 0
                ? null
                : terms.condition(scope(outer, select), select, depth);
        int shape = random.nextInt(6);
        for (int index = shape == 0 ? 1 : 0; index < width; index++) {
            select.outputs.add(terms.value(select.sources));
        }
        if (shape == 0) {
            select.aggregates.add(aggregate(select.sources));
        }
        select.distinct = shape == 1;
        if (select.types().stream().allMatch(Queries::isSortable) && random.nextBoolean()) {
            select.top = 1 + random.nextInt(4);
        }
        return select;
    }

    private Select.Aggregate aggregate(List<Occurrence> scope) {
        int kind = random.nextInt(4);
        Term argument = kind == 0
                ? null
                : terms.path(
                        scope, types -> kind == 1 || (kind == 2 ? types.equals(List.of("Number")) : isSortable(types)));
        if (argument == null) {
            return new Select.Aggregate("COUNT(*)", List.of("Number"), List::size);
        }
        Function<List<Term.Env>, Stream<Object>> values =
                rows -> rows.stream().map(argument::in).filter(Objects::nonNull);
        return switch (kind) {
            case 1 ->
                new Select.Aggregate("COUNT(DISTINCT " + argument.text() + ")", List.of("Number"), rows ->
                        (int) values.apply(rows).map(Logic::key).distinct().count());
            case 2 ->
                new Select.Aggregate(
                        "SUM(" + argument.text() + ")",
                        argument.types(),
                        rows -> values.apply(rows)
                                .map(Integer.class::cast)
                                .reduce(Integer::sum)
                                .orElse(null));
            default ->
                new Select.Aggregate(
                        "MAX(" + argument.text() + ")",
                        argument.types(),
                        rows -> values.apply(rows).max(Logic::compare).orElse(null));
        };
    }

    private static boolean isSortable(List<String> types) {
        return types.size() == 1 && SORTABLE.contains(types.get(0));
    }

    private static List<Occurrence> scope(List<Occurrence> outer, Select select) {
        return Stream.concat(outer.stream(), select.sources.stream()).toList();
    }
}
