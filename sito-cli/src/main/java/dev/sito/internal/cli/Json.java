package dev.sito.internal.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;

/** Writes one JSON value on one line. */
final class Json {
    private Json() {}

    static JsonGenerator open(PrintWriter out) throws IOException {
        return new JsonFactory().createGenerator(out);
    }

    static void strings(JsonGenerator json, String name, List<String> values) throws IOException {
        json.writeFieldName(name);
        json.writeArray(values.toArray(String[]::new), 0, values.size());
    }

    static void finish(JsonGenerator json) throws IOException {
        json.writeRaw('\n');
        json.flush();
    }
}
