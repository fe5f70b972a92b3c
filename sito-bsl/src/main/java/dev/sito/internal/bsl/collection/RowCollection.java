package dev.sito.internal.bsl.collection;

import static dev.sito.internal.model.Value.UNDEFINED;

import dev.sito.internal.bsl.value.Arguments;
import dev.sito.internal.bsl.value.BslType;
import dev.sito.internal.bsl.value.Meter;
import dev.sito.internal.bsl.value.Numbers;
import dev.sito.internal.bsl.value.Operators;
import dev.sito.internal.bsl.value.Presenter;
import dev.sito.internal.bsl.value.Vocabulary;
import dev.sito.internal.model.Values;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What value tables, the rows of a tree, tabular sections and record sets can all do. */
public abstract class RowCollection extends OrderedCollection<Row> {
    protected final Columns columns;
    protected final Presenter presenter;

    protected RowCollection(Columns columns, Presenter presenter) {
        Meter.items(2);
        this.columns = columns;
        this.presenter = presenter;
    }

    protected abstract Row newRow();

    public final Columns columns() {
        return columns;
    }

    public final Row add() {
        Row row = newRow();
        members.add(row);
        return row;
    }

    @Override
    public @Nullable Object call(String method, Arguments arguments) {
        return switch (method) {
            case "Add" -> add();
            case "Insert" -> {
                Row row = newRow();
                members.add(insertionPoint(arguments), row);
                yield row;
            }
            case "Find" -> find(arguments);
            case "FindRows" -> BslArray.of(matching(searched(arguments, 1), arguments.as(0, Structure.class)));
            case "Total" -> total(members, columns.given(arguments.atMost(1), 0));
            case "UnloadColumn" -> {
                Column column = columns.given(arguments, 0);
                yield BslArray.of(members.stream().map(row -> row.value(column)).toList());
            }
            default -> change(method, arguments);
        };
    }

    /** The rows that a search goes through. A tree takes from an argument whether to include the lower ones. */
    protected List<Row> searched(Arguments arguments, int argument) {
        return members;
    }

    /** Copy of a value table and Unload of the others: some rows, given as an array or a filter, with some columns. */
    protected final ValueTable extract(Arguments arguments) {
        List<Row> rows = members;
        if (arguments.get(0) instanceof Structure filter) {
            rows = matching(members, filter);
        } else if (arguments.has(0)) {
            List<Object> given = arguments.as(0, BslArray.class).items();
            if (!given.stream().allMatch(row -> row instanceof Row own && own.columns.equals(columns))) {
                throw arguments.wrong(0);
            }
            rows = given.stream().map(Row.class::cast).toList();
        }
        return extract(rows, columns.listed(arguments, 1), UnaryOperator.identity());
    }

    protected final ValueTable extractColumns(Arguments arguments) {
        return extract(List.of(), columns.listed(arguments, 0), UnaryOperator.identity());
    }

    protected final ValueTable extract(List<Row> rows, List<Column> kept, UnaryOperator<Object> copyValue) {
        List<Column> twins = kept.stream().map(Column::twin).toList();
        ValueTable table = new ValueTable(twins, presenter);
        for (Row row : rows) {
            Row added = table.add();
            for (int index = 0; index < kept.size(); index++) {
                added.keep(twins.get(index), copyValue.apply(row.value(kept.get(index))));
            }
        }
        return table;
    }

    /** Keeps the first row of each group, with the group's sums. Returns the columns that took part. */
    protected final List<Column> groupBy(Arguments arguments) {
        List<Column> keys = columns.named(arguments.names(0));
        List<Column> sums = columns.named(arguments.names(1));
        Map<List<Object>, List<Row>> groups = members.stream()
                .collect(Collectors.groupingBy(
                        row -> keys.stream().map(row::value).toList(), LinkedHashMap::new, Collectors.toList()));
        members.clear();
        for (List<Row> group : groups.values()) {
            sums.forEach(column -> group.get(0).put(column, total(group, column)));
            members.add(group.get(0));
        }
        return Stream.concat(keys.stream(), sums.stream()).distinct().toList();
    }

    private @Nullable Object change(String method, Arguments arguments) {
        switch (method) {
            case "Sort" -> sort(arguments.atMost(2));
            case "LoadColumn" -> {
                List<Object> values = arguments.as(0, BslArray.class).items();
                Column column = columns.given(arguments, 1);
                for (int index = 0; index < Math.min(values.size(), members.size()); index++) {
                    members.get(index).put(column, values.get(index));
                }
            }
            default -> {
                return super.call(method, arguments);
            }
        }
        return UNDEFINED;
    }

    private Object find(Arguments arguments) {
        List<Column> among = columns.listed(arguments, 1);
        for (Row row : searched(arguments, 2)) {
            if (among.stream().anyMatch(column -> row.value(column).equals(arguments.get(0)))) {
                return row;
            }
        }
        return UNDEFINED;
    }

    private List<Row> matching(List<Row> rows, Structure filter) {
        List<Row> found = new ArrayList<>(rows);
        filter.toMap().forEach((name, value) -> {
            Column column = columns.named(name);
            found.removeIf(row -> !row.value(column).equals(value));
        });
        return found;
    }

    /** What is no number is left out. */
    private static BigDecimal total(List<Row> rows, Column column) {
        BigDecimal sum = BigDecimal.ZERO;
        for (Row row : rows) {
            if (row.value(column) instanceof BigDecimal number) {
                sum = sum.add(number);
            }
        }
        return Numbers.of(sum);
    }

    private void sort(Arguments arguments) {
        if (arguments.has(1) && !BslType.of(arguments.get(1)).word().equals("CompareValues")) {
            throw arguments.unsupported(1);
        }
        // With CompareValues, references go by their ids.
        Presenter keys = arguments.has(1) ? new Presenter(presenter.language(), Values::text) : presenter;
        List<Comparator<Row>> orders = new ArrayList<>();
        for (String key : arguments.names(0)) {
            String[] words = key.split("\\s+", 2);
            Column column = columns.named(words[0]);
            Comparator<Row> order =
                    (left, right) -> Operators.compareForSort(left.value(column), right.value(column), keys);
            orders.add(
                    switch (words.length == 1 ? "Asc" : Vocabulary.english(words[1])) {
                        case "Asc" -> order;
                        case "Desc" -> order.reversed();
                        default -> throw arguments.wrong(0);
                    });
        }
        // The sort is stable, so the first key is applied last. A copy is sorted, since a line number reads the list.
        List<Row> sorted = new ArrayList<>(members);
        Collections.reverse(orders);
        orders.forEach(sorted::sort);
        members.clear();
        members.addAll(sorted);
    }
}
