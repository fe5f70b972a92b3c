package dev.sito.internal.engine;

import static java.util.Objects.requireNonNull;

import dev.sito.internal.bind.Parameters;
import dev.sito.internal.data.DataFile;
import dev.sito.internal.data.Keys;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.OtherKind;
import dev.sito.internal.model.Right;
import dev.sito.internal.model.Role;
import dev.sito.internal.model.Setting;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Target;
import dev.sito.internal.model.Targets;
import dev.sito.internal.model.Value;
import dev.sito.internal.parameters.ParameterValue;
import dev.sito.internal.print.Sql;
import dev.sito.internal.restrict.Rights;
import dev.sito.internal.result.Reading;
import dev.sito.internal.result.Result;
import dev.sito.internal.result.TableSpace;
import dev.sito.internal.store.Account;
import dev.sito.internal.store.AuditLog;
import dev.sito.internal.store.Database;
import dev.sito.internal.store.MemoryGuard;
import dev.sito.internal.store.Stamp;
import dev.sito.internal.store.Transaction;
import dev.sito.internal.text.Budget;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Message;
import dev.sito.internal.text.Source;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One user's way to the data. For one thread at a time. */
public final class UserSession {
    private final Engine engine;
    private final Login login;
    private final Principal principal;
    private final Settings settings;
    private final Transactions transactions;
    private final CallStack calls;
    private @Nullable Failure lastRefusal;
    private @Nullable SharedSnapshot shared;
    private @Nullable AccessWatcher watcher;
    private boolean audits = true;
    private int writes;
    private boolean locks = true;

    UserSession(Engine engine, Login login, Principal principal, ParameterSources parameters) {
        this.engine = engine;
        this.login = login;
        this.principal = principal;
        this.settings = new Settings(engine.metadata(), this, parameters);
        this.transactions = new Transactions(engine.database());
        this.calls = new CallStack(login.privileged(), this::note);
    }

    public Metadata metadata() {
        return engine.metadata();
    }

    public @Nullable String user() {
        return principal.name();
    }

    /**
     * Runs a write that must name only stored users. It gets their names as they are spelled there. An unknown name undoes
     * it only at the end, so that a session learns which users exist only from a write that it is allowed to make.
     */
    public void writingAboutUsers(List<String> names, Consumer<List<String>> write) {
        writing(writing -> {
            List<Optional<String>> stored = names.stream()
                    .map(name -> Optional.ofNullable(Accounts.find(name, writing.transaction()))
                            .map(Account::name))
                    .toList();
            write.accept(IntStream.range(0, names.size())
                    .mapToObj(index -> stored.get(index).orElseGet(() -> DataFile.checkedUserName(names.get(index))))
                    .toList());
            int unknown = stored.indexOf(Optional.<String>empty());
            if (unknown >= 0) {
                throw Failure.badInput(Message.UNKNOWN_USER.of(names.get(unknown)));
            }
            return writing;
        });
    }

    public CallStack calls() {
        return calls;
    }

    public Transactions transactions() {
        return transactions;
    }

    /** As they are now. */
    public List<Role> roles() {
        return audited(() -> transactions.consult(principal::refresh).roles());
    }

    public Result list(Source query, Map<String, Value> arguments) {
        return list(Request.of(query, arguments));
    }

    public Result list(Request request) {
        return BatchRun.last(listAll(request));
    }

    /** One result for each statement. */
    public List<Result> listAll(Request request) {
        return batch(request, BatchRun::results);
    }

    /** For a session module, whose FOR UPDATE guards only writes that are never stored, and must hold up nobody. */
    List<Result> listAllWithoutLocks(Request request) {
        boolean before = locks;
        locks = false;
        try {
            return listAll(request);
        } finally {
            locks = before;
        }
    }

    /** Where the session's one connection has other work, as in a transaction, the rows are read at once. */
    public Cursor open(Request request) {
        return transactions.current() != null || shared != null
                ? Cursor.of(list(request))
                : batch(request, BatchRun::open);
    }

    /** The SQL that a query would run now. */
    public Sql sql(Source query, Map<String, Value> arguments) {
        return batch(Request.of(query, arguments), BatchRun::sql);
    }

    /** {@code work} may be run again, so it must only read. */
    public <T> T records(Function<StoredRecords, T> work) {
        return reading((viewer, snapshots) -> work.apply(new StoredRecords(this, viewer, snapshots)));
    }

