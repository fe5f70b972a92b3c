package dev.sito;

import dev.sito.internal.result.TableSpace;
import java.util.List;

/**
 * Temporary tables that outlive one query, for queries of one session to {@linkplain Query#using share}. They are kept in memory, as they were
 * filled: what a privileged query has put there, any query that is given them can read. A query that fails leaves them as they were.
 */
public final class TemporaryTables {
    private final Session session;
    private final TableSpace tables = new TableSpace();

    TemporaryTables(Session session) {
        this.session = session;
    }

    /** Returns the names of the tables, in the order in which they were made. */
    public List<String> names() {
        return tables.names();
    }

    TableSpace of(Session user) {
        if (!user.equals(session)) {
            throw new IllegalArgumentException("These temporary tables belong to another session");
        }
        return tables;
    }
}
