package dev.sito.internal.cli;

import dev.sito.internal.engine.Engine;
import dev.sito.internal.exporting.Export;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Names;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "export",
        description = "Write the records that a user may see, in files that load back.",
        footer = {
            "",
            "Example:",
            "  sito export -c examples/trade -d examples/trade/data.yaml -u manager1 \\",
            "    -o target/manager1.xlsx"
        })
final class ExportCommand extends Subcommand {
    @Parameters(paramLabel = "TABLE", description = "Default: all that the user can read.")
    private List<String> tables = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "PATH",
            order = 30,
            description = "A new .yaml or .xlsx file, or a new folder for CSV. Default: YAML on standard output.")
    private @Nullable Path output;

    @Option(
            names = "--format",
            paramLabel = "yaml|csv|xlsx",
            order = 31,
            description = "Default: by the name of the output.")
    private Export.@Nullable Form form;

    @Mixin
    private DataOptions data = new DataOptions();

    @Mixin
    private LoginOptions login = new LoginOptions();

    @Override
    public Integer call() throws IOException {
        if (output == null && form != null && form != Export.Form.YAML) {
            throw Failure.badInput(CliMessage.OUTPUT_NEEDED.of());
        }
        try (Engine engine = data.open()) {
            Export export = new Export(login.session(engine, data), tables);
            Export.Done done =
                    output == null ? export.to(out()) : export.to(output, form == null ? formOf(output) : form);
            main().tell(CliMessage.EXPORTED.of(done.records(), done.users()));
        }
        return Main.DONE;
    }

    private static Export.Form formOf(Path path) {
        String name = Names.fold(path.toString());
        return name.endsWith(".xlsx")
                ? Export.Form.XLSX
                : name.endsWith(".yaml") || name.endsWith(".yml") ? Export.Form.YAML : Export.Form.CSV;
    }
}
