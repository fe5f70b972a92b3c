package dev.sito.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.sito.internal.engine.Presentations;
import dev.sito.internal.model.Value;
import dev.sito.internal.model.Values;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.Collection;
import java.util.List;

/** Writes one JSON value on one line. */
public final class Json {
    public interface Members<T> {
        void write(T item) throws IOException;
    }

    private Json() {}

    public static JsonGenerator open(PrintWriter out) throws IOException {
        return new JsonFactory().createGenerator(out);
    }

    public static void strings(JsonGenerator json, String name, List<String> values) throws IOException {
        json.writeFieldName(name);
        json.writeArray(values.toArray(String[]::new), 0, values.size());
    }

    public static void finish(JsonGenerator json) throws IOException {
        json.writeRaw('\n');
        json.flush();
    }

    /** An array with an object for each item. */
    public static <T> void objects(JsonGenerator json, String name, Collection<T> items, Members<T> members)
            throws IOException {
        json.writeArrayFieldStart(name);
        for (T item : items) {
            json.writeStartObject();
            members.write(item);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    public static void table(
            JsonGenerator json, List<String> columns, List<List<Value>> rows, Presentations presentations)
            throws IOException {
        json.writeStartObject();
        strings(json, "columns", columns);
        json.writeArrayFieldStart("rows");
        rows(json, rows, presentations);
        json.writeEndArray();
        json.writeEndObject();
    }

    public static void rows(JsonGenerator json, List<List<Value>> rows, Presentations presentations)
            throws IOException {
        for (List<Value> row : rows) {
            json.writeStartArray();
            for (Value value : row) {
                value(json, value, presentations);
            }
            json.writeEndArray();
        }
    }

    private static void value(JsonGenerator json, Value value, Presentations presentations) throws IOException {
        if (value instanceof Value.Num number) {
            json.writeNumber(number.value().toPlainString());
        } else if (value instanceof Value.Bool bool) {
            json.writeBoolean(bool.value());
        } else if (value instanceof Value.ValueTable table) {
            table(json, table.names(), table.rows(), presentations);
        } else if (value instanceof Value.Null) {
            json.writeNull();
        } else if (value instanceof Value.Ref || value instanceof Value.Undefined) {
            json.writeStartObject();
            json.writeStringField("type", String.valueOf(value.type()));
            if (value instanceof Value.Ref reference) {
                json.writeStringField("id", reference.id().toString());
                json.writeStringField("presentation", presentations.text(value));
            }
            json.writeEndObject();
        } else {
            json.writeString(Values.text(value));
        }
    }
}
