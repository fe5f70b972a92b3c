package dev.sito.internal.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.sito.internal.engine.Presentations;
import dev.sito.internal.json.Json;
import dev.sito.internal.model.Value;
import dev.sito.internal.result.Level;
import dev.sito.internal.text.Language;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Prints a query's rows, a page at a time. */
sealed interface RowPrinter {
    void print(List<List<Value>> page, List<Level> levels, Presentations presentations) throws IOException;

    void finish() throws IOException;

    static RowPrinter start(
            FormatOption.Format format, List<String> columns, boolean totals, PrintWriter out, Language language)
            throws IOException {
        return switch (format) {
            case TABLE -> new AsTable(columns, totals, out, language);
            case JSON -> new AsJson(columns, totals, out);
            case CSV -> new AsCsv(new Csv(out, columns));
        };
    }

    final class AsTable implements RowPrinter {
        private final TextTable table;
        private final PrintWriter out;
        private final Language language;
        private final boolean totals;
        private long rows;

        AsTable(List<String> columns, boolean totals, PrintWriter out, Language language) {
            this.totals = totals;
            this.table = new TextTable(
                    totals ? Stream.concat(Stream.of(""), columns.stream()).toList() : columns);
            this.out = out;
            this.language = language;
        }

        @Override
        public void print(List<List<Value>> page, List<Level> levels, Presentations presentations) {
            table.lines(
                            totals
                                    ? IntStream.range(0, page.size())
                                            .mapToObj(index -> Stream.concat(
                                                            Stream.of(outline(levels.get(index))),
                                                            page.get(index).stream())
                                                    .toList())
                                            .toList()
                                    : page,
                            presentations::text)
                    .forEach(out::println);
            rows += page.size();
        }

        @Override
        public void finish() {
            out.println(CliMessage.ROW_COUNT.of(rows).in(language));
        }

        static Value outline(Level level) {
            return Value.of(level.total() ? "  ".repeat(level.depth()) + "Σ" : "");
        }
    }

    record AsCsv(Csv csv) implements RowPrinter {
        @Override
        public void print(List<List<Value>> page, List<Level> levels, Presentations presentations) {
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
        private final @Nullable List<Level> outline;

        AsJson(List<String> columns, boolean totals, PrintWriter out) throws IOException {
            outline = totals ? new ArrayList<>() : null;
            json = Json.open(out);
            json.writeStartObject();
            Json.strings(json, "columns", columns);
            json.writeArrayFieldStart("rows");
        }

        @Override
        public void print(List<List<Value>> page, List<Level> levels, Presentations presentations) throws IOException {
            if (outline != null) {
                outline.addAll(levels);
            }
            Json.rows(json, page, presentations);
        }

        @Override
        public void finish() throws IOException {
            json.writeEndArray();
            if (outline != null) {
                Json.objects(json, "levels", outline, level -> {
                    json.writeNumberField("level", level.depth());
                    json.writeBooleanField("total", level.total());
                });
            }
            json.writeEndObject();
            Json.finish(json);
        }
    }
}
