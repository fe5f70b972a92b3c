package dev.sito.internal.result;

import static java.util.Objects.requireNonNull;

import dev.sito.internal.bind.BoundStatement;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Value;
import dev.sito.internal.model.Values;
import dev.sito.internal.parse.Statement;
import dev.sito.internal.text.Budget;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Limits;
import dev.sito.internal.text.QueryMessage;
import java.time.LocalDateTime;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts the rows of TOTALS among a statement's rows. */
final class TotalsTree {
    /** A total, or a row of the query if it has no {@code members}. */
    private record Node(List<Value> row, @Nullable List<List<Value>> members, List<Node> children, int grouping) {}

    private final Reading reading;
    private final BoundStatement.Totals totals;
    private final Map<Integer, Hierarchies> hierarchies = new HashMap<>();
    private final Map<Integer, List<Node>> folders = new HashMap<>();
    private final List<Node> all = new ArrayList<>();

    final List<List<Value>> rows = new ArrayList<>();
    final List<Level> levels = new ArrayList<>();

    /** {@code aggregate} runs the query of the totals on a table. */
    TotalsTree(
            Reading reading,
            BoundStatement.Totals totals,
            List<List<Value>> details,
            UnaryOperator<List<List<Value>>> aggregate) {
        this.reading = reading;
        this.totals = totals;
        if (details.isEmpty()) {
            return;
        }
        for (int index = 0; index < totals.groupings().size(); index++) {
            BoundStatement.Grouping grouping = totals.groupings().get(index);
            if (grouping.levels() != Statement.Levels.ITEMS) {
                hierarchies.put(
                        index,
                        new Hierarchies(
                                reading,
                                details.stream()
                                        .map(row -> row.get(grouping.column()))
                                        .toList()));
            }
        }
        List<Value> blank = Collections.nCopies(details.get(0).size(), Value.NULL);
        List<Node> top = group(details, 0, blank);
        if (totals.overall()) {
            top = List.of(total(blank, details, top, -1));
        }
        folders.forEach(this::describeFolders);
        if (totals.query() != null) {
            fill(aggregate);
        }
        emit(top);
    }

    private List<Node> group(List<List<Value>> members, int index, List<Value> outer) {
        if (index == totals.groupings().size()) {
            return members.stream()
                    .map(row -> new Node(row, null, List.of(), index))
                    .toList();
        }
        BoundStatement.Grouping grouping = totals.groupings().get(index);
        Hierarchies tree = hierarchies.get(index);
        boolean onlyFolders = tree != null && grouping.levels() == Statement.Levels.ONLY_HIERARCHY;
        Map<Value, List<List<Value>>> groups = members.stream()
                .collect(Collectors.groupingBy(
                        row -> Values.key(
                                onlyFolders
                                        ? folderOf(row.get(grouping.column()), requireNonNull(tree))
                                        : row.get(grouping.column())),
                        LinkedHashMap::new,
                        Collectors.toList()));
        if (grouping.periods() != null) {
            groups = withPeriods(groups, grouping.periods(), grouping.column(), members.get(0));
        }
        List<Node> nodes = new ArrayList<>();
        Map<Value, Node> byFolder = new HashMap<>();
        groups.forEach((key, own) -> {
            List<Node> siblings = nodes;
            List<Value> way = tree == null
                    ? List.of()
                    : Stream.concat(tree.above(key).stream(), onlyFolders ? Stream.of(key) : Stream.empty())
                            .toList();
            for (Value folder : way) {
                Node node = byFolder.get(folder);
                if (node == null) {
                    node = total(keyed(outer, grouping, folder), new ArrayList<>(), new ArrayList<>(), index);
                    folders.computeIfAbsent(index, unused -> new ArrayList<>()).add(node);
                    byFolder.put(folder, node);
                    siblings.add(node);
                }
                Budget.checkCurrent();
                requireNonNull(node.members()).addAll(own);
                siblings = node.children();
            }
            List<Value> row = keyed(
                    outer,
                    grouping,
                    onlyFolders || own.isEmpty() ? key : own.get(0).get(grouping.column()));
            if (!onlyFolders && !own.isEmpty()) {
                grouping.followers()
                        .keySet()
                        .forEach(column -> row.set(column, own.get(0).get(column)));
            }
            List<Node> inner = own.isEmpty() ? List.of() : group(own, index + 1, row);
            siblings.addAll(onlyFolders ? inner : List.of(total(row, own, inner, index)));
        });
        return nodes;
    }

    /** What lies at the top counts under the empty reference. */
    private static Value folderOf(Value value, Hierarchies tree) {
        List<Value> above = tree.above(value);
        return !above.isEmpty()
                ? above.get(above.size() - 1)
                : value instanceof Value.Ref reference ? Value.emptyOf(reference.object()) : value;
    }

    private static List<Value> keyed(List<Value> outer, BoundStatement.Grouping grouping, Value value) {
        List<Value> row = new ArrayList<>(outer);
        row.set(grouping.column(), value);
        grouping.followers().forEach((column, path) -> row.set(column, path.isEmpty() ? value : Value.NULL));
        return row;
    }