    /** Runs {@code work} so that all of it is stored or none, and a transaction around it stays usable. */
    public <T> T writing(Function<Writing, T> work) {
        if (!calls.isPrivileged()) {
            settings.startModule();
        }
        return audited(() -> transactions.run(transaction -> {
            writes++;
            try {
                return work.apply(new Writing(
                        this, transaction, viewer(principal.refresh(transaction).roles())));
            } finally {
                writes--;
            }
        }));
    }

    public boolean can(Target target, Right right) {
        Rights rights = new Rights(roles(), false);
        return calls.isPrivileged() || rights.has(target, right);
    }

    /** False for a missing object too. */
    public boolean can(Value.Ref object, Right right) {
        Table table = metadata().table(object.object());
        Target target = Targets.of(table);
        return can(target, right)
                && calls.within(
                        CallStack.Sort.CODE,
                        () -> records(stored -> stored.count(
                                                Keys.of(table, table.ref(), List.of(object)),
                                                Rights.restricting(target, right))
                                        .orElse(0L)
                                > 0));
    }

    public void require(Target target, Right right) {
        audited(() -> {
            Rights rights = new Rights(roles(), false);
            if (!calls.isPrivileged()) {
                rights.require(target, right);
            }
            return rights;
        });
    }

    public Value parameter(Setting.SessionParameter parameter) {
        require(OtherKind.SESSION_PARAMETER.target(parameter.name()), Right.GET);
        return settings.value(parameter.name());
    }

    /** Each one's value and origin, or why it has none. It needs no right, so it is for tools, not for users. */
    public Map<String, ParameterValue> findParameters(Collection<String> names) {
        return settings.findAll(names);
    }

    /** The parameters and options that have been read so far, in that order. It is for tools too. */
    public Map<String, ParameterValue> usedParameters() {
        return new LinkedHashMap<>(settings.used());
    }

    public void forgetUsedParameters() {
        settings.used().clear();
    }

    public void setParameter(Setting.SessionParameter parameter, Value value) {
        calls.refuseInSafeMode(SessionMessage.SETTING_PARAMETERS.of());
        require(OtherKind.SESSION_PARAMETER.target(parameter.name()), Right.SET);
        settings.set(parameter, value);
    }

    /** Begins a call in safe mode, of something that a person needs a right to open. */
    public CallStack.Call enterOutsideCode(Right right) {
        require(Targets.CONFIGURATION, right);
        return calls.enter(CallStack.Sort.SAFE);
    }

    /** A restriction as the preprocessor leaves it under this session's settings. */
    public Source expand(Role role, ObjectName table, Right right, Role.Restriction restriction) {
        return engine.restrictions().expand(role, table, right, restriction, settings);
    }

    /** The SQL that finds the records which one restriction allows. */
    public Sql sql(Role role, ObjectName table, Right right, Role.Restriction restriction) {
        return reading(
                (viewer, snapshots) -> prepare(role, table, right, restriction).sql(snapshots));
    }

    /** The keys of those records. It ignores this session's roles, so it is for tools, not for users. */
    public Result allowedRecords(Role role, ObjectName table, Right right, Role.Restriction restriction) {
        return reading(
                (viewer, snapshots) -> prepare(role, table, right, restriction).list(Map.of(), snapshots, false));
    }

    Engine engine() {
        return engine;
    }

    Principal principal() {
        return principal;
    }

    Settings settings() {
        return settings;
    }

    @Nullable
    AccessWatcher watcher() {
        return watcher;
    }

    void watch(AccessWatcher listener) {
        watcher = listener;
    }

    void stopAuditing() {
        audits = false;
    }

    List<List<Value>> runPrivileged(Source query, Parameters parameters) {
        Request request = new Request(query, Map.of(), new TableSpace(), true);
        return reading((viewer, snapshots) -> BatchRun.last(
                        new BatchRun(this, request, Viewer.PRIVILEGED, parameters, snapshots).results())
                .rows());
    }

    /** {@code work} reads with ALLOWED, and may be run again. */
    <T> T further(Function<Reading, T> work) {
        return reading((viewer, snapshots) ->
                work.apply(new FurtherReading(this, viewer.forFurtherQueries(true), settings, snapshots)));
    }

    /** FOR UPDATE. Outside a transaction the lock would end with the query, so none is taken. */
    void lock(Set<ObjectName> objects) {
        Transaction transaction = transactions.current();
        if (transaction != null && locks && !objects.isEmpty()) {
            engine.database()
                    .lock(
                            transaction,
                            Writing.lockNames(engine.database(), metadata().tables(List.copyOf(objects))),
                            List.of());
        }
    }

