package dev.sito.internal.cli;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.sito.internal.json.Json;
import dev.sito.internal.model.Value;
import dev.sito.internal.model.Values;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Prints a short list of things in any format. A cell is a text, a number, a truth value, a list of texts, null, or in JSON another listing. */
record Listing(List<String> columns, List<List<@Nullable Object>> rows) {
    void print(FormatOption.Format format, PrintWriter out) throws IOException {
        switch (format) {
            case TABLE ->
                new TextTable(columns)
                        .lines(
                                rows.stream()
                                        .map(row -> row.stream()
                                                .map(cell -> Value.of(text(cell)))
                                                .toList())
                                        .toList(),
                                Values::text)
                        .forEach(out::println);
            case CSV -> {
                Csv csv = new Csv(out, columns);
                rows.forEach(row -> csv.write(row.stream().map(Listing::text).toList()));
                csv.flush();
            }
            case JSON -> {
                JsonGenerator json = Json.open(out);
                write(json);
                Json.finish(json);
            }
        }
    }

    void write(JsonGenerator json) throws IOException {
        json.writeStartArray();
        for (List<@Nullable Object> row : rows) {
            json.writeStartObject();
            for (int index = 0; index < columns.size(); index++) {
                if (row.get(index) instanceof Listing nested) {
                    json.writeFieldName(columns.get(index));
                    nested.write(json);
                } else if (row.get(index) instanceof Collection<?> items) {
                    Json.strings(
                            json,
                            columns.get(index),
                            items.stream().map(String::valueOf).toList());
                } else {
                    json.writeObjectField(columns.get(index), row.get(index));
                }
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static String text(@Nullable Object cell) {
        return cell instanceof Collection<?> items
                ? items.stream().map(String::valueOf).collect(joining(", "))
                : Objects.toString(cell, "");
    }
}
