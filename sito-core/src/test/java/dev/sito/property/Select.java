package dev.sito.property;

import static java.util.stream.Collectors.joining;

import dev.sito.property.Term.Env;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One generated SELECT, which can print itself and run itself with nested loops. */
final class Select {
    /** {@code tainted}: a hidden record has contributed. A row with no values is the NULL side of an outer join. */
    record Row(Map<String, Object> values, boolean tainted) {
        static final Row NONE = new Row(Collections.emptyMap(), false);
    }

    record Output(List<Object> values, boolean tainted) {}

    /** A table, a subquery in FROM, or the target of a dot. */
    static final class Occurrence {
        final Select home;
        final String alias;
        final String table;
        final List<World.Column> columns;
        final Set<String> used = new TreeSet<>();
        Select nested;
        String join = "INNER";
        Term on;
        /** For the target of a dot: the value before the dot. */
        Term base;

        Occurrence(Select home, String alias, String table, List<World.Column> columns) {
            this.home = home;
            this.alias = alias;
            this.table = table;
            this.columns = columns;
        }

        List<Row> all(Env env) {
            if (nested != null) {
                return nested.run(env).stream()
                        .map(output -> {
                            Map<String, Object> values = new HashMap<>();
                            output.values().forEach(value -> values.put("c" + values.size(), value));
                            return new Row(values, output.tainted());
                        })
                        .toList();
            }
            return env.world().rows(table).stream()
                    .map(row -> new Row(row, env.guard().hides(this, row)))
                    .filter(row -> !(env.removes() && row.tainted()))
                    .toList();
        }

        Row current(Env env) {
            if (base == null) {
                return env.rows().get(this);
            }
            Object reference = base.in(env);
            return all(env).stream()
                    .filter(row -> row.values().get("Ref").equals(reference))
                    .findFirst()
                    .orElse(Row.NONE);
        }

        String text() {
            return (nested == null ? table : "(" + nested.text("") + ")") + " AS " + alias;
        }
    }

    record Aggregate(String text, List<String> types, Function<List<Env>, Object> value) {}

    final List<Occurrence> sources = new ArrayList<>();
    final Map<String, Occurrence> hops = new LinkedHashMap<>();
    final List<Select> subqueries = new ArrayList<>();
    final List<Term> outputs = new ArrayList<>();
    final List<Aggregate> aggregates = new ArrayList<>();
    Term where;
    boolean distinct;
    /** With a TOP, rows are ordered by all their columns. */
    Integer top;

    Select unionWith;
    boolean unionAll;

    List<List<String>> types() {
        return Stream.concat(
                        outputs.stream().map(Term::types), aggregates.stream().map(Aggregate::types))
                .toList();
    }

    String text(String allowed) {
        List<String> items = Stream.concat(
                        outputs.stream().map(Term::text), aggregates.stream().map(Aggregate::text))
                .toList();
        return "SELECT " + allowed + (distinct ? "DISTINCT " : "") + (top == null ? "" : "TOP " + top + " ")
                + IntStream.range(0, items.size())
                        .mapToObj(index -> items.get(index) + " AS c" + index)
                        .collect(joining(", "))
                + body()
                + (aggregates.isEmpty() || outputs.isEmpty()
                        ? ""
                        : outputs.stream().map(Term::text).collect(joining(", ", " GROUP BY ", "")))
                + (top == null
                        ? ""
                        : IntStream.range(0, items.size())
                                .mapToObj(index -> "c" + index)
                                .collect(joining(", ", " ORDER BY ", "")))
                + (unionWith == null ? "" : (unionAll ? " UNION ALL " : " UNION ") + unionWith.text(""));
    }

    String body() {
        return " FROM " + sources.get(0).text()
                + sources.stream()
                        .skip(1)
                        .map(source -> " " + source.join + " JOIN " + source.text() + " ON " + source.on.text())
                        .collect(joining())
                + (where == null ? "" : " WHERE " + where.text());
    }

    List<Output> run(Env outer) {
        List<Output> result = beforeTop(outer);
        return top == null ? result : result.stream().limit(top).toList();
    }

    /** Of rows that TOP cannot tell apart, the tainted ones come first. */
    List<Output> beforeTop(Env outer) {
        List<Env> rows = matching(outer);
        List<Output> result = new ArrayList<>();
        if (aggregates.isEmpty()) {
            rows.forEach(row -> result.add(new Output(values(row), tainted(row))));
        } else {
            Map<List<Object>, List<Env>> groups =
                    new LinkedHashMap<>(outputs.isEmpty() ? Map.of(List.of(), new ArrayList<>()) : Map.of());
            rows.forEach(row -> groups.computeIfAbsent(Logic.keys(values(row)), key -> new ArrayList<>())
                    .add(row));
            groups.forEach((key, members) -> result.add(new Output(
                    Stream.concat(
                                    key.stream(),
                                    aggregates.stream()
                                            .map(aggregate -> aggregate.value().apply(members)))
                            .toList(),
                    members.stream().anyMatch(this::tainted))));
        }
        if (unionWith != null) {
            result.addAll(unionWith.run(outer));
        }
        List<Output> merged = distinct || (unionWith != null && !unionAll) ? withoutDuplicates(result) : result;
        if (top != null) {
            merged.sort(Comparator.<Output, Object[]>comparing(
                            output -> output.values().toArray(),
                            (left, right) -> Arrays.compare(left, right, Logic::compare))
                    .thenComparing(output -> !output.tainted()));
        }
        return merged;
    }

    List<Env> matching(Env outer) {
        List<Env> rows = List.of(outer);
        for (Occurrence source : sources) {
            rows = joined(rows, source, outer);
        }
        return rows.stream()
                .filter(row -> where == null || Logic.holds(where.in(row)))
                .toList();
    }

    private List<Env> joined(List<Env> left, Occurrence source, Env outer) {
        List<Row> right = source.all(outer);
        BiPredicate<Env, Row> match =
                (row, other) -> source.on == null || Logic.holds(source.on.in(row.with(source, other)));
        List<Env> rows = new ArrayList<>();
        for (Env row : left) {
            List<Env> matches = right.stream()
                    .filter(other -> match.test(row, other))
                    .map(other -> row.with(source, other))
                    .toList();
            rows.addAll(
                    matches.isEmpty() && (source.join.equals("LEFT") || source.join.equals("FULL"))
                            ? List.of(row.with(source, Row.NONE))
                            : matches);
        }
        if (source.join.equals("RIGHT") || source.join.equals("FULL")) {
            Env blank = outer;
            for (Occurrence earlier : sources) {
                blank = blank.with(earlier, Row.NONE);
            }
            for (Row other : right) {
                if (left.stream().noneMatch(row -> match.test(row, other))) {
                    rows.add(blank.with(source, other));
                }
            }
        }
        return rows;
    }

    private List<Object> values(Env row) {
        return outputs.stream().map(output -> output.in(row)).toList();
    }

    private boolean tainted(Env row) {
        return !row.removes()
                && (Stream.concat(sources.stream(), hops.values().stream())
                                .anyMatch(occurrence -> occurrence.current(row).tainted())
                        || subqueries.stream()
                                .anyMatch(subquery -> subquery.run(row).stream().anyMatch(Output::tainted)));
    }

    private static List<Output> withoutDuplicates(List<Output> rows) {
        Map<List<Object>, Output> byKey = new LinkedHashMap<>();
        rows.forEach(row ->
                byKey.merge(Logic.keys(row.values()), row, (first, second) -> second.tainted() ? second : first));
        return new ArrayList<>(byKey.values());
    }
}
