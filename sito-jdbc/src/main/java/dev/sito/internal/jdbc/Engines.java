package dev.sito.internal.jdbc;

import com.zaxxer.hikari.HikariDataSource;
import dev.sito.internal.config.Configurations;
import dev.sito.internal.engine.Engine;
import dev.sito.internal.importing.DataPath;
import dev.sito.internal.importing.Import;
import dev.sito.internal.infobasefile.InfobaseFile;
import dev.sito.internal.infobasefile.InfobaseOptions;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.store.Database;
import dev.sito.internal.store.Locations;
import dev.sito.internal.store.StoreMessage;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.TextFiles;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The connections of a pool share one engine, and so one database in memory. It is closed with the last of them. */
final class Engines {
    /** A result that streams holds one, and needs another to present its references. */
    private static final int CONNECTIONS = 40;

    private static final Map<List<Object>, Shared> OPEN = new HashMap<>();

    static final class Shared {
        final Engine engine;
        private final List<Object> key;
        private int holders;

        private Shared(Engine engine, List<Object> key) {
            this.engine = engine;
            this.key = key;
        }
    }

    private Engines() {}

    static synchronized Shared acquire(Address address) {
        Shared shared = OPEN.computeIfAbsent(
                List.of(
                        address.toString(),
                        address.get("area"),
                        address.all("extension"),
                        address.all("data"),
                        address.get("db")),
                key -> new Shared(open(address), key));
        shared.holders++;
        return shared;
    }

    static synchronized void release(Shared shared) {
        if (--shared.holders == 0) {
            OPEN.remove(shared.key);
            shared.engine.close();
        }
    }

    private static Engine open(Address address) {
        List<Path> extensions =
                address.all("extension").stream().map(Engines::path).toList();
        Optional<InfobaseFile> infobase = infobase(address)
                .map(path -> InfobaseFile.open(path, InfobaseOptions.of(address.get("area"), extensions)));
        if (infobase.isEmpty() && !address.get("area").isEmpty()) {
            throw Failure.badInput(JdbcMessage.BAD_URL.of(Address.KEYS));
        }
        Metadata metadata = infobase.map(InfobaseFile::metadata)
                .orElseGet(() -> Configurations.read(path(address.target), extensions));
        if (!address.get("db").isEmpty()) {
            HikariDataSource pool = new HikariDataSource();
            pool.setJdbcUrl(Locations.url(address.get("db")));
            pool.setMinimumIdle(0);
            pool.setMaximumPoolSize(CONNECTIONS);
            return Engine.ofSetUp(metadata, address.get("db"), pool, pool::close)
                    .orElseThrow(() -> Failure.badInput(StoreMessage.NOT_SET_UP.of()));
        }
        Engine engine =
                infobase.map(InfobaseFile::engine).orElseGet(() -> new Engine(metadata, Database.inMemory(metadata)));
        try {
            Import.load(
                    engine,
                    DataPath.open(
                            address.all("data").stream().map(Engines::path).toList()));
            return engine;
        } catch (RuntimeException exception) {
            try (engine) {
                throw exception;
            }
        }
    }

    /** A file that can be nothing else needs no key to say so. */
    private static Optional<Path> infobase(Address address) {
        return address.target.isBlank()
                ? Optional.of(path(address.get("infobase")))
                : Optional.of(path(address.target)).filter(InfobaseFile::isAt);
    }

    private static Path path(String name) {
        return TextFiles.resolve(Path.of(""), name);
    }
}
