package dev.sito.internal.cli;

import dev.sito.internal.engine.Engine;
import dev.sito.internal.importing.DataPath;
import dev.sito.internal.importing.Import;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.text.Failure;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "load",
        description = "Store data files in a database for good: all that they hold, or nothing.",
        footer = {"", "Example:", "  sito load -c examples/trade --db target/trade examples/trade/data.yaml"})
final class LoadCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "Files or folders of data: YAML, CSV, xlsx, an XML unload or OData.")
    private List<Path> paths = new ArrayList<>();

    @Option(
            names = {"-d", "--data"},
            paramLabel = "FILE",
            order = 2,
            description = "The same as FILE, and loaded before those. Repeatable.")
    private List<Path> named = new ArrayList<>();

    @Mixin
    private ColumnsOption columns = new ColumnsOption();

    @Mixin
    private StoreOptions store = new StoreOptions();

    @Override
    public Integer call() {
        if (paths.isEmpty() && named.isEmpty()) {
            throw Failure.badInput(CliMessage.NO_FILES.of());
        }
        Metadata metadata = store.metadata();
        try (Import files = Import.of(
                        metadata,
                        DataPath.open(
                                Stream.concat(named.stream(), paths.stream()).toList()),
                        columns.get());
                Engine engine = store.open(metadata)) {
            try (Progress progress = new Progress(main(), files.records())) {
                files.into(engine, progress::advance);
            }
            files.notices().forEach(main()::tell);
            out().println(say(CliMessage.LOADED.of(files.records(), files.users())));
            if (engine.lacksAdministrator()) {
                main().tell(CliMessage.NO_ADMINISTRATOR_YET.of());
            }
        }
        return Main.DONE;
    }
}
