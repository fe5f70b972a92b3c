package dev.sito.internal.bsl.data;

import dev.sito.internal.bsl.collection.Column;
import dev.sito.internal.bsl.collection.Columns;
import dev.sito.internal.bsl.collection.Row;
import dev.sito.internal.bsl.collection.TypeDescription;
import dev.sito.internal.bsl.session.Session;
import dev.sito.internal.bsl.value.BslType;
import dev.sito.internal.bsl.value.Unsupported;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Value;
import dev.sito.internal.model.Values;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The columns under which code sees the records of a table. */
final class RecordShape {
    final Table table;
    final Columns columns;
    private final Session session;

    RecordShape(Session session, Table table) {
        this.session = session;
        this.table = table;
        this.columns = new Columns(
                table.fields().stream().map(field -> columnOf(session, field)).toList());
    }

    static Column columnOf(Session session, Field field) {
        return new Column(
                Stream.concat(Stream.of(field.in(session.script())), field.spellings().stream())
                        .distinct()
                        .toList(),
                TypeDescription.of(field.domain()));
    }

    Column column(Field field) {
        return columns.items().get(table.fields().indexOf(field));
    }

    void fill(Row row, List<Value> record) {
        session.values().fill(row, columns.items(), record);
    }

    /** {@code given} takes the place of the row's own values. */
    List<Value> record(Row row, Map<Field, Value> given) {
        return table.fields().stream()
                .map(field -> given.containsKey(field) ? given.get(field) : stored(field, row.value(column(field))))
                .toList();
    }

    Value stored(Field field, Object value) {
        Value model = session.values().toModel(value);
        if (model.equals(Value.NULL) && field.isNullable()) {
            return model;
        }
        if (model instanceof Value.Date date && field.is(Standard.PERIOD)) {
            return new Value.Date(table.declaration().periodicity().start(date.value()));
        }
        if (!field.domain().accepts(model)) {
            throw Unsupported.of(table + "." + field + " = " + BslType.of(value));
        }
        return Values.checked(model);
    }
}
