package dev.sito.testing;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/** Real databases for tests. Each call gives an empty one. PostgreSQL starts once, and stops with the JVM. */
public enum TestDatabase {
    H2,
    POSTGRES;

    private static final AtomicInteger COUNT = new AtomicInteger();

    private static final class Server {
        static final String URL = start();

        private static String start() {
            try {
                // The C locale knows no Cyrillic case, so nothing can lean on the database's own.
                return EmbeddedPostgres.builder()
                        .setLocaleConfig("locale", "C")
                        .start()
                        .getJdbcUrl("postgres", "postgres");
            } catch (IOException exception) {
                throw new UncheckedIOException(exception);
            }
        }
    }

    public String newUrl() {
        String name = "test" + COUNT.incrementAndGet();
        if (this == H2) {
            return "jdbc:h2:mem:" + name + ";DB_CLOSE_DELAY=-1";
        }
        execute(Server.URL, "CREATE SCHEMA " + name);
        return Server.URL + "&currentSchema=" + name;
    }

    /** The schema of a URL that {@link #POSTGRES} has given. */
    public static String schema(String url) {
        return url.replaceFirst(".*=", "");
    }

    /** Frees a database of {@link #newUrl}, for tests that make thousands. */
    public void drop(String url) {
        execute(url, this == H2 ? "SHUTDOWN" : "DROP SCHEMA " + schema(url) + " CASCADE");
    }

    public HikariDataSource newPool() {
        return pool(newUrl());
    }

    public static HikariDataSource pool(String url) {
        HikariConfig config = new HikariConfig();
        config.setJdbcUrl(url);
        config.setMinimumIdle(0);
        config.setMaximumPoolSize(6);
        config.setConnectionTimeout(5_000);
        return new HikariDataSource(config);
    }

    /** Plain SQL on a connection of its own, as another process would run it. */
    public static void execute(String url, String sql) {
        try (Connection connection = DriverManager.getConnection(url);
                Statement statement = connection.createStatement()) {
            statement.execute(sql);
        } catch (SQLException exception) {
            throw new IllegalStateException(exception);
        }
    }

    public static List<String> column(String url, String sql) {
        try (Connection connection = DriverManager.getConnection(url);
                Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(sql)) {
            List<String> values = new ArrayList<>();
            while (rows.next()) {
                values.add(rows.getString(1));
            }
            return values;
        } catch (SQLException exception) {
            throw new IllegalStateException(exception);
        }
    }
}
