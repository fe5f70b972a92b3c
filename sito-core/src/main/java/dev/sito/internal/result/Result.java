package dev.sito.internal.result;

import dev.sito.internal.model.Types;
import dev.sito.internal.model.Value;
import java.util.List;

/**
 * All the rows of a statement.
 *
 * @param ordered whether the query asked for their order
 * @param levels one for each row, or none without TOTALS
 * @param types one for each column, NULL aside, or none where they are not known
 */
public record Result(
        List<String> columns, List<List<Value>> rows, boolean ordered, List<Level> levels, List<Types> types) {
    public Result(List<String> columns, List<List<Value>> rows, boolean ordered, List<Level> levels) {
        this(columns, rows, ordered, levels, List.of());
    }

    public Result(List<String> columns, List<List<Value>> rows, boolean ordered) {
        this(columns, rows, ordered, List.of());
    }

    public Result typed(List<Types> known) {
        return new Result(columns, rows, ordered, levels, known);
    }

    public Level level(int row) {
        return levels.isEmpty() ? Level.PLAIN : levels.get(row);
    }
}
