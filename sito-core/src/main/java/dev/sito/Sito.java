package dev.sito;

import static java.util.Objects.requireNonNull;

import dev.sito.internal.data.DataFile;
import dev.sito.internal.engine.CallStack;
import dev.sito.internal.engine.ConnectionString;
import dev.sito.internal.engine.Engine;
import dev.sito.internal.engine.SessionMessage;
import dev.sito.internal.model.Kind;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.store.Database;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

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
    final Configuration configuration;
    final Map<ObjectName, PostingHandler> postingHandlers;
    final Map<String, Function<Session, ?>> initializers;
    final Map<Class<?>, Function<Session, ?>> modules;
    private final Engine engine;
    private volatile boolean closed;

    private Sito(Builder builder) {
        configuration = builder.configuration;
        Metadata metadata = builder.metadata;
        DataSource source = builder.dataSource;
        postingHandlers = Map.copyOf(builder.postingHandlers);
        initializers = Map.copyOf(builder.initializers);
        modules = Map.copyOf(builder.modules);
        Infobase infobase = builder.infobase;
        engine = Errors.translating(() -> infobase != null
                ? infobase.file().engine()
                : new Engine(metadata, source == null ? Database.inMemory(metadata) : Database.open(metadata, source)));
    }

    /** Opens the configuration on an empty H2 database in memory, which is gone once this is closed. */
    public static Sito open(Configuration configuration) {
        return builder(configuration).open();
    }

    /** Opens the configuration on H2 or PostgreSQL. See {@link Builder#dataSource}. */
    public static Sito open(Configuration configuration, DataSource dataSource) {
        return builder(configuration).dataSource(dataSource).open();
    }

    /**
     * Opens an infobase, with its own records and users. The users have no passwords here. What is loaded or written is laid
     * over the infobase, and is gone once this is closed. A query that needs a table which cannot be decoded fails with an
     * {@link InvalidInputException}.
     */
    public static Sito open(Infobase infobase) {
        return builder(infobase).open();
    }

    /** Begins to describe a Sito on an infobase. See {@link #open(Infobase)}. */
    public static Builder builder(Infobase infobase) {
        Builder builder = new Builder(infobase.configuration());
        builder.infobase = infobase;
        return builder;
    }

    /** Begins to describe a Sito with the application's own code in it. */
    public static Builder builder(Configuration configuration) {
        return new Builder(configuration);
    }

    /**
     * Stores all that YAML or JSON data files hold, or nothing, with no checks of access. A record replaces the stored one with
     * its key, and a user the roles and session parameters of the one with that name.
     *
     * @throws InvalidInputException if a file is broken or does not fit the configuration
     * @throws AccessDeniedException in safe mode
     */
    public void load(Path... dataFiles) {
        Errors.running(() -> {
            // Before the files are read: an error would quote them.
            CallStack.refuseOnSafeThread(SessionMessage.LOADING.of());
            engine().load(Arrays.stream(dataFiles)
                    .map(file -> DataFile.read(engine.metadata(), file))
                    .toList());
        });
    }

    /**
     * Starts a session with a user's own roles and session parameters. It asks for no password: the caller vouches for the user.
     *
     * @throws InvalidInputException if there is no such user
     * @throws AccessDeniedException if the user is disabled
     */
    public Session session(String user) {
        return session().user(user).open();
    }

    /** Begins to describe a session. */
    public Session.Builder session() {
        return new Session.Builder(this);
    }

    /**
     * Signs in with a 1C connection string: {@code Usr="name";Pwd="password"}. With {@code prmod=1} or {@code UsePrivilegedMode}
     * the session is privileged.
     *
     * @throws AccessDeniedException if the name or the password is wrong, or the user may not start such a session
     * @throws InvalidInputException if the string has any other form or key
     */
    public Session connect(String connectionString) {
        ConnectionString parsed = Errors.translating(() -> ConnectionString.parse(connectionString));
        Session.Builder builder = session().user(parsed.user()).password(parsed.password());
        return (parsed.privileged() ? builder.privileged() : builder).open();
    }

    /** Ends the use of the database. A data source that was passed in stays open. */
    @Override
    public synchronized void close() {
        if (!closed) {
            closed = true;
            Errors.running(engine::close);
        }
    }

    Engine engine() {
        if (closed) {
            throw new IllegalStateException("This Sito is closed");
        }
        return engine;
    }

    /** Describes a Sito. Each method throws {@link InvalidInputException} if it names what the configuration lacks. */
    public static final class Builder {
        private final Configuration configuration;
        private final Metadata metadata;
        private final Map<ObjectName, PostingHandler> postingHandlers = new HashMap<>();
        private final Map<String, Function<Session, ?>> initializers = new HashMap<>();
        private final Map<Class<?>, Function<Session, ?>> modules = new HashMap<>();
        private @Nullable DataSource dataSource;
        private @Nullable Infobase infobase;

        private Builder(Configuration configuration) {
            this.configuration = configuration;
            this.metadata = configuration.metadata();
        }

        /**
         * Keeps the data in H2 or PostgreSQL, and not in memory. Each operation borrows a connection and runs its own transaction on
         * it, so the data source should be a pool, with a connection to spare.
         *
         * @throws IllegalStateException for an infobase, which has its own data
         */
        public Builder dataSource(DataSource source) {
            if (infobase != null) {
                throw new IllegalStateException(
                        "An infobase has its own data. For a copy of it, use its configuration()");
            }
            dataSource = requireNonNull(source);
            return this;
        }

        /** Sets the handler that posts a kind of document, which is named with or without {@code Document.} */
        public Builder posting(String document, PostingHandler handler) {
            postingHandlers.put(
                    Errors.translating(() -> metadata.objects().get(Kind.DOCUMENT, document)), requireNonNull(handler));
            return this;
        }

        /**
         * Sets the code that gives a session parameter its value, in place of any {@code init} query. It runs privileged when the
         * parameter is first needed and has no value, and may read other parameters.
         */
        public Builder initializer(String parameter, Function<Session, ?> initializer) {
            initializers.put(
                    Errors.translating(
                            () -> metadata.sessionParameter(parameter).name()),
                    requireNonNull(initializer));
            return this;
        }

        /**
         * Registers a module whose methods run privileged when they are called through {@link Session#module}.
         *
         * @param type an interface
         * @param factory makes one for each session that uses it
         */
        public <T> Builder privilegedModule(Class<T> type, Function<Session, ? extends T> factory) {
            if (!type.isInterface()) {
                throw new IllegalArgumentException(type.getName() + " is not an interface");
            }
            modules.put(type, requireNonNull(factory));
            return this;
        }

        /**
         * Opens it. An empty database is set up for the configuration.
         *
         * @throws DatabaseException if the database cannot be reached
         * @throws InvalidInputException if it is of another kind, or needs a {@link Migration}
         */
        public Sito open() {
            return new Sito(this);
        }
    }
}
