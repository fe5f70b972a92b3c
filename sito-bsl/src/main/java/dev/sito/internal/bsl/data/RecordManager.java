package dev.sito.internal.bsl.data;

import static dev.sito.internal.model.Value.UNDEFINED;

import dev.sito.internal.bsl.collection.Row;
import dev.sito.internal.bsl.session.Session;
import dev.sito.internal.bsl.value.Arguments;
import dev.sito.internal.bsl.value.BslType;
import dev.sito.internal.bsl.value.RunMessage;
import dev.sito.internal.bsl.value.ScriptException;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.Value;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One record of an information register, which is found by the key that its fields hold. */
final class RecordManager extends Row {
    private final Session session;
    private final RecordShape shape;

    /** As it was last read or written. Writing it under another key moves it. */
    private @Nullable List<Value> selected;

    RecordManager(Session session, RecordShape shape) {
        super(BslType.of(shape.table.object(), "RecordManager"), shape.columns, session.presenter());
        this.session = session;
        this.shape = shape;
    }

    @Override
    public @Nullable Object call(String method, Arguments arguments) {
        switch (method) {
            case "Selected" -> {
                return selected != null;
            }
            case "Read" -> read();
            case "Write" -> write(arguments);
            case "Delete" -> {
                session.requireWritable(shape.table);
                session.changes().delete(shape.table, selected == null ? shape.record(this, Map.of()) : selected);
                selected = null;
            }
            default -> {
                return null;
            }
        }
        return UNDEFINED;
    }

    /** Where there is no such record, all the fields become empty, those of the key too. */
    private void read() {
        selected = stored().orElse(null);
        shape.fill(
                this,
                selected != null
                        ? selected
                        : shape.table.fields().stream()
                                .map(field -> field.domain().empty())
                                .toList());
    }

    private void write(Arguments arguments) {
        session.requireWritable(shape.table);
        if (!arguments.flag(0, true)
                && stored().filter(record -> !record.equals(selected)).isPresent()) {
            throw new ScriptException(RunMessage.SAME_KEY.of(shape.table));
        }
        List<Value> record = shape.record(this, Map.of());
        if (selected != null) {
            session.changes().delete(shape.table, selected);
        }
        session.changes().write(shape.table, record);
        selected = record;
    }

    private Optional<List<Value>> stored() {
        Map<Field, Value> key = new LinkedHashMap<>();
        shape.table.key().forEach(field -> key.put(field, shape.stored(field, value(shape.column(field)))));
        return session.records().matching(shape.table, key).stream().findFirst();
    }
}
