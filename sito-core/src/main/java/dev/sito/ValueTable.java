package dev.sito;

import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Value;
import dev.sito.internal.text.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A table to {@linkplain Query#bind give a query}, which reads it as {@code FROM &Name} or {@code IN (&Name)}. Each column has the types of its values.
 * A query takes the rows that are there when it is bound.
 */
public final class ValueTable {
    private final List<String> columns;
    private final List<@Nullable Object[]> rows = new ArrayList<>();

    /**
     * Makes an empty table.
     *
     * @throws IllegalArgumentException if there are no columns, or two have one name
     */
    public ValueTable(String... columns) {
        this.columns = List.of(columns);
        if (columns.length == 0
                || this.columns.stream().map(Names::fold).distinct().count() < columns.length) {
            throw new IllegalArgumentException("A table needs columns with different names, not " + this.columns);
        }
    }

    /**
     * Adds a row of values of the classes that {@link Query#bind} takes.
     *
     * @throws IllegalArgumentException if there is not one for each column
     */
    public ValueTable add(@Nullable Object... values) {
        if (values.length != columns.size()) {
            throw new IllegalArgumentException("A row of " + columns + " cannot have " + values.length + " value(s)");
        }
        rows.add(values.clone());
        return this;
    }

    Value.ValueTable convert(Metadata metadata) {
        return Value.ValueTable.of(
                columns,
                rows.stream()
                        .map(row -> Arrays.stream(row)
                                .map(value -> JavaValues.fromJava(metadata, value))
                                .toList())
                        .toList());
    }
}
