package dev.sito.internal.bsl.data;

import dev.sito.internal.bsl.collection.Row;
import dev.sito.internal.bsl.session.Session;
import dev.sito.internal.bsl.syntax.Name;
import dev.sito.internal.bsl.value.Arguments;
import dev.sito.internal.bsl.value.BslType;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Value;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What Select of a manager gives: the records of a table, one at a time. */
final class RecordSelection extends Row {
    private final Session session;
    private final RecordShape shape;
    private final Iterator<List<Value>> records;
    private @Nullable List<Value> current;

    RecordSelection(Session session, RecordShape shape, Map<Field, Value> filter) {
        super(BslType.of(shape.table.object(), "Selection"), shape.columns, session.presenter());
        this.session = session;
        this.shape = shape;
        this.records = session.records().matching(shape.table, filter).iterator();
    }

    @Override
    public @Nullable Object property(Name name) {
        Table section = shape.table.section(name.text()).orElse(null);
        return section == null
                ? super.property(name)
                : TabularSection.read(session, section, (Value.Ref) value(shape.column(shape.table.ref())));
    }

    @Override
    public boolean assign(Name name, Object value) {
        return false;
    }

    @Override
    public @Nullable Object call(String method, Arguments arguments) {
        if (method.equals("Next")) {
            current = records.hasNext() ? records.next() : null;
            if (current != null) {
                shape.fill(this, current);
            }
            return current != null;
        }
        return method.equals("GetObject")
                        && current != null
                        && shape.table.object().kind().hasObjects()
                ? DataObject.stored(session, shape.table, current)
                : null;
    }
}
