package dev.sito.internal.server;

import static dev.sito.internal.server.Company.NUMBERS;
import static dev.sito.testing.TestDatabase.POSTGRES;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sito.Configuration;
import dev.sito.Migration;
import dev.sito.internal.engine.SignIns;
import dev.sito.internal.store.Transaction;
import dev.sito.internal.text.Budget;
import dev.sito.internal.text.TextFiles;
import dev.sito.testing.Fixtures;
import dev.sito.testing.Relay;
import dev.sito.testing.TestDatabase;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Whatever a request waits for, it ends, gives its turn back, and health tells the truth meanwhile. */
class FaultsTest {
    private static final int SECONDS = 2;
    private static final String UNAVAILABLE = "503 unavailable";
    private static final String TIME_LIMIT = "422 time-limit";

    @TempDir
    Path folder;

    private static ServerOptions options(int seconds) {
        return Company.options(false, false, seconds, Integer.MAX_VALUE);
    }

    @Test
    void aSilentOrStoppedDatabaseHangsNothing() throws Exception {
        String direct = POSTGRES.newUrl();
        try (Relay relay = new Relay(direct);
                Company company = new Company(relay.url(), folder, options(SECONDS))) {
            Client admin = signIn(company, "admin");
            Client keeper = signIn(company, "storekeeper");
            String endless = "{'text': '" + QueryRoutesTest.ENDLESS + "', 'id': '" + UUID.randomUUID() + "'}";
            CompletableFuture<Client.Answer> running = start(() -> admin.post("query", endless));
            String active = "FROM pg_stat_activity WHERE state = 'active' AND query LIKE '%COUNT(%номен' || 'клатура%'";
            await(() -> running.isDone()
                    || !TestDatabase.column(direct, "SELECT 1 " + active).isEmpty());
            relay.fallSilent();
            List<CompletableFuture<Client.Answer>> others = Stream.<Supplier<Client.Answer>>of(
                            () -> keeper.query(NUMBERS),
                            () -> admin.post("objects/Catalog.Контрагенти", "{}"),
                            () -> company.anyone.signIn("admin", Company.PASSWORD),
                            () -> company.anyone.get("health"))
                    .map(FaultsTest::start)
                    .toList();
            assertThat(company.anyone.send("HEAD", "health", "").status()).isEqualTo(503);
            assertThat(others)
                    .allSatisfy(other -> assertThat(other.get().problem()).isEqualTo(UNAVAILABLE));
            assertThat(running.get().problem()).isEqualTo(UNAVAILABLE);
            // No cancel has reached the server, and it has not been told that the connection is closed.
            await(() -> TestDatabase.column(direct, "SELECT 1 " + active).isEmpty());
            relay.refuse();
            assertHealth(company, 503);
            relay.recover();
            await(() -> admin.query(NUMBERS).status() == 200);
            assertHealth(company, 200);
        }
    }

    @ParameterizedTest
    @EnumSource(TestDatabase.class)
    void theTimeLimitCoversTheWaitForALockAndForAConnection(TestDatabase database) throws SQLException {
        try (Company company = new Company(database, folder, options(SECONDS))) {
            Client admin = signIn(company, "admin");
            try (Transaction holder = company.site.database().begin()) {
                holder.update(
                        database == POSTGRES
                                ? "LOCK TABLE \"catalog.контрагенти\""
                                : "UPDATE \"sito.format\" SET \"target\" = ''");
                assertThat(admin.post("objects/Catalog.Контрагенти", "{}").problem())
                        .isEqualTo(TIME_LIMIT);
            }
            assertThat(admin.column("SELECT COUNT(*) FROM Catalog.Контрагенти")).containsExactly("4");

            company.pool.setConnectionTimeout(Duration.ofMinutes(5).toMillis());
            List<Connection> all = new ArrayList<>();
            while (all.size() < company.pool.getMaximumPoolSize()) {
                all.add(company.pool.getConnection());
            }
            assertThat(admin.query(NUMBERS).problem()).isEqualTo(UNAVAILABLE);
            for (Connection connection : all) {
                connection.close();
            }
            admin.post("objects/Catalog.Контрагенти", "{}").ok();
            await(() -> company.pool.getHikariPoolMXBean().getActiveConnections() == 0);
        }
    }

