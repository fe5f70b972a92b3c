package dev.sito.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sito.testing.Fixtures;
import dev.sito.testing.Forms;
import dev.sito.testing.TestDatabase;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InitCommandTest {
    private static final String STARTER = "тести #1";

    @TempDir
    Path folder;

    @Test
    void theTradeExamplesStarterRuns() {
        assertStarterRuns("-c", Fixtures.TRADE.toString());
        assertCasesDependOnWhoseRecordsTheyAre();
    }

    @Test
    void theDemosStarterRunsWithItsExtension() {
        assertThat(assertStarterRuns(
                        "-c",
                        Fixtures.dump("ssl-demo").toString(),
                        "--extension",
                        Fixtures.dump("ssl-demo-extension").toString()))
                .contains("286 of 286");
        assertThat(Path.of(cases())).content(UTF_8).contains("sees 1 of the 2 records of Document.");
        assertCasesDependOnWhoseRecordsTheyAre();
        Path data = folder.resolve(STARTER).resolve("data.yaml");
        assertThat(data)
                .content(UTF_8)
                .contains("standard mode", "  ВсеВидыДоступаКромеСпециальных:")
                .doesNotContain("АвторизованныйПользователь", "WARNING");
    }

    @Test
    void theLibrarysModeCanBeChosen() {
        String said = init("-c", Fixtures.dump("ssl-demo").toString(), "--library-mode", "universal");
        assertThat(said).contains("universal mode", "281 of 281").doesNotContain("WARNING");
        assertThat(Run.of("test", cases()).out()).contains("sees 1 of the 2 records of Document.", "0 failed");
        Run refused = Run.of("init", folder.toString(), "-c", Fixtures.TRADE.toString(), "--library-mode", "standard");
        assertThat(refused.err()).contains("--library-mode is for");
    }

    @Test
    void aSwitchIsNeverOffInSilence() {
        Fixtures.write(folder, "sito.yaml", """
                catalogs: {Firms: {}, Clients: {}}
                documents: {Sale: {attributes: {Firm: Catalog.Firms, Client: Catalog.Clients}}, Return: {}}
                sessionParameters:
                  ByClients: Boolean
                  ByFirms: {type: Boolean, init: SELECT FALSE}
                  Client: Catalog.Clients
                  Firm: Catalog.Firms
                roles:
                  Seller:
                    rights:
                      Document.Sale: {Read: "WHERE (NOT &ByFirms OR Firm = &Firm) #If &ByClients #Then AND Client = &Client #EndIf"}
                      Document.Return: {Read: "#If &ByClients #Then WHERE Stale = &Client #EndIf"}
                """);
        assertThat(init("-c", folder.toString()))
                .containsOnlyOnce("WARNING")
                .contains("WARNING: ByFirms is false", "1 of 2 restrictions compile");
        Path data = folder.resolve(STARTER).resolve("data.yaml");
        assertThat(data).content(UTF_8).contains("# WARNING: ByFirms", "ByClients: true");

        String[] options = {"-c", folder.toString(), "-d", data.toString(), "-u", "user1"};
        Function<String, Run> run =
                command -> Run.of(Stream.concat(Stream.of(command.split("\\|", -1)), Stream.of(options))
                        .toArray(String[]::new));
        assertThat(run.apply("why|Document.Sale|other").out())
                .contains(
                        "not certain: &ByClients",
                        "&Client = 'mine'   [a GUESS",
                        "&ByFirms = FALSE   [from its init query]");
        assertThat(run.apply("expand|Document.Sale").out()).contains("&Client = 'mine'   [a GUESS");
        assertThat(run.apply("query|SELECT ALLOWED Ref FROM Document.Sale").err())
                .contains("not certain");
    }

    @Test
    void theEnglishLibrarysStarterRuns() {
        assertThat(assertStarterRuns("-c", Fixtures.dump("ssl-english").toString()))
                .contains("137 of 137");
        assertThat(Run.of("test", cases(), "-s", "ListsWithReadRestrictionDisabled=All")
                        .status())
                .isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"catalogs: {A: {}}", "constants: {A: Date}", """
            catalogs: {A: {}}
            sessionParameters: {D: Date, N: Number, U: UUID, L: List, S: String, E: Enum.E, M: [Date, Number], V: ValueStorage}
            enums: {E: [One]}
            roles: {"null": {rights: {Catalog.A: {Read: "WHERE &D = &M OR &N = 1 OR &U = &S OR &E IN (&L)"}}}}
            """})
    void anyConfigurationGetsAStarterThatRuns(String configuration) {
        Fixtures.write(folder, "sito.yaml", configuration);
        assertThat(Run.of("init", "-c", folder.toString(), folder.toString(), "--lang", "uk")
                        .err())
                .isEmpty();
        Run test = Run.of("test", folder.resolve("cases.yaml").toString());
        assertThat(test.status()).as("%s", test).isZero();
    }

    @Test
    void nothingIsOverwritten() {
        Path mine = Fixtures.write(folder, "cases.yaml", "mine");
        Run run = Run.of("init", "-c", Fixtures.TRADE.toString(), folder.toString());
        assertThat(run.status()).isEqualTo(Main.BAD_INPUT);
        assertThat(run.err()).contains("cases.yaml already exists");
        assertThat(mine).hasContent("mine");
        assertThat(folder.resolve("data.yaml")).doesNotExist();
    }

    @Test
    void aCaseFilesExtensionsApplyUnlessTheOptionReplacesThem() {
        String base = Forms.write(folder, "edt").toString();
        Forms.write(folder, "dump-extension");
        Path other = Forms.write(folder, "edt-extension");
        Forms.replace(other, "src/Roles/Сторож/Rights.rights", "Код = 4", "Код = 3");
        String query = "SELECT ALLOWED Description FROM Catalog.Склады";
        String cases = Fixtures.write(
                        folder,
                        "cases.yaml",
                        "{config: dump, extensions: [dump-extension], cases: [{name: a, roles: [Сторож], query: "
                                + query + ", rows: [[Новый]]}]}")
                .toString();
        assertThat(Run.of("test", cases, "-c", base).status()).isZero();
        assertThat(Run.of("test", cases, "-c", base, "--extension", other.toString())
                        .status())
                .isEqualTo(1);
        assertThat(Run.of("query", query, "-c", base, "--extension", other.toString(), "--role", "Сторож")
                        .out())
                .contains("Дальний")
                .doesNotContain("Главный");
    }

    /** Returns what init has said. */
    private String init(String... options) {
        Run init =
                Run.of(Stream.concat(Stream.of("init", folder.resolve(STARTER).toString()), Stream.of(options))
                        .toArray(String[]::new));
        assertThat(init.status()).as(init.err()).isZero();
        return init.out();
    }

    private String assertStarterRuns(String... options) {
        String said = init(options);
        assertThat(folder.resolve(STARTER).resolve("data.yaml")).content(UTF_8).contains("# guessed");
        for (TestDatabase database : TestDatabase.values()) {
            Run test = Run.of("test", cases(), "--db", database.newUrl());
            assertThat(test.status()).as("%s", test).isZero();
            assertThat(test.out()).contains("is refused the hidden records");
        }
        return said;
    }

    private void assertCasesDependOnWhoseRecordsTheyAre() {
        Forms.replace(folder.resolve(STARTER), "data.yaml", ": other}", ": mine}");
        assertThat(Run.of("test", cases()).status()).isEqualTo(1);
    }

    private String cases() {
        return folder.resolve(STARTER).resolve("cases.yaml").toString();
    }
}
