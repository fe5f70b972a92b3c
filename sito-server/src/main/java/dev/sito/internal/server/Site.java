package dev.sito.internal.server;

import dev.sito.internal.config.Configurations;
import dev.sito.internal.edit.RoleSources;
import dev.sito.internal.engine.Engine;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.store.Database;
import dev.sito.internal.store.Server;
import java.nio.file.Path;
import java.util.List;
import javax.sql.DataSource;

/** The configuration that is served, on its database. Saving a role replaces its engine, and requests under way end on the old one. */
public final class Site {
    private final Path config;
    private final List<Path> extensions;
    private final DataSource pool;
    private final RoleSources roles;
    private volatile Engine engine;

    /** The pool stays the caller's to close. */
    public Site(Path config, List<Path> extensions, DataSource pool) {
        this.config = config;
        this.extensions = extensions;
        this.pool = pool;
        this.roles = new RoleSources(config, extensions);
        this.engine = open(Configurations.read(config, extensions));
    }

    public Engine engine() {
        return engine;
    }

    Path config() {
        return config;
    }

    RoleSources roles() {
        return roles;
    }

    /** On the same data. It holds nothing that needs closing. */
    Engine open(Metadata metadata) {
        return new Engine(metadata, Database.open(metadata, pool));
    }

    void serve(Engine other) {
        engine = other;
    }

    /** Reads the configuration's files again. */
    void reload() {
        engine = open(Configurations.read(config, extensions));
    }

    Server database() {
        return Server.of(engine.metadata(), pool);
    }
}
