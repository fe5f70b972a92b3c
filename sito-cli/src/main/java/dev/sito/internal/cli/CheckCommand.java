package dev.sito.internal.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.sito.internal.check.CheckMessage;
import dev.sito.internal.check.Finding;
import dev.sito.internal.check.QueryCheck;
import dev.sito.internal.check.RestrictionCheck;
import dev.sito.internal.check.Rule;
import dev.sito.internal.engine.Engine;
import dev.sito.internal.engine.Login;
import dev.sito.internal.model.Value;
import dev.sito.internal.starter.GuessedParameters;
import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "check",
        description = "Find what is wrong in a configuration's roles, and in its queries.",
        footer = {"", "Example:", "  sito check -c path/to/dump --queries"})
final class CheckCommand extends Subcommand {
    @Option(
            names = "--queries",
            order = 30,
            description = "Also compile the queries in modules, reports and dynamic lists.")
    private boolean withQueries;

    @Mixin
    private DataOptions data = new DataOptions();

    @Mixin
    private FormatOption format = new FormatOption();

    @Override
    public Integer call() throws IOException {
        RestrictionCheck restrictions;
        QueryCheck queries;
        try (Engine engine = data.open()) {
            Map<String, Value> parameters =
                    new HashMap<>(GuessedParameters.of(engine.metadata()).values());
            parameters.putAll(data.sessionParameters(engine.metadata()));
            restrictions =
                    RestrictionCheck.of(engine.session(new Login(null, List.of(), parameters, false, false, false)));
            queries = withQueries ? QueryCheck.of(engine) : new QueryCheck(0, 0, 0, 0, List.of());
        }
        List<Finding> findings = Stream.concat(restrictions.findings().stream(), queries.findings().stream())
                .sorted(Comparator.comparing((Finding finding) -> finding.rule().severity())
                        .reversed())
                .toList();
        Listing listing = new Listing(
                List.of("rule", "severity", "file", "line", "message"),
                findings.stream()
                        .map(finding -> Arrays.<@Nullable Object>asList(
                                finding.rule().id(),
                                finding.rule().severity().toString(),
                                finding.file(),
                                finding.line(),
                                say(finding.message())))
                        .toList());
        switch (format.get()) {
            case TABLE -> printText(findings, restrictions, queries);
            case JSON -> printJson(listing, restrictions, queries);
            case CSV -> listing.print(format.get(), out());
        }
        return findings.stream().anyMatch(finding -> finding.rule().severity() == Rule.Severity.ERROR)
                ? Main.FAILED_CASES
                : Main.DONE;
    }

    private void printText(List<Finding> findings, RestrictionCheck restrictions, QueryCheck queries) {
        findings.forEach(finding -> out().println(Terminal.printable(finding.file() + ":" + finding.line() + ": "
                + finding.rule().severity() + " [" + finding.rule().id() + "] " + say(finding.message()))));
        out().println(say(CheckMessage.RESTRICTIONS_COMPILED.of(restrictions.compiled(), restrictions.total())));
        if (withQueries) {
            out().println(say(CheckMessage.QUERIES_COMPILED.of(
                    queries.compiled(), queries.whole(), queries.assembled(), queries.outside())));
        }
    }

    private void printJson(Listing findings, RestrictionCheck restrictions, QueryCheck queries) throws IOException {
        JsonGenerator json = Json.open(out());
        json.writeStartObject();
        json.writeObjectFieldStart("restrictions");
        json.writeNumberField("total", restrictions.total());
        json.writeNumberField("compiled", restrictions.compiled());
        json.writeEndObject();
        json.writeObjectFieldStart("queries");
        json.writeNumberField("total", queries.whole());
        json.writeNumberField("compiled", queries.compiled());
        json.writeNumberField("assembled", queries.assembled());
        json.writeNumberField("outside", queries.outside());
        json.writeEndObject();
        json.writeFieldName("findings");
        findings.write(json);
        json.writeEndObject();
        Json.finish(json);
    }
}
