package dev.sito.internal.cf;

import dev.sito.internal.binary.BinaryMessage;
import dev.sito.internal.binary.Brace;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;

/**
 * A table or a tree of values, as predefined items are stored.
 *
 * <pre>
 * table   {version, {count,column…}, {2, count, position,columnId…, rows, …}}
 * column  {id, "the UUID of its field, if it has one", …}
 * rows    {1, count, row…}
 * row     {2, number, count, value…, hasChildren, rows}
 * </pre>
 *
 * @param positions where each column's value is in a row, by the column's id
 * @param fields the UUID of each column's field, for the columns that have one
 */
record ValueTable(Map<Integer, Integer> positions, Map<Integer, String> fields, Brace rowList) {
    /** A row may end before the last columns. */
    record Row(ValueTable table, List<Brace> values, Brace list) {
        /** What follows the letter of its type, as in {@code {"S","text"}} or {@code {"#",type,content}}. */
        Optional<Brace> find(int column) {
            return Optional.ofNullable(table.positions.get(column))
                    .filter(position -> position >= 0 && position < values.size())
                    .map(values::get)
                    .filter(value -> value.size() != 1)
                    .map(value -> value.get(value.size() - 1));
        }

        Brace get(int column) {
            return find(column).orElseThrow(() -> list.unexpected(BinaryMessage.A_LONGER_LIST.of(column)));
        }

        String text(int column) {
            return find(column).map(Brace::text).orElse("");
        }

        boolean flag(int column) {
            return find(column).filter(value -> Slot.choice(value, 2) == 1).isPresent();
        }

        UUID reference(int column) {
            return get(column).get(1).uuid();
        }

        List<Row> nestedRows(int column) {
            return find(column).map(nested -> ValueTable.of(nested).rows()).orElse(List.of());
        }

        List<Row> children() {
            int flag = 3 + values.size();
            return Slot.choice(list.get(flag), 2) == 1 ? table.rowsIn(list.get(flag + 1)) : List.of();
        }
    }

    static ValueTable of(Brace table) {
        Map<Integer, String> fields = new TreeMap<>();
        for (Brace column : table.get(1).countedToEnd(0)) {
            if (!column.get(1).string().isEmpty()) {
                fields.put(column.get(0).integer(), column.get(1).string());
            }
        }
        List<List<Brace>> places = Header.pairs(table.get(2), 1);
        Map<Integer, Integer> positions = new HashMap<>();
        places.forEach(
                place -> positions.put(place.get(1).integer(), place.get(0).integer()));
        return new ValueTable(positions, fields, table.get(2).get(2 + 2 * places.size()));
    }

    List<Row> rows() {
        return rowsIn(rowList);
    }

    private List<Row> rowsIn(Brace list) {
        return list.countedToEnd(1).stream()
                .map(row -> new Row(this, row.counted(2), row))
                .toList();
    }
}
