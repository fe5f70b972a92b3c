package dev.sito.internal.engine;

import dev.sito.internal.data.DataFile;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Role;
import dev.sito.internal.model.Value;
import dev.sito.internal.restrict.Rights;
import dev.sito.internal.store.Account;
import dev.sito.internal.store.Stamp;
import dev.sito.internal.store.Transaction;
import dev.sito.internal.store.UserTables;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Message;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Who a session is, as the database last said. */
final class Principal {
    /** Roles together with the stamp under which they hold. */
    record Standing(List<Role> roles, Stamp stamp) {}

    private final Engine engine;
    private final Login login;
    private final @Nullable Account opened;
    private final List<ObjectName> switchTables;
    private Map<String, Value> switches;
    private boolean changingSwitches;
    private Standing standing;

    Principal(Engine engine, Login login, Transaction transaction) {
        this.engine = engine;
        this.switchTables = engine.metadata().modules().switches();
        this.login = login;
        UserTables.Sighting sighting = UserTables.look(
                transaction,
                login.user() == null ? UserTables.EVERYONE : Account.keyOf(DataFile.checkedUserName(login.user())),
                switchTables);
        this.switches = sighting.stamp().switches(switchTables);
        this.opened = sighting.account();
        if (login.user() != null && opened == null) {
            throw Accounts.unknown(login.user(), transaction);
        }
        this.standing = standing(sighting);
    }

    @Nullable
    String name() {
        return opened == null ? null : opened.name();
    }

    /** As it was when the session began. */
    @Nullable
    Account account() {
        return opened;
    }

    /** As they were when the session began, or as it has set them since. */
    Map<String, Value> switches() {
        return switches;
    }

    /** The session follows what becomes of the switches during {@code write}, and follows them back if that is undone. */
    <T> T following(Transaction transaction, Supplier<T> write) {
        Map<String, Value> earlier = switches;
        Standing before = standing;
        boolean outer = changingSwitches;
        transaction.onRollback(() -> {
            switches = earlier;
            standing = before;
        });
        changingSwitches = true;
        try {
            T result = write.get();
            refresh(transaction);
            return result;
        } finally {
            changingSwitches = outer;
        }
    }

    Standing standing() {
        return standing;
    }

    /** Fails, now and each time after, while the session may not go on. */
    Standing refresh(Transaction transaction) {
        UserTables.Sighting sighting =
                UserTables.look(transaction, standing.stamp().user(), switchTables);
        if (!sighting.stamp().equals(standing.stamp())) {
            standing = standing(sighting);
        }
        return standing;
    }

    private Standing standing(UserTables.Sighting sighting) {
        engine.database().requireStructure(sighting.structure());
        Account account = sighting.account();
        if (opened != null && (account == null || !account.id().equals(opened.id()) || account.disabled())) {
            throw Failure.denied(SessionMessage.USER_GONE.of(opened.name()));
        }
        List<Role> roles = login.roles() != null
                ? engine.metadata().roles(login.roles())
                : account == null ? List.of() : account.rolesIn(engine.metadata());
        if (login.privileged() && account != null && !Rights.administers(roles)) {
            throw Failure.denied(Message.PRIVILEGED_NEEDS_ADMINISTRATION.of(account.name()));
        }
        Map<String, Value> now = sighting.stamp().switches(switchTables);
        if (!now.equals(switches) && !changingSwitches) {
            throw Failure.conflict(SessionMessage.MUST_RESTART.of());
        }
        switches = now;
        return new Standing(roles, sighting.stamp());
    }
}
