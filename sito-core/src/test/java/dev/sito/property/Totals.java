package dev.sito.property;

import dev.sito.property.Occurrence.Row;
import dev.sito.property.Select.Output;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Evaluates TOTALS over an ordered query, whose columns are the keys and then one number. Each row of the result ends with
 * its {@link #place}.
 *
 * @param byHierarchy whether the first key, an item, has totals for its folders too
 */
record Totals(int keys, boolean overall, boolean byHierarchy) {
    private record Group(Object key, boolean folder) {}

    static String place(int level, boolean total) {
        return (total ? "total at level " : "row at level ") + level;
    }

    String text() {
        return " TOTALS SUM(c" + keys + ") BY " + (overall ? "OVERALL, " : "")
                + IntStream.range(0, keys)
                        .mapToObj(index -> "c" + index + (byHierarchy && index == 0 ? " HIERARCHY" : ""))
                        .collect(Collectors.joining(", "));
    }

    List<Output> over(List<Output> rows, Env env) {
        List<Output> result = new ArrayList<>();
        if (overall && !rows.isEmpty()) {
            result.add(total(List.of(), rows, 0));
        }
        Map<Output, List<Group>> ways = new LinkedHashMap<>();
        boolean tainted = false;
        for (Output row : rows) {
            List<Group> way = new ArrayList<>();
            row.values().subList(0, keys).forEach(key -> way.add(new Group(Logic.key(key), false)));
            for (Row link = link(row.values().get(0), env);
                    link != null;
                    link = link(way.get(0).key(), env)) {
                tainted |= link.tainted();
                World.Ref parent = (World.Ref) link.values().get("Parent");
                if (parent.number() == 0) {
                    break;
                }
                way.add(0, new Group(parent, true));
            }
            ways.put(row, way);
        }
        append(rows, ways, 0, List.of(), result);
        boolean hiddenOnTheWay = tainted;
        return result.stream()
                .map(row -> new Output(row.values(), row.tainted() || hiddenOnTheWay))
                .toList();
    }

    /** The rows share the first {@code depth} groups of their ways, which have given the values {@code outer}. */
    private void append(
            List<Output> rows, Map<Output, List<Group>> ways, int depth, List<Object> outer, List<Output> result) {
        int level = depth + (overall ? 1 : 0);
        if (outer.size() == keys) {
            rows.forEach(row -> result.add(placed(row.values(), place(level, false), row.tainted())));
            return;
        }
        rows.stream()
                .collect(
                        Collectors.groupingBy(row -> ways.get(row).get(depth), LinkedHashMap::new, Collectors.toList()))
                .forEach((group, members) -> {
                    List<Object> values = new ArrayList<>(outer);
                    values.add(group.key());
                    result.add(total(values, members, level));
                    append(members, ways, depth + 1, group.folder() ? outer : values, result);
                });
    }

    private Row link(Object item, Env env) {
        return !byHierarchy
                ? null
                : Hierarchy.links(env).stream()
                        .filter(row -> row.values().get("Ref").equals(item))
                        .findFirst()
                        .orElse(null);
    }

    private Output total(List<Object> known, List<Output> members, int level) {
        List<Object> values = new ArrayList<>(known);
        values.addAll(Collections.nCopies(keys - known.size(), null));
        values.add(Aggregates.sum(
                members.stream().map(row -> row.values().get(keys)).toList()));
        return placed(values, place(level, true), false);
    }

    private static Output placed(List<Object> values, String place, boolean tainted) {
        List<Object> row = new ArrayList<>(values);
        row.add(place);
        return new Output(row, tainted);
    }
}
