package dev.sito.internal.migrate;

import dev.sito.internal.model.Identity;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.OtherKind;
import dev.sito.internal.model.Value;
import dev.sito.internal.store.Account;
import dev.sito.internal.store.AuditLog;
import dev.sito.internal.store.Transaction;
import dev.sito.internal.store.UserTables;
import dev.sito.internal.text.Names;
import dev.sito.internal.text.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** What becomes of the roles and session parameters that the stored users have. */
final class UserChanges {
    private final Metadata metadata;
    private final Set<Text> steps = new LinkedHashSet<>();
    private final List<Text> losses = new ArrayList<>();
    private final List<Account> changed = new ArrayList<>();
    private final List<UserTables.Parameter> storedParameters;
    private final List<UserTables.Parameter> parameters = new ArrayList<>();

    UserChanges(Metadata metadata, TypeChanges types, Transaction transaction) {
        this.metadata = metadata;
        List<Account> before = UserTables.all(transaction);
        List<Account> after = before.stream().map(this::convert).toList();
        // The earlier roles are not known, so only a lost one can be blamed for the lack.
        if (!losses.isEmpty() && !Account.anyAdministers(metadata, after)) {
            losses.add(MigrationMessage.ADMINISTRATOR_LOST.of());
        }
        storedParameters = UserTables.allParameters(transaction);
        storedParameters.forEach(parameter -> convert(parameter, types));
    }

    List<Text> steps() {
        return List.copyOf(steps);
    }

    List<Text> losses() {
        return losses;
    }

    void apply(Transaction transaction) {
        UserTables.put(transaction, changed);
        AuditLog.append(
                transaction,
                changed.stream()
                        .map(account -> AuditLog.Line.now(
                                null,
                                AuditLog.Event.USER_CHANGED,
                                account.name() + ": migrated, roles "
                                        + account.roles().keySet()))
                        .toList());
        UserTables.removeParameters(
                transaction,
                storedParameters.stream()
                        .map(UserTables.Parameter::user)
                        .distinct()
                        .toList());
        UserTables.putParameters(transaction, parameters);
    }

    private Account convert(Account account) {
        Map<String, String> roles = new LinkedHashMap<>();
        account.roles()
                .forEach((name, id) -> follow(name, id, metadata.roleNames(), metadata::roleIdentity, "Role.")
                        .ifPresentOrElse(
                                role -> roles.put(
                                        role, metadata.roleIdentity(role).id()),
                                () -> losses.add(MigrationMessage.ROLE_REMOVED.of(account.name(), name))));
        if (!roles.equals(account.roles())) {
            changed.add(account.withRoles(roles));
        }
        return account.withRoles(roles);
    }

    private void convert(UserTables.Parameter stored, TypeChanges types) {
        Optional<String> name = follow(
                stored.name(),
                stored.id(),
                metadata.names(OtherKind.SESSION_PARAMETER),
                metadata::parameterIdentity,
                "SessionParameter.");
        Optional<Value> value = name.flatMap(found ->
                types.of(stored.value()).filter(metadata.sessionParameter(found).domain()::accepts));
        if (name.isPresent() && !value.equals(Optional.of(stored.value()))) {
            steps.add(MigrationMessage.CONVERT.of("SessionParameter." + name.get()));
        }
        value.ifPresentOrElse(
                kept -> parameters.add(new UserTables.Parameter(
                        stored.user(),
                        name.orElseThrow(),
                        metadata.parameterIdentity(name.orElseThrow()).id(),
                        kept)),
                () -> losses.add(MigrationMessage.PARAMETER_REMOVED.of(
                        stored.name(), stored.isOfOneUser() ? stored.user() : MigrationMessage.EVERYONE.of())));
    }

    /** By UUID, then by name, and then by a former name. */
    private Optional<String> follow(
            String name, String id, List<String> names, Function<String, Identity> identity, String kind) {
        Optional<String> namesake =
                names.stream().filter(candidate -> Names.same(candidate, name)).findFirst();
        if (namesake.filter(candidate -> identity.apply(candidate).id().equals(id))
                .isPresent()) {
            return namesake;
        }
        Optional<String> found = names.stream()
                .filter(candidate ->
                        !id.isEmpty() && identity.apply(candidate).id().equals(id))
                .findFirst()
                .or(() -> namesake)
                .or(() -> names.stream()
                        .filter(candidate -> identity.apply(candidate).wasCalled(name))
                        .findFirst());
        steps.add(
                found.isEmpty()
                        ? MigrationMessage.REMOVE.of(kind + name)
                        : found.equals(namesake)
                                ? MigrationMessage.REDEFINE.of(kind + name)
                                : MigrationMessage.RENAME.of(kind + name, kind + found.get()));
        return found;
    }
}
