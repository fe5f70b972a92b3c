package dev.sito.internal.cli;

import dev.sito.internal.standardsubsystems.Library;
import dev.sito.internal.starter.StarterFiles;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "init",
        description = "Write a starter data file and case file for a configuration.",
        footer = {
            "",
            "Example:",
            "  sito init -c src/cf --extension src/cfe/Mine access-tests",
            "  sito test access-tests/cases.yaml"
        })
final class InitCommand extends Subcommand {
    @Parameters(
            arity = "0..1",
            paramLabel = "FOLDER",
            description = "Where to write data.yaml and cases.yaml. Default: the current folder.")
    private Path folder = Path.of(".");

    @Option(
            names = "--library-mode",
            paramLabel = "standard|universal",
            order = 30,
            description =
                    "How the Standard Subsystems Library restricts access. Default: as the infobase says, or else standard.")
    private Library.@Nullable Mode mode;

    @Mixin
    private ConfigOption config = new ConfigOption();

    @Override
    public Integer call() {
        StarterFiles files = new StarterFiles(folder, mode);
        config.infobase(main())
                .map(infobase -> files.write(infobase, config.area(), config.extensions(), main().language()))
                .orElseGet(
                        () -> files.write(config.read(main()), config.path(), config.extensions(), main().language()))
                .forEach(line -> out().println(Terminal.printable(say(line))));
        return Main.DONE;
    }
}
