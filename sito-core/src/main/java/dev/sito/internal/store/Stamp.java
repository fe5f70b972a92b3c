package dev.sito.internal.store;

import java.sql.ResultSet;
import java.sql.SQLException;

/**
 * What a session last saw of its user and of the database's structure. Each query reads it again beside its own
 * statement, so that a change costs nothing until it happens.
 *
 * @param user the user's key; empty for none
 */
public record Stamp(String user, String text) {
    static final String TEXT = "CONCAT(f.\"structure\", ' ', u.\"id\", ' ', u.\"disabled\", ' ', u.\"roles\")";
    static final String FROM = " FROM \"sito.format\" f LEFT JOIN \"sito.users\" u ON u.\"key\" = ?";
    static final String QUERY = "SELECT " + TEXT + FROM;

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
