package dev.sito.internal.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.sito.internal.check.CheckMessage;
import dev.sito.internal.scenario.CaseMessage;
import dev.sito.internal.sources.SourceMessage;
import dev.sito.testing.Catalogues;
import dev.sito.testing.Fixtures;
import dev.sito.testing.TestDatabase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.w3c.dom.Element;

class CommandsTest {
    private static final String INVOICES = " FROM Document.ПрибутковаНакладна";

    @TempDir
    Path folder;

    @Test
    void queryPrintsATable() {
        assertThat(trade(
                        "query",
                        "-u",
                        "manager1",
                        "-p",
                        "From=2024-02-01",
                        "SELECT ALLOWED Number, Date, Сума, Організація" + INVOICES + " WHERE Date > &From"))
                .isEqualTo(new Run(0, """
                        Number  Date        Сума  Організація
                        ──────  ──────────  ────  ──────────────────
                        002     2024-03-10   200  <Object not found>
                        Rows: 1
                        """, ""));
    }

    @ParameterizedTest
    @EnumSource
    void queryPrintsJson(TestDatabase database) throws IOException {
        JsonNode json = trade(
                        "query",
                        "--db",
                        database.newUrl(),
                        "--role",
                        "СвояОрганізація",
                        "-s",
                        "ПоточнаОрганізація=dairy",
                        "-p",
                        "N=[002, 004]",
                        "--format",
                        "json",
                        "SELECT ALLOWED Організація, Сума / 8, NULL, Date, Posted" + INVOICES + " WHERE Number IN (&N)")
                .json();
        assertThat(json.get("columns")).hasToString("[\"Організація\",\"Поле1\",\"Поле2\",\"Date\",\"Posted\"]");
        assertThat(json.get("rows").toString().replaceAll("[-0-9a-f]{36}", "ID"))
                .isEqualTo(
                        "[[{\"type\":\"Catalog.Організації\",\"id\":\"ID\",\"presentation\":\"Молочний завод\"},25,null,\"2024-03-10T00:00:00\",false]]");
    }

    @Test
    void textStaysTextInASpreadsheetAndOnATerminal() {
        assertThat(trade("query", "--format", "csv", "SELECT \"=1+1\" AS A, -5 AS B, \"a,\"\"b\" AS C, NULL AS D")
                        .out())
                .isEqualTo("A,B,C,D\r\n'=1+1,-5,\"a,\"\"b\",\r\n");
        assertThat(trade("query", "SELECT \"a\u001b[2J\nb\"").out()).contains("a\uFFFD[2J↵b");
    }

    @Test
    void aQueryComesFromAFileOrStandardInput() {
        assertThat(trade(
                                "query",
                                "-f",
                                Fixtures.write(folder, "q.txt", "SELECT\nx").toString())
                        .err())
                .contains("q.txt:2");
        assertThat(trade("query", "--format", "csv", "-").out()).isEqualTo("Вхід\r\n7\r\n");
    }

