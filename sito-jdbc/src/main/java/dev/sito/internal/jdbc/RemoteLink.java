package dev.sito.internal.jdbc;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.sito.Reference;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A server, through its public API. */
final class RemoteLink implements Link {
    private final Http http;

    RemoteLink(Address address) throws SQLException {
        http = new Http(address);
    }

    @Override
    public Run prepare(String text, Map<String, @Nullable Object> parameters) {
        String id = UUID.randomUUID().toString();
        return new Run() {
            private volatile boolean told;

            @Override
            public Rows start() throws SQLException {
                Map<String, @Nullable Object> arguments = new HashMap<>();
                parameters.forEach((name, value) -> arguments.put(name, wire(value)));
                return new Lines(http.open(
                        "query",
                        Map.of("id", id, "text", text, "parameters", arguments),
                        "application/x-ndjson",
                        null));
            }

            /** The server keeps a cancel for a query that has not reached it yet. */
            @Override
            public void stop() {
                try {
                    told = told || http.call("query/cancel", Map.of("id", id), Http.BRIEF) != null;
                } catch (SQLException exception) {
                    System.getLogger("dev.sito.jdbc")
                            .log(
                                    System.Logger.Level.WARNING,
                                    "A query could not be cancelled: " + exception.getMessage());
                }
            }
        };
    }

    @Override
    public List<Listed> tables() throws SQLException {
        List<Listed> tables = new ArrayList<>();
        for (JsonNode table : http.call("tables?fields=true", null, Http.BRIEF).path("tables")) {
            String name = table.path("name").asText();
            tables.add(new Listed(name, columns(table), texts(table.path("key"))));
            table.path("sections")
                    .forEach(section -> tables.add(new Listed(
                            name + "." + section.path("name").asText(),
                            columns(section),
                            List.of("Ref", "LineNumber"))));
        }
        return tables;
    }

    @Override
    public void check(Duration timeout) throws SQLException {
        http.call("session", null, timeout);
    }

    @Override
    public void close() throws SQLException {
        http.signOut();
    }

    private static List<Column> columns(JsonNode table) {
        return table.path("fields")
                .valueStream()
                .map(field -> new Column(
                        field.path("name").asText(),
                        field.path("types").size() == 1
                                ? field.path("types").get(0).asText()
                                : "",
                        Math.max(
                                field.path("length").asInt(),
                                field.path("precision").asInt()),
                        field.path("scale").asInt(),
                        !field.path("use").asText().equals("both")))
                .toList();
    }

    private static List<String> texts(JsonNode array) {
        return array.valueStream().map(JsonNode::asText).toList();
    }

    private static @Nullable Object wire(@Nullable Object cell) {
        if (cell instanceof List<?> items) {
            return items.stream().map(RemoteLink::wire).toList();
        }
        return cell == null ? null : Map.of("type", Cells.typeOf(cell), "value", Cells.written(cell));
    }

    private static List<@Nullable Object> row(JsonNode cells) {
        return cells.valueStream().<@Nullable Object>map(RemoteLink::cell).toList();
    }

    private static @Nullable Object cell(JsonNode value) {
        if (!value.isObject()) {
            return value.isNull()
                    ? null
                    : Cells.read(
                            value.isNumber() ? "Number" : value.isBoolean() ? "Boolean" : "String", value.asText());
        }
        if (value.has("id")) {
            return new Cells.Presented(
                    new Reference(
                            value.path("type").asText(),
                            UUID.fromString(value.path("id").asText())),
                    value.path("presentation").asText());
        }
        return value.has("rows")
                ? Cells.table(
                        value.path("rows").valueStream().map(RemoteLink::row).toList())
                : Cells.read(value.path("type").asText(), value.path("value").asText());
    }

    private final class Lines implements Rows {
        private final BufferedReader lines;
        private final JsonNode heading;

        Lines(InputStream stream) throws SQLException {
            lines = new BufferedReader(new InputStreamReader(stream, UTF_8));
            heading = line();
        }

        @Override
        public List<Column> columns() {
            return IntStream.range(0, heading.path("columns").size())
                    .mapToObj(index -> Column.of(
                            heading.path("columns").path(index).asText(),
                            texts(heading.path("types").path(index))))
                    .toList();
        }

        @Override
        public @Nullable List<@Nullable Object> next() throws SQLException {
            JsonNode line = line();
            if (line.has("problem")) {
                throw Http.refusal(line.path("problem"));
            }
            return line.has("end") ? null : row(line.isArray() ? line : line.path("row"));
        }

        @Override
        public void close() throws SQLException {
            try {
                lines.close();
            } catch (IOException exception) {
                throw http.unreachable(State.CONNECTION_LOST, exception);
            }
        }

        /** Only the last line tells a whole result from a part of it. */
        private JsonNode line() throws SQLException {
            try {
                String line = lines.readLine();
                if (line == null) {
                    throw State.CONNECTION_LOST.error(JdbcMessage.CUT_SHORT.of());
                }
                return Http.JSON.readTree(line);
            } catch (IOException exception) {
                throw http.unreachable(State.CONNECTION_LOST, exception);
            }
        }
    }
}
