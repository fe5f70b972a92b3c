package dev.sito;

import static java.util.Objects.requireNonNull;

import dev.sito.internal.data.Draft;
import dev.sito.internal.engine.CallStack;
import dev.sito.internal.engine.Cursor;
import dev.sito.internal.engine.Login;
import dev.sito.internal.engine.Presentations;
import dev.sito.internal.engine.Transactions;
import dev.sito.internal.engine.UserSession;
import dev.sito.internal.model.Kind;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Right;
import dev.sito.internal.model.Setting;
import dev.sito.internal.model.Target;
import dev.sito.internal.model.Targets;
import dev.sito.internal.model.Value;
import dev.sito.internal.text.Source;
import dev.sito.internal.text.TextFiles;
import java.nio.file.Path;
import java.sql.Connection;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One user's way to the data. It holds no connection between operations. For one thread at a time. */
public final class Session implements AutoCloseable {
    private final Sito sito;
    private final UserSession session;
    private final Records records;
    private final PrivilegedModules modules;
    private final Set<Cursor> cursors = new HashSet<>();
    private boolean closed;

    private Session(Sito sito, Login login) {
        this.sito = sito;
        Metadata metadata = sito.engine().metadata();
        Map<String, Supplier<Value>> initializers = new HashMap<>();
        sito.initializers.forEach(
                (name, code) -> initializers.put(name, () -> JavaValues.fromJava(metadata, code.apply(this))));
        this.session = sito.engine().session(login, initializers);
        this.records = new Records(this, metadata, sito.postingHandlers);
        this.modules = new PrivilegedModules(this, sito.modules);
    }

    /** Returns the configuration that it runs on. */
    public Configuration configuration() {
        return sito.configuration;
    }

    /** Returns the user's name as it is stored, or nothing for a session that has only roles. */
    public Optional<String> user() {
        return Optional.ofNullable(state().user());
    }

    /** Begins a query in the 1C query language. Nothing is checked or run until its rows are asked for. */
    public Query query(String text) {
        return new Query(this, Source.of("query", 1, Objects.requireNonNull(text)), false);
    }

    /** Returns a new, empty manager of temporary tables. */
    public TemporaryTables temporaryTables() {
        return new TemporaryTables(this);
    }

    /** Returns the way to load and write objects, record sets and constants. */
    public Records records() {
        return records;
    }

    /** Returns the way to privileged, safe and interactive mode. */
    public Modes modes() {
        return new Modes(this);
    }

    /** Returns the way to administer the ready-made access groups, where the configuration turns them on. */
    public AccessGroups accessGroups() {
        return new AccessGroups(this);
    }

    /** Returns the way to administer closing dates, where the configuration turns them on. */
    public ClosingDates closingDates() {
        return new ClosingDates(this);
    }

    /**
     * Begins a change of many objects at once.
     *
     * @param filter what would follow WHERE in a query of the table
     * @throws InvalidInputException if there is no such table
     */
    public Assignment assign(String table, String filter) {
        return new Assignment(
                this,
                Errors.translating(() -> Draft.writableTable(state().metadata(), table)),
                Objects.requireNonNull(filter));
    }

    /** Returns the way to administer users. */
    public Users users() {
        return new Users(this);
    }

    /**
     * Runs a block in one transaction, which is committed unless the block throws. Inside another it is a savepoint. Its queries see
     * its own writes, and all that others have committed. What it writes stays locked until it ends.
     */
    public <T extends @Nullable Object, X extends Exception> T transaction(Work<T, X> work) throws X {
        return within(Errors.translating(state().transactions()::begin), work);
    }

    /** Like {@link #transaction(Work)}, with no result. */
    public <X extends Exception> void transaction(Action<X> action) throws X {
        transaction(Blocks.asWork(action));
    }

    /**
     * Runs a block in the application's own transaction. If the block throws, what it did is undone. Sito neither commits the
     * connection nor closes it. After the application rolls back, objects that the block saved must be loaded again.
     *
     * @param connection to this Sito's database, with auto-commit off, at the level READ COMMITTED
     * @throws InvalidInputException if it is not, or the session is in a transaction already
     */
    public <T extends @Nullable Object, X extends Exception> T transaction(Connection connection, Work<T, X> work)
            throws X {
        return within(Errors.translating(() -> state().transactions().join(connection)), work);
    }