    @ParameterizedTest
    @EnumSource
    void aResultOfSeveralPagesIsWhole(TestDatabase database) throws IOException {
        String query = IntStream.range(0, 6)
                .mapToObj(index -> "Catalog.Номенклатура AS T" + index)
                .collect(joining(", ", "SELECT T0.Ref FROM ", ""));
        JsonNode rows = trade("query", "--db", database.newUrl(), "--privileged", "--format", "json", query)
                .json()
                .get("rows");
        assertThat(rows)
                .hasSize(15_625)
                .noneMatch(row -> row.get(0).get("presentation").asText().startsWith("<"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            3 | query;-u;manager1;SELECT Number FROM Document.ПрибутковаНакладна | Write SELECT ALLOWED
            3 | query;SELECT Code FROM Catalog.Контрагенти                       | The session has no roles
            3 | query;-u;manager1;--privileged;SELECT 1                          | Administration
            2 | query;--lang;uk;SELECT x                                         | Поле «x» не знайдено
            2 | query;--lang;ru;SELECT x                                         | Поле «x» не найдено
            2 | query;-s;ВикористовуватиRLS=maybe;SELECT 1                       | does not fit
            2 | query;-p;novalue;SELECT 1                                        | NAME=VALUE
            2 | query;-d;absent.yaml;SELECT 1                                    | absent.yaml not found
            2 | query;--db;jdbc:postgresql://127.0.0.1:1/x?password=swordfish;SELECT 1 | Cannot connect to jdbc:postgresql://127.0.0.1:1/x:
            2 | query;--db;jdbc:mysql://a:swordfish@127.0.0.1:1/x;SELECT 1       | H2 and PostgreSQL
            2 | query;--fromat;json;SELECT 1                                     | sito query --help
            2 | query                                                            | Give one query
            2 | expand                                                           | --all
            """)
    void failuresHaveTheirStatusAndNoTrace(int status, String arguments, String message) {
        Run run = trade(arguments.split(";", -1));
        assertThat(run.status()).isEqualTo(status);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(message).doesNotContain("\tat ", "swordfish");
    }

    @Test
    void debugShowsTheTrace() {
        assertThat(trade("query", "--debug", "SELECT x").err()).contains("\tat dev.sito");
    }

    @Test
    void aDatabaseFileIsLeftWithoutTheData() {
        String file = folder.resolve("база").toString();
        assertThat(trade("query", "--db", file, "--privileged", "SELECT Number" + INVOICES)
                        .out())
                .contains("Rows: 4");
        assertThat(Run.of(
                                "query",
                                "-c",
                                Fixtures.TRADE.toString(),
                                "--db",
                                file + ".mv.db",
                                "--privileged",
                                "SELECT Number" + INVOICES)
                        .out())
                .contains("Rows: 0");
    }

    @Test
    void expandGivesTextAndSql() throws IOException {
        JsonNode json = trade("expand", "-u", "keeper", "--sql", "--format", "json", "Довідник.Організації")
                .json();
        assertThat(json).hasSize(1);
        assertThat(Stream.of("role", "table", "right", "text")
                        .map(key -> json.get(0).get(key).asText()))
                .containsExactly(
                        "СвояОрганізація", "Catalog.Організації", "Read", "ДЕ Посилання = &ПоточнаОрганізація");
        assertThat(json.get(0).get("sql").asText()).contains("\"catalog.організації\"");
        assertThat(trade("expand", "--role", "КодиДорогихТоварів").out()).contains("(fields: Code)", "ГДЕ Ціна > 500");
    }

    @Test
    void noSpecialiseRunsTheRestrictionAsWritten() throws IOException {
        JsonNode literal = trade("expand", "-u", "manager1", "--sql", "--no-specialise", "--format", "json")
                .json()
                .get(0);
        assertThat(literal.get("sql").asText())
                .contains("informationregister")
                .doesNotContain(literal.get("arguments").get(0).asText());
        assertThat(trade("expand", "-u", "manager1", "--sql").out()).doesNotContain("informationregister");
        assertThat(trade("query", "-u", "manager1", "--no-specialise", "SELECT ALLOWED Number" + INVOICES)
                        .out())
                .contains("Rows: 2");
    }

    @Test
    void expandShowsTheRestWhenOneRestrictionFails() throws IOException {
        Run run = trade("expand", "--all", "--right", "Read", "--sql", "-u", "manager1", "--format", "json");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.json())
                .filteredOn(entry -> entry.has("error"))
                .hasSize(3)
                .allMatch(entry -> entry.get("role").asText().equals("СвояОрганізація"));
        assertThat(run.json()).filteredOn(entry -> entry.has("sql")).hasSize(14);
        assertThat(run.err()).contains("ПоточнаОрганізація");
    }

    @Test
    void testReportsInEveryForm() throws Exception {
        Path cases = Fixtures.write(
                folder,
                "cases.yaml",
                "cases:\n- {name: \"good <&\\x01\", query: SELECT 1}\n- {name: bad, query: SELECT 1, rows: [[2]]}");
        Path report = folder.resolve("reports/junit.xml");
        Run run = trade("test", cases.toString(), "--junit", report.toString(), "--format", "json");
        assertThat(run.status()).isOne();
        assertThat(run.json().findValuesAsText("status")).containsExactly("passed", "failed");
        Element suites = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(report.toFile())
                .getDocumentElement();
        assertThat(suites.getAttribute("tests") + " " + suites.getAttribute("failures"))
                .isEqualTo("2 1");
        assertThat(suites.getElementsByTagName("failure").item(0).getTextContent())
                .contains("Missing: [2]", "cases.yaml:3");
        assertThat(Run.of("test", Fixtures.TRADE.resolve("reads.yaml").toString()))
                .satisfies(
                        passing -> assertThat(passing.status()).isZero(),
                        passing -> assertThat(passing.out()).endsWith(" passed, 0 failed\n"));
    }

    @Test
    void demoIsWhatTheReadmeShows() throws IOException {
        List<String> lines = Run.of("demo").out().lines().toList();
        assertThat(lines).anyMatch(line -> line.startsWith("Why they differ"));
        assertThat(Files.readString(Fixtures.ROOT.resolve("README.md")))
                .contains(lines.stream().filter(line -> line.contains("│")).toList());
    }

    @Test
    void everyMessageIsTranslated() {
        Catalogues.assertTranslated(CliMessage.values());
        Catalogues.assertTranslated(CaseMessage.values());
        Catalogues.assertTranslated(CheckMessage.values());
        Catalogues.assertTranslated(SourceMessage.values());
    }

    private static Run trade(String... arguments) {
        return Run.of(Stream.concat(
                        Arrays.stream(arguments),
                        Stream.of(
                                "-c",
                                Fixtures.TRADE.toString(),
                                "-d",
                                Fixtures.TRADE.resolve("data.yaml").toString()))
                .toArray(String[]::new));
    }
}
