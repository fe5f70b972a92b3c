package dev.sito.internal.bsl.data;

import static dev.sito.internal.model.Value.UNDEFINED;

import dev.sito.internal.bsl.collection.Column;
import dev.sito.internal.bsl.collection.Row;
import dev.sito.internal.bsl.collection.RowCollection;
import dev.sito.internal.bsl.collection.ValueTable;
import dev.sito.internal.bsl.session.Session;
import dev.sito.internal.bsl.syntax.Name;
import dev.sito.internal.bsl.value.Arguments;
import dev.sito.internal.bsl.value.BslType;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Value;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Rows with the fields of a table: what a tabular section and a record set share. */
abstract class TableRows extends RowCollection {
    final Session session;
    final RecordShape shape;

    TableRows(Session session, RecordShape shape) {
        super(shape.columns, session.presenter());
        this.session = session;
        this.shape = shape;
    }

    @Override
    protected final Row newRow() {
        Column line = shape.table.field(Standard.LINE_NUMBER).map(shape::column).orElse(null);
        return new Row(BslType.of(shape.table.object(), "Record"), columns, presenter) {
            @Override
            public Object value(Column column) {
                return column.equals(line) ? BigDecimal.valueOf(members.indexOf(this) + 1L) : super.value(column);
            }
        };
    }

    final void load(List<List<Value>> records) {
        members.clear();
        records.forEach(record -> shape.fill(add(), record));
    }

    @Override
    public @Nullable Object call(String method, Arguments arguments) {
        return switch (method) {
            case "Unload" -> withoutOwner(extract(arguments));
            case "UnloadColumns" -> withoutOwner(extractColumns(arguments));
            case "Load" -> {
                load(arguments.as(0, ValueTable.class));
                yield UNDEFINED;
            }
            default -> super.call(method, arguments);
        };
    }

    /** A section's table has its owner's Ref, which its rows do not show. */
    private ValueTable withoutOwner(ValueTable unloaded) {
        if (shape.table.isSection()) {
            unloaded.columns().items().remove(unloaded.columns().find(Name.of("Ref")));
        }
        return unloaded;
    }

    private void load(ValueTable source) {
        members.clear();
        for (Row from : source.items()) {
            Row row = add();
            for (Column column : source.columns().items()) {
                row.assign(Name.of(column.name()), from.value(column));
            }
        }
    }
}
