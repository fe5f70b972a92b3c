package dev.sito;

import static java.util.stream.Collectors.joining;

import dev.sito.internal.model.Value;
import dev.sito.internal.model.Values;
import dev.sito.internal.result.Level;
import dev.sito.internal.text.Names;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * One row of a query's result. A value is {@code null} for NULL, or a {@link Boolean}, {@link BigDecimal},
 * {@link LocalDateTime}, {@link String}, {@link UUID}, {@code byte[]}, {@link Reference}, {@link ValueType} or
 * {@link Undefined}. A tabular section is a {@link List} of rows.
 */
public final class Row {
    private final List<String> columns;
    private final List<Value> values;
    private final Level level;

    Row(List<String> columns, List<Value> values, Level level) {
        this.level = level;
        this.columns = columns;
        this.values = values;
    }

    /** Returns the names of the columns. */
    public List<String> columns() {
        return columns;
    }

    /** Returns whether TOTALS has added this row. It comes before the rows that it sums. */
    public boolean isTotal() {
        return level.total();
    }

    /** Returns how many totals this row lies under. */
    public int level() {
        return level.depth();
    }

    /** Returns the value in a column, counted from 0. */
    public @Nullable Object get(int index) {
        return JavaValues.toJava(values.get(index));
    }

    /**
     * Returns the value in a column, whose name is matched without case.
     *
     * @throws IllegalArgumentException if there is no such column
     */
    public @Nullable Object get(String column) {
        for (int index = 0; index < columns.size(); index++) {
            if (columns.get(index).equals(column) || Names.same(columns.get(index), column)) {
                return get(index);
            }
        }
        throw new IllegalArgumentException("No column \"" + column + "\" among " + columns);
    }

    /**
     * Returns the value in a column as the given class.
     *
     * @throws ClassCastException if it is of another
     */
    public <T> @Nullable T get(String column, Class<T> type) {
        return type.cast(get(column));
    }

    @Override
    public String toString() {
        return values.stream().map(Values::text).collect(joining(", ", "[", "]"));
    }
}
