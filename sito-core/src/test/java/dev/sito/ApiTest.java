package dev.sito;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.zaxxer.hikari.HikariDataSource;
import dev.sito.testing.Fixtures;
import dev.sito.testing.TestDatabase;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ApiTest {
    private static final Configuration TRADE = Configuration.read(Fixtures.TRADE);
    private static final Path DATA = Fixtures.TRADE.resolve("data.yaml");
    private static final String INVOICES = "Document.ПрибутковаНакладна";

    @ParameterizedTest
    @EnumSource
    void everyKindOfValueComesBackAsItWent(TestDatabase database) {
        List<Object> values = Arrays.asList(
                null,
                true,
                new BigDecimal("-12345678901234567890.000000000000000001"),
                new BigDecimal("1000"),
                LocalDateTime.of(1, 1, 1, 0, 0),
                LocalDateTime.of(1582, 10, 10, 1, 2, 3),
                LocalDateTime.of(2024, 3, 31, 3, 30),
                "Ґ'\"\\ 😀 ",
                UUID.randomUUID(),
                new byte[] {0, -1},
                TRADE.reference("Довідник.Контрагенти", "alfa"),
                new ValueType("Catalog.Контрагенти"),
                Undefined.VALUE);
        try (HikariDataSource pool = database.newPool();
                Sito sito = Sito.open(TRADE, pool);
                Session session = sito.session().open()) {
            for (Object value : values) {
                Row row = session.query("SELECT &V AS V, &V IN (&List) AS Found")
                        .bind("v", value)
                        .bind("List", Arrays.asList(value, "other"))
                        .list()
                        .get(0);
                assertThat(row.get("v")).isEqualTo(value);
                assertThat(row.get("Found")).as("%s", value).isEqualTo(value == null ? null : true);
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void aStreamIsRefusedBeforeItsFirstRowAndGivesItsConnectionBack(TestDatabase database) {
        try (HikariDataSource pool = database.newPool();
                Sito sito = Sito.open(TRADE, pool)) {
            sito.load(DATA);
            try (Session session = sito.session("manager1")) {
                assertThatThrownBy(() -> session.query("SELECT Number FROM " + INVOICES + " ORDER BY Number").stream())
                        .isInstanceOf(AccessDeniedException.class)
                        .hasMessageContainingAll("Read", INVOICES)
                        .hasMessageNotContaining("003");
                try (Stream<Row> rows =
                        session
                                .query("SELECT Number FROM " + INVOICES + " WHERE Сума < 300 ORDER BY Number")
                                .stream()) {
                    assertThat(rows.map(row -> row.get(0))).containsExactly("001", "002");
                }
                assertThat(session.query("SELECT 1").stream().iterator()).hasNext();
                assertThat(pool.getHikariPoolMXBean().getActiveConnections()).isOne();
            }
            assertThat(pool.getHikariPoolMXBean().getActiveConnections()).isZero();
        }
    }

    @Test
    void sessionsDoNotShareWhatTheCachesHold() {
        try (Sito sito = Sito.open(TRADE)) {
            sito.load(DATA);
            String query = "SELECT SUM(Сума) FROM " + INVOICES;
            List<Session.Builder> logins = List.of(
                    sito.session().user("manager1").filterOnly(),
                    sito.session().user("manager2").filterOnly(),
                    sito.session().privileged(),
                    sito.session()
                            .user("keeper")
                            .filterOnly()
                            .parameter("ПоточнаОрганізація", TRADE.reference("Catalog.Організації", "holding")),
                    sito.session().user("keeper").filterOnly().parameter("ВикористовуватиRLS", false),
                    sito.session().user("keeper").filterOnly());
            List<Integer> totals = List.of(300, 600, 1500, 900, 1500, 600);
            IntStream.range(0, 600).parallel().forEach(run -> {
                try (Session session = logins.get(run % 6).open()) {
                    assertThat(session.query(query).list().get(0).get(0))
                            .isEqualTo(BigDecimal.valueOf(totals.get(run % 6)));
                }
            });
            assertThatThrownBy(() -> sito.session("manager1").query(query).list())
                    .isInstanceOf(AccessDeniedException.class);
        }
    }

    @Test
    void hiddenMissingAndUnreadableObjectsLookAlike() {
        try (Sito sito = Sito.open(TRADE)) {
            sito.load(DATA);
            List<Reference> references = Stream.concat(
                            Stream.of("alfa", "gamma", "missing", "")
                                    .map(key -> TRADE.reference("Catalog.Контрагенти", key)),
                            Stream.of(TRADE.reference("Catalog.Організації", "dairy")))
                    .toList();
            assertThat(sito.session("manager1").present(references).values())
                    .containsExactly("Альфа", "<Object not found>", "<Object not found>", "", "<Object not found>");
        }
    }

    @Test
    void misuseIsRefused() {
        Sito sito = Sito.open(TRADE);
        Session session = sito.session().open();
        Query query = session.query("SELECT &A");
        for (Object value : List.of(
                new Object(),
                Double.NaN,
                "a\0b",
                new BigDecimal("1E+40"),
                LocalDate.of(10_000, 1, 1),
                List.of(List.of()),
                new Reference("Catalog.X", UUID.randomUUID()))) {
            assertThatThrownBy(() -> query.bind("A", value)).isInstanceOf(InvalidInputException.class);
        }
        assertThatThrownBy(() -> sito.session().parameter("ВикористовуватиRLS", "yes"))
                .isInstanceOf(InvalidInputException.class);
        assertThatThrownBy(() -> sito.session("nobody"))
                .isInstanceOfSatisfying(
                        InvalidInputException.class,
                        exception -> assertThat(exception.getMessage(new Locale("uk")))
                                .startsWith("Користувача «nobody» не знайдено"));
        sito.close();
        assertThatThrownBy(query::list).isInstanceOf(IllegalStateException.class);
    }
}