    /** What a write's checks have read of the object must hold until that write is committed. */
    void relyOn(ObjectName object) {
        if (writes > 0) {
            engine.database().lock(requireNonNull(transactions.current()), List.of(), List.of(object.toString()));
        }
    }

    private Prepared prepare(Role role, ObjectName table, Right right, Role.Restriction restriction) {
        return engine.compiler()
                .prepare(
                        engine.restrictions().allowedRecords(role, table, right, restriction, settings),
                        login.specialise());
    }

    private <T> T batch(Request request, Function<BatchRun, T> work) {
        Map.Entry<BatchRun, T> done = reading((viewer, snapshots) -> {
            BatchRun run = new BatchRun(this, request, viewer, settings, snapshots);
            return Map.entry(run, work.apply(run));
        });
        done.getKey().keep();
        return done.getValue();
    }

    /** Goes by the roles last seen. If they turn out to have changed, nothing of the attempt counts, not even its error. */
    <T> T reading(BiFunction<Viewer, Snapshots, T> work) {
        return audited(() -> MemoryGuard.guarding(() -> {
            while (true) {
                Principal.Standing standing = principal.standing();
                try {
                    return attempt(standing, work);
                } catch (Stamp.Outdated outdated) {
                    transactions.consult(principal::refresh);
                } catch (Failure failure) {
                    if (!hasChanged(standing, failure)) {
                        throw failure;
                    }
                }
            }
        }));
    }

    private <T> T attempt(Principal.Standing standing, BiFunction<Viewer, Snapshots, T> work) {
        Database database = engine.database();
        if (transactions.current() == null) {
            return shared != null && shared.isOpen() ? inside(shared, standing, work) : inOwnSnapshot(standing, work);
        }
        // An error would otherwise end PostgreSQL's whole transaction.
        return transactions.run(savepoint -> work.apply(viewer(standing.roles()), (tables, oneStatement) -> {
            database.prepare(tables, savepoint);
            return database.snapshot(savepoint, standing.stamp());
        }));
    }

    private <T> T inOwnSnapshot(Principal.Standing standing, BiFunction<Viewer, Snapshots, T> work) {
        SharedSnapshot outer = shared;
        while (true) {
            try (SharedSnapshot own = new SharedSnapshot(engine.database(), standing.stamp())) {
                shared = own;
                T result = work.apply(viewer(standing.roles()), own);
                if (!own.isTorn()) {
                    return result;
                }
                own.abandon();
            } finally {
                shared = outer;
            }
        }
    }

    /** A setting that a batch needs half-way is read on the batch's connection, which may be the only one. */
    private <T> T inside(SharedSnapshot outer, Principal.Standing standing, BiFunction<Viewer, Snapshots, T> work) {
        try {
            return work.apply(viewer(standing.roles()), outer);
        } catch (RuntimeException exception) {
            // PostgreSQL takes no more statements after an error. The batch's next one opens a snapshot, and checks its
            // stamp again.
            outer.close();
            throw exception;
        }
    }

    private boolean hasChanged(Principal.Standing standing, Failure failure) {
        try {
            return !transactions.consult(principal::refresh).equals(standing);
        } catch (Failure another) {
            throw another.isOfDatabase() ? failure : another;
        } catch (Budget.Stopped stopped) {
            throw failure;
        }
    }

    private Viewer viewer(List<Role> roles) {
        return calls.isPrivileged()
                ? Viewer.PRIVILEGED
                : new Viewer(
                        new Rights(roles, calls.isInteractive()),
                        login.filterOnly() ? Viewer.Mode.FILTER_ONLY : Viewer.Mode.AS_WRITTEN,
                        login.specialise());
    }

    private <T> T audited(Supplier<T> operation) {
        try {
            return operation.get();
        } catch (Failure failure) {
            note(failure);
            throw failure;
        }
    }

    /** Once, however many operations a refusal passes through. */
    private void note(Failure failure) {
        if (audits && failure.reason() == Failure.Reason.DENIED && !failure.equals(lastRefusal)) {
            lastRefusal = failure;
            transactions.log(AuditLog.Line.now(
                    user(), AuditLog.Event.ACCESS_DENIED, failure.problem().toString()));
        }
    }
}