    /** Like {@link #transaction(Connection, Work)}, with no result. */
    public <X extends Exception> void transaction(Connection connection, Action<X> action) throws X {
        transaction(connection, Blocks.asWork(action));
    }

    /**
     * Returns whether the roles give a right and all that it needs, on at least some records. In privileged mode they do.
     *
     * @param right such as {@code Read} or {@code InteractivePosting}, in any of the configuration's languages
     * @param object such as {@code Catalog.Users}, {@code Catalog.Users.Attribute.Phone}, {@code Report.Sales} or {@code Configuration}
     * @throws InvalidInputException if there is no such object, or its kind has no such right
     */
    public boolean can(String right, String object) {
        return Errors.translating(() -> {
            Metadata metadata = state().metadata();
            Target target = Targets.named(metadata, object);
            Right wanted = Right.named(right, metadata.language());
            boolean enumeration = metadata.objects()
                    .find(object)
                    .filter(found -> found.kind() == Kind.ENUM)
                    .isPresent();
            return (enumeration && (wanted == Right.READ || wanted == Right.VIEW))
                    || state().can(target, target.checked(wanted));
        });
    }

    /**
     * Returns whether a right holds of one stored object, restrictions included. Read means that it can be loaded. For a right to
     * write, the object is tested as it is now: a change may still be refused for what it makes of it. A missing object gives false.
     */
    public boolean can(String right, Reference object) {
        return Errors.translating(() -> {
            Metadata metadata = state().metadata();
            Value.Ref ref = JavaValues.object(metadata, object);
            return state().can(ref, Targets.of(ref.object()).checked(Right.named(right, metadata.language())));
        });
    }

    /**
     * Returns whether the session has a role. Privileged mode does not change the answer.
     *
     * @throws InvalidInputException if there is no such role
     */
    public boolean isInRole(String role) {
        return Errors.translating(() -> {
            String name = state().metadata().roleName(role);
            return state().roles().stream().anyMatch(own -> own.name().equals(name));
        });
    }

    /**
     * Returns a session parameter as a {@link Row} would hold it, or as a {@link List} of such values. It needs the Get right.
     *
     * @throws InvalidInputException if nothing gives it a value
     */
    public Object parameter(String name) {
        return Errors.translating(() -> requireNonNull(
                JavaValues.toJava(state().parameter(state().metadata().sessionParameter(name)))));
    }

    /** Sets a session parameter for this session alone. It needs the Set right, and is refused in safe mode. */
    public void setParameter(String name, Object value) {
        Errors.running(() -> state().setParameter(
                        state().metadata().sessionParameter(name), JavaValues.fromJava(state().metadata(), value)));
    }

    /**
     * Returns this session's instance of a {@linkplain Sito.Builder#privilegedModule privileged module}.
     *
     * @throws IllegalArgumentException if none is registered
     */
    public <T> T module(Class<T> type) {
        return modules.get(type);
    }

    /** Begins a query from a file. It needs the InteractiveOpenExtReports right, and runs in safe mode. */
    public Query externalReport(Path file) {
        return new Query(
                this,
                outside(Right.INTERACTIVE_OPEN_EXT_REPORTS, () -> Source.of(file.toString(), 1, TextFiles.read(file))),
                true);
    }

    /** Runs outside code in {@linkplain Modes#safely(Work) safe mode}. It needs the InteractiveOpenExtDataProcessors right. */
    public <T extends @Nullable Object> T runExternal(ExternalDataProcessor<T> processor) {
        return outside(Right.INTERACTIVE_OPEN_EXT_DATA_PROCESSORS, () -> processor.run(this));
    }

