package dev.sito.internal.result;

import dev.sito.internal.bind.BoundQuery;
import dev.sito.internal.model.Value;
import dev.sito.internal.model.Values;
import dev.sito.internal.parse.Statement;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Language;
import dev.sito.internal.text.Limits;
import dev.sito.internal.text.Names;
import dev.sito.internal.text.QueryMessage;
import dev.sito.internal.text.Word;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The temporary tables of a batch, or of a manager that outlives it. They are in memory, so no database can show them to another session. */
public final class TableSpace {
    /** Sets them apart among a statement's arguments. No parameter's name has it. */
    public static final String PREFIX = ":";

    private static final Word COUNT = Word.of("Count", "Количество", "Кількість");

    private record Named(String name, Value.ValueTable table) {}

    private final Map<String, Named> tables = new LinkedHashMap<>();

    public List<String> names() {
        return tables.values().stream().map(Named::name).toList();
    }

    /** Takes the tables of another in place of its own. */
    public TableSpace become(TableSpace other) {
        tables.clear();
        tables.putAll(other.tables);
        return this;
    }

    /** The same arguments, and the tables. */
    public Map<String, Value> among(Map<String, Value> arguments) {
        if (tables.isEmpty()) {
            return arguments;
        }
        Map<String, Value> all = new HashMap<>(arguments);
        tables.forEach((key, named) -> all.put(PREFIX + key, named.table()));
        return all;
    }

    /** Returns the result of the statement: how many rows it has put there. */
    public Result store(
            Statement.Into into, List<BoundQuery.Column> selected, List<List<Value>> rows, Language language) {
        String name = into.table().text();
        List<Value.ValueTable.Column> columns = selected.stream()
                .filter(column -> column.form().isShown())
                .map(BoundQuery.Column::inTable)
                .toList();
        Value.ValueTable table = new Value.ValueTable(
                columns,
                rows.stream()
                        .map(row -> row.stream().map(TableSpace::storable).toList())
                        .toList());
        if (into.adds()) {
            table = joined(name, existing(name), table);
        } else if (tables.containsKey(Names.fold(name))) {
            throw Failure.badInput(QueryMessage.TEMPORARY_EXISTS.of(name));
        }
        tables.put(Names.fold(name), new Named(name, (Value.ValueTable) Values.checked(table)));
        return new Result(List.of(COUNT.in(language)), List.of(List.of(Value.of(rows.size()))), false);
    }

    public Result drop(String name) {
        existing(name);
        tables.remove(Names.fold(name));
        return new Result(List.of(), List.of(), false);
    }

    private Value.ValueTable existing(String name) {
        Named named = tables.get(Names.fold(name));
        if (named == null) {
            throw Failure.badInput(QueryMessage.UNKNOWN_TEMPORARY.of(name)).suggesting(name, names());
        }
        return named.table();
    }

    private static Value.ValueTable joined(String name, Value.ValueTable first, Value.ValueTable more) {
        if (first.columns().size() != more.columns().size()) {
            throw Failure.badInput(QueryMessage.ADDED_WIDTH.of(
                    name, first.columns().size(), more.columns().size()));
        }
        return new Value.ValueTable(
                IntStream.range(0, first.columns().size())
                        .mapToObj(index -> new Value.ValueTable.Column(
                                first.columns().get(index).spellings(),
                                first.columns()
                                        .get(index)
                                        .types()
                                        .union(more.columns().get(index).types())))
                        .toList(),
                Stream.concat(first.rows().stream(), more.rows().stream()).toList());
    }

    /** A product may have more digits than both databases can be given. */
    private static Value storable(Value value) {
        return value instanceof Value.Num number && number.value().scale() > Limits.FRACTION_DIGITS
                ? new Value.Num(number.value().setScale(Limits.FRACTION_DIGITS, RoundingMode.HALF_UP))
                : value;
    }
}
