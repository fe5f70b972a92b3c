package dev.sito.internal.cli;

import dev.sito.internal.engine.Engine;
import dev.sito.internal.importing.DataPath;
import dev.sito.internal.importing.Import;
import dev.sito.internal.infobasefile.InfobaseCopy;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.text.Failure;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "load",
        description = "Store data files or a whole infobase in a database for good: all that they hold, or nothing.",
        footer = {
            "",
            "Examples:",
            "  sito load -c examples/trade --db target/trade examples/trade/data.yaml",
            "  sito load -i backup.dt --db jdbc:postgresql://localhost/copy"
        })
final class LoadCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "Files or folders of data: YAML, CSV, xlsx, an XML unload or OData.")
    private List<Path> paths = new ArrayList<>();

    @Option(
            names = {"-d", "--data"},
            paramLabel = "FILE",
            order = 2,
            description = "The same as FILE, and loaded before those. Repeatable.")
    private List<Path> named = new ArrayList<>();

    @Option(
            names = "--replace",
            order = 30,
            description = "With --infobase, replace the records and users that the database has.")
    private boolean replaces;

    @Mixin
    private ColumnsOption columns = new ColumnsOption();

    @Mixin
    private StoreOptions store = new StoreOptions();

    @Override
    public Integer call() {
        Metadata metadata = store.metadata();
        Optional<InfobaseCopy> copy = store.infobase().map(InfobaseCopy::new);
        if (copy.isEmpty() && replaces) {
            throw Failure.badInput(InfobaseCliMessage.REPLACE_NEEDS_INFOBASE.of());
        }
        boolean hasFiles = !paths.isEmpty() || !named.isEmpty();
        if (copy.isEmpty() && !hasFiles) {
            throw Failure.badInput(CliMessage.NO_FILES.of());
        }
        try (Import files = Import.of(
                        metadata,
                        DataPath.open(
                                Stream.concat(named.stream(), paths.stream()).toList()),
                        columns.get());
                Engine engine = store.open(metadata)) {
            long records = files.records() + copy.map(InfobaseCopy::records).orElse(0L);
            try (Progress progress = new Progress(main(), records)) {
                InfobaseCopy.Existing existing =
                        replaces ? InfobaseCopy.Existing.REPLACE : InfobaseCopy.Existing.REFUSE;
                copy.ifPresent(whole -> whole.into(engine, existing, progress::advance));
                if (hasFiles) {
                    files.into(engine, progress::advance);
                }
            }
            files.notices().forEach(main()::tell);
            out().println(say(CliMessage.LOADED.of(
                    records, files.users() + copy.map(InfobaseCopy::users).orElse(0))));
            if (engine.lacksAdministrator()) {
                main().tell(CliMessage.NO_ADMINISTRATOR_YET.of());
            }
        }
        return Main.DONE;
    }
}
