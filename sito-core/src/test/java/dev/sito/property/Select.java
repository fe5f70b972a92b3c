package dev.sito.property;

import static java.util.stream.Collectors.joining;

import dev.sito.property.Occurrence.Row;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One generated SELECT, which can print itself and run itself with nested loops. */
final class Select {
    record Output(List<Object> values, boolean tainted) {}

    private record Sortable(Output output, List<Object> keys) {}

    final List<Occurrence> sources = new ArrayList<>();
    final Map<String, Occurrence> hops = new LinkedHashMap<>();
    final List<Select> subqueries = new ArrayList<>();
    final List<Term> outputs = new ArrayList<>();
    Term where;
    /** In a grouped query, how many of the first outputs are the keys. */
    Integer groupKeys;

    Term having;
    boolean distinct;
    Integer top;
    /** An ordered query sorts by {@link #firstSortKey} if it has one, and then by all its columns. */
    boolean ordered;

    Term firstSortKey;
    boolean descending;
    Select unionWith;
    boolean unionAll;
    /** Whether it is known to read nothing of the queries around it. */
    boolean independent;

    List<List<String>> types() {
        return IntStream.range(0, outputs.size())
                .mapToObj(index ->
                        Term.typesOf(outputs.get(index), (unionWith == null ? this : unionWith).outputs.get(index)))
                .toList();
    }

    String text() {
        return text("", "");
    }

    String text(String allowed, String into) {
        return "SELECT " + allowed + (distinct ? "DISTINCT " : "") + (top == null ? "" : "TOP " + top + " ")
                + IntStream.range(0, outputs.size())
                        .mapToObj(index -> outputs.get(index).text() + " AS c" + index)
                        .collect(joining(", "))
                + into + body()
                + (groupKeys == null || groupKeys == 0
                        ? ""
                        : outputs.stream().limit(groupKeys).map(Term::text).collect(joining(", ", " GROUP BY ", "")))
                + (having == null ? "" : " HAVING " + having.text())
                + (ordered ? order() : "")
                + (unionWith == null ? "" : (unionAll ? " UNION ALL " : " UNION ") + unionWith.text());
    }

    String body() {
        return (sources.isEmpty() ? "" : " FROM " + sources.get(0).text())
                + sources.stream()
                        .skip(1)
                        .map(source -> " " + source.join + " JOIN " + source.text() + " ON " + source.on.text())
                        .collect(joining())
                + (where == null ? "" : " WHERE " + where.text());
    }

    List<Output> run(Env outer) {
        List<Env> rows = matching(outer);
        if (ordered && firstSortKey != null) {
            return sorted(rows.stream().map(row -> sortable(output(row), firstSortKey.in(row))), outer.mode);
        }
        List<Output> result = new ArrayList<>(
                groupKeys == null ? rows.stream().map(this::output).toList() : groups(rows, outer));
        if (unionWith != null) {
            result.addAll(unionWith.run(outer));
        }
        List<Output> merged = distinct || (unionWith != null && !unionAll) ? withoutDuplicates(result) : result;
        return ordered ? sorted(merged.stream().map(row -> new Sortable(row, row.values())), outer.mode) : merged;
    }

