package dev.sito.internal.server;

import static java.util.Objects.requireNonNull;

import dev.sito.internal.config.Configurations;
import dev.sito.internal.edit.EditMessage;
import dev.sito.internal.edit.RoleEdit;
import dev.sito.internal.edit.RoleSources;
import dev.sito.internal.engine.Engine;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.store.Database;
import dev.sito.internal.store.Server;
import dev.sito.internal.text.Failure;
import java.nio.file.Path;
import java.util.List;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/** The configuration that is served, on its database. Saving a role replaces its engine, and requests under way end on the old one. */
public final class Site {
    /** The files that roles are saved in, and the pool on which their later versions are opened. */
    private record Sources(RoleSources roles, DataSource pool) {}

    private final Path config;
    private final @Nullable Sources sources;
    private volatile Engine engine;

    /** The pool stays the caller's to close. */
    public Site(Path config, List<Path> extensions, DataSource pool) {
        this.config = config;
        this.sources = new Sources(new RoleSources(config, extensions), pool);
        this.engine = open(Configurations.read(config, extensions));
    }

    /** For the configuration of an infobase, whose roles can only be read. The engine stays the caller's to close. */
    public Site(Path infobase, Engine engine) {
        this.config = infobase;
        this.sources = null;
        this.engine = engine;
    }

    public Engine engine() {
        return engine;
    }

    Path config() {
        return config;
    }

    /** See {@link RoleSources#read}. */
    List<RoleSources.Stored> roles(List<String> names) {
        return sources != null
                ? sources.roles().read(names)
                : names.stream()
                        .map(name -> new RoleSources.Stored(engine.metadata().writtenRole(name), ""))
                        .toList();
    }

    RoleSources.Draft draft(List<RoleEdit> edits) {
        if (sources == null) {
            throw Failure.badInput(EditMessage.NO_SOURCE.of(
                    edits.stream().map(RoleEdit::role).distinct().toList()));
        }
        return sources.roles().draft(edits);
    }

    /** A {@link #draft}'s configuration, on the same data. It holds nothing that needs closing. */
    Engine open(Metadata metadata) {
        return new Engine(
                metadata, Database.open(metadata, requireNonNull(sources).pool()));
    }

    void serve(Engine other) {
        engine = other;
    }

    /** Reads the configuration's files again. */
    void reload() {
        engine =
                open(Configurations.read(config, requireNonNull(sources).roles().extensions()));
    }

    Server database() {
        return engine.server();
    }
}
