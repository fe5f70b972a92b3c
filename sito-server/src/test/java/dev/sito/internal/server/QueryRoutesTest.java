package dev.sito.internal.server;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.sito.testing.TestDatabase;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class QueryRoutesTest extends OnCompany {
    /** It has 6^14 rows to count. */
    static final String ENDLESS = "SELECT COUNT(*) FROM " + product(14);

    static String product(int tables) {
        return IntStream.range(0, tables)
                .mapToObj(index -> "Catalog.Номенклатура AS T" + index)
                .collect(joining(", "));
    }

    @Test
    void valuesKeepTheirTypesThereAndBack() {
        JsonNode page = keeper.query(
                        "SELECT Ref, Date, Сума, Posted, NULL AS N, UNDEFINED AS U, PRESENTATION(Контрагент) AS P, Товари.(Номенклатура) FROM Document.Накладна WHERE Сума = 9160")
                .ok();
        assertThat(page.get("types"))
                .hasToString(
                        "[[\"Document.Накладна\"],[\"Date\"],[\"Number\"],[\"Boolean\"],[],[\"Undefined\"],[\"String\"],[\"ValueTable\"]]");
        JsonNode row = page.at("/rows/0");
        assertThat(row.at("/7/rows").findValuesAsText("presentation")).containsExactly("<Object not found>", "Молоко");
        for (int column = 0; column < 7; column++) {
            assertThat(keeper.post("query", "{'text': 'SELECT &A', 'parameters': {'A': " + row.get(column) + "}}")
                            .ok()
                            .at("/rows/0/0"))
                    .isEqualTo(row.get(column));
        }
        assertThat(keeper.post("query", "{'text': 'SELECT &A', 'parameters': {'A': 12345678901234567890.123456789}}")
                        .text())
                .contains("[[12345678901234567890.123456789]]");
        JsonNode problem = keeper.with("Accept-Language", "uk-UA,en")
                .query("SELECT\\n  Сумма FROM Document.Накладна")
                .json();
        assertThat(List.of(problem.get("line").asInt(), problem.get("column").asInt()))
                .containsExactly(2, 3);
        assertThat(problem.get("detail").asText()).contains("Поле").contains("Сума");
        assertThat(keeper.get("tables?fields=true")
                        .ok()
                        .get("tables")
                        .valueStream()
                        .map(table ->
                                table.get("name").asText() + table.get("fields").isEmpty()))
                .contains("Document.Накладнаfalse")
                .noneMatch(name -> name.contains("Ціни"));
        assertThat(keeper.get("tables/InformationRegister.Ціни").problem()).isEqualTo("403 denied");
        assertThat(keeper.post("query", "{'text': 'SELECT 1', 'external': true}")
                        .problem())
                .isEqualTo("403 denied");
        assertThat(anyone.as("seller")
                        .post("query", "{'text': 'SELECT 1', 'external': true}")
                        .ok()
                        .get("rows"))
                .hasToString("[[1]]");
    }

    @Test
    void rowsComeByThePageOrAsAStream() {
        JsonNode page = admin.post("query", "{'text': '" + Company.NUMBERS + "', 'offset': 2, 'limit': 3}")
                .ok();
        assertThat(page.get("rows") + " " + page.get("more")).isEqualTo("[[\"003\"],[\"004\"],[\"005\"]] true");
        List<String> lines = keeper.with("Accept", QueryRoutes.STREAM)
                .query("SELECT T0.Ref FROM " + product(5))
                .text()
                .lines()
                .toList();
        assertThat(lines)
                .hasSize(3_125 + 2)
                .startsWith("{\"columns\":[\"Ref\"],\"types\":[[\"Catalog.Номенклатура\"]]}")
                .endsWith("{\"end\":true,\"count\":3125,\"more\":false}")
                .noneMatch(line -> line.contains("Холодильник"));
        assertThat(keeper.with("Accept", QueryRoutes.STREAM)
                        .query("SELECT * FROM InformationRegister.Ціни")
                        .problem())
                .isEqualTo("403 denied");
        JsonNode totals = keeper.query("SELECT Сума FROM Document.Накладна TOTALS SUM(Сума) BY OVERALL")
                .ok();
        assertThat(totals.at("/rows/0") + " " + totals.at("/levels/0"))
                .isEqualTo("[11060] {\"depth\":0,\"total\":true}");
        serve(Company.options(false, false, 30, 2_500));
        assertThat(admin.with("Accept", QueryRoutes.STREAM)
                        .query("SELECT 1 FROM " + product(5))
                        .text()
                        .lines())
                .hasSize(2_002)
                .last()
                .asString()
                .contains("too-many-rows");
        assertThat(admin.query("SELECT 1 AS A INTO T FROM " + product(5)).problem())
                .isEqualTo("422 too-many-rows");
    }

    @Test
    void aQueryIsStoppedInTheDatabase() throws Exception {
        assertThat(admin.post("query", "{'text': '" + ENDLESS + "', 'seconds': 1}")
                        .problem())
                .isEqualTo("422 time-limit");
        String id = "'id': '" + UUID.randomUUID() + "'";
        CompletableFuture<Client.Answer> running = CompletableFuture.supplyAsync(
                () -> admin.post("query", "{'text': '" + ENDLESS + "', " + id + "}"), task -> new Thread(task).start());
        keeper.post("query/cancel", "{" + id + "}").ok();
        assertThatThrownBy(() -> running.get(700, TimeUnit.MILLISECONDS)).isInstanceOf(TimeoutException.class);
        assertThat(keeper.column(Company.NUMBERS)).hasSize(3);
        admin.post("query/cancel", "{" + id + "}").ok();
        assertThat(running.get().problem()).isEqualTo("409 cancelled");
        assertThat(admin.column(Company.NUMBERS)).hasSize(6);
        if (database == TestDatabase.POSTGRES) {
            assertThat(
                            TestDatabase.column(
                                    company.url,
                                    "SELECT query FROM pg_stat_activity WHERE state = 'active' AND pid <> pg_backend_pid() AND query LIKE '%COUNT(%номенклатура%'"))
                    .isEmpty();
        }
    }

    @Test
    void listsFollowTheInteractiveRightsAndKeepSearchTextAsText() {
        Client byHand = keeper.with(Call.INTERACTIVE, "true");
        Function<String, List<String>> goods = body -> byHand.post(
                        "console/lists/Catalog.Номенклатура", "{'columns': ['Description', 'Ціна'], " + body + "}")
                .ok()
                .get("rows")
                .valueStream()
                .map(row -> row.get(2).asText())
                .toList();
        assertThat(goods.apply("'parent': ''")).containsExactly("Продукти", "Ящик");
        assertThat(goods.apply("'parent': 'food', 'sort': 'Ціна', 'descending': true"))
                .containsExactly("Сир", "Масло", "Молоко");
        assertThat(goods.apply("'search': 'ЛО'")).containsExactly("Масло", "Молоко");
        assertThat(goods.apply("'search': '%'")).isEmpty();
        assertThat(goods.apply("'search': '\\') OR TRUE ['")).isEmpty();
        assertThat(byHand.post("console/lists/Catalog.Номенклатура", "{'sort': 'Ціна UNION SELECT 1'}")
                        .problem())
                .isEqualTo("400 bad-input");
        admin.get("tables")
                .ok()
                .get("tables")
                .forEach(table -> admin.with(Call.INTERACTIVE, "true")
                        .post("console/lists/" + table.get("name").asText(), "{'search': '1'}")
                        .ok());
        String stock =
                "{'filter': {'Recorder': 'd3'}, 'records': [{'Period': '2024-03-10', 'Організація': 'dairy', 'Кількість': 1}]}";
        assertThat(byHand.send("PUT", "record-sets/AccumulationRegister.Запаси", stock)
                        .problem())
                .isEqualTo("403 denied");
        keeper.send("PUT", "record-sets/AccumulationRegister.Запаси", stock).ok();
    }
}
