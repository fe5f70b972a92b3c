package dev.sito.internal.cli;

import dev.sito.internal.config.Configurations;
import dev.sito.internal.data.DataFile;
import dev.sito.internal.diff.AccessDiff;
import dev.sito.internal.diff.Change;
import dev.sito.internal.diff.DiffMessage;
import dev.sito.internal.diff.RecordDiff;
import dev.sito.internal.engine.Engine;
import dev.sito.internal.importing.DataPath;
import dev.sito.internal.infobasefile.InfobaseFile;
import dev.sito.internal.infobasefile.InfobaseOptions;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.store.Database;
import dev.sito.internal.text.Failure;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "diff",
        description =
                "Show how access has changed between two versions of a configuration. Exits with 1 if it may have widened.",
        footer = {"", "Example:", "  sito diff release/src work/src -d data.yaml"})
final class DiffCommand extends Subcommand {
    @Parameters(
            index = "0",
            paramLabel = "OLD",
            description = "The configuration as it was, in any form that --config takes, or in a .dt or 1Cv8.1CD.")
    private Path olderPath = Path.of("");

    @Parameters(index = "1", paramLabel = "NEW", description = "The configuration as it is now.")
    private Path newerPath = Path.of("");

    @Option(names = "--old-extension", paramLabel = "PATH", order = 1, description = "An extension of OLD. Repeatable.")
    private List<Path> olderExtensions = new ArrayList<>();

    @Option(names = "--new-extension", paramLabel = "PATH", order = 1, description = "An extension of NEW. Repeatable.")
    private List<Path> newerExtensions = new ArrayList<>();

    @Option(
            names = {"-d", "--data"},
            paramLabel = "FILE",
            order = 2,
            description =
                    "Records and users that fit both versions, to list what each user gains and loses. Repeatable.")
    private List<Path> data = new ArrayList<>();

    @Option(
            names = {"-s", "--session-parameter"},
            paramLabel = "NAME=VALUE",
            order = 20,
            description = "A session parameter for those users. Repeatable.")
    private List<String> parameters = new ArrayList<>();

    @Mixin
    private ColumnsOption columns = new ColumnsOption();

    @Mixin
    private FormatOption format = new FormatOption();

    @Override
    public Integer call() throws IOException {
        Metadata older = read(olderPath, olderExtensions);
        Metadata newer = read(newerPath, newerExtensions);
        List<Change> changes = AccessDiff.of(older, newer);
        List<RecordDiff.Shift> shifts = List.of();
        if (!data.isEmpty()) {
            try (Engine before = new Engine(older, Database.inMemory(older));
                    Engine after = new Engine(newer, Database.inMemory(newer))) {
                shifts = RecordDiff.of(loaded(before, olderPath), loaded(after, newerPath), changes);
            }
        }
        DiffPrinter printer = new DiffPrinter(changes, shifts, main().language(), out());
        switch (format.get()) {
            case TABLE -> printer.text(!data.isEmpty());
            case JSON -> printer.json();
            case CSV -> printer.csv();
        }
        return printer.mayWiden() ? Main.FAILED_CASES : Main.DONE;
    }

    private Metadata read(Path path, List<Path> extensions) {
        return InfobaseFile.isAt(path)
                ? InfobaseFile.open(path, InfobaseOptions.of("", extensions).telling(main()::tell))
                        .contents()
                        .configuration()
                : Configurations.read(path, extensions);
    }

    private RecordDiff.Version loaded(Engine engine, Path path) {
        try {
            columns.load(engine, DataPath.open(data), main());
            return new RecordDiff.Version(
                    engine, DataFile.parameters(engine.metadata(), DataOptions.assignments("-s", parameters)));
        } catch (Failure failure) {
            throw failure.within(DiffMessage.IN_VERSION.of(path));
        }
    }
}
