package dev.sito.internal.bsl.collection;

import static dev.sito.internal.model.Value.UNDEFINED;

import dev.sito.internal.bsl.syntax.Name;
import dev.sito.internal.bsl.value.Arguments;
import dev.sito.internal.bsl.value.BslType;
import dev.sito.internal.bsl.value.Meter;
import dev.sito.internal.bsl.value.PlatformObject;
import dev.sito.internal.bsl.value.Presenter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Values under the columns of a table. A column that was never set holds the empty value of its types. */
public class Row extends PlatformObject {
    protected final Columns columns;
    private final BslType type;
    private final Presenter presenter;
    private final Map<Column, Object> values = new HashMap<>();

    public Row(BslType type, Columns columns, Presenter presenter) {
        Meter.items(2);
        this.type = type;
        this.columns = columns;
        this.presenter = presenter;
    }

    public Object value(Column column) {
        Object value = values.get(column);
        if (value == null) {
            value = column.types().empty(presenter);
            keep(column, value);
        }
        return value;
    }

    /** Adjusts the value to the column's types. */
    public final void put(Column column, Object value) {
        keep(column, column.types().adjust(value, presenter));
    }

    /** For a value that is known to suit the column. */
    public final void keep(Column column, Object value) {
        if (values.put(column, value) == null) {
            Meter.items(1);
        }
    }

    @Override
    public final BslType type() {
        return type;
    }

    @Override
    public @Nullable Object property(Name name) {
        Column column = columns.find(name);
        return column == null ? null : value(column);
    }

    @Override
    public boolean assign(Name name, Object value) {
        Column column = columns.find(name);
        if (column != null) {
            put(column, value);
        }
        return column != null;
    }

    @Override
    public @Nullable List<String> fieldNames() {
        return columns.fieldNames();
    }

    @Override
    public final Object at(Object index) {
        return index instanceof String ? super.at(index) : value(columnAt(index));
    }

    @Override
    public final boolean assignAt(Object index, Object value) {
        return index instanceof String
                ? super.assignAt(index, value)
                : assign(Name.of(columnAt(index).name()), value);
    }

    @Override
    public @Nullable Object call(String method, Arguments arguments) {
        return switch (method) {
            case "Get" -> at(arguments.number(0));
            case "Set" -> {
                setAt(arguments.number(0), arguments.get(1));
                yield UNDEFINED;
            }
            default -> null;
        };
    }

    private Column columnAt(Object index) {
        return columns.items().get(position(index, columns.items().size()));
    }
}
