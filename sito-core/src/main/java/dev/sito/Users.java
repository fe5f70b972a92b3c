package dev.sito;

import static java.util.Objects.requireNonNull;

import dev.sito.internal.engine.Accounts;
import dev.sito.internal.engine.Passwords;
import dev.sito.internal.engine.UserParameters;
import dev.sito.internal.model.Value;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The stored users, and the audit log. Every method needs the Administration right or privileged mode, and is refused in safe
 * mode. A change holds from the next operation of every session, in any process.
 *
 * <p>A change throws {@link InvalidInputException} if it names an unknown user or role, or would leave no enabled user with Administration.
 */
public final class Users {
    private final Session session;

    Users(Session session) {
        this.session = session;
    }

    /** Returns all the users, by name. */
    public List<User> list() {
        return Errors.translating(
                () -> accounts().list().stream().map(User::new).toList());
    }

    /** Adds a user with no password. The first must be an administrator. */
    public void add(String name, Collection<String> roles) {
        Errors.running(() -> accounts().add(name, account -> account.withRoles(stored(roles))));
    }

    /** Replaces a user's roles. */
    public void setRoles(String name, Collection<String> roles) {
        Errors.running(() -> accounts().change(name, account -> account.withRoles(stored(roles))));
    }

    /** Stores the password's Argon2id hash. With {@code null}, the user cannot sign in with any. Open sessions go on. */
    public void setPassword(String name, @Nullable String password) {
        Errors.running(() -> {
            String hash = password == null ? null : Passwords.hash(password);
            accounts().change(name, account -> account.withPassword(hash));
        });
    }

    /** Disables or enables a user. A disabled one starts no session, and those that are open are refused everything. */
    public void setDisabled(String name, boolean disabled) {
        Errors.running(() -> accounts().change(name, account -> account.withDisabled(disabled)));
    }

    /** Returns the session parameters that are stored for this user alone, by name, as {@link Session#parameter} would. */
    public Map<String, Object> parameters(String name) {
        return Errors.translating(() -> {
            Map<String, Object> values = new LinkedHashMap<>();
            new UserParameters(session.state())
                    .of(name)
                    .forEach((parameter, value) -> values.put(parameter, requireNonNull(JavaValues.toJava(value))));
            return Collections.unmodifiableMap(values);
        });
    }

    /**
     * Stores a session parameter for a user, as a value of a class that {@link Query#bind} takes. It wins over an initializer
     * and over the session module, in the sessions that are opened from now on.
     */
    public void setParameter(String name, String parameter, Object value) {
        Errors.running(() -> {
            Value converted = JavaValues.fromJava(session.state().metadata(), value);
            new UserParameters(session.state()).change(name, Map.of(parameter, converted), List.of());
        });
    }

    /** Undoes {@link #setParameter}. It throws {@link InvalidInputException} if the user has no such value. */
    public void removeParameter(String name, String parameter) {
        Errors.running(() -> new UserParameters(session.state()).change(name, Map.of(), List.of(parameter)));
    }

    /** Removes a user with their session parameters. */
    public void remove(String name) {
        Errors.running(() -> accounts().remove(name));
    }

    /** Returns the newest entries of the audit log, the newest first. */
    public List<AuditEntry> auditLog(int limit) {
        return auditLog(Long.MAX_VALUE, limit);
    }

    /** Returns the entries that come before the one with this {@link AuditEntry#id}, the newest first. */
    public List<AuditEntry> auditLog(long before, int limit) {
        return Errors.translating(() ->
                accounts().auditLog(before, limit).stream().map(AuditEntry::new).toList());
    }

    private Map<String, String> stored(Collection<String> roles) {
        return Accounts.roles(session.state().metadata(), List.copyOf(roles));
    }

    private Accounts accounts() {
        return new Accounts(session.state());
    }
}