    /** Adds an empty group for the start of each period that has none. */
    private Map<Value, List<List<Value>>> withPeriods(
            Map<Value, List<List<Value>>> groups, BoundStatement.Periods periods, int column, List<Value> anyRow) {
        Comparator<Value> order = Values::compare;
        Map<Value, List<List<Value>>> sorted = new TreeMap<>(
                totals.order().contains(new BoundStatement.SortColumn(column, true)) ? order.reversed() : order);
        sorted.putAll(groups);
        List<LocalDateTime> dates = groups.keySet().stream()
                .filter(Value.Date.class::isInstance)
                .map(date -> ((Value.Date) date).value())
                .filter(date -> !date.equals(Value.EMPTY_DATE))
                .sorted()
                .toList();
        if (!dates.isEmpty()) {
            LocalDateTime last = bound(anyRow.get(periods.last()), dates.get(dates.size() - 1));
            for (LocalDateTime start = periods.unit().start(bound(anyRow.get(periods.first()), dates.get(0)));
                    !start.isAfter(last);
                    start = periods.unit().next(start)) {
                sorted.putIfAbsent(new Value.Date(start), List.of());
                requireRoom(all.size() + sorted.size());
            }
        }
        return sorted;
    }

    private static LocalDateTime bound(Value given, LocalDateTime otherwise) {
        return given instanceof Value.Date date && !date.value().equals(Value.EMPTY_DATE) ? date.value() : otherwise;
    }

    private Node total(List<Value> row, List<List<Value>> members, List<Node> children, int grouping) {
        requireRoom(all.size() + 1);
        all.add(new Node(new ArrayList<>(row), members, children, grouping));
        return all.get(all.size() - 1);
    }

    /** A folder has no row of the query to take its other fields from. */
    private void describeFolders(int index, List<Node> nodes) {
        BoundStatement.Grouping grouping = totals.groupings().get(index);
        grouping.followers().forEach((column, path) -> {
            Map<Value, Value> found = new HashMap<>();
            reading.records(
                            nodes.stream()
                                    .map(node -> node.row().get(grouping.column()))
                                    .toList(),
                            Standard.REF,
                            table -> path.isEmpty() || table.field(path.get(0)).isEmpty()
                                    ? List.of()
                                    : List.of(String.join(".", path)))
                    .forEach(record -> found.put(record.get(0), record.get(1)));
            nodes.forEach(node -> node.row()
                    .set(
                            column,
                            found.getOrDefault(
                                    node.row().get(grouping.column()),
                                    node.row().get(column))));
        });
    }

    private void fill(UnaryOperator<List<List<Value>>> aggregate) {
        List<List<Value>> table = new ArrayList<>();
        for (int number = 0; number < all.size(); number++) {
            Node node = all.get(number);
            List<Value> head = Stream.concat(
                            Stream.of(Value.of(number)), totals.keys().stream().map(node.row()::get))
                    .toList();
            for (List<Value> member : requireNonNull(node.members())) {
                requireRoom(table.size() + 1);
                table.add(
                        Stream.concat(head.stream(), totals.arguments().stream().map(member::get))
                                .toList());
            }
        }
        for (List<Value> values : aggregate.apply(table)) {
            Node node = all.get(((Value.Num) values.get(0)).value().intValueExact());
            for (int index = 0; index < totals.targets().size(); index++) {
                if (!isKey(totals.targets().get(index), node.grouping())) {
                    node.row().set(totals.targets().get(index), values.get(index + 1));
                }
            }
        }
    }

    private boolean isKey(int column, int upTo) {
        return totals.groupings().stream().limit(upTo + 1L).anyMatch(grouping -> grouping.column() == column);
    }

    /** Not by recursion: a hierarchy may be of any depth. */
    private void emit(List<Node> top) {
        Set<Node> folderTotals = Collections.newSetFromMap(new IdentityHashMap<>());
        folders.values().forEach(folderTotals::addAll);
        Deque<Iterator<Node>> open = new ArrayDeque<>(List.of(inOrder(top)));
        while (!open.isEmpty()) {
            if (!open.element().hasNext()) {
                open.pop();
                continue;
            }
            Budget.checkCurrent();
            Node node = open.element().next();
            rows.add(node.row());
            levels.add(level(node, open.size() - 1, folderTotals));
            open.push(inOrder(node.children()));
        }
    }

    private Level level(Node node, int depth, Set<Node> folderTotals) {
        if (node.members() == null || node.grouping() < 0) {
            return new Level(depth, node.members() == null ? Level.Sort.DETAIL : Level.Sort.OVERALL, -1);
        }
        return new Level(
                depth,
                folderTotals.contains(node) ? Level.Sort.FOLDER : Level.Sort.GROUP,
                totals.groupings().get(node.grouping()).column());
    }

    /** Groups come as their first rows do, unless the order begins with values that the totals have of their own. */
    private Iterator<Node> inOrder(List<Node> siblings) {
        int index = siblings.stream().mapToInt(Node::grouping).min().orElse(-1);
        if (index < 0
                || index == totals.groupings().size()
                || totals.groupings().get(index).periods() != null) {
            return siblings.iterator();
        }
        Map<Integer, List<String>> followers = totals.groupings().get(index).followers();
        Comparator<Node> order = Comparator.comparingInt(Node::grouping);
        for (BoundStatement.SortColumn key : totals.order().stream()
                .filter(key -> totals.groupings().stream()
                        .limit(index)
                        .noneMatch(outer -> outer.column() == key.column()
                                || outer.followers().containsKey(key.column())))
                .takeWhile(key -> totals.targets().contains(key.column())
                        || !followers.getOrDefault(key.column(), List.of()).isEmpty())
                .toList()) {
            Comparator<Node> byKey = Comparator.comparing(node -> node.row().get(key.column()), Values::compare);
            order = order.thenComparing(key.descending() ? byKey.reversed() : byKey);
        }
        return siblings.stream().sorted(order).iterator();
    }

    private static void requireRoom(int rows) {
        Budget.checkCurrent();
        if (rows > Limits.TEMPORARY_ROWS) {
            throw Failure.badInput(QueryMessage.TOO_MANY_ROWS.of(Limits.TEMPORARY_ROWS));
        }
    }
}
