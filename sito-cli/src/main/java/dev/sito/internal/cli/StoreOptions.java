package dev.sito.internal.cli;

import com.zaxxer.hikari.HikariDataSource;
import dev.sito.internal.engine.Engine;
import dev.sito.internal.infobasefile.InfobaseFile;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.store.Database;
import dev.sito.internal.store.Locations;
import dev.sito.internal.store.Server;
import dev.sito.internal.store.StoreMessage;
import dev.sito.internal.text.Failure;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The stored database that a command is to change or look into. */
final class StoreOptions {
    private static final int CONNECTIONS = 4;

    @Spec(Spec.Target.MIXEE)
    private @Nullable CommandSpec command;

    @Mixin
    private ConfigOption config = new ConfigOption();

    @Option(
            names = "--db",
            paramLabel = "URL",
            order = 3,
            description = "A JDBC URL of H2 or PostgreSQL, or the path of an H2 file.")
    private @Nullable String database;

    /** Fails first if no database is given. */
    Metadata metadata() {
        database();
        return config.read(Main.of(command));
    }

    Optional<InfobaseFile> infobase() {
        return config.infobase(Main.of(command));
    }

    /** The infobase that stands in for a database, for a command that changes nothing. */
    Optional<InfobaseFile> infobaseAlone() {
        return database == null ? config.infobase(Main.of(command)) : Optional.empty();
    }

    /** Fails if none is given. */
    String database() {
        if (database == null) {
            Failure missing = Failure.badInput(InfobaseCliMessage.DATABASE_NEEDED.of());
            throw config.namesInfobase() ? missing.advising(InfobaseCliMessage.ONLY_READ.of()) : missing;
        }
        return database;
    }

    Server server(Metadata metadata) {
        HikariDataSource pool = pool(database());
        return Server.at(metadata, database(), pool, pool::close);
    }

    /** Sets the database up if it is empty. */
    Engine open(Metadata metadata) {
        return new Engine(metadata, Database.open(metadata, server(metadata)));
    }

    /** Leaves a database that is not Sito's as it is, so that a slip in its name makes no new one. */
    Engine openExisting(Metadata metadata) {
        return openIfSetUp(metadata, database()).orElseThrow(() -> Failure.badInput(StoreMessage.NOT_SET_UP.of()));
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
