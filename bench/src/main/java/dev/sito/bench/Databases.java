package dev.sito.bench;

import static java.util.Objects.requireNonNull;

import com.zaxxer.hikari.HikariDataSource;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import javax.sql.DataSource;

/** Where each configuration keeps its tables. All hold the same documents. */
final class Databases implements AutoCloseable {
    private final Map<Path, HikariDataSource> pools;

    /** {@code url} is given the name of a configuration's folder. */
    Databases(Collection<Path> configurations, UnaryOperator<String> url) {
        pools = configurations.stream()
                .collect(Collectors.toMap(
                        path -> path, path -> Benchmarks.pool(url.apply(String.valueOf(path.getFileName())))));
    }

    static Databases of(List<Reader> readers, UnaryOperator<String> url) {
        return new Databases(
                readers.stream().map(Reader::configuration).distinct().toList(), url);
    }

    Set<Path> configurations() {
        return pools.keySet();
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
