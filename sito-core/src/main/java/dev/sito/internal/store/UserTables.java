package dev.sito.internal.store;

import static java.util.stream.Collectors.joining;

import dev.sito.internal.layout.StoredValues;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Value;
import dev.sito.internal.model.Values;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The stored users and session parameters, with no checks. */
public final class UserTables {
    /** Stands for a user's key in the parameters that are everyone's. */
    public static final String EVERYONE = "";

    /** Stands for it in the parameters that are guesses. No user's name begins with a space. */
    public static final String GUESSED = " guessed";

    private static final String COLUMNS = "u.\"id\", u.\"name\", u.\"roles\", u.\"disabled\", u.\"password\"";

    /** One statement's view of a user, who may not exist. */
    public record Sighting(
            Stamp stamp, UUID structure, @Nullable Account account) {}

    /** {@code id} is the parameter's UUID in the dump. */
    public record Parameter(String user, String name, String id, Value value) {
        public boolean isOfOneUser() {
            return !user.equals(EVERYONE) && !user.equals(GUESSED);
        }
    }

    private UserTables() {}

    public static Sighting look(Transaction transaction, String key) {
        return look(transaction, key, List.of());
    }

    public static Sighting look(Transaction transaction, String key, List<ObjectName> switches) {
        String stamp = Stamp.expression(switches);
        return transaction
                .query(
                        "SELECT " + COLUMNS + ", f.\"structure\", " + stamp + Stamp.FROM,
                        row -> new Sighting(
                                new Stamp(key, row.getString(7), "SELECT " + stamp + Stamp.FROM),
                                row.getObject(6, UUID.class),
                                row.getObject(1) == null ? null : account(row)),
                        key)
                .get(0);
    }

    public static List<Account> all(Transaction transaction) {
        return transaction.query("SELECT " + COLUMNS + " FROM \"sito.users\" u", UserTables::account).stream()
                .sorted(Comparator.comparing(account -> Value.of(account.name()), Values::compare))
                .toList();
    }

    public static void put(Transaction transaction, List<Account> accounts) {
        transaction.batch("DELETE FROM \"sito.users\" WHERE \"key\" = ?", accounts, account ->
                new Object[] {Account.keyOf(account.name())});
        transaction.batch("INSERT INTO \"sito.users\" VALUES (?, ?, ?, ?, ?, ?)", accounts, account -> new Object[] {
            Account.keyOf(account.name()),
            account.id(),
            account.name(),
            account.roles().entrySet().stream()
                    .map(role -> role.getKey() + "\t" + role.getValue() + "\n")
                    .collect(joining()),
            account.disabled(),
            account.password()
        });
    }

    public static void remove(Transaction transaction, Account account) {
        transaction.update("DELETE FROM \"sito.users\" WHERE \"key\" = ?", Account.keyOf(account.name()));
        removeParameters(transaction, List.of(Account.keyOf(account.name())));
    }

    /** The user's own, everyone's and the guesses. */
    public static List<Parameter> parameters(Transaction transaction, String key) {
        return transaction.query(
                "SELECT * FROM \"sito.parameters\" WHERE \"user\" IN (?, ?, ?)",
                UserTables::parameter,
                EVERYONE,
                GUESSED,
                key);
    }

    public static List<Parameter> allParameters(Transaction transaction) {
        return transaction.query("SELECT * FROM \"sito.parameters\" ORDER BY \"name\"", UserTables::parameter);
    }

    public static void removeParameters(Transaction transaction, List<String> keys) {
        transaction.batch("DELETE FROM \"sito.parameters\" WHERE \"user\" = ?", keys, key -> new Object[] {key});
    }

    public static void removeParameter(Transaction transaction, String key, String name) {
        transaction.update("DELETE FROM \"sito.parameters\" WHERE \"user\" = ? AND \"name\" = ?", key, name);
    }

    public static void putParameters(Transaction transaction, List<Parameter> parameters) {
        transaction.batch(
                "DELETE FROM \"sito.parameters\" WHERE \"user\" = ? AND \"name\" = ?", parameters, parameter ->
                        new Object[] {parameter.user(), parameter.name()});
        transaction.batch(
                "INSERT INTO \"sito.parameters\" VALUES (?, ?, ?, ?)", parameters, parameter -> new Object[] {
                    parameter.user(), parameter.name(), parameter.id(), StoredValues.text(parameter.value())
                });
    }

    private static Account account(ResultSet row) throws SQLException {
        Map<String, String> roles = new LinkedHashMap<>();
        row.getString(3)
                .lines()
                .map(line -> line.split("\t", -1))
                .forEach(role -> roles.put(role[0], role.length > 1 ? role[1] : ""));
        return new Account(row.getObject(1, UUID.class), row.getString(2), roles, row.getBoolean(4), row.getString(5));
    }

    private static Parameter parameter(ResultSet row) throws SQLException {
        return new Parameter(
                row.getString(1), row.getString(2), row.getString(3), StoredValues.value(row.getString(4)));
    }
}
