package dev.sito.internal.bsl.query;

import static dev.sito.internal.model.Value.UNDEFINED;

import dev.sito.internal.bsl.collection.Column;
import dev.sito.internal.bsl.collection.Structure;
import dev.sito.internal.bsl.syntax.Name;
import dev.sito.internal.bsl.value.Arguments;
import dev.sito.internal.bsl.value.BslType;
import dev.sito.internal.bsl.value.Meter;
import dev.sito.internal.bsl.value.PlatformObject;
import dev.sito.internal.bsl.value.SystemValue;
import dev.sito.internal.result.Level;
import dev.sito.internal.result.Result;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Goes through some rows of a query's result, and shows the fields of one at a time. */
final class Selection extends PlatformObject {
    private final QueryResult owner;
    private final List<Integer> rows;
    private int position = -1;

    private Selection(QueryResult owner, List<Integer> rows) {
        Meter.items(1L + rows.size() / 4);
        this.owner = owner;
        this.rows = rows;
    }

    /** Of the rows from {@code start} to before {@code end}, in the order and with the grouping that Select is given. */
    static Selection of(QueryResult owner, int start, int end, Arguments arguments) {
        String order = arguments.atMost(2).choice(0, "QueryResultIteration", "Linear");
        int grouping = arguments.text(1).isBlank() || order.equals("Linear") ? -1 : groupingColumn(owner, arguments);
        List<Integer> rows = new ArrayList<>();
        int index = start;
        while (index < end) {
            Level level = owner.result.level(index);
            boolean wanted = grouping < 0 || level.column() == grouping;
            boolean hidesLower = order.equals("ByGroupsWithHierarchy")
                    || (order.equals("ByGroups") && level.sort() != Level.Sort.FOLDER);
            if (wanted) {
                rows.add(index);
            }
            index = wanted && hidesLower ? endOfGroup(owner.result, index) : index + 1;
        }
        Selection selection = new Selection(owner, rows);
        if (grouping >= 0 && selection.repeats(grouping)) {
            // The platform merges the totals of a lower grouping across the groups above it.
            throw arguments.unsupported(1);
        }
        return selection;
    }

    private static int groupingColumn(QueryResult owner, Arguments arguments) {
        Column column = owner.columns.find(Name.of(arguments.text(1).strip()));
        if (column == null) {
            throw arguments.unsupported(1);
        }
        return owner.columns.items().indexOf(column);
    }

    private static int endOfGroup(Result result, int total) {
        int end = total + 1;
        while (end < result.rows().size()
                && result.level(end).depth() > result.level(total).depth()) {
            end++;
        }
        return end;
    }

    private boolean repeats(int column) {
        return rows.stream()
                        .map(row -> List.of(
                                owner.result.level(row).sort(),
                                owner.result.rows().get(row).get(column)))
                        .distinct()
                        .count()
                < rows.size();
    }

    @Override
    public BslType type() {
        return BslType.named("QueryResultSelection");
    }

    @Override
    public @Nullable Object property(Name name) {
        Column column = owner.columns.find(name);
        return column == null ? null : field(owner.columns.items().indexOf(column));
    }

    @Override
    public List<String> fieldNames() {
        return owner.columns.fieldNames();
    }

    @Override
    public Object at(Object index) {
        return index instanceof String
                ? super.at(index)
                : field(position(index, fieldNames().size()));
    }

    @Override
    public @Nullable Object call(String method, Arguments arguments) {
        return switch (method) {
            case "Next" -> next();
            case "FindNext" -> findNext(arguments);
            case "Count" -> rows.size();
            case "Get" -> at(arguments.number(0));
            case "Owner" -> owner;
            case "Reset" -> {
                position = -1;
                yield UNDEFINED;
            }
            default -> position < 0 ? null : ofCurrentRow(method, arguments);
        };
    }

    private @Nullable Object ofCurrentRow(String method, Arguments arguments) {
        int row = rows.get(position);
        Level level = owner.result.level(row);
        return switch (method) {
            case "Select" -> of(owner, row + 1, endOfGroup(owner.result, row), arguments);
            case "Level" -> level.depth();
            case "Group" -> level.column() < 0 ? "" : fieldNames().get(level.column());
            case "RecordType" ->
                new SystemValue(
                        "QueryRecordType",
                        switch (level.sort()) {
                            case DETAIL -> "DetailRecord";
                            case GROUP -> "GroupTotal";
                            case FOLDER -> "TotalByHierarchy";
                            case OVERALL -> "Overall";
                        });
            default -> null;
        };
    }

    /** Before the first row every field is Undefined. */
    private Object field(int column) {
        return position < 0 ? UNDEFINED : owner.value(rows.get(position), column);
    }

    private boolean next() {
        boolean more = position + 1 < rows.size();
        position += more ? 1 : 0;
        return more;
    }

    private boolean findNext(Arguments arguments) {
        Map<String, Object> wanted = arguments.get(0) instanceof Structure filter
                ? filter.toMap()
                : Map.of(arguments.as(1, String.class), arguments.get(0));
        while (next()) {
            Meter.work();
            if (wanted.entrySet().stream().allMatch(entry -> at(entry.getKey()).equals(entry.getValue()))) {
                return true;
            }
        }
        return false;
    }
}
