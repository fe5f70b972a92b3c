package dev.sito.internal.cli;

import dev.sito.internal.config.Configurations;
import dev.sito.internal.infobasefile.InfobaseFile;
import dev.sito.internal.infobasefile.InfobaseOptions;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.scenario.CaseFile;
import dev.sito.internal.text.Failure;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which configuration: one by itself, or that of an infobase. */
final class ConfigOption {

    @Option(
            names = {"-c", "--config"},
            paramLabel = "PATH",
            order = 1,
            description =
                    "A .cf file, a Designer XML dump, an EDT project, a zip or repository that holds one, or a folder with sito.yaml. Default: the current folder.")
    private @Nullable Path config;

    @Option(
            names = {"-i", "--infobase"},
            paramLabel = "PATH",
            order = 1,
            description =
                    "A .dt, a 1Cv8.1CD or its folder, or a zip of one, with its own configuration, data and users. In place of --config.")
    private @Nullable Path infobase;

    @Option(
            names = "--area",
            paramLabel = "VALUE",
            order = 1,
            description = "The data area of an infobase that has several: 5, or Name=5,Other=2.")
    private String area = "";

    @Option(
            names = "--extension",
            paramLabel = "PATH",
            order = 1,
            description = "An extension's .cfe file, dump or project. Repeatable; a later one wins.")
    private List<Path> extensions = new ArrayList<>();

    private @Nullable InfobaseFile opened;

    /** The same, with a case file's own choices where the options make none. */
    ConfigOption orThoseOf(CaseFile file) {
        boolean given = config != null || infobase != null;
        ConfigOption both = new ConfigOption();

        both.config = given ? config : file.config();
        both.infobase = given ? infobase : file.infobase();
        both.area = area.isEmpty() && config == null ? file.area() : area;
        both.extensions = extensions.isEmpty() ? file.extensions() : extensions;
        return both;
    }

    /** Of the configuration, or of the infobase. */
    Path path() {
        return infobase != null ? infobase : Objects.requireNonNullElse(config, Path.of("."));
    }

    List<Path> extensions() {
        return extensions;
    }

    String area() {
        return area;
    }

    boolean namesInfobase() {
        return infobase != null;
    }

    /** It is opened once, and {@code main} tells of what it leaves out. */
    Optional<InfobaseFile> infobase(Main main) {
        if (infobase == null) {
            if (!area.isEmpty()) {
                throw Failure.badInput(InfobaseCliMessage.AREA_NEEDS_INFOBASE.of());
            }
            return Optional.empty();
        }
        if (config != null) {
            throw Failure.badInput(InfobaseCliMessage.CONFIG_OR_INFOBASE.of());
        }
        if (opened == null) {
            opened = InfobaseFile.open(
                    infobase, InfobaseOptions.of(area, extensions).telling(main::tell));
        }
        return Optional.of(opened);
    }

    Metadata read(Main main) {
        return infobase(main).map(InfobaseFile::metadata).orElseGet(() -> Configurations.read(path(), extensions));
    }
}