    /** Its rows as a subquery. */
    List<Output> yielded(Env outer) {
        return independent ? outer.once(this, () -> run(outer.inSubquery())) : run(outer.inSubquery());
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

    boolean isTainted(Env row) {
        return row.mode != Env.Mode.REMOVED
                && (Stream.concat(sources.stream(), hops.values().stream())
                                .anyMatch(occurrence -> occurrence.current(row).tainted())
                        || subqueries.stream()
                                .flatMap(subquery -> subquery.yielded(row).stream())
                                .anyMatch(Output::tainted));
    }

    private String order() {
        List<String> keys = new ArrayList<>(IntStream.range(0, outputs.size())
                .mapToObj(index -> "c" + index)
                .toList());
        if (firstSortKey != null) {
            keys.add(0, firstSortKey.text());
        }
        keys.set(0, keys.get(0) + (descending ? " DESC" : ""));
        return " ORDER BY " + String.join(", ", keys);
    }

    private List<Env> joined(List<Env> left, Occurrence source, Env outer) {
        List<Row> right = source.rows.apply(outer);
        Set<Integer> matched = new HashSet<>();
        List<Env> rows = new ArrayList<>();
        for (Env row : left) {
            int before = rows.size();
            for (int index = 0; index < right.size(); index++) {
                Env pair = row.with(source, right.get(index));
                if (source.on == null || Logic.holds(source.on.in(pair))) {
                    rows.add(pair);
                    matched.add(index);
                }
            }
            if (rows.size() == before && (source.join.equals("LEFT") || source.join.equals("FULL"))) {
                rows.add(row.with(source, Row.NONE));
            }
        }
        if (source.join.equals("RIGHT") || source.join.equals("FULL")) {
            Env blank = outer;
            for (Occurrence earlier : sources) {
                blank = blank.with(earlier, Row.NONE);
            }
            for (int index = 0; index < right.size(); index++) {
                if (!matched.contains(index)) {
                    rows.add(blank.with(source, right.get(index)));
                }
            }
        }
        return rows;
    }

    private Output output(Env row) {
        return new Output(outputs.stream().map(output -> output.in(row)).toList(), isTainted(row));
    }

    private List<Output> groups(List<Env> rows, Env outer) {
        Map<List<Object>, List<Env>> groups = new LinkedHashMap<>();
        if (groupKeys == 0) {
            groups.put(List.of(), new ArrayList<>());
        }
        rows.forEach(row -> groups.computeIfAbsent(Logic.keys(groupKey(row)), key -> new ArrayList<>())
                .add(row));
        List<Output> result = new ArrayList<>();
        for (List<Env> members : groups.values()) {
            Env group = outer.forGroup(members);
            if (having == null || Logic.holds(having.in(group))) {
                List<Object> values = new ArrayList<>(members.stream()
                        .map(this::groupKey)
                        .reduce(Select::spelling)
                        .orElse(List.of()));
                outputs.stream().skip(groupKeys).forEach(aggregate -> values.add(aggregate.in(group)));
                result.add(new Output(values, members.stream().anyMatch(this::isTainted)));
            }
        }
        return result;
    }

    private List<Object> groupKey(Env row) {
        return outputs.stream().limit(groupKeys).map(key -> key.in(row)).toList();
    }

    private static Sortable sortable(Output output, Object firstKey) {
        return new Sortable(
                output,
                Stream.concat(Stream.of(firstKey), output.values().stream()).toList());
    }

    private List<Output> sorted(Stream<Sortable> rows, Env.Mode mode) {
        Comparator<Sortable> byKeys = (left, right) -> {
            for (int index = 0; index < left.keys().size(); index++) {
                int order = Logic.compare(left.keys().get(index), right.keys().get(index));
                if (order != 0) {
                    return index == 0 && descending ? -order : order;
                }
            }
            return 0;
        };
        List<Sortable> sorted = rows.sorted(
                        byKeys.thenComparing(row -> row.output().tainted() == (mode == Env.Mode.TAINTED_LAST)))
                .toList();
        if (top != null && sorted.size() > top) {
            Sortable last = sorted.get(top - 1);
            sorted.stream().filter(row -> byKeys.compare(row, last) == 0).forEach(row -> requireAlike(row, last));
        }
        return sorted.stream()
                .limit(top == null ? sorted.size() : top)
                .map(Sortable::output)
                .toList();
    }

    private static void requireAlike(Sortable first, Sortable second) {
        if (IntStream.range(0, first.keys().size())
                .anyMatch(index -> Logic.differInSpaces(
                        first.keys().get(index), second.keys().get(index)))) {
            throw new Undecided("TOP may pick either of two spellings");
        }
    }

    private static List<Output> withoutDuplicates(List<Output> rows) {
        Map<List<Object>, Output> byKey = new LinkedHashMap<>();
        rows.forEach(row -> byKey.merge(
                Logic.keys(row.values()),
                row,
                (first, second) ->
                        new Output(spelling(first.values(), second.values()), first.tainted() || second.tainted())));
        return new ArrayList<>(byKey.values());
    }

    private static List<Object> spelling(List<Object> first, List<Object> second) {
        return IntStream.range(0, first.size())
                .mapToObj(index -> Logic.spelling(first.get(index), second.get(index)))
                .toList();
    }
}
