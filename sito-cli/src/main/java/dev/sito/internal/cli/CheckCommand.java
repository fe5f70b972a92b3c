package dev.sito.internal.cli;

import dev.sito.internal.check.Baseline;
import dev.sito.internal.check.Check;
import dev.sito.internal.check.Rule;
import dev.sito.internal.engine.Engine;
import dev.sito.internal.json.Json;
import dev.sito.internal.sources.RolePlaces;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "check",
        description = "Find what is wrong in a configuration's roles, and in its queries.",
        footer = {
            "",
            "Examples:",
            "  sito check -c path/to/dump --queries",
            "  sito check --baseline sito.baseline --fail-on warning --format sarif"
        })
final class CheckCommand extends Subcommand {
    private enum Format {
        TABLE,
        JSON,
        CSV,
        SARIF
    }

    @Option(
            names = "--queries",
            order = 30,
            description = "Also compile the queries in modules, reports and dynamic lists.")
    private boolean withQueries;

    @Option(
            names = "--disable",
            paramLabel = "RULE",
            split = ",",
            order = 31,
            description = "Turn rules off, by their ids. Repeatable.")
    private List<String> disabled = new ArrayList<>();

    @Option(
            names = "--baseline",
            paramLabel = "FILE",
            order = 32,
            description = "Leave out the findings that this file lists.")
    private @Nullable Path baseline;

    @Option(
            names = "--write-baseline",
            paramLabel = "FILE",
            order = 33,
            description = "Accept all that is found now, and list it in this file.")
    private @Nullable Path newBaseline;

    @Option(
            names = "--fail-on",
            paramLabel = "error|warning|note",
            order = 34,
            description = "The mildest finding that gives exit status 1. Default: error.")
    private Rule.Severity failOn = Rule.Severity.ERROR;

    @Option(names = "--all", order = 35, description = "List every finding of a group, not only the first few.")
    private boolean all;

    @Option(
            names = "--format",
            paramLabel = "table|json|csv|sarif",
            order = 80,
            description = "The form of the output. Default: table.")
    private Format format = Format.TABLE;

    @Mixin
    private DataOptions data = new DataOptions();

    @Override
    public Integer call() throws IOException {
        Set<Rule> off = disabled.stream().map(Rule::withId).collect(Collectors.toSet());
        Baseline accepted = baseline == null ? Baseline.NONE : Baseline.read(baseline);
        try (Engine engine = data.open()) {
            RolePlaces places = new RolePlaces(engine.metadata(), data.config().path());
            Check check = Check.of(engine, places, data.sessionParameters(engine.metadata()), withQueries)
                    .without(off);
            if (newBaseline != null) {
                accepted = Baseline.of(check.findings());
                accepted.write(newBaseline);
            }
            check = check.beyond(accepted);
            CheckPrinter printer = new CheckPrinter(check, main().language(), out());
            switch (format) {
                case TABLE -> printer.text(all, withQueries);
                case JSON -> printer.json();
                case CSV -> printer.listing(check.findings()).print(FormatOption.Format.CSV, out());
                case SARIF -> new Sarif(Json.open(out()), places, main().language()).write(check.findings());
            }
            return check.hasAny(failOn) ? Main.FAILED_CASES : Main.DONE;
        }
    }
}
