package dev.sito.internal.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.sito.internal.engine.Presentations;
import dev.sito.internal.model.Value;
import dev.sito.internal.model.Values;
import dev.sito.internal.text.Language;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Prints a query's rows, a page at a time. */
sealed interface RowPrinter {
    void print(List<List<Value>> page, Presentations presentations) throws IOException;

    void finish() throws IOException;

    static RowPrinter start(FormatOption.Format format, List<String> columns, PrintWriter out, Language language)
            throws IOException {
        return switch (format) {
            case TABLE -> new AsTable(columns, out, language);
            case JSON -> new AsJson(columns, out);
            case CSV -> new AsCsv(new Csv(out, columns));
        };
    }

    final class AsTable implements RowPrinter {
        private final TextTable table;
        private final PrintWriter out;
        private final Language language;
        private long rows;

        AsTable(List<String> columns, PrintWriter out, Language language) {
            this.table = new TextTable(columns);
            this.out = out;
            this.language = language;
        }

        @Override
        public void print(List<List<Value>> page, Presentations presentations) {
            table.lines(page, presentations::text).forEach(out::println);
            rows += page.size();
        }

        @Override
        public void finish() {
            out.println(CliMessage.ROW_COUNT.of(rows).in(language));
        }
    }

    record AsCsv(Csv csv) implements RowPrinter {
        @Override
        public void print(List<List<Value>> page, Presentations presentations) {
            page.forEach(row -> csv.write(
                    row.stream().map(value -> cell(value, presentations)).toList()));
        }

        @Override
        public void finish() throws IOException {
            csv.flush();
        }

        private static @Nullable Object cell(Value value, Presentations presentations) {
            if (value instanceof Value.Num number) {
                return number.value();
            }
            return value instanceof Value.Null || value instanceof Value.Undefined ? null : presentations.text(value);
        }
    }

    final class AsJson implements RowPrinter {
        private final JsonGenerator json;

        AsJson(List<String> columns, PrintWriter out) throws IOException {
            json = Json.open(out);
            json.writeStartObject();
            Json.strings(json, "columns", columns);
            json.writeArrayFieldStart("rows");
        }

        @Override
        public void print(List<List<Value>> page, Presentations presentations) throws IOException {
            for (List<Value> row : page) {
                json.writeStartArray();
                for (Value value : row) {
                    write(value, presentations);
                }
                json.writeEndArray();
            }
        }

        @Override
        public void finish() throws IOException {
            json.writeEndArray();
            json.writeEndObject();
            Json.finish(json);
        }

        private void write(Value value, Presentations presentations) throws IOException {
            if (value instanceof Value.Num number) {
                json.writeNumber(number.value().toPlainString());
            } else if (value instanceof Value.Bool bool) {
                json.writeBoolean(bool.value());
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
}
