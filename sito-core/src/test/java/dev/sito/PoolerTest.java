package dev.sito;

import static dev.sito.Shop.CONFIGURATION;
import static dev.sito.Shop.NORTH;
import static dev.sito.Shop.assertDenied;
import static dev.sito.Shop.assertInvalid;
import static dev.sito.Shop.rows;
import static dev.sito.Shop.sale;
import static dev.sito.testing.TestDatabase.schema;
import static org.assertj.core.api.Assertions.assertThat;

import com.zaxxer.hikari.HikariDataSource;
import dev.sito.internal.config.Configurations;
import dev.sito.internal.data.DataFile;
import dev.sito.internal.engine.Engine;
import dev.sito.internal.engine.Login;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Value;
import dev.sito.internal.store.Database;
import dev.sito.internal.store.Locations;
import dev.sito.internal.text.Source;
import dev.sito.testing.PgBouncer;
import dev.sito.testing.TestDatabase;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.postgresql.PGConnection;
import org.postgresql.ds.PGSimpleDataSource;

/** Behind a real pgbouncer, where every client's transactions share two server connections. */
class PoolerTest {
    private static final String SALES = "SELECT ALLOWED Number FROM Document.Sale ORDER BY Number";
    /** Twice the number of runs after which the driver names a statement. */
    private static final int ROUNDS = 10;

    @TempDir
    Path folder;

    private PgBouncer pooler;
    private Shop shop;
    private String url;

    @BeforeEach
    void start() throws Exception {
        shop = new Shop(TestDatabase.POSTGRES);
        pooler = new PgBouncer(folder, shop.url, 2);
        url = pooler.url();
        // Two transactions at once make it open both of its connections.
        try (Connection first = source(url).getConnection();
                Connection second = source(url).getConnection()) {
            for (Connection connection : List.of(first, second)) {
                connection.setAutoCommit(false);
                run(connection, "SELECT 1");
            }
            run(first, "ROLLBACK");
            run(second, "ROLLBACK");
        }
    }

    @AfterEach
    void stop() {
        shop.close();
        if (pooler != null) {
            pooler.close();
        }
    }

    /** Each pool stands for a process: the names of statements are counted for each connection. */
    @ParameterizedTest
    @ValueSource(strings = {"", "&prepareThreshold=1", "&prepareThreshold=-1", "&prepareThreshold=3&autosave=always"})
    void eachUserGetsTheirOwnRows(String settings) {
        try (HikariDataSource one = TestDatabase.pool(Locations.url(url + settings));
                HikariDataSource other = TestDatabase.pool(Locations.url(url + settings));
                Sito first = Sito.open(CONFIGURATION, one);
                Sito second = Sito.open(CONFIGURATION, other)) {
            assertOwnRows(first, second);
            try (Sito unpooled = Sito.open(CONFIGURATION, source(url + settings))) {
                assertOwnRows(first, unpooled);
            }
        }
    }

    @Test
    void theSameHoldsWhereAWrapperHidesTheDriver() {
        try (HikariDataSource one = TestDatabase.pool(url);
                HikariDataSource other = TestDatabase.pool(url);
                Sito first = Sito.open(CONFIGURATION, hiding(DataSource.class, one));
                Sito second = Sito.open(CONFIGURATION, hiding(DataSource.class, other))) {
            assertOwnRows(first, second);
        }
    }

    @Test
    void theApplicationsNamedStatementsAreNeitherRunNorDisturbed() throws SQLException {
        try (HikariDataSource pool = TestDatabase.pool(url)) {
            pool.setMaximumPoolSize(1);
            // The driver now knows its COMMIT as S_1. For the next user of that server connection, S_1 is something
            // else.
            try (Connection connection = pool.getConnection()) {
                connection.setAutoCommit(false);
                run(connection, "SELECT 1");
                connection.commit();
            }
            try (Connection first = source(url).getConnection();
                    Connection second = source(url).getConnection()) {
                for (Connection connection : List.of(first, second)) {
                    connection.setAutoCommit(false);
                    run(connection, "DEALLOCATE ALL; PREPARE \"S_1\" AS SELECT 1; PREPARE \"S_2\" AS SELECT 2");
                }
                run(first, "COMMIT");
                run(second, "COMMIT");
            }
            try (Sito sito = Sito.open(CONFIGURATION, pool)) {
                Session ann = sito.session("ann");
                for (int round = 0; round < ROUNDS; round++) {
                    ann.records().save(sale(ann, NORTH));
                    assertDenied(() -> ann.records().save(sale(ann, Shop.SOUTH)));
                    assertThat(shop.rows(SALES)).hasSize(round + 3);
                }
                try (Connection connection = pool.getConnection()) {
                    assertThat(connection.unwrap(PGConnection.class).getPrepareThreshold())
                            .isEqualTo(5);
                    connection.setAutoCommit(false);
                    run(connection, "SET LOCAL search_path = " + schema(shop.url));
                    for (int round = 0; round < ROUNDS; round++) {
                        ann.transaction(connection, () -> ann.records().save(sale(ann, NORTH)));
                    }
                    run(connection, "COMMIT");
                }
                assertThat(shop.rows(SALES)).hasSize(2 * ROUNDS + 2);
            }
        }
        for (int round = 0; round < 2; round++) {
            assertThat(TestDatabase.column(url, "SELECT name FROM pg_prepared_statements"))
                    .containsExactlyInAnyOrder("S_1", "S_2");
        }
    }

