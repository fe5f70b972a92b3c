package dev.sito.internal.jdbc;

import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The way to an engine, for one user. A value is null, or is of a class that {@link Cells} knows. */
interface Link {
    /** Of a result or a table. With no single type, {@code type} is empty. The sizes are 0 where they are not known. */
    record Column(String name, String type, int size, int scale, boolean nullable) {
        static Column of(String name, List<String> types) {
            return new Column(name, types.size() == 1 ? types.get(0) : "", 0, 0, true);
        }
    }

    /** A table, under the name that a query gives it. */
    record Listed(String name, List<Column> columns, List<String> key) {}

    interface Rows {
        List<Column> columns();

        /** Null after the last. */
        @Nullable
        List<@Nullable Object> next() throws SQLException;

        void close() throws SQLException;
    }

    /** One run of a query. */
    interface Run {
        Rows start() throws SQLException;

        /** From any thread, at any time, and as often as it takes. */
        void stop();
    }

    Run prepare(String text, Map<String, @Nullable Object> parameters);

    /** Those that the user may read, with their tabular sections. */
    List<Listed> tables() throws SQLException;

    /** Fails unless the user could run a query now. */
    void check(Duration timeout) throws SQLException;

    void close() throws SQLException;
}
