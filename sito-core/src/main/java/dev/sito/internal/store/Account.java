package dev.sito.internal.store;

import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Role;
import dev.sito.internal.restrict.Rights;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Names;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A stored user.
 *
 * @param roles by name, each with its UUID in the dump, by which a migration follows its renaming
 * @param password its hash; null where the user cannot sign in with one
 */
public record Account(
        UUID id,
        String name,
        Map<String, String> roles,
        boolean disabled,
        @Nullable String password) {
    public static Account named(String name) {
        return new Account(UUID.randomUUID(), name, Map.of(), false, null);
    }

    public static String keyOf(String name) {
        return Names.fold(name);
    }

    public Account withId(UUID changed) {
        return new Account(changed, name, roles, disabled, password);
    }

    public Account withRoles(Map<String, String> changed) {
        return new Account(id, name, changed, disabled, password);
    }

    public Account withDisabled(boolean changed) {
        return new Account(id, name, roles, changed, password);
    }

    public Account withPassword(@Nullable String changed) {
        return new Account(id, name, roles, disabled, changed);
    }

    public static boolean anyAdministers(Metadata metadata, Collection<Account> accounts) {
        return accounts.stream().anyMatch(account -> !account.disabled && account.administers(metadata));
    }

    /** A user with a role that cannot be read can open no session. */
    private boolean administers(Metadata metadata) {
        try {
            return Rights.administers(rolesIn(metadata));
        } catch (Failure unreadable) {
            return false;
        }
    }

    /** A role that the configuration no longer has gives nothing. Nor does another that has taken its name, until a migration. */
    public List<Role> rolesIn(Metadata metadata) {
        return metadata.roles(roles.entrySet().stream()
                .flatMap(role -> metadata
                        .findRoleName(role.getKey())
                        .filter(name -> role.getValue().isEmpty()
                                || role.getValue()
                                        .equals(metadata.roleIdentity(name).id()))
                        .stream())
                .toList());
    }

    @Override
    public String toString() {
        return name;
    }
}
