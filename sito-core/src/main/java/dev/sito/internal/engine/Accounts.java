package dev.sito.internal.engine;

import dev.sito.internal.data.DataFile;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Right;
import dev.sito.internal.model.Targets;
import dev.sito.internal.parameters.ParameterMessage;
import dev.sito.internal.store.Account;
import dev.sito.internal.store.AuditLog;
import dev.sito.internal.store.Transaction;
import dev.sito.internal.store.UserTables;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Message;
import dev.sito.internal.text.Names;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Administers users, as a session that has the right to. */
public final class Accounts {
    /** All changes to users take turns, so that two of them cannot each leave the other as the last administrator. */
    static final String LOCK = "users";

    private final UserSession session;
    private final Metadata metadata;

    public Accounts(UserSession session) {
        this.session = session;
        this.metadata = session.metadata();
    }

    public List<Account> list() {
        requireAdministration();
        return session.transactions().consult(UserTables::all);
    }

    /** The newest lines first, from those before an id. */
    public List<AuditLog.Line> auditLog(long before, int limit) {
        requireAdministration();
        if (limit < 1) {
            throw Failure.badInput(
                    Message.WRONG_VALUE.of(limit, "limit", Message.A_WHOLE_NUMBER.of(1, Integer.MAX_VALUE)));
        }
        return session.transactions().consult(reading -> AuditLog.before(reading, before, limit));
    }

    public void add(String name, UnaryOperator<Account> details) {
        changing(writing -> {
            Transaction transaction = writing.transaction();
            if (UserTables.look(transaction, Account.keyOf(DataFile.checkedUserName(name)))
                            .account()
                    != null) {
                throw Failure.badInput(SessionMessage.USER_EXISTS.of(name));
            }
            return store(transaction, null, details.apply(Account.named(name)));
        });
    }

    public void change(String name, UnaryOperator<Account> change) {
        changing(writing -> {
            Transaction transaction = writing.transaction();
            Account before = existing(name, transaction);
            return store(transaction, before, change.apply(before));
        });
    }

    public void remove(String name) {
        changing(writing -> {
            Account account = existing(name, writing.transaction());
            UserTables.remove(writing.transaction(), account);
            ModuleUsers.forget(metadata, writing, account.name());
            return AuditLog.Line.now(session.user(), AuditLog.Event.USER_REMOVED, account.name());
        });
    }

    /** Roles as an {@link Account} keeps them. */
    public static Map<String, String> roles(Metadata metadata, List<String> names) {
        Map<String, String> roles = new LinkedHashMap<>();
        names.forEach(name ->
                roles.put(metadata.roleName(name), metadata.roleIdentity(name).id()));
        return roles;
    }

    /** A file's user replaces the roles and parameters of a stored one. Test data needs no administrator, but cannot unmake the last. */
    static void load(Metadata metadata, Transaction transaction, List<DataFile> files) {
        Map<String, Account> accounts = new LinkedHashMap<>();
        UserTables.all(transaction).forEach(account -> accounts.put(Account.keyOf(account.name()), account));
        boolean administered = Account.anyAdministers(metadata, accounts.values());
        for (DataFile file : files) {
            List<Account> changed = new ArrayList<>();
            List<AuditLog.Line> lines = new ArrayList<>();
            List<UserTables.Parameter> parameters =
                    new ArrayList<>(UserParameters.rows(metadata, UserTables.EVERYONE, file.parameters()));
            parameters.addAll(UserParameters.rows(metadata, UserTables.GUESSED, file.guesses()));
            for (DataFile.User user : file.users()) {
                String key = Account.keyOf(user.name());
                Account before = accounts.getOrDefault(key, Account.named(user.name()));
                Account after = before.withId(Objects.requireNonNullElse(user.id(), before.id()))
                        .withRoles(roles(metadata, user.roles()))
                        .withDisabled(before.disabled() || user.disabled());
                lines.add(line(null, accounts.put(key, after), after));
                changed.add(after);
                parameters.addAll(UserParameters.rows(metadata, key, user.parameters()));
            }
            UserTables.put(transaction, changed);
            UserTables.removeParameters(
                    transaction,
                    changed.stream()
                            .map(account -> Account.keyOf(account.name()))
                            .toList());
            UserTables.putParameters(transaction, parameters);
            AuditLog.append(transaction, lines);
        }
        requireOwnIds(accounts.values());
        if (administered) {
            requireAdministrator(metadata, accounts.values());
        }
    }

