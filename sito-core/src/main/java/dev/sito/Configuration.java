package dev.sito;

import dev.sito.internal.config.Configurations;
import dev.sito.internal.data.ValueReader;
import dev.sito.internal.model.Metadata;
import java.nio.file.Path;
import java.util.List;

/** A 1C configuration: its tables, roles and session parameters. Safe for threads, and for several {@link Sito}s. */
public final class Configuration {
    private final Metadata metadata;

    Configuration(Metadata metadata) {
        this.metadata = metadata;
    }

    /**
     * Opens a {@code .cf} file, a Designer XML dump, an EDT project, a folder with {@code sito.yaml} or such a file itself. The path may also
     * be a zip archive or a repository that holds one configuration. Its files are read as they are needed, so it must stay
     * where it is.
     *
     * @throws InvalidInputException if there is no configuration at the path, or more than one, or it is broken
     */
    public static Configuration read(Path path) {
        return read(path, List.of());
    }

    /**
     * Opens a {@code .cf} file, a dump or an EDT project as {@link #read(Path)} does, with extensions over it.
     *
     * @param extensions each a {@code .cfe} file, a dump, a project or a zip archive of one extension; a later one wins over an earlier one
     * @throws InvalidInputException also if an extension is not found, or adopts a role that the configuration lacks
     */
    public static Configuration read(Path path, List<Path> extensions) {
        return new Configuration(Errors.translating(() -> Configurations.read(path, extensions)));
    }

    /** Returns the configuration's name. */
    public String name() {
        return metadata.name();
    }

    /** Returns the names of its roles. */
    public List<String> roles() {
        return List.copyOf(metadata.roleNames());
    }

    /**
     * Returns a reference from its key, as a data file would write it: a UUID, the name of a predefined item or of an
     * enumeration's value, a label, or {@code ""} for the empty reference.
     *
     * @param type such as {@code Catalog.Users}, in any of the configuration's languages
     * @throws InvalidInputException if there is no such type, or no such value of an enumeration
     */
    public Reference reference(String type, String key) {
        return Errors.translating(() ->
                JavaValues.toJava(new ValueReader(metadata).reference(JavaValues.referenceType(metadata, type), key)));
    }

    Metadata metadata() {
        return metadata;
    }
}
