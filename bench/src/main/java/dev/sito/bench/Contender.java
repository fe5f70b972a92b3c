package dev.sito.bench;

import dev.sito.Query;
import dev.sito.Reference;
import dev.sito.Session;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One way to get a workload's rows. */
interface Contender {
    List<List<Object>> rows() throws SQLException;

    /** Through the public API, from the query's text each time. */
    static Contender sito(Session session, Workload workload) {
        return () -> {
            Query query = session.query(workload.query());
            workload.arguments().forEach(query::bind);
            return query.list().stream()
                    .map(row -> IntStream.range(0, row.columns().size())
                            .mapToObj(index -> plain(row.get(index)))
                            .toList())
                    .toList();
        };
    }

    /** A prepared statement on a connection that is already open, with no transaction around it. */
    static Contender jdbc(Connection connection, Workload workload, String restriction) {
        String written = workload.sql().formatted(restriction);
        // H2 reads a name with no quotes in upper case.
        String sql = written.replaceAll("\\b([dos])\\.(ref|number|date|description)\\b", "$1.\"$2\"");
        return () -> {
            try (PreparedStatement statement = connection.prepareStatement(sql)) {
                int index = 0;
                for (Object argument : workload.arguments().values()) {
                    statement.setObject(++index, plain(argument));
                }
                return read(statement.executeQuery());
            }
        };
    }

    private static List<List<Object>> read(ResultSet result) throws SQLException {
        List<List<Object>> rows = new ArrayList<>();
        ResultSetMetaData columns = result.getMetaData();
        while (result.next()) {
            List<Object> row = new ArrayList<>();
            for (int column = 1; column <= columns.getColumnCount(); column++) {
                row.add(plain(
                        columns.getColumnType(column) == java.sql.Types.TIMESTAMP
                                ? result.getObject(column, LocalDateTime.class)
                                : result.getObject(column)));
            }
            rows.add(row);
        }
        return rows;
    }

    private static Object plain(@Nullable Object value) {
        if (value instanceof Number number) {
            return number.longValue();
        }
        return value instanceof Reference reference ? reference.id() : Objects.requireNonNullElse(value, "NULL");
    }
}
