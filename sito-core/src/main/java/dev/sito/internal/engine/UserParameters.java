package dev.sito.internal.engine;

import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Setting;
import dev.sito.internal.model.Value;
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
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Stores users' own session parameters, as a session that administers users. Sessions that are open keep what they have. */
public final class UserParameters {
    private final UserSession session;
    private final Metadata metadata;

    public UserParameters(UserSession session) {
        this.session = session;
        this.metadata = session.metadata();
    }

    /** By declared names. */
    public Map<String, Value> of(String user) {
        new Accounts(session).requireAdministration();
        return session.transactions().consult(reading -> own(Accounts.existing(user, reading), reading));
    }

    /** Sets some and removes others, and leaves the rest. The audit log gets their names, and none of their values. */
    public void change(String user, Map<String, Value> values, Collection<String> removed) {
        new Accounts(session).changing(writing -> {
            Transaction transaction = writing.transaction();
            Account account = Accounts.existing(user, transaction);
            String key = Account.keyOf(account.name());
            Set<String> own = own(account, transaction).keySet();
            List<String> changed = new ArrayList<>();
            for (String written : removed) {
                String name = metadata.sessionParameter(written).name();
                // A slip must not pass for a value that has been taken away.
                if (!own.contains(name)) {
                    throw Failure.badInput(ParameterMessage.NOT_OWN.of(account.name(), name));
                }
                if (values.keySet().stream().anyMatch(set -> Names.same(set, name))) {
                    throw Failure.badInput(Message.GIVEN_TWICE.of(name));
                }
                UserTables.removeParameter(transaction, key, name);
                changed.add("no " + name);
            }
            List<UserTables.Parameter> rows = rows(metadata, key, values);
            UserTables.putParameters(transaction, rows);
            rows.forEach(row -> changed.add(row.name()));
            return AuditLog.Line.now(
                    session.user(), AuditLog.Event.USER_CHANGED, account.name() + ": parameters " + changed);
        });
    }

    /** Values as the table of parameters keeps them, under a user's key. */
    static List<UserTables.Parameter> rows(Metadata metadata, String key, Map<String, Value> values) {
        List<UserTables.Parameter> rows = new ArrayList<>();
        values.forEach((written, value) -> {
            Setting.SessionParameter parameter = metadata.sessionParameter(written);
            String name = parameter.name();
            if (value instanceof Value.Items list
                    && list.values().stream()
                            .anyMatch(item -> item instanceof Value.Items || item instanceof Value.ValueTable)) {
                throw Failure.badInput(ParameterMessage.CANNOT_BE_STORED.of(name));
            }
            rows.add(new UserTables.Parameter(
                    key,
                    name,
                    metadata.parameterIdentity(name).id(),
                    parameter.domain().checked(value, name)));
        });
        return rows;
    }

    private static Map<String, Value> own(Account account, Transaction transaction) {
        Map<String, Value> own = new TreeMap<>();
        UserTables.parameters(transaction, Account.keyOf(account.name())).stream()
                .filter(UserTables.Parameter::isOfOneUser)
                .forEach(row -> own.put(row.name(), row.value()));
        return own;
    }
}
