package dev.sito;

import dev.sito.internal.data.DataFile;
import dev.sito.internal.engine.Engine;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.store.Database;
import java.nio.file.Path;
import java.util.function.Supplier;
import javax.sql.DataSource;

/**
 * A configuration on a database. Open one for the application, and a {@link Session} for each user. Safe for threads.
 *
 * <pre>{@code
 * try (Sito sito = Sito.open(Configuration.read(path), dataSource);
 *      Session session = sito.session("manager1")) {
 *   session.query("SELECT ALLOWED Number FROM Document.Invoice WHERE Date >= &From").bind("From", from).list();
 * }
 * }</pre>
 */
public final class Sito implements AutoCloseable {
    private final Engine engine;
    private volatile boolean closed;

    private Sito(Metadata metadata, Supplier<Database> database) {
        engine = new Engine(metadata, Errors.translating(database));
    }

    /** Opens the configuration on an empty H2 database in memory, which is gone once this is closed. */
    public static Sito open(Configuration configuration) {
        return new Sito(configuration.metadata(), () -> Database.inMemory(configuration.metadata()));
    }

    /**
     * Opens the configuration on H2 or PostgreSQL. A table that is missing is created when it is first needed. Each
     * query borrows a connection and runs its own transaction on it, so the data source should be a pool.
     *
     * @throws DatabaseException if the database cannot be reached
     * @throws InvalidInputException if it is of another kind
     */
    public static Sito open(Configuration configuration, DataSource dataSource) {
        return new Sito(configuration.metadata(), () -> Database.open(configuration.metadata(), dataSource));
    }

    /**
     * Loads a YAML or JSON data file, with no checks of access. Its records are stored, all or none, and replace those
     * with the same keys. Its users and session parameters hold for the sessions that this instance starts afterwards.
     *
     * @throws InvalidInputException if the file is broken or does not fit the configuration
     */
    public void load(Path dataFile) {
        Errors.translating(() -> {
            engine().load(DataFile.read(engine.metadata(), dataFile));
            return dataFile;
        });
    }

    /**
     * Starts a session with a user's own roles and session parameters.
     *
     * @throws InvalidInputException if there is no such user
     */
    public Session session(String user) {
        return session().user(user).open();
    }

    /** Begins to describe a session. */
    public Session.Builder session() {
        return new Session.Builder(this);
    }

    /** Ends the use of the database. A data source that was passed in stays open. */
    @Override
    public synchronized void close() {
        if (!closed) {
            closed = true;
            Errors.translating(() -> {
                engine.close();
                return this;
            });
        }
    }

    Engine engine() {
        if (closed) {
            throw new IllegalStateException("This Sito is closed");
        }
        return engine;
    }
}
