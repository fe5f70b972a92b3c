package dev.sito.internal.engine;

import dev.sito.internal.code.Interpreter;
import dev.sito.internal.data.DataFile;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Value;
import dev.sito.internal.parameters.ConfigurationCode;
import dev.sito.internal.parameters.SignInParameters;
import dev.sito.internal.restrict.Restrictions;
import dev.sito.internal.store.Account;
import dev.sito.internal.store.AuditLog;
import dev.sito.internal.store.Database;
import dev.sito.internal.store.Format;
import dev.sito.internal.store.Locations;
import dev.sito.internal.store.Server;
import dev.sito.internal.store.StoreMessage;
import dev.sito.internal.store.Transaction;
import dev.sito.internal.store.UserTables;
import dev.sito.internal.text.Failure;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/** A configuration on a database. Safe for threads, unless the database is a scratch one. */
public final class Engine implements AutoCloseable {
    private final Metadata metadata;
    private final Database database;
    private final Restrictions restrictions;
    private final Compiler compiler;
    private final ConfigurationCode code;
    private final SignInParameters signIns = new SignInParameters();
    private volatile Map<UUID, String> fullNames = Map.of();

    /** Takes over the database, and closes it in the end. */
    public Engine(Metadata metadata, Database database) {
        this(metadata, database, new ConfigurationCode(metadata, Interpreter::find));
    }

    /** Engines on the same metadata may share their {@code code}, so that its modules are parsed once. */
    public Engine(Metadata metadata, Database database, ConfigurationCode code) {
        this.code = code;
        this.metadata = metadata;
        this.database = database;
        this.restrictions = new Restrictions(metadata);
        this.compiler = new Compiler(metadata, database, restrictions);
        // Every statement of a session reads them.
        database.prepare(metadata.tables(metadata.modules().switches()), null);
    }

    /** Empty for a database that Sito has not set up, which is left as it is: a slip in its name must make no new one. */
    public static Optional<Engine> ofSetUp(Metadata metadata, String location, DataSource pool, Runnable closePool) {
        Locations.requireFile(location);
        Server server = Server.at(metadata, location, pool, closePool);
        boolean setUp = false;
        try {
            setUp = server.findFormat().isPresent();
        } finally {
            if (!setUp) {
                server.close();
            }
        }
        return setUp ? Optional.of(new Engine(metadata, Database.open(metadata, server))) : Optional.empty();
    }

    /** An infobase's users have full names, by their ids here. Sito's own users have none. */
    public Engine knowingFullNames(Map<UUID, String> byId) {
        fullNames = byId;
        return this;
    }

    String fullName(Account account) {
        return fullNames.getOrDefault(account.id(), "");
    }

    public Metadata metadata() {
        return metadata;
    }

    /** See {@link Database#isStored}. */
    public boolean isStored() {
        return database.isStored();
    }

    public void load(DataFile file) {
        load(List.of(file));
    }

    /** Stores all that the files hold, or nothing. */
    public void load(List<DataFile> files) {
        try (Loading loading = Loading.begin(
                this,
                files,
                files.stream().flatMap(file -> file.tables().stream()).toList(),
                List.of())) {
            files.forEach(loading::put);
            loading.commit();
        }
    }

    public UserSession session(Login login) {
        return session(login, Map.of());
    }

    /** {@code initializers} give session parameters, by their declared names, in place of any init query. */
    public UserSession session(Login login, Map<String, Supplier<Value>> initializers) {
        return open(login, initializers, null);
    }

    /**
     * One of the sessions of a sign-in. They share the parameters that the configuration gives, for as long as the user, the
     * roles and the stored parameters stay the same.
     */
    public UserSession sessionOf(String signIn, Login login) {
        return open(login, Map.of(), signIn);
    }

    public void endSignIn(String signIn) {
        signIns.forget(signIn);
    }

    private UserSession open(Login login, Map<String, Supplier<Value>> initializers, @Nullable String signIn) {
        CallStack.refuseOnSafeThread(SessionMessage.OPENING_SESSIONS.of());
        try {
            UserSession session = database.server().consult(reading -> {
                Principal principal = new Principal(this, login, reading);
                List<UserTables.Parameter> stored = UserTables.parameters(
                        reading, principal.standing().stamp().user());
                return new UserSession(
                        this, login, principal, ParameterSources.of(metadata, stored, login, initializers, signIn));
            });
            if (login.privileged()) {
                logPrivileged(session);
            }
            return session;
        } catch (Failure failure) {
            if (failure.reason() == Failure.Reason.DENIED) {
                new Transactions(database)
                        .log(AuditLog.Line.now(
                                login.user(),
                                AuditLog.Event.ACCESS_DENIED,
                                failure.problem().toString()));
            }
            throw failure;
        }
    }

    /** Fails in one way, and in the same time, for a wrong name, a wrong password and a disabled user. */
    public void authenticate(String user, String password) {
        CallStack.refuseOnSafeThread(SessionMessage.OPENING_SESSIONS.of());
        Account account = database.server()
                .consult(reading -> Optional.ofNullable(Accounts.find(user, reading)))
                .orElse(null);
        if (!Passwords.matches(password, account == null ? null : account.password())
                || account == null
                || account.disabled()) {
            new Transactions(database).log(AuditLog.Line.now(user, AuditLog.Event.SIGN_IN_FAILED, ""));
            throw Failure.denied(SessionMessage.SIGN_IN_FAILED.of());
        }
    }

    /** For a caller who holds the database's own credentials: a user who has no password needs none. */
    public void authenticateOrTrust(String user, String password) {
        boolean trusted = password.isEmpty()
                && database.server()
                        .consult(reading -> Optional.ofNullable(Accounts.find(user, reading)))
                        .filter(account -> account.password() == null && !account.disabled())
                        .isPresent();
        if (!trusted) {
            authenticate(user, password);
        }
    }

    /** Fails unless the database answers, and still has the structure that it had when it was opened. */
    public void requireReady() {
        database.requireStructure(database.server()
                .consult(Format::read)
                .orElseThrow(() -> Failure.badInput(StoreMessage.NOT_SET_UP.of()))
                .structure());
    }

    /** Whether there are users, and none of them an administrator. Only data files can bring that about. */
    public boolean lacksAdministrator() {
        List<Account> accounts = database.server().consult(UserTables::all);
        return !accounts.isEmpty() && !Account.anyAdministers(metadata, accounts);
    }

    /** For Sito's own tables, and not for records. */
    public Server server() {
        return database.server();
    }

    Database database() {
        return database;
    }

    Compiler compiler() {
        return compiler;
    }

    Restrictions restrictions() {
        return restrictions;
    }

    public ConfigurationCode code() {
        return code;
    }

    SignInParameters signIns() {
        return signIns;
    }

    /** One that cannot be logged does not start. */
    private void logPrivileged(UserSession session) {
        try (Transaction transaction = database.server().begin()) {
            AuditLog.append(
                    transaction, List.of(AuditLog.Line.now(session.user(), AuditLog.Event.PRIVILEGED_SESSION, "")));
            transaction.commit();
        } catch (Failure failure) {
            throw failure.within(SessionMessage.LOGGING_PRIVILEGED.of());
        }
    }

    @Override
    public void close() {
        database.close();
    }
}
