package dev.sito.internal.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.zaxxer.hikari.HikariDataSource;
import dev.sito.internal.config.Configurations;
import dev.sito.internal.engine.Engine;
import dev.sito.internal.engine.Login;
import dev.sito.internal.engine.UserSession;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Value;
import dev.sito.internal.text.Budget;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Source;
import dev.sito.testing.Fixtures;
import dev.sito.testing.TestDatabase;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class StoppingTest {
    private static final Metadata SHOP =
            Configurations.read(Fixtures.ROOT.resolve("sito-core/src/test/resources/shop"), List.of());

    @Test
    void h2IsStoppedWhileItPreparesAndItsConnectionServesOn() {
        String sql = "SELECT 1 AS a";
        for (int depth = 0; depth < 40; depth++) {
            sql = "SELECT l.a FROM (" + sql + ") l JOIN (SELECT 1 AS a) r ON l.a = r.a";
        }
        assertStopped(TestDatabase.H2, sql);
    }

    @ParameterizedTest
    @EnumSource(TestDatabase.class)
    void noCancelReachesTheNextStatement(TestDatabase database) {
        assertStopped(
                database, "SELECT SUM(a.n * b.n) FROM %1$s a(n), %1$s b(n)".formatted(numbers(database, 1_000_000)));
    }

    @Test
    void compilingIsStoppedAndLeavesNothingBehind() {
        try (Engine engine = new Engine(SHOP, Database.inMemory(SHOP))) {
            Value limit = Value.of(10);
            UserSession session = engine.session(
                    new Login(null, List.of("Limited"), Map.of(), false, false, true), Map.of("Limit", () -> {
                        // The restriction is being compiled when its parameter is asked for.
                        Budget.current().stop(StoreMessage.TRY_AGAIN.of());
                        return limit;
                    }));
            Source query = Source.of("query", 1, "SELECT ALLOWED COUNT(*) FROM Catalog.Goods");
            assertThatThrownBy(() -> session.list(query, Map.of())).isInstanceOf(Budget.Stopped.class);
            UserSession next =
                    engine.session(new Login(null, List.of("Limited"), Map.of("Limit", limit), false, false, true));
            assertThat(next.list(query, Map.of()).rows()).containsExactly(List.of(Value.of(0)));
        }
    }

    private static void assertStopped(TestDatabase database, String endless) {
        try (HikariDataSource pool = database.newPool()) {
            pool.setMaximumPoolSize(1);
            Server server = Server.of(SHOP, pool);
            try (Budget budget = Budget.begin()) {
                CompletableFuture.delayedExecutor(300, TimeUnit.MILLISECONDS)
                        .execute(() -> budget.stop(StoreMessage.TRY_AGAIN.of()));
                assertThatThrownBy(() -> server.consult(reading -> reading.query(endless, row -> true)))
                        .isInstanceOfAny(Failure.class, Budget.Stopped.class);
                assertThat(budget.stopped()).isPresent();
            }
            String sum = "SELECT SUM(n) FROM " + numbers(database, 100_000) + " a(n)";
            List<Long> sums = server.consult(reading -> reading.query(sum, row -> row.getLong(1)));
            assertThat(sums).containsExactly(5_000_050_000L);
        }
    }

    private static String numbers(TestDatabase database, int count) {
        return database == TestDatabase.H2
                ? "(SELECT x FROM SYSTEM_RANGE(1, " + count + "))"
                : "generate_series(CAST(1 AS bigint), " + count + ")";
    }
}
