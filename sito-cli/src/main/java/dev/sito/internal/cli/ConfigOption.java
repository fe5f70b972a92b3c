package dev.sito.internal.cli;

import dev.sito.internal.config.Configurations;
import dev.sito.internal.model.Metadata;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which configuration. */
final class ConfigOption {
    @Option(
            names = {"-c", "--config"},
            paramLabel = "PATH",
            order = 1,
            description =
                    "A Designer XML dump, an EDT project, a zip or repository that holds one, or a folder with sito.yaml. Default: the current folder.")
    private @Nullable Path config;

    @Option(
            names = "--extension",
            paramLabel = "PATH",
            order = 1,
            description = "An extension's dump or project. Repeatable; a later one wins.")
    private List<Path> extensions = new ArrayList<>();

    Path path() {
        return Objects.requireNonNullElse(config, Path.of("."));
    }

    List<Path> extensions() {
        return extensions;
    }

    Metadata read(@Nullable Path fallback) {
        return read(fallback, List.of());
    }

    /** Each option wins over its own fallback. */
    Metadata read(@Nullable Path fallback, List<Path> fallbackExtensions) {
        return Configurations.read(
                config == null && fallback != null ? fallback : path(),
                extensions.isEmpty() ? fallbackExtensions : extensions);
    }
}