    @Test
    void aSilentWriterLosesItsLocksAndASilentUploadItsConnection() throws IOException {
        try (Company company = new Company(POSTGRES, folder, options(SECONDS));
                Socket uploading = new Socket(
                        company.server.address().getHost(),
                        company.server.address().getPort())) {
            uploading
                    .getOutputStream()
                    .write(
                            "POST /api/sign-in HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\nContent-Length: 99\r\n\r\n{"
                                    .getBytes(UTF_8));
            Client admin = signIn(company, "admin");
            Budget request = Budget.begin().timed(Duration.ofSeconds(1));
            try (request) {
                Transaction abandoned = company.site.database().begin();
                abandoned.update("LOCK TABLE \"catalog.контрагенти\"");
            }
            await(() -> admin.post("objects/Catalog.Контрагенти", "{}").status() == 201);
            // After its own 30 s, Jetty would send an answer.
            assertThat(uploading.getInputStream().read()).isEqualTo(-1);
        }
    }

    @Test
    void aClientThatStopsReadingLosesItsTurn() throws IOException {
        try (Company company = new Company(POSTGRES, folder, options(600));
                Socket silent = new Socket()) {
            Client admin = signIn(company, "admin");
            byte[] body = "{\"seconds\": 2, \"text\": \"SELECT \\\"%s\\\" FROM %s\"}"
                    .formatted("x".repeat(5_000), QueryRoutesTest.product(8))
                    .getBytes(UTF_8);
            silent.setReceiveBufferSize(1 << 10);
            silent.connect(new InetSocketAddress(
                    company.server.address().getHost(), company.server.address().getPort()));
            silent.getOutputStream()
                    .write(
                            "POST /api/query HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\nAccept: %s\r\nAuthorization: %s\r\nContent-Length: %d\r\n\r\n"
                                    .formatted(
                                            QueryRoutes.STREAM, admin.headers().get("Authorization"), body.length)
                                    .getBytes(UTF_8));
            silent.getOutputStream().write(body);
            assertThat(new String(silent.getInputStream().readNBytes(12), UTF_8))
                    .isEqualTo("HTTP/1.1 200");
            // The user has one turn. Jetty's own patience with the client is 30 s.
            assertThat(admin.post("query", "{'text': 'SELECT 1', 'seconds': 1}").problem())
                    .isEqualTo(UNAVAILABLE);
            admin.post("query", "{'text': 'SELECT 1', 'seconds': 20}").ok();
        }
    }

    @ParameterizedTest
    @EnumSource(TestDatabase.class)
    void afterAMigrationTheServerSaysThatItIsDown(TestDatabase database) {
        try (Company company = new Company(database, folder, options(30))) {
            Client admin = company.anyone.as("admin");
            assertHealth(company, 200);
            String changed = TextFiles.read(company.file).replace("\ncatalogs:\n", "\ncatalogs:\n  Added: {}\n");
            Path other = Fixtures.write(folder, "other/sito.yaml", changed);
            Migration.plan(Configuration.read(other), company.pool).apply();
            assertHealth(company, 503);
            Client.Answer refused = admin.query(NUMBERS);
            assertThat(refused.problem()).isEqualTo(UNAVAILABLE);
            assertThat(refused.text()).contains("migrated");
        }
    }

    /** Hashing a password takes a good part of a short time limit on a busy machine. */
    private static Client signIn(Company company, String user) {
        String token = new SignIns(company.site.engine())
                .signIn(user, Company.PASSWORD, "", Duration.ofHours(1))
                .orElseThrow()
                .token();
        Client client = company.anyone.with("Authorization", "Bearer " + token);
        await(() -> client.query(NUMBERS).status() == 200);
        return client;
    }

    private static void assertHealth(Company company, int status) {
        CompletableFuture<Client.Answer> head = start(() -> company.anyone.send("HEAD", "health", ""));
        assertThat(company.anyone.get("health").status()).isEqualTo(status);
        assertThat(head.join().status()).isEqualTo(status);
    }

    private static CompletableFuture<Client.Answer> start(Supplier<Client.Answer> request) {
        return CompletableFuture.supplyAsync(request, task -> new Thread(task).start());
    }

    private static void await(BooleanSupplier condition) {
        long start = System.nanoTime();
        while (!condition.getAsBoolean()) {
            assertThat(Duration.ofNanos(System.nanoTime() - start)).isLessThan(Duration.ofMinutes(1));
            LockSupport.parkNanos(20_000_000);
        }
    }
}
