package dev.sito.internal.result;

import static java.util.Objects.requireNonNull;

import dev.sito.internal.bind.BoundStatement;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Value;
import dev.sito.internal.model.Values;
import dev.sito.internal.text.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Follows Parent, a level with each query. A record that does not exist for the user ends its branch. */
final class Hierarchies {
    private final Map<Value, Value> parents = new HashMap<>();

    /** Reads what lies above some values. */
    Hierarchies(Reading reading, Collection<Value> values) {
        Set<Value> seen = new HashSet<>(values);
        for (Collection<Value> level = values; !level.isEmpty(); ) {
            List<List<Value>> records = reading.records(
                    level,
                    Standard.REF,
                    table -> table.field(Standard.PARENT).map(Field::name).stream()
                            .toList());
            records.forEach(record -> parents.put(record.get(0), record.get(1)));
            level = records.stream()
                    .map(record -> record.get(1))
                    .filter(seen::add)
                    .toList();
        }
    }

    /** The seeds, and all that lies under them. */
    static Set<Value> under(Reading reading, Collection<Value> seeds) {
        Set<Value> members = new LinkedHashSet<>(seeds);
        for (Collection<Value> level = seeds; !level.isEmpty(); ) {
            level = reading
                    .records(
                            level, Standard.PARENT, table -> List.of(table.ref().name()))
                    .stream()
                    .map(record -> record.get(1))
                    .filter(members::add)
                    .toList();
        }
        return members;
    }

    /** From the top down, and without the value itself. Plain SQL can make a cycle, which ends the way. */
    List<Value> above(Value value) {
        Budget.checkCurrent();
        Set<Value> way = new LinkedHashSet<>(List.of(value));
        Value parent = parents.get(value);
        while (parent instanceof Value.Ref reference && !reference.isEmpty() && way.add(parent)) {
            parent = parents.get(parent);
        }
        List<Value> ancestors = new ArrayList<>(way).subList(1, way.size());
        Collections.reverse(ancestors);
        return ancestors;
    }

    /** Each row goes under those above it, and otherwise rows keep their order. */
    static List<List<Value>> sorted(Reading reading, List<List<Value>> rows, BoundStatement.TreeOrder order) {
        Hierarchies tree = new Hierarchies(
                reading, rows.stream().map(row -> row.get(order.node())).toList());
        return rows.stream()
                .collect(Collectors.groupingBy(
                        row -> Values.key(order.outer().stream().map(row::get).toList()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .flatMap(alike -> tree.sorted(alike, order.node()))
                .limit(Objects.requireNonNullElse(order.top(), Long.MAX_VALUE))
                .toList();
    }

    private Stream<List<Value>> sorted(List<List<Value>> rows, int node) {
        // An ancestor that has no row of its own stands where the first row under it does.
        Map<Value, Integer> ranks = new HashMap<>();
        IntStream.range(0, rows.size())
                .forEach(index -> ranks.putIfAbsent(rows.get(index).get(node), index));
        Map<Value, int[]> ways = new HashMap<>();
        for (List<Value> row : rows) {
            int own = requireNonNull(ranks.get(row.get(node)));
            ways.computeIfAbsent(
                    row.get(node),
                    value -> Stream.concat(above(value).stream(), Stream.of(value))
                            .mapToInt(step -> ranks.computeIfAbsent(step, unused -> own))
                            .toArray());
        }
        return rows.stream()
                .sorted(Comparator.comparing(row -> requireNonNull(ways.get(row.get(node))), Arrays::compare));
    }
}
