package dev.sito.internal.jdbc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.zaxxer.hikari.HikariDataSource;
import dev.sito.internal.data.DataFile;
import dev.sito.internal.engine.Accounts;
import dev.sito.internal.engine.Login;
import dev.sito.internal.engine.Passwords;
import dev.sito.internal.server.ServerOptions;
import dev.sito.internal.server.Site;
import dev.sito.internal.server.WebServer;
import dev.sito.testing.Fixtures;
import dev.sito.testing.TestDatabase;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** The trade example on a database, reached in this process or through a server on loopback. */
final class Trade implements AutoCloseable {
    static final String PASSWORD = "пароль;1";
    private static final String HASH = Passwords.hash(PASSWORD);

    enum Way {
        H2,
        POSTGRES,
        SERVER_ON_H2,
        SERVER_ON_POSTGRES
    }

    final String url;
    final String database;
    final Accounts accounts;
    private final HikariDataSource pool;
    private final WebServer server;

    Trade(Way way) {
        database = (way.name().endsWith("H2") ? TestDatabase.H2 : TestDatabase.POSTGRES).newUrl();
        pool = TestDatabase.pool(database);
        pool.setMaximumPoolSize(ServerOptions.CONNECTIONS);
        Site site = new Site(Fixtures.TRADE, List.of(), pool);
        site.engine().load(DataFile.read(site.engine().metadata(), Fixtures.TRADE.resolve("data.yaml")));
        accounts = new Accounts(site.engine().session(Login.of("admin")));
        accounts.list().forEach(user -> accounts.change(user.name(), account -> account.withPassword(HASH)));
        server = way.name().startsWith("SERVER") ? WebServer.start(site, ServerOptions.local()) : null;
        url = "jdbc:sito:" + (server == null ? Fixtures.TRADE + ";db=" + database : server.address());
    }

    Connection as(String user) throws SQLException {
        return DriverManager.getConnection(url, user, PASSWORD);
    }

    /** Each row as its strings with a bar between them. With no labels, those of all the columns. */
    static List<String> rows(ResultSet rows, String... labels) throws SQLException {
        try (rows) {
            List<String> all = new ArrayList<>();
            while (rows.next()) {
                StringJoiner row = new StringJoiner("|");
                for (int index = 0;
                        index
                                < (labels.length > 0
                                        ? labels.length
                                        : rows.getMetaData().getColumnCount());
                        index++) {
                    row.add(labels.length > 0 ? rows.getString(labels[index]) : rows.getString(index + 1));
                }
                all.add(row.toString());
            }
            return all;
        }
    }

    static void assertState(String state, ThrowingCallable work) {
        assertThatThrownBy(work)
                .isInstanceOfSatisfying(
                        SQLException.class,
                        error -> assertThat(error.getSQLState())
                                .as(error.toString())
                                .isEqualTo(state));
    }

    @Override
    public void close() {
        if (server != null) {
            server.close();
        }
        pool.close();
    }
}
