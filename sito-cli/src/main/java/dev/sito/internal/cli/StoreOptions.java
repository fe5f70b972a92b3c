package dev.sito.internal.cli;

import com.zaxxer.hikari.HikariDataSource;
import dev.sito.internal.engine.Engine;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.store.Database;
import dev.sito.internal.store.Locations;
import dev.sito.internal.store.Server;
import dev.sito.internal.store.StoreMessage;
import dev.sito.internal.text.Failure;
import java.util.Optional;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The stored database that a command is to change or look into. */
final class StoreOptions {
    private static final int CONNECTIONS = 4;

    @Mixin
    private ConfigOption config = new ConfigOption();

    @Option(
            names = "--db",
            paramLabel = "URL",
            required = true,
            order = 3,
            description = "A JDBC URL of H2 or PostgreSQL, or the path of an H2 file.")
    private String database = "";

    Metadata metadata() {
        return config.read(null);
    }

    Server server(Metadata metadata) {
        HikariDataSource pool = pool(database);
        return Server.at(metadata, database, pool, pool::close);
    }

    /** Sets the database up if it is empty. */
    Engine open(Metadata metadata) {
        return new Engine(metadata, Database.open(metadata, server(metadata)));
    }

    /** Leaves a database that is not Sito's as it is, so that a slip in its name makes no new one. */
    Engine openExisting(Metadata metadata) {
        return openIfSetUp(metadata, database).orElseThrow(() -> Failure.badInput(StoreMessage.NOT_SET_UP.of()));
    }

    static Optional<Engine> openIfSetUp(Metadata metadata, String location) {
        HikariDataSource pool = pool(location);
        return Engine.ofSetUp(metadata, location, pool, pool::close);
    }

    private static HikariDataSource pool(String location) {
        HikariDataSource pool = new HikariDataSource();
        pool.setJdbcUrl(Locations.url(location));
        pool.setMinimumIdle(0);
        pool.setMaximumPoolSize(CONNECTIONS);
        return pool;
    }
}
