package dev.sito.internal.cli;

import dev.sito.internal.config.Configurations;
import dev.sito.internal.model.Metadata;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which configuration. */
final class ConfigOption {
    @Option(
            names = {"-c", "--config"},
            paramLabel = "PATH",
            order = 1,
            description = "A Designer XML dump, or a folder with sito.yaml. Default: the current folder.")
    private @Nullable Path config;

    /** The option wins over {@code fallback}. */
    Metadata read(@Nullable Path fallback) {
        return Configurations.read(config != null ? config : Objects.requireNonNullElse(fallback, Path.of(".")));
    }
}
