package dev.sito.internal.result;

import dev.sito.internal.model.Value;
import java.util.List;

/**
 * All the rows of a statement.
 *
 * @param ordered whether the query asked for their order
 * @param levels one for each row, or none without TOTALS
 */
public record Result(List<String> columns, List<List<Value>> rows, boolean ordered, List<Level> levels) {
    public Result(List<String> columns, List<List<Value>> rows, boolean ordered) {
        this(columns, rows, ordered, List.of());
    }

    public Level level(int row) {
        return levels.isEmpty() ? Level.PLAIN : levels.get(row);
    }
}
