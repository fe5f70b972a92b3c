package dev.sito;

import static org.assertj.core.api.Assertions.assertThat;

import com.zaxxer.hikari.HikariDataSource;
import dev.sito.internal.store.Format;
import dev.sito.testing.Fixtures;
import dev.sito.testing.TestDatabase;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Opens a database as each format has stored it. A new format needs a folder of its own, and the earlier ones stay as they are. */
class StoredFormatsTest {
    private static final String INVOICES = "Document.НакладнаЗНазвоюЩоНеВміщаєтьсяВІм'яТаблиці";

    static Stream<Arguments> formats() {
        return IntStream.rangeClosed(1, Format.VERSION)
                .boxed()
                .flatMap(version -> Stream.of(TestDatabase.values()).map(database -> Arguments.of(version, database)));
    }

    @ParameterizedTest
    @MethodSource("formats")
    void itOpensWholeAndTakesWrites(int version, TestDatabase database, @TempDir Path folder) throws IOException {
        Path stored = Fixtures.ROOT.resolve("sito-core/src/test/resources/formats/" + version);
        Configuration configuration = Configuration.read(stored);
        try (HikariDataSource pool = TestDatabase.pool(restored(stored, database, folder))) {
            if (version < Format.VERSION) {
                Migration.plan(configuration, pool).apply();
            }
            try (Sito sito = Sito.open(configuration, pool);
                    Session admin = sito.session("admin");
                    Session clerk =
                            sito.session().user("clerk").password("пароль").open()) {
                assertThat(column(clerk, "SELECT ALLOWED Description FROM Catalog.Фірми ORDER BY Description"))
                        .containsExactly("Перша", "Тека");
                assertThat(column(clerk, "SELECT ALLOWED Курс FROM InformationRegister.Курси"))
                        .containsExactly(new BigDecimal("38.0021"));
                assertThat(column(admin, "SELECT Будьщо FROM " + INVOICES + " ORDER BY Number"))
                        .containsExactly(
                                configuration.reference("Catalog.Фірми", "Своя"),
                                "текст",
                                new BigDecimal("1.25"),
                                LocalDateTime.of(2024, 12, 31, 0, 0),
                                true,
                                new UUID(0, 7),
                                new byte[] {1, 2, 3},
                                Undefined.VALUE);
                assertThat(column(admin, "SELECT Value FROM Constant.Гасло")).containsExactly("Ґава");
                assertThat(admin.closingDates().list())
                        .containsExactly(new ClosingDate(null, null, LocalDate.of(2023, 12, 31)));
                assertThat(admin.users().list())
                        .filteredOn(User::isDisabled)
                        .extracting(User::name)
                        .containsExactly("gone");
                assertThat(admin.users().auditLog(100))
                        .extracting(AuditEntry::detail)
                        .anyMatch(detail -> detail.contains("clerk: new password"));

                DataObject invoice = admin.records()
                        .load(configuration.reference(INVOICES, "d"))
                        .orElseThrow();
                assertThat(List.of(invoice.get("Date"), invoice.get("Стан")))
                        .containsExactly(
                                LocalDateTime.of(2024, 2, 3, 4, 5, 6),
                                configuration.reference("Enum.Стани", "Закритий"));
                assertThat(invoice.section("Рядки")).hasSize(2);
                String balance = "SELECT СумаBalance FROM AccumulationRegister.Борги.Balance";
                assertThat(column(admin, balance)).containsExactly(new BigDecimal("3.5"));
                admin.records().delete(invoice);
                assertThat(column(admin, balance)).isEmpty();
                assertThat(column(admin, "SELECT Сума FROM " + INVOICES + ".Рядки"))
                        .isEmpty();
                DataObject next = admin.records().create(INVOICES);
                admin.records().save(next);
                assertThat(next.get("Number")).isEqualTo("009");
            }
        }
    }

    /** For H2 it is the file itself, so that a version of H2 that cannot read it is noticed too. */
    private static String restored(Path stored, TestDatabase database, Path folder) throws IOException {
        if (database == TestDatabase.POSTGRES) {
            String url = database.newUrl();
            TestDatabase.execute(url, Files.readString(stored.resolve("postgres.sql")));
            return url;
        }
        try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(stored.resolve("h2.zip")))) {
            assertThat(zip.getNextEntry()).isNotNull();
            Files.copy(zip, folder.resolve("stored.mv.db"));
        }
        return "jdbc:h2:file:" + folder.resolve("stored");
    }

    private static List<Object> column(Session session, String query) {
        return session.query(query).list().stream().map(row -> row.get(0)).toList();
    }
}
