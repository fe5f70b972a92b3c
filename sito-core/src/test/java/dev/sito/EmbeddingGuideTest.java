package dev.sito;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.zaxxer.hikari.HikariDataSource;
import dev.sito.testing.Fixtures;
import dev.sito.testing.TestDatabase;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Runs the code of the manual's guide to embedding, which must be the code here. */
class EmbeddingGuideTest {
    public interface Statistics {
        long invoices();
    }

    @Test
    void theGuideShowsOnlyCodeThatRunsHere() throws IOException {
        String source =
                Files.readString(Fixtures.ROOT.resolve("sito-core/src/test/java/dev/sito/EmbeddingGuideTest.java"));
        List<String> examples = Pattern.compile("(?s)```java\n(.*?)```")
                .matcher(Files.readString(Fixtures.ROOT.resolve("docs/java.md")))
                .results()
                .map(match -> match.group(1))
                .toList();
        assertThat(examples)
                .hasSizeGreaterThan(5)
                .allSatisfy(example -> assertThat(source).containsIgnoringWhitespaces(example));
    }

    @ParameterizedTest
    @EnumSource
    void theGuide(TestDatabase database) throws SQLException {
        Path folder = Fixtures.TRADE;
        try (HikariDataSource pool = database.newPool()) {
            Configuration configuration = Configuration.read(folder);
            Migration.plan(configuration, pool).apply();
            Sito sito = Sito.builder(configuration)
                    .dataSource(pool)
                    .posting("Document.ПрибутковаНакладна", EmbeddingGuideTest::postInvoice)
                    .initializer(
                            "ПоточнаОрганізація", session -> configuration.reference("Catalog.Організації", "holding"))
                    .privilegedModule(
                            Statistics.class,
                            session -> () -> session.query("SELECT Ref FROM Document.ПрибутковаНакладна")
                                    .list()
                                    .size())
                    .open();
            sito.load(folder.resolve("data.yaml"));

            try (sito) {
                reading(sito);
                tables(sito.session("manager2"));
                writing(sito, configuration);
                postingInOwnTransaction(sito, configuration, pool);
                usersAndModes(sito);
            }
        }
    }

    private static void reading(Sito sito) {
        try (Session session = sito.session("manager2")) {
            List<Row> rows = session.query(
                            "SELECT ALLOWED Number, Сума FROM Document.ПрибутковаНакладна WHERE Date >= &From")
                    .bind("From", LocalDate.of(2024, 4, 1))
                    .list();
            assertThat(rows.get(0).get("Сума", BigDecimal.class)).isEqualTo("400");
            assertThat(session.can("Delete", "Document.ПрибутковаНакладна")).isTrue();
        }
    }

    private static void tables(Session session) {
        ValueTable wanted = new ValueTable("Number").add("002").add("004");
        TemporaryTables tables = session.temporaryTables();
        session.query("SELECT ALLOWED Сума INTO Sums FROM Document.ПрибутковаНакладна WHERE Number IN (&Wanted)")
                .bind("Wanted", wanted)
                .using(tables)
                .list();
        Row total = session.query("SELECT Сума FROM Sums TOTALS SUM(Сума) BY OVERALL")
                .using(tables)
                .list()
                .get(0);
        assertThat(total.isTotal()).isTrue();
        assertThat(total.get("Сума", BigDecimal.class)).isEqualTo("200");
    }

    private static void writing(Sito sito, Configuration configuration) {
        try (Session session = sito.session("manager1")) {
            DataObject invoice = session.records()
                    .create("Document.ПрибутковаНакладна")
                    .set("Date", LocalDate.of(2024, 8, 1))
                    .set("Контрагент", configuration.reference("Catalog.Контрагенти", "alfa"));
            invoice.section("Товари").append().set("Кількість", 3);
            session.records().save(invoice);
            assertThat(invoice.get("Number")).isEqualTo("005");

            invoice.set("Контрагент", configuration.reference("Catalog.Контрагенти", "gamma"));
            assertThatThrownBy(() -> session.records().save(invoice)).isInstanceOf(AccessDeniedException.class);
        }
    }

    private static void postInvoice(Posting posting) {
        RecordSet stock = posting.recordSet("AccumulationRegister.Запаси");
        for (DataRecord line : posting.document().section("Товари")) {
            stock.records()
                    .append()
                    .set("RecordType", posting.session().configuration().reference("AccumulationRecordType", "Receipt"))
                    .set("Організація", posting.document().get("Організація"))
                    .set("Номенклатура", line.get("Номенклатура"))
                    .set("Кількість", line.get("Кількість"));
        }
    }

    private static void postingInOwnTransaction(Sito sito, Configuration configuration, DataSource pool)
            throws SQLException {
        Reference reference = configuration.reference("Document.ПрибутковаНакладна", "d2");
        try (Session session = sito.session("admin");
                Connection connection = pool.getConnection()) {
            connection.setAutoCommit(false);
            session.transaction(connection, () -> {
                DataObject invoice = session.records().load(reference).orElseThrow();
                session.records().post(invoice);
                session.records().setConstant("ВикористовуватиRLS", true);
            });
            connection.commit();
        }
        assertThat(sito.session("admin")
                        .records()
                        .loadRecordSet("AccumulationRegister.Запаси", Map.of("Recorder", reference))
                        .records())
                .hasSize(3);
    }

    private static void usersAndModes(Sito sito) {
        try (Session admin = sito.session("admin")) {
            admin.users().add("olena", List.of("СвояОрганізація"));
            admin.users().setPassword("olena", "correct horse");
        }
        try (Session session =
                sito.session().user("olena").password("correct horse").open()) {
            Query all = session.query("SELECT ALLOWED Ref FROM Document.ПрибутковаНакладна");
            assertThat(all.list()).hasSize(2);
            assertThat(session.modes().privileged(() -> all.list())).hasSize(5);
            assertThat(session.module(Statistics.class).invoices()).isEqualTo(5);
        }
    }
}
