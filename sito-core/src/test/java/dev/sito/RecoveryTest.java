package dev.sito;

import static dev.sito.Shop.CONFIGURATION;
import static dev.sito.Shop.rows;
import static dev.sito.testing.TestDatabase.column;
import static dev.sito.testing.TestDatabase.execute;
import static org.assertj.core.api.Assertions.assertThat;

import com.zaxxer.hikari.HikariDataSource;
import dev.sito.testing.TestDatabase;
import dev.sito.testing.WatchedSource;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.postgresql.PGConnection;

/** The cache of access data, on a PostgreSQL of its own that nothing else writes to. */
class RecoveryTest {
    private static final String SALES = "SELECT ALLOWED Number FROM Document.Sale";
    private static final String SNAPSHOT = "SELECT pg_current_snapshot()";
    private static final String KEEPERS = "UPDATE \"informationregister.keepers\" SET login = '%s' WHERE login = '%s'";

    private static EmbeddedPostgres postgres;
    private static String url;

    @BeforeAll
    static void start() throws Exception {
        // The record of a rollback stays in memory until the log's writer wakes.
        postgres = EmbeddedPostgres.builder()
                .setServerConfig("wal_writer_delay", "10s")
                .setServerConfig("autovacuum", "off")
                .start();
        url = postgres.getJdbcUrl("postgres", "postgres");
        try (Sito sito = Sito.open(CONFIGURATION, postgres.getPostgresDatabase())) {
            sito.load(Shop.FOLDER.resolve("data.yaml"));
        }
    }

    @AfterAll
    static void stop() throws Exception {
        postgres.close();
    }

    @Test
    void aTransactionIdThatIsUsedAgainDoesNotBringOldAccessBack() throws Exception {
        try (Sito sito = Sito.open(CONFIGURATION, postgres.getPostgresDatabase())) {
            Session ann = sito.session("ann");
            boolean repeated = false;
            for (int attempt = 0; attempt < 5 && !repeated; attempt++) {
                execute(url, "CHECKPOINT");
                execute(url, "BEGIN; SELECT pg_current_xact_id(); ROLLBACK");
                assertThat(rows(ann, SALES)).containsExactly("[0041]");
                List<String> before = column(url, SNAPSHOT);
                crash();
                execute(url, KEEPERS.formatted("nobody", "ann"));
                repeated = column(url, SNAPSHOT).equals(before);
                List<String> seen = rows(ann, SALES);
                execute(url, KEEPERS.formatted("ann", "nobody"));
                assertThat(seen).isEmpty();
            }
            assertThat(repeated).as("the snapshot has come again").isTrue();
        }
    }

    /** A restore, a failover and another cluster at the address all come to this: a connection that has not read the data yet. */
    @Test
    void accessDataIsReadOnceOnEachConnection() {
        try (HikariDataSource pool = TestDatabase.pool(url)) {
            WatchedSource watched = new WatchedSource(pool);
            try (Sito sito = Sito.open(CONFIGURATION, watched.source())) {
                Session ann = sito.session("ann");
                rows(ann, SALES);
                assertThat(accessReads(watched, ann)).isZero();
                pool.getHikariPoolMXBean().softEvictConnections();
                assertThat(accessReads(watched, ann)).isOne();
                try (Stream<Row> holding = sito.session("admin").query(SALES).stream()) {
                    assertThat(accessReads(watched, ann)).isOne();
                    assertThat(accessReads(watched, ann)).isZero();
                    assertThat(holding).hasSize(2);
                }
                assertThat(accessReads(watched, ann)).isZero();
            }
        }
    }

    private static long accessReads(WatchedSource watched, Session session) {
        watched.prepared.clear();
        assertThat(rows(session, SALES)).containsExactly("[0041]");
        return watched.prepared.stream().filter(sql -> sql.contains("keepers")).count();
    }

    /** The server ends all its processes and replays its log, and keeps its time of start. */
    private static void crash() throws SQLException, InterruptedException {
        try (Connection victim = DriverManager.getConnection(url);
                Connection witness = DriverManager.getConnection(url)) {
            ProcessHandle.of(victim.unwrap(PGConnection.class).getBackendPID())
                    .orElseThrow()
                    .destroyForcibly();
            while (witness.isValid(10)) {
                Thread.sleep(10);
            }
        }
        for (int attempt = 0; ; attempt++) {
            try {
                DriverManager.getConnection(url).close();
                return;
            } catch (SQLException recovering) {
                if (attempt == 1_000) {
                    throw recovering;
                }
                Thread.sleep(50);
            }
        }
    }
}
