package dev.sito.internal.bsl.data;

import static dev.sito.internal.model.Value.UNDEFINED;

import dev.sito.internal.bsl.collection.Row;
import dev.sito.internal.bsl.session.Session;
import dev.sito.internal.bsl.value.Arguments;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Standard;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads and sets a constant. */
final class ConstantManager extends Manager {
    ConstantManager(Session session, ObjectName object) {
        super(session, object);
    }

    @Override
    public @Nullable Object callOwn(String method, Arguments arguments) {
        return switch (method) {
            case "Get" -> session.values().fromModel(session.records().constant(object));
            case "Set" -> {
                session.requireWritable(table());
                RecordShape shape = new RecordShape(session, table());
                Row row = new Row(type(), shape.columns, session.presenter());
                row.put(shape.column(table().get(Standard.VALUE)), arguments.get(0));
                session.changes().write(table(), shape.record(row, Map.of()));
                yield UNDEFINED;
            }
            default -> null;
        };
    }
}
