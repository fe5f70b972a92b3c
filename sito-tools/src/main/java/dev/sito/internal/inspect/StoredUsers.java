package dev.sito.internal.inspect;

import dev.sito.internal.engine.Engine;
import dev.sito.internal.engine.Login;
import dev.sito.internal.engine.Transactions;
import dev.sito.internal.store.Account;
import dev.sito.internal.store.UserTables;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** The users of a database, for tools that hold the database itself. */
public final class StoredUsers {
    private StoredUsers() {}

    /** Those who can sign in, by name. */
    public static List<Account> of(Engine engine) {
        try (Transactions.Scope scope = engine.session(new Login(null, List.of(), Map.of(), false, false, false))
                .transactions()
                .begin()) {
            return UserTables.all(scope.transaction()).stream()
                    .filter(account -> !account.disabled())
                    .sorted(Comparator.comparing(Account::name))
                    .toList();
        }
    }
}