    /** See {@link Loading#replaceUsers}. A user who has been disabled here stays so. */
    static void replace(Transaction transaction, List<Account> accounts) {
        Map<UUID, Account> wanted = new LinkedHashMap<>();
        accounts.forEach(account -> wanted.put(account.id(), account));
        Map<UUID, Account> kept = new HashMap<>();
        List<AuditLog.Line> lines = new ArrayList<>();
        for (Account before : UserTables.all(transaction)) {
            Account after = wanted.get(before.id());
            if (after != null && Names.same(after.name(), before.name())) {
                kept.put(before.id(), before);
                wanted.put(
                        before.id(),
                        after.withPassword(before.password()).withDisabled(before.disabled() || after.disabled()));
            } else {
                UserTables.remove(transaction, before);
                lines.add(AuditLog.Line.now(null, AuditLog.Event.USER_REMOVED, before.name()));
            }
        }
        wanted.values().stream()
                .filter(after -> !after.equals(kept.get(after.id())))
                .forEach(after -> lines.add(line(null, kept.get(after.id()), after)));
        UserTables.put(transaction, List.copyOf(wanted.values()));
        AuditLog.append(transaction, lines);
    }

    static Failure unknown(String name, Transaction transaction) {
        return Failure.badInput(Message.UNKNOWN_USER.of(name))
                .advising(Message.USERS_COME_FROM_DATA.of())
                .suggesting(
                        name,
                        UserTables.all(transaction).stream().map(Account::name).toList());
    }

    /** The stored user of that name, or null. A name that could not be stored is not asked for. */
    static @Nullable Account find(String name, Transaction transaction) {
        return DataFile.isUserName(name)
                ? UserTables.look(transaction, Account.keyOf(name)).account()
                : null;
    }

    static Account existing(String name, Transaction transaction) {
        return Optional.ofNullable(find(name, transaction)).orElseThrow(() -> unknown(name, transaction));
    }

    void requireAdministration() {
        session.calls().refuseInSafeMode(SessionMessage.MANAGING_USERS.of());
        session.require(Targets.CONFIGURATION, Right.ADMINISTRATION);
    }

    void changing(Function<Writing, AuditLog.Line> change) {
        requireAdministration();
        session.writing(writing -> {
            Transaction transaction = writing.transaction();
            session.engine().database().lock(transaction, List.of(LOCK), List.of());
            // Whoever held the lock may have taken this session's own right away.
            requireAdministration();
            AuditLog.append(transaction, List.of(change.apply(writing)));
            List<Account> all = UserTables.all(transaction);
            requireAdministrator(metadata, all);
            requireOwnIds(all);
            return transaction;
        });
    }

    private AuditLog.Line store(Transaction transaction, @Nullable Account before, Account after) {
        UserTables.put(transaction, List.of(after));
        return line(session.user(), before, after);
    }

    private static AuditLog.Line line(@Nullable String actor, @Nullable Account before, Account after) {
        boolean newPassword = !Objects.equals(before == null ? null : before.password(), after.password());
        return AuditLog.Line.now(
                actor,
                before == null ? AuditLog.Event.USER_ADDED : AuditLog.Event.USER_CHANGED,
                after.name() + ": " + (after.disabled() ? "disabled, " : "")
                        + (newPassword ? after.password() == null ? "no password, " : "new password, " : "") + "roles "
                        + after.roles().keySet());
    }

    private static void requireAdministrator(Metadata metadata, Collection<Account> accounts) {
        if (!Account.anyAdministers(metadata, accounts)) {
            throw Failure.badInput(SessionMessage.NO_ADMINISTRATOR.of())
                    .advising(SessionMessage.MAKE_ADMINISTRATOR.of());
        }
    }

    /** A configuration's code would take one user for the other. */
    private static void requireOwnIds(Collection<Account> accounts) {
        Map<UUID, Account> byId = new HashMap<>();
        for (Account account : accounts) {
            Account other = byId.put(account.id(), account);
            if (other != null) {
                throw Failure.badInput(ParameterMessage.ID_TAKEN.of(other.name(), account.name()));
            }
        }
    }
}
