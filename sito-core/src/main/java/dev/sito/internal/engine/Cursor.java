package dev.sito.internal.engine;

import dev.sito.internal.bind.BoundQuery;
import dev.sito.internal.model.Type;
import dev.sito.internal.model.Types;
import dev.sito.internal.model.Value;
import dev.sito.internal.plan.Part;
import dev.sito.internal.restrict.Restricted;
import dev.sito.internal.store.Snapshot;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Message;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;

/** The rows of a running query. It holds a connection until it is closed. */
public final class Cursor implements Iterator<List<Value>>, AutoCloseable {
    private final Restricted plan;
    private final Snapshot snapshot;
    private final Iterator<Value[]> rows;
    private final List<List<Part>> parts;

    Cursor(Restricted plan, Snapshot snapshot, Iterator<Value[]> rows) {
        this.plan = plan;
        this.snapshot = snapshot;
        this.rows = rows;
        this.parts =
                plan.columns().stream().map(column -> Part.of(column.types())).toList();
    }

    public List<String> columns() {
        return plan.columns().stream().map(BoundQuery.Column::name).toList();
    }

    @Override
    public boolean hasNext() {
        return rows.hasNext();
    }

    @Override
    public List<Value> next() {
        Value[] outputs = rows.next();
        if (plan.isMarked()) {
            plan.check(outputs[outputs.length - 1]);
        }
        Value[] row = new Value[parts.size()];
        int first = 0;
        for (int column = 0; column < row.length; column++) {
            row[column] = value(plan.columns().get(column).types(), parts.get(column), outputs, first);
            first += parts.get(column).size();
        }
        return Arrays.asList(row);
    }

    private static Value value(Types types, List<Part> own, Value[] outputs, int first) {
        if (own.isEmpty() || outputs[first] instanceof Value.Null) {
            return Value.NULL;
        }
        Type type = types.isSingle() ? types.single() : ((Value.OfType) outputs[first]).value();
        if (!types.has(type)) {
            throw Failure.badInput(Message.UNKNOWN_STORED_TYPE.of());
        }
        return Part.whole(type, outputs[first + own.indexOf(Part.of(type))]);
    }

    @Override
    public void close() {
        snapshot.close();
    }
}
