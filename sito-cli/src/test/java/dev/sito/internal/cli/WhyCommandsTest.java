package dev.sito.internal.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.sito.Configuration;
import dev.sito.internal.config.Configurations;
import dev.sito.internal.explain.WhyMessage;
import dev.sito.internal.inspect.Completions;
import dev.sito.testing.Catalogues;
import dev.sito.testing.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WhyCommandsTest {
    private static final String INVOICES = "Document.ПрибутковаНакладна";
    private static final String DATA = Fixtures.TRADE.resolve("data.yaml").toString();

    @TempDir
    Path folder;

    @Test
    void whyGivesTheVerdictOfEachRoleAndTheDecidingFact() throws IOException {
        JsonNode why = trade(
                        "why",
                        INVOICES,
                        "003",
                        "-u",
                        "manager1",
                        "--role",
                        "СвоїКонтрагенти",
                        "--role",
                        "НизькіЦіни",
                        "--format",
                        "json")
                .json();
        assertThat(why.get("allowed").asBoolean()).isFalse();
        assertThat(why.get("roles"))
                .hasToString(
                        "[{\"name\":\"СвоїКонтрагенти\",\"allowed\":false},{\"name\":\"НизькіЦіни\",\"allowed\":false}]");
        assertThat(why.get("summary").asText())
                .contains("МенеджериКонтрагентів has no row with Контрагент = 'Гама', Менеджер = 'manager1'");
        assertThat(firstLine(trade(
                        "why", INVOICES, "003", "-u", "manager1", "--role", "СвоїКонтрагенти", "--role", "ПовніПрава")))
                .contains(
                        "is allowed: nothing restricts it (role ПовніПрава), which overrides the refusal of СвоїКонтрагенти");
        assertThat(firstLine(trade("why", INVOICES, "003", "-u", "manager1", "--lang", "uk")))
                .contains("заборонено", "немає рядка");
    }

    @Test
    void aSubqueryThatANullLeavesEmptyIsShownAsFalse() {
        Path config = Fixtures.write(folder, "sito.yaml", """
            catalogs:
              Firms: {}
            documents:
              Sale:
                attributes: {Firm: Catalog.Firms}
            roles:
              Own:
                rights:
                  Document.Sale:
                    Read: T WHERE NOT T.Firm IN (SELECT F.Ref FROM Catalog.Firms AS F WHERE T.Firm.Code = "1")
            """);
        Path data = Fixtures.write(folder, "data.yaml", "{Catalog.Firms: [{}], Document.Sale: [{Ref: noFirm}]}");
        Run run = Run.of(
                "why", "Document.Sale", "noFirm", "--role", "Own", "-c", config.toString(), "-d", data.toString());
        assertThat(run.out()).containsSubsequence("is allowed", "✓ NOT", "✗ some row of Firms", "? Firm.Code = \"1\"");
    }

    @Test
    void aConditionThatCanNeverHoldIsExplainedToo() {
        Path config = Fixtures.write(folder, "sito.yaml", """
            catalogs: {Firms: {}, Goods: {}}
            roles:
              Joined: {rights: {Catalog.Firms: {Read: 'T FROM T JOIN (SELECT Ref AS Good FROM Catalog.Goods) AS G ON TRUE WHERE G.Good = T.Ref'}}}
              Nested: {rights: {Catalog.Firms: {Read: 'T WHERE TRUE IN (SELECT TRUE FROM Catalog.Goods AS G WHERE G.Ref = T.Ref)'}}}
            """);
        Path data = Fixtures.write(folder, "data.yaml", "{Catalog.Firms: [{Ref: firm}], Catalog.Goods: [{}]}");
        for (String role : List.of("Joined", "Nested")) {
            Run run = Run.of(
                    "why", "Catalog.Firms", "firm", "--role", role, "-c", config.toString(), "-d", data.toString());
            assertThat(run.out()).as(run.err()).contains("is denied", "= Ref");
        }
    }

    @Test
    void aKeyIsALabelAUuidACodeANumberADescriptionOrSomeFields() {
        String id = Configuration.read(Fixtures.TRADE)
                .reference("Catalog.Номенклатура", "milk")
                .id()
                .toString();
        for (String key : List.of("milk", id, "МОЛОКО", "{Ціна: 40}")) {
            assertThat(firstLine(trade("why", "Catalog.Номенклатура", key, "-u", "admin")))
                    .contains("'Молоко'");
        }
        assertThat(trade("why", "Catalog.Номенклатура", "kefir", "-u", "admin"))
                .returns(Main.BAD_INPUT, Run::status)
                .extracting(Run::err)
                .asString()
                .contains("\"kefir\"");
        assertThat(trade("why", "InformationRegister.Ціни", "{Номенклатура: milk}", "-u", "admin")
                        .err())
                .contains("fits several records", "Період = 2024");
    }

    @Test
    void fieldsDecideWhichRestrictionsApply() {
        assertThat(firstLine(trade("why", "Catalog.Номенклатура", "milk", "--role", "ЛишеНазвиТоварів")))
                .contains("is denied");
        assertThat(firstLine(trade(
                        "why", "Catalog.Номенклатура", "milk", "--role", "ЛишеНазвиТоварів", "--field", "Description")))
                .contains("is allowed");
    }

    @Test
    void aWriteIsTriedBeforeAndAfterItsChange() {
        assertThat(firstLine(trade("why", INVOICES, "001", "-u", "manager1", "--set", "Контрагент=gamma")))
                .contains("Update", "is denied: after the change");
        assertThat(firstLine(trade("why", INVOICES, "001", "-u", "manager1", "--set", "Контрагент=beta")))
                .contains("is allowed");
        assertThat(firstLine(trade("why", INVOICES, "003", "-u", "manager1", "--right", "Delete")))
                .contains("is denied: it needs Read");
        assertThat(firstLine(
                        trade("why", INVOICES, "-u", "manager1", "--right", "Insert", "--set", "Контрагент=gamma")))
                .contains("Insert", "is denied", "'Гама'");
        assertThat(firstLine(trade("why", INVOICES, "001", "-u", "keeper", "--right", "Update")))
                .contains("is denied");
        assertThat(trade("why", INVOICES, "0001", "-u", "manager1", "--set", "Сума=1")
                        .status())
                .isEqualTo(Main.BAD_INPUT);
    }

    @Test
    void aParameterWithNoValueIsTheReason() {
        assertThat(firstLine(trade("why", "Catalog.Організації", "holding", "--role", "СвояОрганізація")))
                .contains("is denied: a restriction cannot be run", "ПоточнаОрганізація");
    }

    @Test
    void aRefusedQueryNamesOnlyTheRecordsThatContribute() {
        assertThat(trade(
                                "why",
                                "-u",
                                "manager1",
                                "--query",
                                "SELECT SUM(Сума) FROM " + INVOICES + " WHERE Сума < &Most",
                                "-p",
                                "Most=500")
                        .out())
                .contains("The query fails", "'003")
                .doesNotContain("'004", "'001");
        assertThat(trade("why", "-u", "manager1", "--query", "SELECT ALLOWED Сума FROM " + INVOICES)
                        .out())
                .contains("The query passes");
        assertThat(trade("why", "--role", "НизькіЦіни", "--query", "SELECT Сума FROM " + INVOICES)
                        .out())
                .contains("ALLOWED would not help");
    }

    @Test
    void whoListsEveryUser() throws IOException {
        assertThat(trade("who", INVOICES, "003", "--format", "json").json())
                .extracting(user -> user.get("user").asText() + " " + user.get("update"))
                .containsExactly("admin true", "keeper false", "manager1 false", "manager2 true");
    }

    @Test
    void compareShowsTheRowsThatDifferAndTheRecordsBehindThem() throws IOException {
        JsonNode compared = trade(
                        "compare",
                        "-u",
                        "manager1",
                        "-u",
                        "admin",
                        "SELECT ALLOWED Number FROM " + INVOICES + " WHERE Сума < 500",
                        "--format",
                        "json")
                .json();
        assertThat(compared.get("users").get(1).get("only").get("rows")).hasToString("[[\"003\"]]");
        assertThat(compared.get("causes")).singleElement().satisfies(cause -> {
            assertThat(cause.get("hidden").asInt()).isEqualTo(2);
            assertThat(cause.get("examples")).singleElement().asString().contains("'003");
        });
        assertThat(trade("compare", "-u", "manager1", "-u", "admin", "SELECT Number FROM " + INVOICES)
                        .out())
                .contains("manager1 is refused", "'004");
        assertThat(trade(
                                "compare",
                                "-u",
                                "manager1",
                                "-u",
                                "manager2",
                                "SELECT Number FROM " + INVOICES + " WHERE Сума = 200")
                        .out())
                .contains("the same 1 row(s)");
    }

    @Test
    void onAStoredDatabaseOnlyAnAdministratorMayAskAndNothingButThatIsLeft() {
        String[] stored = {
            "-c", Fixtures.TRADE.toString(), "--db", folder.resolve("db").toString()
        };
        with("", stored, "load", DATA);
        for (String user : List.of("admin", "manager2")) {
            with("secret", stored, "users", "set", user, "--password");
        }
        for (String[] command : List.of(
                new String[] {"why", INVOICES, "003", "-u", "manager1"},
                new String[] {"who", INVOICES, "003"},
                new String[] {"compare", "SELECT 1", "-u", "admin", "-u", "keeper"})) {
            for (String[] asker : List.of(
                    new String[0], new String[] {"--connect", "Usr=manager2;Pwd=secret"}, new String[] {"-d", DATA})) {
                assertThat(with("", concat(stored, asker), command))
                        .returns(Main.DENIED, Run::status)
                        .returns("", Run::out);
            }
        }
        assertThat(with(
                        "\\why " + INVOICES + " 001\n\\user admin",
                        stored,
                        "shell",
                        "--connect",
                        "Usr=manager2;Pwd=secret"))
                .returns("", Run::out)
                .extracting(Run::err)
                .asString()
                .contains("Administration", "only an administrator");
        assertThat(with(
                                "",
                                stored,
                                "why",
                                INVOICES,
                                "001",
                                "-u",
                                "manager1",
                                "--set",
                                "Контрагент=gamma",
                                "--connect",
                                "Usr=admin;Pwd=secret")
                        .out())
                .contains("after the change");
        assertThat(with("", stored, "audit", "--limit", "2", "--format", "csv").out())
                .contains("admin,ACCESS_EXPLAINED,manager1")
                .doesNotContain("ACCESS_DENIED");
        assertThat(with(
                                "",
                                stored,
                                "query",
                                "-u",
                                "admin",
                                "SELECT Контрагент FROM " + INVOICES + " WHERE Number = \"001\"")
                        .out())
                .contains("Альфа");
    }

    @Test
    void theShellKeepsTablesUntilTheUserChangesAndExplainsItsLastResult() {
        Run run = with("""
    SELECT ALLOWED Ref INTO Mine
    FROM Document.ПрибутковаНакладна WHERE Number <> "a;
    b";
    SELECT Ref FROM Mine ORDER BY Ref.Number;
    \\user manager2
    \\why 1
    SELECT Ref FROM Mine;
    \\set Least=300
    SELECT Number FROM Document.ПрибутковаНакладна WHERE Сума > &Least;
    \\why
    \\quit
    SELECT "after the end";
    """, new String[] {"-c", Fixtures.TRADE.toString(), "-d", DATA}, "shell", "-u", "manager1");
        assertThat(run.out())
                .containsSubsequence(
                        "2  ПрибутковаНакладна 002", "'001 від 15.01.2024' is denied", "The query fails", "'004")
                .doesNotContain("after the end");
        assertThat(run.err()).containsSubsequence("\"Mine\" not found", "Access denied");
        assertThat(run.status()).isEqualTo(Main.DENIED);
    }

    @Test
    void wordsAreCompletedFromTheTablesOfTheText() {
        Completions completions = new Completions(Configurations.read(Fixtures.TRADE));
        assertThat(completions.of("", "Довідник.Ном")).containsExactly("Довідник.Номенклатура");
        assertThat(completions.of("", "AccumulationRegister.Запаси.Bal"))
                .containsExactly(
                        "AccumulationRegister.Запаси.Balance", "AccumulationRegister.Запаси.BalanceAndTurnovers");
        assertThat(completions.of("FROM " + INVOICES + ".Товари AS T", "T.Номенклатура.ці"))
                .containsExactly("T.Номенклатура.Ціна");
        assertThat(completions.of("FROM " + INVOICES, "Сум")).containsExactly("Сума");
    }

    @Test
    void coverageCountsAWriteByItsOwnRecordsAndSkipsACancelledRestriction() throws IOException {
        Path cases = Fixtures.write(folder, "cases.yaml", """
    cases:
      - {name: changes, user: manager1, write: {Document.ПрибутковаНакладна: {Ref: d1, Сума: 1}}}
      - {name: reads, roles: [НизькіЦіни], query: SELECT ALLOWED Ціна FROM InformationRegister.Ціни}
      - {name: cancelled, roles: [ПовніПрава, ДорогіТовари], query: SELECT ALLOWED Ціна FROM Catalog.Номенклатура}
    """);
        Run run = trade("test", cases.toString(), "--coverage");
        assertThat(run.out())
                .contains(
                        "Role СвоїКонтрагенти, Update on " + INVOICES + ": never denied",
                        "Role ДорогіТовари, Read on Catalog.Номенклатура: never applied",
                        "Coverage: 1 of",
                        "3 passed")
                .doesNotContain("Role НизькіЦіни, Read on InformationRegister");
        assertThat(trade("test", cases.toString(), "--coverage", "--format", "json")
                        .json()
                        .get("coverage"))
                .filteredOn(entry -> entry.get("denied").asBoolean())
                .hasSize(1);
    }

    @Test
    void theManualShowsWhatTheLibrarysTemplatesGive() throws IOException {
        String[] demo = {
            "-c",
            Fixtures.dump("ssl-demo").toString(),
            "-d",
            Fixtures.shared("cases/ssl-demo/data.yaml").toString()
        };
        String[] why = {"why", "Document._ДемоПоступлениеТоваров"};
        String[] keys = {
            "-s",
            "ОграничениеДоступаНаУровнеЗаписейУниверсально=true",
            "-s",
            "РазрешенныйНаборГруппДоступа={Catalog.НаборыГруппДоступа: set1}"
        };
        String printed = Stream.of(
                        new String[] {"R001", "-u", "user1"},
                        new String[] {"R001", "-u", "user5"},
                        concat(keys, "R001", "-u", "user1"),
                        concat(keys, "R056", "-u", "user1"))
                .map(rest -> with("", demo, concat(why, rest)).out())
                .collect(joining());
        List<String> shown = Pattern.compile("(?s)```text\n(.*?)```")
                .matcher(Files.readString(Fixtures.ROOT.resolve("docs/why.md")))
                .results()
                .flatMap(block -> Stream.of(block.group(1).split("\\s*⋮\\s*")))
                .toList();
        assertThat(shown)
                .hasSizeGreaterThan(3)
                .allSatisfy(piece -> assertThat(printed).containsIgnoringWhitespaces(piece));
    }

    @Test
    void messagesAreTranslated() {
        Catalogues.assertTranslated(DebugMessage.values());
        Catalogues.assertTranslated(WhyMessage.values());
    }

    private static String firstLine(Run run) {
        assertThat(run.status()).as(run.err()).isZero();
        return run.out().lines().findFirst().orElseThrow();
    }

    private static Run trade(String... command) {
        return with("", new String[] {"-c", Fixtures.TRADE.toString(), "-d", DATA}, command);
    }

    private static Run with(String input, String[] options, String... command) {
        return Run.reading(input, concat(command, options));
    }

    private static String[] concat(String[] first, String... second) {
        return Stream.concat(Stream.of(first), Stream.of(second)).toArray(String[]::new);
    }
}
