package dev.sito.bench;

import static java.util.Objects.requireNonNull;

import com.zaxxer.hikari.HikariDataSource;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import javax.sql.DataSource;

/** Where each of the two configurations keeps its tables. Both hold the same documents. */
final class Databases implements AutoCloseable {
    private final Map<Path, HikariDataSource> pools;

    Databases(String demoUrl, String olderUrl) {
        pools = Map.of(Tables.DEMO, Benchmarks.pool(demoUrl), Tables.OLDER, Benchmarks.pool(olderUrl));
    }

    HikariDataSource of(Path configuration) {
        return requireNonNull(pools.get(configuration));
    }

    HikariDataSource of(Reader reader) {
        return of(reader.configuration());
    }

    /** One that no pool stands in front of. */
    Connection connect(Reader reader) throws SQLException {
        return DriverManager.getConnection(of(reader).getJdbcUrl());
    }

    void executeInEach(String sql) {
        pools.values().forEach(pool -> execute(pool, sql));
    }

    static void execute(DataSource source, String sql) {
        try (Connection connection = source.getConnection();
                Statement statement = connection.createStatement()) {
            statement.execute(sql);
        } catch (SQLException exception) {
            throw new IllegalStateException(exception);
        }
    }

    @Override
    public void close() {
        pools.values().forEach(HikariDataSource::close);
    }
}
