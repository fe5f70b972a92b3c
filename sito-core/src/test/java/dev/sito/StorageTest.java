package dev.sito;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.zaxxer.hikari.HikariDataSource;
import dev.sito.internal.data.DataFile;
import dev.sito.internal.engine.Engine;
import dev.sito.internal.engine.Login;
import dev.sito.internal.engine.UserSession;
import dev.sito.internal.layout.Layout;
import dev.sito.internal.model.Domain;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.plan.Part;
import dev.sito.internal.store.Database;
import dev.sito.internal.text.Source;
import dev.sito.internal.yaml.Yaml;
import dev.sito.testing.Fixtures;
import dev.sito.testing.TestDatabase;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class StorageTest {
    private static final Configuration TRADE = Configuration.read(Fixtures.TRADE);
    private static final String NAMES = "SELECT \"description\" FROM \"catalog.організації\" ORDER BY 1";

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void theLayoutIsTheOneInTheManual(TestDatabase database) {
        String url = stored(database);
        assertThat(TestDatabase.column(url, """
                SELECT CONCAT("ref", ' ', "підстава.tag", ' ', "підстава.id", ' ', "підстава.string", '.')
                FROM "document.прибуткованакладна" WHERE "number" > '001' ORDER BY "number"
                """))
                .containsExactly(
                        "a8bb5137-4ddb-3796-8bf1-866f85fd227c 4637337143122240603 d0186a2b-ca8c-3872-8d98-c6e293c6d02c .",
                        "619928cf-f768-3b98-91b9-6655a8d2c7c6 5 00000000-0000-0000-0000-000000000000 Лист.",
                        "70249653-bb93-307b-a952-015df9a6d844 1 00000000-0000-0000-0000-000000000000 .");
        assertThat(TestDatabase.column(url, "SELECT COUNT(*) FROM \"informationregister.менеджериконтрагентів\""))
                .containsExactly("4");
        assertThat(new Layout(TRADE.metadata(), name -> false)
                        .columnName(new Layout.Column(
                                Field.declared(
                                        "Я".repeat(32), Domain.DATE, Field.Purpose.ATTRIBUTE, Field.Use.BOTH, false),
                                Part.DATE)))
                .isEqualTo("я".repeat(26) + "~b7c6bf80a0");
    }

    @ParameterizedTest
    @EnumSource
    void loadingAgainReplacesRecordsWithTheirSectionsAndKeepsTheRest(TestDatabase database) {
        try (HikariDataSource pool = TestDatabase.pool(stored(database));
                Sito sito = Sito.open(TRADE, pool)) {
            sito.load(Fixtures.write(folder, "more.yaml", """
                    Document.ПрибутковаНакладна: [{Ref: d2, Товари: [{Кількість: 100}]}]
                    AccumulationRegister.Запаси: [{Recorder: d2, Кількість: 1000}]
                    InformationRegister.Ціни: [{Period: 2024-01-01, Номенклатура: tv, Ціна: 1}]
                    """));
            Session session = sito.session().privileged().open();
            assertThat(Stream.of(
                                    "SUM(Кількість) FROM Document.ПрибутковаНакладна.Товари",
                                    "SUM(Кількість) FROM AccumulationRegister.Запаси",
                                    "SUM(Ціна) FROM InformationRegister.Ціни")
                            .map(query -> session.query("SELECT " + query)
                                    .list()
                                    .get(0)
                                    .toString()))
                    .containsExactly("[111]", "[1013]", "[851]");
        }
    }

    @ParameterizedTest
    @EnumSource
    void aLoadThatTheDatabaseRefusesStoresNothing(TestDatabase database) {
        String url = stored(database);
        TestDatabase.execute(url, "ALTER TABLE \"catalog.номенклатура\" ADD CHECK (\"code\" <> 'bad')");
        try (HikariDataSource pool = TestDatabase.pool(url);
                Sito sito = Sito.open(TRADE, pool)) {
            Path file = Fixtures.write(
                    folder,
                    "more.yaml",
                    "Catalog.Організації: [{Ref: dairy, Description: changed}]\nCatalog.Номенклатура: [{Code: bad}]");
            assertThatThrownBy(() -> sito.load(file)).isInstanceOf(DatabaseException.class);
        }
        assertThat(TestDatabase.column(url, NAMES)).containsExactly("Керуюча компанія", "Молочний завод");
    }

    @ParameterizedTest
    @EnumSource
    void aScratchRunSeesItsDataOnTopOfTheStoredAndLeavesNothing(TestDatabase database) {
        String url = database.newUrl();
        try (HikariDataSource pool = TestDatabase.pool(url);
                Sito sito = Sito.open(TRADE, pool)) {
            sito.load(Fixtures.write(folder, "stored.yaml", "Catalog.Організації: [{Description: stored}]"));
        }
        Metadata metadata = TRADE.metadata();
        try (Engine engine = new Engine(metadata, Database.scratch(metadata, url))) {
            engine.load(
                    DataFile.read(metadata, Yaml.parse("first.yaml", "Catalog.Організації: [{Description: passing}]")));
            engine.load(DataFile.read(metadata, Fixtures.TRADE.resolve("data.yaml")));
            UserSession session = engine.session(Login.of("admin"));
            assertThatThrownBy(() -> session.list(Source.of("query", 1, "SELECT 1 / 0"), Map.of()))
                    .hasMessageContaining("zero");
            assertThat(session.list(
                                    Source.of("query", 1, "SELECT 1 FROM Catalog.Організації, Catalog.Контрагенти"),
                                    Map.of())
                            .rows())
                    .hasSize(16);
        }
        assertThat(TestDatabase.column(url, NAMES)).containsExactly("stored");
        assertThat(TestDatabase.column(
                        url, "SELECT 1 FROM \"catalog.контрагенти\" UNION ALL SELECT 1 FROM \"sito.users\""))
                .isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void aScratchRunLeavesAnEmptyDatabaseEmpty(TestDatabase database) {
        String url = database.newUrl();
        try (Engine engine = new Engine(TRADE.metadata(), Database.scratch(TRADE.metadata(), url))) {
            engine.load(DataFile.read(TRADE.metadata(), Fixtures.TRADE.resolve("data.yaml")));
        }
        Stream.of("catalog.контрагенти", "sito.format")
                .forEach(table -> assertThatThrownBy(() -> TestDatabase.column(url, "SELECT 1 FROM \"" + table + "\""))
                        .hasMessageContaining(table));
    }

    @Test
    void anH2ThatIgnoresCaseIsRefused() {
        try (HikariDataSource pool = TestDatabase.pool(TestDatabase.H2.newUrl() + ";IGNORECASE=TRUE")) {
            assertThatThrownBy(() -> Sito.open(TRADE, pool)).hasMessageContaining("compare strings exactly");
        }
    }

    @Test
    void processesThatStartTogetherCreateEachTableOnce() {
        String url = TestDatabase.POSTGRES.newUrl();
        List<CompletableFuture<Integer>> runs = IntStream.range(0, 4)
                .mapToObj(run -> CompletableFuture.supplyAsync(
                        () -> {
                            try (HikariDataSource pool = TestDatabase.pool(url);
                                    Sito sito = Sito.open(TRADE, pool)) {
                                return sito.session()
                                        .privileged()
                                        .open()
                                        .query("SELECT * FROM Constants")
                                        .list()
                                        .size();
                            }
                        },
                        task -> new Thread(task).start()))
                .toList();
        assertThat(runs.stream().map(CompletableFuture::join)).containsOnly(1);
    }

    private static String stored(TestDatabase database) {
        String url = database.newUrl();
        try (HikariDataSource pool = TestDatabase.pool(url);
                Sito sito = Sito.open(TRADE, pool)) {
            sito.load(Fixtures.TRADE.resolve("data.yaml"));
        }
        return url;
    }
}