    /**
     * Returns how each reference is shown to this user: a description, a document's number and date, or a value's name.
     * The empty reference gives {@code ""}. An object that is hidden or missing gives {@code <Object not found>}.
     */
    public Map<Reference, String> present(Collection<Reference> references) {
        return Errors.translating(() -> {
            Map<Reference, Value> values = new LinkedHashMap<>();
            references.forEach(reference -> values.put(reference, JavaValues.fromJava(state().metadata(), reference)));
            Presentations presentations = Presentations.of(state(), values.values().stream());
            Map<Reference, String> texts = new LinkedHashMap<>();
            values.forEach((reference, value) -> texts.put(reference, presentations.text(value)));
            return Collections.unmodifiableMap(texts);
        });
    }

    /** Ends the session, and any of its streams that are still open. */
    @Override
    public void close() {
        closed = true;
        List.copyOf(cursors).forEach(this::release);
    }

    UserSession state() {
        if (closed) {
            throw new IllegalStateException("This session is closed");
        }
        sito.engine();
        return session;
    }

    private static <T extends @Nullable Object, X extends Exception> T within(Transactions.Scope scope, Work<T, X> work)
            throws X {
        Ending ending = () -> Errors.running(scope::close);
        try (ending) {
            T result = work.get();
            Errors.running(scope::commit);
            return result;
        }
    }

    private interface Ending extends AutoCloseable {
        @Override
        void close();
    }

    <T extends @Nullable Object> T outside(Right right, Supplier<T> work) {
        return Errors.translating(() -> {
            CallStack.Call call = state().enterOutsideCode(right);
            try (call) {
                return work.get();
            }
        });
    }

    void hold(Cursor cursor) {
        cursors.add(cursor);
    }

    void release(Cursor cursor) {
        cursors.remove(cursor);
        Errors.running(cursor::close);
    }

    /** Describes a session. With no user and no roles it can read nothing but enumerations. */
    public static final class Builder {
        private final Sito sito;
        private final Map<String, Value> parameters = new HashMap<>();
        private @Nullable String user;
        private @Nullable String password;
        private @Nullable List<String> roles;
        private boolean privileged;
        private boolean filterOnly;
        private boolean specialise = true;

        Builder(Sito sito) {
            this.sito = sito;
        }

        /** Takes the roles and session parameters of a user. Without a {@link #password}, the caller vouches for them. */
        public Builder user(String name) {
            user = Objects.requireNonNull(name);
            return this;
        }

        /** Makes {@link #open} check the user's password. */
        public Builder password(String secret) {
            password = Objects.requireNonNull(secret);
            return this;
        }

        /** Gives the session these roles, in place of the user's own. */
        public Builder roles(String... names) {
            roles = List.of(names);
            return this;
        }

        /**
         * Sets a session parameter, to a value of a class that {@link Query#bind} takes.
         *
         * @throws InvalidInputException if there is no such parameter, or the value is not of its type
         */
        public Builder parameter(String name, Object value) {
            return Errors.translating(() -> {
                Metadata metadata = sito.engine().metadata();
                Setting.SessionParameter parameter = metadata.sessionParameter(name);
                parameters.put(
                        parameter.name(),
                        parameter.domain().checked(JavaValues.fromJava(metadata, value), parameter.name()));
                return this;
            });
        }

        /** Turns rights and restrictions off. If the session has a user, its roles must give Administration. It is audited. */
        public Builder privileged() {
            privileged = true;
            return this;
        }

        /** Makes every query behave as with ALLOWED, so that no refusal can reveal that a hidden record exists. */
        public Builder filterOnly() {
            filterOnly = true;
            return this;
        }

        /** Runs restrictions as they are written, which is slower and gives the same results. It is for comparing the two. */
        public Builder withoutSpecialising() {
            specialise = false;
            return this;
        }

        /**
         * Starts the session.
         *
         * @throws InvalidInputException if the user or a role does not exist
         * @throws AccessDeniedException if the password is wrong, the user is disabled or may not start a privileged session, or in safe mode
         */
        public Session open() {
            return Errors.translating(() -> {
                if (password != null) {
                    sito.engine().authenticate(Objects.toString(user, ""), password);
                }
                return new Session(
                        sito, new Login(user, roles, Map.copyOf(parameters), privileged, filterOnly, specialise));
            });
        }
    }
}
