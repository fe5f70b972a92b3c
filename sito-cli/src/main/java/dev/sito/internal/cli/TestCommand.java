package dev.sito.internal.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.sito.internal.engine.Engine;
import dev.sito.internal.json.Json;
import dev.sito.internal.scenario.CaseFile;
import dev.sito.internal.scenario.CaseRunner;
import dev.sito.internal.scenario.Coverage;
import dev.sito.internal.scenario.JunitReport;
import dev.sito.internal.scenario.Outcome;
import dev.sito.internal.text.Message;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "test",
        description = "Run case files: what each user must and must not get.",
        footer = {"", "Example:", "  sito test examples/trade/reads.yaml --junit target/access.xml"})
final class TestCommand extends Subcommand {
    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description =
                    "Case files. -c or -i, --extension and -d replace their config or infobase, extensions and data.")
    private List<Path> paths = new ArrayList<>();

    @Option(names = "--junit", paramLabel = "FILE", order = 30, description = "Also write the outcomes as JUnit XML.")
    private @Nullable Path junit;

    @Option(
            names = "--coverage",
            order = 31,
            description = "Also list the restrictions that were not seen both to allow and to deny.")
    private boolean measures;

    private final Coverage coverage = new Coverage();

    @Mixin
    private DataOptions data = new DataOptions();

    @Mixin
    private FormatOption format = new FormatOption();

    @Override
    public Integer call() throws IOException {
        List<Outcome> outcomes = new ArrayList<>();
        for (CaseFile file : paths.stream().map(CaseFile::read).toList()) {
            try (Engine engine = data.open(file)) {
                CaseRunner runner =
                        new CaseRunner(engine, data.sessionParameters(engine.metadata()), data.specialise());
                outcomes.addAll((measures ? runner.measuring(coverage) : runner).run(file, this::show));
            }
        }
        long failed = outcomes.stream().filter(outcome -> !outcome.passed()).count();
        switch (format.get()) {
            case TABLE -> {
                printCoverage(out());
                out().println(say(CliMessage.CASE_COUNT.of(outcomes.size() - failed, failed)));
            }
            case JSON -> printJson(outcomes);
            case CSV -> {
                printCsv(outcomes);
                printCoverage(main().err());
            }
        }
        if (junit != null) {
            JunitReport.write(outcomes, junit, main().language());
        }
        return failed == 0 ? Main.DONE : Main.FAILED_CASES;
    }

    private void show(Outcome outcome) {
        if (format.get() == FormatOption.Format.TABLE) {
            out().println((outcome.passed() ? "ok    " : "FAIL  ") + Terminal.oneLine(outcome.name()));
            out().print(Terminal.printable(outcome.message(main().language())).indent(6));
            out().flush();
        }
    }

    private void printCoverage(PrintWriter to) {
        if (!measures) {
            return;
        }
        for (Coverage.Entry gap : coverage.gaps()) {
            to.println(Terminal.oneLine(gap.file() + ":" + gap.line() + ": "
                    + say(Message.IN_RESTRICTION.of(gap.role(), gap.right(), gap.table()))
                    + (gap.fields().isEmpty() ? "" : " " + say(CliMessage.FOR_FIELDS.of(gap.fields()))) + ": "
                    + say((coverage.hasAllowed(gap)
                                    ? DebugMessage.NEVER_DENIED
                                    : coverage.hasDenied(gap) ? DebugMessage.NEVER_ALLOWED : DebugMessage.NEVER_APPLIED)
                            .of())));
        }
        to.println(say(DebugMessage.COVERAGE.of(
                coverage.restrictions().size() - coverage.gaps().size(),
                coverage.restrictions().size())));
    }

    private void printJson(List<Outcome> outcomes) throws IOException {
        JsonGenerator json = Json.open(out());
        json.writeStartObject();
        Json.objects(json, "cases", outcomes, outcome -> {
            json.writeStringField("file", outcome.file().toString());
            json.writeStringField("name", outcome.name());
            json.writeStringField("status", status(outcome));
            json.writeStringField("message", outcome.message(main().language()));
        });
        if (measures) {
            Json.objects(json, "coverage", coverage.restrictions(), entry -> {
                json.writeStringField("role", entry.role());
                json.writeStringField("table", entry.table().toString());
                json.writeStringField("right", entry.right().toString());
                Json.strings(json, "fields", entry.fields());
                json.writeStringField("file", entry.file());
                json.writeNumberField("line", entry.line());
                json.writeBooleanField("allowed", coverage.hasAllowed(entry));
                json.writeBooleanField("denied", coverage.hasDenied(entry));
            });
        }
        json.writeEndObject();
        Json.finish(json);
    }

    private void printCsv(List<Outcome> outcomes) throws IOException {
        Csv csv = new Csv(out(), List.of("file", "name", "status", "message"));
        outcomes.forEach(outcome -> csv.write(
                List.of(outcome.file(), outcome.name(), status(outcome), outcome.message(main().language()))));
        csv.flush();
    }

    private static String status(Outcome outcome) {
        return outcome.passed() ? "passed" : "failed";
    }
}
