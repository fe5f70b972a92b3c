package dev.sito.internal.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.sito.internal.engine.Engine;
import dev.sito.internal.engine.UserSession;
import dev.sito.internal.explain.ShownParameter;
import dev.sito.internal.inspect.ParameterNames;
import dev.sito.internal.inspect.RoleRestriction;
import dev.sito.internal.json.ExplanationJson;
import dev.sito.internal.json.Json;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Right;
import dev.sito.internal.model.Values;
import dev.sito.internal.parameters.ParameterValue;
import dev.sito.internal.print.Sql;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Message;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "expand",
        description = "Show restrictions as the preprocessor leaves them for a session.",
        footer = {"", "Example:", "  sito expand -c examples/trade -d examples/trade/data.yaml -u keeper --sql"})
final class ExpandCommand extends Subcommand {
    /** What could be made of a restriction: {@code text} and {@code sql} are null from the step that failed. */
    private record Expansion(
            RoleRestriction of,
            @Nullable String text,
            @Nullable Sql sql,
            @Nullable Failure problem,
            List<ShownParameter> parameters) {}

    @Parameters(arity = "0..1", paramLabel = "TABLE", description = "Only this table, such as Document.Invoice.")
    private @Nullable String table;

    @Option(
            names = "--right",
            paramLabel = "RIGHT",
            order = 30,
            description = "Only this right: Read, Insert, Update or Delete.")
    private @Nullable String right;

    @Option(names = "--all", order = 31, description = "Take every role, not only the session's.")
    private boolean all;

    @Option(
            names = "--sql",
            order = 32,
            description = "Also show the SQL that finds the records each restriction allows.")
    private boolean withSql;

    @Mixin
    private DataOptions data = new DataOptions();

    @Mixin
    private LoginOptions login = new LoginOptions();

    @Mixin
    private FormatOption format = new FormatOption();

    @Override
    public Integer call() throws IOException {
        if (!all && login.namesNobody()) {
            throw Failure.badInput(CliMessage.WHOSE_RESTRICTIONS.of());
        }
        List<Expansion> expansions;
        try (Engine engine = data.open()) {
            UserSession session = login.session(engine, data);
            expansions = chosen(session).stream()
                    .map(restriction -> expand(restriction, session))
                    .toList();
        }
        switch (format.get()) {
            case TABLE -> printText(expansions);
            case JSON -> printJson(expansions);
            case CSV -> printCsv(expansions);
        }
        return expansions.stream()
                .flatMap(expansion -> Stream.ofNullable(expansion.problem()))
                .mapToInt(main()::report)
                .max()
                .orElse(Main.DONE);
    }

    private List<RoleRestriction> chosen(UserSession session) {
        Metadata metadata = session.metadata();
        Optional<ObjectName> onlyTable = Optional.ofNullable(table).map(metadata.objects()::get);
        Optional<Right> onlyRight = Optional.ofNullable(right)
                .map(name -> Optional.of(Right.named(name, metadata.language()))
                        .filter(Right::takesRestriction)
                        .orElseThrow(() -> Failure.badInput(Message.UNKNOWN_CHOICE.of(name))
                                .suggesting(
                                        name,
                                        Arrays.stream(Right.values())
                                                .filter(Right::takesRestriction)
                                                .map(Right::toString)
                                                .toList())));
        return RoleRestriction.of(metadata, all ? metadata.roles(metadata.roleNames()) : session.roles()).stream()
                .filter(found -> onlyTable.map(found.table()::equals).orElse(true)
                        && onlyRight.map(found.right()::equals).orElse(true))
                .toList();
    }

    private Expansion expand(RoleRestriction restriction, UserSession session) {
        String text = null;
        session.forgetUsedParameters();
        try {
            text = restriction.text(session);
            Sql sql = withSql ? restriction.sql(session) : null;
            return new Expansion(restriction, text, sql, null, parameters(session, text));
        } catch (Failure failure) {
            return new Expansion(restriction, text, null, failure, parameters(session, text));
        }
    }

    /** Those that chose the branches, and those that are left in the text. */
    private static List<ShownParameter> parameters(UserSession session, @Nullable String text) {
        Map<String, ParameterValue> values = session.usedParameters();
        values.putAll(session.findParameters(ParameterNames.namedIn(session.metadata(), Stream.ofNullable(text))));
        return ShownParameter.of(session, values);
    }

    private void printText(List<Expansion> expansions) {
        for (Expansion expansion : expansions) {
            RoleRestriction of = expansion.of();
            List<String> fields = of.restriction().fields();
            out().println(Terminal.oneLine(say(Message.IN_RESTRICTION.of(of.role(), of.right(), of.table()))
                    + (fields.isEmpty() ? "" : " " + say(CliMessage.FOR_FIELDS.of(fields)))
                    + (of.granted() ? "" : " " + say(CliMessage.NOT_GRANTED.of()))));
            String text = expansion.text();
            indented(
                    text == null
                            ? say(CliMessage.SEE_ERROR.of())
                            : text.isEmpty() ? say(CliMessage.EMPTY_RESTRICTION.of()) : text);
            if (expansion.sql() != null) {
                out().println("  SQL:");
                indented(expansion.sql().text());
                List<String> arguments = arguments(expansion.sql());
                IntStream.range(0, arguments.size())
                        .forEach(index ->
                                indented("-- ?" + (index + 1) + " = " + Terminal.oneLine(arguments.get(index))));
            }
            out().println();
        }
        List<ShownParameter> parameters = expansions.stream()
                .flatMap(expansion -> expansion.parameters().stream())
                .distinct()
                .toList();
        new ExplanationText(out(), main().language(), false).print(0, parameters);
        if (!parameters.isEmpty()) {
            out().println();
        }
        out().println(say(CliMessage.RESTRICTION_COUNT.of(expansions.size())));
    }

    private void indented(String text) {
        out().print(Terminal.printable(text).indent(4));
    }

    private void printJson(List<Expansion> expansions) throws IOException {
        JsonGenerator json = Json.open(out());
        json.writeStartArray();
        for (Expansion expansion : expansions) {
            RoleRestriction of = expansion.of();
            json.writeStartObject();
            json.writeStringField("role", of.role().name());
            json.writeStringField("table", of.table().toString());
            json.writeStringField("right", of.right().toString());
            Json.strings(json, "fields", of.restriction().fields());
            json.writeBooleanField("granted", of.granted());
            json.writeStringField("text", expansion.text());
            if (expansion.sql() != null) {
                json.writeStringField("sql", expansion.sql().text());
                Json.strings(json, "arguments", arguments(expansion.sql()));
            }
            new ExplanationJson(json, main().language()).parameters(expansion.parameters());
            if (expansion.problem() != null) {
                json.writeStringField("error", expansion.problem().describe(main().language()));
            }
            json.writeEndObject();
        }
        json.writeEndArray();
        Json.finish(json);
    }

    private void printCsv(List<Expansion> expansions) throws IOException {
        Csv csv = new Csv(out(), List.of("role", "table", "right", "fields", "granted", "text", "sql"));
        for (Expansion expansion : expansions) {
            RoleRestriction of = expansion.of();
            csv.write(List.of(
                    of.role(),
                    of.table(),
                    of.right(),
                    String.join(", ", of.restriction().fields()),
                    of.granted(),
                    Objects.toString(expansion.text(), ""),
                    expansion.sql() == null ? "" : expansion.sql().text()));
        }
        csv.flush();
    }

    private static List<String> arguments(Sql sql) {
        return sql.arguments().stream()
                .map(argument -> Values.text(argument.value(Map.of())))
                .toList();
    }
}
