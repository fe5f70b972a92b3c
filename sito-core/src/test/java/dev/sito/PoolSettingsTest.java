package dev.sito;

import static dev.sito.Shop.CONFIGURATION;
import static dev.sito.Shop.NORTH;
import static dev.sito.Shop.assertInvalid;
import static dev.sito.Shop.rows;
import static dev.sito.Shop.sale;
import static dev.sito.testing.TestDatabase.POSTGRES;
import static dev.sito.testing.TestDatabase.column;
import static dev.sito.testing.TestDatabase.execute;
import static dev.sito.testing.TestDatabase.schema;
import static org.assertj.core.api.Assertions.assertThat;

import com.zaxxer.hikari.HikariDataSource;
import dev.sito.testing.Fixtures;
import dev.sito.testing.TestDatabase;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No setting of the application's pool changes where Sito's data goes, or what a query finds. */
class PoolSettingsTest {
    private static final String COUNT = "SELECT COUNT(*) FROM Document.Sale";
    private static final List<String> LEVELS =
            List.of("READ_UNCOMMITTED", "READ_COMMITTED", "REPEATABLE_READ", "SERIALIZABLE");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"%s,%s", "\"$user\", %S, %s", "pg_catalog,pg_temp,\"%s\",%s"})
    void tablesLieInTheFirstSchemaOfThePath(String path) {
        try (Shop other = new Shop(POSTGRES)) {
            String own = POSTGRES.newUrl();
            try (HikariDataSource pool =
                            TestDatabase.pool(withPath(own, path.formatted(schema(own), schema(other.url))));
                    Sito sito = Sito.open(CONFIGURATION, pool)) {
                assertThat(rows(sito.session().privileged().open(), COUNT)).containsExactly("[0]");
                sito.load(Shop.FOLDER.resolve("data.yaml"));
                Session ann = sito.session("ann");
                ann.records().save(sale(ann, NORTH));
            }
            assertThat(column(own, "SELECT COUNT(*) FROM \"document.sale\"")).containsExactly("3");
            assertThat(other.rows(COUNT)).containsExactly("[2]");
        }
    }

    @Test
    void aMigrationDropsNothingInALaterSchema() {
        try (Shop other = new Shop(POSTGRES)) {
            String own = POSTGRES.newUrl();
            try (HikariDataSource pool = TestDatabase.pool(own + "," + schema(other.url))) {
                Sito.open(CONFIGURATION, pool).close();
                // As a dump's table that has not been needed yet.
                execute(
                        own,
                        "DROP TABLE \"catalog.goods\"; UPDATE \"sito.tables\" SET made = FALSE WHERE name = 'Catalog.Goods'");
                Fixtures.write(folder, "sito.yaml", "name: Empty\ncatalogs: {Other: {}}\n");
                Migration.plan(Configuration.read(folder), pool).applyLosingData();
            }
            assertThat(other.rows("SELECT COUNT(*) FROM Catalog.Goods")).containsExactly("[3]");
            assertThat(other.rows("SELECT COUNT(*) FROM AccumulationRegister.Stock.Balance"))
                    .containsExactly("[0]");
        }
    }

    @Test
    void aSlipInTheFirstSchemaDoesNotLeadToTheNext() {
        try (Shop other = new Shop(POSTGRES);
                HikariDataSource pool = TestDatabase.pool(withPath(other.url, "tenant_c," + schema(other.url)))) {
            assertInvalid(() -> Sito.open(CONFIGURATION, pool), "\"tenant_c\"");
        }
    }

    @Test
    void theApplicationsTransactionMayHaveItsOwnSchemaFirst() throws SQLException {
        try (Shop shop = new Shop(POSTGRES);
                Connection connection = DriverManager.getConnection(POSTGRES.newUrl() + "," + schema(shop.url))) {
            String schema = connection.getSchema();
            connection.setAutoCommit(false);
            shop.ann.transaction(connection, () -> shop.ann.records().save(sale(shop.ann, NORTH)));
            assertThat(connection.getSchema()).isEqualTo(schema);
            connection.commit();
            assertThat(shop.rows(COUNT)).containsExactly("[3]");
        }
    }

    @ParameterizedTest
    @EnumSource(TestDatabase.class)
    void everyLevelAndAutoCommitSettingWorksAndIsGivenBack(TestDatabase database) throws SQLException {
        try (Shop shop = new Shop(database)) {
            int sales = 2;
            for (String level : LEVELS) {
                for (boolean autoCommit : List.of(true, false)) {
                    try (HikariDataSource pool = pool(shop.url, level, autoCommit);
                            Sito sito = Sito.open(CONFIGURATION, pool);
                            Connection uncommitted = DriverManager.getConnection(shop.url);
                            Statement statement = uncommitted.createStatement()) {
                        Session ann = sito.session("ann");
                        ann.records().save(sale(ann, NORTH));
                        assertThat(shop.rows(COUNT)).containsExactly("[" + ++sales + "]");
                        uncommitted.setAutoCommit(false);
                        statement.execute("UPDATE \"informationregister.keepers\" SET \"login\" = 'ann'");
                        Shop.assertDenied(() -> ann.records().load(Shop.THEIRS));
                        uncommitted.rollback();
                        try (Connection connection = pool.getConnection()) {
                            assertThat(connection.getAutoCommit()).isEqualTo(autoCommit);
                            assertThat(connection.getTransactionIsolation()).isEqualTo(1 << LEVELS.indexOf(level));
                        }
                    }
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aQueryByRefThatWaitsForAMigrationSeesItsResult(boolean autoCommit) throws Exception {
        try (Shop shop = new Shop(POSTGRES)) {
            for (String level : LEVELS) {
                try (HikariDataSource pool = pool(shop.url, level, autoCommit);
                        Sito sito = Sito.open(CONFIGURATION, pool);
                        Connection migrating = DriverManager.getConnection(shop.url);
                        Statement statement = migrating.createStatement()) {
                    Query query = sito.session("ann")
                            .query("SELECT ALLOWED Number FROM Document.Sale WHERE Ref = &Ref")
                            .bind("Ref", Shop.MINE);
                    assertThat(query.list()).hasSize(1);
                    // A migration's steps, with the same structure in the end.
                    migrating.setAutoCommit(false);
                    statement.execute("""
                            LOCK TABLE "sito.format";
                            CREATE TABLE copy AS TABLE "document.sale";
                            DROP TABLE "document.sale";
                            ALTER TABLE copy RENAME TO "document.sale\"""");
                    CompletableFuture<List<Row>> found =
                            CompletableFuture.supplyAsync(query::list, task -> new Thread(task).start());
                    while (!found.isDone()
                            && column(shop.url, "SELECT 1 FROM pg_locks WHERE NOT granted")
                                    .isEmpty()) {
                        Thread.sleep(10);
                    }
                    migrating.commit();
                    assertThat(found.get()).as(level).hasSize(1);
                }
            }
        }
    }

    @Test
    void aSchemaThatThePoolHasSetAndNotCommittedHolds() {
        try (Shop other = new Shop(POSTGRES)) {
            String own = POSTGRES.newUrl();
            try (HikariDataSource pool = pool(other.url, "REPEATABLE_READ", false)) {
                pool.setSchema(schema(own));
                pool.setConnectionInitSql("SELECT 1");
                try (Sito sito = Sito.open(CONFIGURATION, pool)) {
                    assertThat(rows(sito.session().privileged().open(), COUNT)).containsExactly("[0]");
                }
            }
        }
    }

    private static HikariDataSource pool(String url, String level, boolean autoCommit) {
        HikariDataSource pool = new HikariDataSource();
        pool.setJdbcUrl(url);
        pool.setMaximumPoolSize(1);
        pool.setTransactionIsolation("TRANSACTION_" + level);
        pool.setAutoCommit(autoCommit);
        return pool;
    }

    private static String withPath(String url, String path) {
        return url.replaceFirst("[^=]*$", "") + URLEncoder.encode(path, StandardCharsets.UTF_8);
    }
}
