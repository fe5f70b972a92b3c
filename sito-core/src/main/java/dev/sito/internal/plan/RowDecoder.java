package dev.sito.internal.plan;

import dev.sito.internal.model.Type;
import dev.sito.internal.model.Types;
import dev.sito.internal.model.Value;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Message;
import java.util.Arrays;
import java.util.List;

/** Puts values together from the parts in a statement's outputs. */
public final class RowDecoder {
    private final List<Types> columns;
    private final List<List<Part>> parts;

    public RowDecoder(List<Types> columns) {
        this.columns = columns;
        this.parts = columns.stream().map(Part::of).toList();
    }

    /** Outputs beyond those of the columns are left alone. */
    public List<Value> decode(Value[] outputs) {
        Value[] row = new Value[parts.size()];
        int first = 0;
        for (int column = 0; column < row.length; column++) {
            row[column] = value(columns.get(column), parts.get(column), outputs, first);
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
}