    @Test
    void anotherClientsSettingsDoNotLeadToAnotherSchema() {
        try (Shop other = new Shop(TestDatabase.POSTGRES);
                HikariDataSource pool = TestDatabase.pool(url);
                Sito sito = Sito.open(CONFIGURATION, pool)) {
            other.admin.records().save(sale(other.admin, NORTH));
            for (int round = 0; round < 4; round++) {
                TestDatabase.execute(
                        url,
                        "SET default_transaction_isolation = serializable; SET search_path = " + schema(other.url));
            }
            assertOwnRows(sito, sito);
            sito.session("ann").records().save(sale(sito.session("ann"), NORTH));
            assertThat(shop.rows(SALES)).hasSize(3);
            assertThat(other.rows(SALES)).hasSize(3);
            assertInvalid(
                    () -> Sito.open(CONFIGURATION, source(url.replaceFirst("&currentSchema=.*", ""))),
                    "may be another client's");
            assertThat(TestDatabase.column(url, "SELECT CONCAT(current_schema(), ' ', current_setting('jit'))"))
                    .containsExactly(schema(other.url) + " on");
        }
    }

    /** As {@code sito query --db} with {@code -d} has it. */
    @Test
    void aScratchDatabaseLeavesNoTemporaryTableToTheNextClient() {
        Metadata metadata = Configurations.read(Shop.FOLDER, List.of());
        String empty = url.replace(schema(url), schema(TestDatabase.POSTGRES.newUrl()));
        for (int round = 0; round < 3; round++) {
            try (Engine engine = new Engine(metadata, Database.scratch(metadata, empty))) {
                assertThat(engine.isStored()).isFalse();
                engine.load(DataFile.read(metadata, Shop.FOLDER.resolve("data.yaml")));
                assertThat(engine.session(Login.of("ann"))
                                .list(Source.of("query", 1, SALES), Map.of())
                                .rows())
                        .containsExactly(List.of(Value.of("0041")));
            }
        }
    }

    @Test
    void aDirectConnectionKeepsItsNamedStatements() throws SQLException {
        for (int round = 0; round < ROUNDS; round++) {
            assertThat(rows(shop.ann, SALES)).containsExactly("[0041]");
        }
        try (Connection connection = shop.pool.getConnection();
                PreparedStatement named = connection.prepareStatement(
                        "SELECT 1 FROM pg_prepared_statements WHERE statement LIKE '%document.' || 'sale%'")) {
            assertThat(named.executeQuery().next()).isTrue();
        }
    }

    private static void assertOwnRows(Sito first, Sito second) {
        Session ann = first.session("ann");
        Session bob = second.session("bob");
        for (int round = 0; round < ROUNDS; round++) {
            assertThat(rows(ann, SALES)).containsExactly("[0041]");
            assertThat(rows(bob, SALES)).containsExactly("[secret]");
            assertThat(ann.records().load(Shop.MINE)).isPresent();
            assertDenied(() -> bob.records().load(Shop.MINE));
            try (Stream<Row> streamed = bob.query(SALES).stream()) {
                assertThat(streamed.map(Row::toString)).containsExactly("[secret]");
            }
        }
    }

    private static DataSource source(String url) {
        PGSimpleDataSource source = new PGSimpleDataSource();
        source.setUrl(url);
        return source;
    }

    private static void run(Connection connection, String sql) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }

    private static <T> T hiding(Class<T> type, Object real) {
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(), new Class<?>[] {type}, (proxy, method, arguments) -> {
                    if (method.getName().equals("unwrap")) {
                        throw new SQLException("hidden");
                    }
                    try {
                        Object result = method.invoke(real, arguments);
                        return method.getName().equals("getConnection") ? hiding(Connection.class, result) : result;
                    } catch (InvocationTargetException thrown) {
                        throw thrown.getCause();
                    }
                }));
    }
}
