package dev.sito.internal.store;

import static java.util.stream.Collectors.joining;

import dev.sito.internal.layout.Layout;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Value;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What a session last saw of its user, of the database's structure and of the switches of access. Each query reads it again beside its own
 * statement, so that a change costs nothing until it happens.
 *
 * @param user the user's key; empty for none
 * @param query gives the text as it is now, for the user's key
 */
public record Stamp(String user, String text, String query) {
    static final String FROM = " FROM \"sito.format\" f LEFT JOIN \"sito.users\" u ON u.\"key\" = ?";

    /** It ends in a + or a - for each of the switches, which are constants. */
    static String expression(List<ObjectName> switches) {
        return "CONCAT(f.\"structure\", ' ', u.\"id\", ' ', u.\"disabled\", ' ', u.\"roles\""
                + switches.stream()
                        .map(constant -> ", CASE WHEN (SELECT \"value\" FROM "
                                + Layout.quote(Layout.tableName(constant.toString()))
                                + ") = FALSE THEN '-' ELSE '+' END")
                        .collect(joining())
                + ")";
    }

    /** Whether each of the switches is on, by its name. */
    public Map<String, Value> switches(List<ObjectName> switches) {
        return IntStream.range(0, switches.size())
                .boxed()
                .collect(Collectors.toMap(
                        index -> switches.get(index).name(),
                        index -> Value.of(text.charAt(text.length() - switches.size() + index) == '+')));
    }

    /** The operation must start again, with the session brought up to date. */
    @SuppressWarnings("serial")
    public static final class Outdated extends RuntimeException {
        Outdated() {
            super(null, null, false, false);
        }
    }

    void check(ResultSet current) throws SQLException {
        if (!current.next() || !text.equals(current.getString(1))) {
            throw new Outdated();
        }
    }
}
