package dev.sito.internal.config;

import dev.sito.internal.model.Metadata;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Message;
import dev.sito.internal.text.Names;
import dev.sito.internal.yaml.Node;
import dev.sito.internal.yaml.Yaml;
import java.nio.file.Files;
import java.nio.file.Path;

/** Tells what form a configuration has, and opens it. */
public final class Configurations {
    private static final String YAML = "sito.yaml";

    private Configurations() {}

    public static Metadata read(Node yaml) {
        return YamlConfiguration.read(yaml);
    }

    public static Metadata read(Path path) {
        if (Files.isRegularFile(path)) {
            String name = Names.fold(path.getFileName().toString());
            if (name.endsWith(".yaml") || name.endsWith(".yml")) {
                return read(Yaml.read(path));
            }
            if (Names.same(name, Dump.ROOT_FILE)) {
                return new Metadata(new Dump(path.resolveSibling("")));
            }
        }
        if (Files.isRegularFile(path.resolve(Dump.ROOT_FILE))) {
            return new Metadata(new Dump(path));
        }
        if (Files.isRegularFile(path.resolve(YAML))) {
            return read(Yaml.read(path.resolve(YAML).normalize()));
        }
        throw Failure.badInput(Message.NO_CONFIGURATION.of(path)).advising(Message.NO_CONFIGURATION_ADVICE.of());
    }
}
