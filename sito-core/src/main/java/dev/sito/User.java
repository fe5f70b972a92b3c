package dev.sito;

import dev.sito.internal.store.Account;
import java.util.List;
import java.util.UUID;

/** A stored user, as they were when they were read. */
public final class User {
    private final Account account;

    User(Account account) {
        this.account = account;
    }

    /** Returns the name, which is matched without case. */
    public String name() {
        return account.name();
    }

    /** Returns the UUID by which the configuration's code knows the user, as it knows an infobase user. */
    public UUID id() {
        return account.id();
    }

    /** Returns the names of the roles. One that the configuration no longer has is listed, and gives nothing. */
    public List<String> roles() {
        return List.copyOf(account.roles().keySet());
    }

    /** Returns whether the user is refused everything. */
    public boolean isDisabled() {
        return account.disabled();
    }

    /** Returns whether the user can sign in with a password. */
    public boolean hasPassword() {
        return account.password() != null;
    }

    @Override
    public String toString() {
        return name();
    }
}
