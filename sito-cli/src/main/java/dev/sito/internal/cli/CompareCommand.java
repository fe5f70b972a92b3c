package dev.sito.internal.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.sito.internal.engine.CallStack;
import dev.sito.internal.engine.Engine;
import dev.sito.internal.engine.Inspector;
import dev.sito.internal.engine.Presentations;
import dev.sito.internal.engine.Request;
import dev.sito.internal.engine.UserSession;
import dev.sito.internal.explain.Comparison;
import dev.sito.internal.json.ExplanationJson;
import dev.sito.internal.json.Json;
import dev.sito.internal.model.Value;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Source;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "compare",
        description = "Explain why two users get different results from one query.",
        footer = {
            "",
            "Example:",
            "  sito compare -u manager1 -u manager2 -c examples/trade -d examples/trade/data.yaml \\",
            "    'SELECT ALLOWED SUM(Сума) FROM Document.ПрибутковаНакладна'"
        })
final class CompareCommand extends Subcommand {
    private static final int SHOWN_ROWS = 20;

    @Mixin
    private QueryText text = new QueryText();

    @Option(
            names = {"-u", "--user"},
            paramLabel = "NAME",
            order = 10,
            description = "One of the two users. Give it twice.")
    private List<String> users = new ArrayList<>();

    @Mixin
    private ArgumentsOption arguments = new ArgumentsOption();

    @Mixin
    private DataOptions data = new DataOptions();

    @Mixin
    private AskerOptions asker = new AskerOptions();

    @Mixin
    private FormatOption format = new FormatOption();

    @Override
    public Integer call() throws IOException {
        if (users.size() != 2) {
            throw Failure.badInput(DebugMessage.TWO_USERS.of());
        }
        Source query = text.read(main());
        try (Engine engine = data.open()) {
            UserSession administrator = asker.session(engine);
            List<Inspector> both = users.stream()
                    .map(user -> Inspector.open(administrator, data.login(engine.metadata(), user, List.of())))
                    .toList();
            Comparison comparison =
                    Comparison.of(both.get(0), both.get(1), Request.of(query, arguments.values(engine.metadata())));
            List<Comparison.Side> sides = List.of(comparison.first(), comparison.second());
            Presentations presentations = administrator
                    .calls()
                    .within(
                            CallStack.Sort.PRIVILEGED,
                            () -> Presentations.of(
                                    administrator,
                                    sides.stream()
                                            .flatMap(side -> side.own().rows().stream())
                                            .flatMap(List::stream)));
            switch (format.get()) {
                case TABLE -> printText(comparison, sides, presentations);
                case JSON -> printJson(comparison, sides, presentations);
                case CSV ->
                    new Listing(
                                    List.of("user", "table", "hidden", "examples"),
                                    comparison.causes().stream()
                                            .map(cause -> Arrays.<@Nullable Object>asList(
                                                    cause.user(),
                                                    cause.table().toString(),
                                                    cause.hidden(),
                                                    cause.examples().stream()
                                                            .map(example -> say(example.summary()))
                                                            .toList()))
                                            .toList())
                            .print(format.get(), out());
            }
        }
        return Main.DONE;
    }

    private void printText(Comparison comparison, List<Comparison.Side> sides, Presentations presentations) {
        ExplanationText lines = new ExplanationText(out(), main().language(), false);
        if (comparison.isSame() && comparison.first().refusal() == null) {
            lines.line(
                    0,
                    DebugMessage.SAME_RESULT.of(
                            comparison.first().name(),
                            comparison.second().name(),
                            comparison.first().rows()));
            return;
        }
        for (Comparison.Side side : sides) {
            List<List<Value>> own = side.own().rows();
            lines.line(
                    0,
                    side.refusal() != null
                            ? DebugMessage.IS_REFUSED.of(
                                    side.name(), side.refusal().problem())
                            : DebugMessage.GETS_ROWS.of(side.name(), side.rows(), own.size()));
            if (!own.isEmpty()) {
                new TextTable(side.own().columns())
                        .lines(own.subList(0, Math.min(own.size(), SHOWN_ROWS)), presentations::text)
                        .forEach(line -> out().println("  " + line));
            }
            if (own.size() > SHOWN_ROWS) {
                out().println("  …");
            }
            out().println();
        }
        for (Comparison.Cause cause : comparison.causes()) {
            lines.line(0, DebugMessage.CANNOT_READ.of(cause.user(), cause.hidden(), cause.table()));
            cause.examples().forEach(example -> lines.line(1, example.summary()));
            if (cause.examples().isEmpty()) {
                lines.line(1, DebugMessage.NONE_CONTRIBUTES.of());
            }
        }
    }

    private void printJson(Comparison comparison, List<Comparison.Side> sides, Presentations presentations)
            throws IOException {
        JsonGenerator json = Json.open(out());
        json.writeStartObject();
        json.writeBooleanField("same", comparison.isSame());
        Json.objects(json, "users", sides, side -> {
            json.writeStringField("name", side.name());
            json.writeNumberField("rows", side.rows());
            json.writeStringField(
                    "error", side.refusal() == null ? null : say(side.refusal().problem()));
            json.writeFieldName("only");
            Json.table(json, side.own().columns(), side.own().rows(), presentations);
        });
        Json.objects(json, "causes", comparison.causes(), cause -> {
            json.writeStringField("user", cause.user());
            json.writeStringField("table", cause.table().toString());
            json.writeNumberField("hidden", cause.hidden());
            new ExplanationJson(json, main().language()).summaries("examples", cause.examples());
        });
        json.writeEndObject();
        Json.finish(json);
    }
}
