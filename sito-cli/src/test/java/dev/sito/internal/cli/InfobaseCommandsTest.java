package dev.sito.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sito.internal.config.Configurations;
import dev.sito.testing.Catalogues;
import dev.sito.testing.Fixtures;
import dev.sito.testing.binary.ConfigurationWriter;
import dev.sito.testing.binary.ContainerWriter;
import dev.sito.testing.infobase.InfobaseBuilder;
import dev.sito.testing.infobase.InfobaseForm;
import dev.sito.testing.infobase.Infobases;
import dev.sito.testing.infobase.PlatformBase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InfobaseCommandsTest {
    private static final String EXAMPLE = Infobases.EXAMPLE.resolve("backup.dt").toString();
    private static final String ORDERS = "SELECT ALLOWED Number FROM Document.Замовлення ORDER BY Number";

    @TempDir
    Path folder;

    @BeforeEach
    void useOwnCache() {
        Infobases.useCache(folder.resolve("cache"));
    }

    @Test
    void theReadmeShowsWhatWhyPrints() throws IOException {
        String verdict = done("why", "-i", EXAMPLE, "-u", "Комірник", "Document.Замовлення", "000000123")
                .lines()
                .findFirst()
                .orElseThrow();
        assertThat(verdict).contains("is denied", "Львівський склад");
        assertThat(Files.readString(Fixtures.ROOT.resolve("README.md")).replaceAll("\\s+", " "))
                .contains(verdict);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "who Document.Замовлення 000000123 | Менеджер",
                "expand Document.Замовлення --role Відвантаження | Справочник.Склади.Основний",
                "check | 2 of 2 compile",
                "rights | Продажі",
                "refs Catalog.Склади | Склад",
                "export -u Адміністратор | Борошно",
                "users list | Комірник"
            })
    void everyReadingCommandTakesAnInfobase(String command, String shown) {
        assertThat(done(Stream.concat(Stream.of(command.split(" ", -1)), Stream.of("-i", EXAMPLE))
                        .toArray(String[]::new)))
                .contains(shown);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "query X -i BASE -c . | not both",
                "query X --area 1 | only with --infobase",
                "query X -i BASE --area 1 | not divided",
                "query X -c BASE | -i",
                "query X -i BASE --db jdbc:h2:mem:unset | no tables of Sito's",
                "users add new -i BASE | sito load -i FILE",
                "migrate -i BASE | give --db",
                "serve -i BASE --edit | cannot be edited",
                "load -i BASE | give --db"
            })
    void whatMakesNoSenseIsRefused(String command, String message) {
        Run run = Run.of(Stream.of(command.split(" ", -1))
                .map(word -> word.equals("BASE") ? EXAMPLE : word)
                .toArray(String[]::new));
        assertThat(run.status()).isEqualTo(Main.BAD_INPUT);
        assertThat(run.err()).contains(message);
    }

    @Test
    void whyNamesATableThatCannotBeDecodedAndDenies() {
        InfobaseBuilder builder = Infobases.everything();
        PlatformBase base = builder.build();
        base.tables.remove(builder.stored("InformationRegister.Blocked"));
        String file = InfobaseForm.DT_3.write(base, folder).toString();
        assertThat(Run.of("why", "-i", file, "-u", "x", "Document.Order", "003")
                        .out()
                        .lines()
                        .findFirst()
                        .orElseThrow())
                .contains("is denied", "InformationRegister.Blocked cannot be read");
    }

    @Test
    void twoOfItsUsersAreCompared() {
        assertThat(Run.of("compare", ORDERS, "-u", "Комірник", "-u", "Менеджер", "-i", EXAMPLE)
                        .out())
                .contains("000000122", "000000124");
    }

    @Test
    void dataIsLaidOverAnInfobaseForOneRun() {
        Path moved = Fixtures.write(folder, "if.yaml", "users: {Комірник: {roles: [Продажі]}}");
        assertThat(orders("-i", EXAMPLE, "-d", moved.toString()))
                .containsExactly("000000121", "000000123", "000000124");
        assertThat(orders("-i", EXAMPLE)).containsExactly("000000121", "000000122");
    }

    @Test
    void caseFilesNameAnInfobaseAndItsArea() {
        assertThat(done("test", Infobases.EXAMPLE.resolve("cases.yaml").toString()))
                .contains("2 passed");
        Path file = InfobaseForm.FILE_8_3_8.write(
                Infobases.withTwoAreas(InfobaseBuilder.Separation.INDEPENDENT).build(), folder);
        String cases = Fixtures.write(file.getParent(), "cases.yaml", """
                infobase: .
                area: 7
                cases: [{name: one, user: head, query: SELECT ALLOWED Number FROM Document.Order, rows: [["701"]]}]
                """).toString();
        assertThat(done("test", cases)).contains("1 passed");
        assertThat(Run.of("test", cases, "--area", "0").out()).contains("FAIL", "001");
    }

    @Test
    void starterCasesRunOnTheInfobase() throws IOException {
        Path own = folder.resolve("tests");
        done("init", "-i", EXAMPLE, own.toString());
        assertThat(Files.readString(own.resolve("cases.yaml"))).contains("infobase: ");
        assertThat(done("test", own.resolve("cases.yaml").toString())).contains("passed, 0 failed");
    }

    @Test
    void aCopyIsLoadedWithProgressAndThenServesInPlaceOfTheFile() throws IOException {
        String database = folder.resolve("copy").toString();
        Run load = Run.of("load", "-i", EXAMPLE, "--db", database);
        assertThat(load.out()).as(load.err()).contains("14", "3");
        assertThat(load.err()).contains("[##############################]");
        assertThat(orders("-i", EXAMPLE, "--db", database)).containsExactly("000000121", "000000122");
        assertThat(Run.of("load", "-i", EXAMPLE, "--db", database).err()).contains("--replace");
        done("load", "-i", EXAMPLE, "--db", database, "--replace");

        // A configuration by itself has other references for predefined items, so the copy must be migrated to it
        // first.
        Path alone = Files.write(
                folder.resolve("alone.cf"),
                ConfigurationWriter.of(Configurations.read(Infobases.EXAMPLE)).container(ContainerWriter.WIDE));
        assertThat(Run.of("query", ORDERS, "-c", alone.toString(), "--db", database, "-u", "Комірник")
                        .err())
                .contains("sito migrate");
        done("migrate", "-c", alone.toString(), "--db", database);
        assertThat(orders("-c", alone.toString(), "--db", database)).containsExactly("000000121", "000000122");
        assertThat(done("diff", EXAMPLE, alone.toString())).contains("Wider: 0. Undecided: 0. Narrower: 0.");
    }

    @Test
    void theCacheIsShownAndCleared() {
        orders("-i", EXAMPLE);
        assertThat(done("cache")).contains(folder.resolve("cache").toString(), "1 infobase(s)");
        assertThat(done("cache", "--clear")).contains("0 infobase(s), 0 MB");
        Catalogues.assertTranslated(InfobaseCliMessage.values());
    }

    private static List<String> orders(String... options) {
        Stream<String> command = Stream.of("query", ORDERS, "-u", "Комірник", "--format", "csv");
        return done(Stream.concat(command, Stream.of(options)).toArray(String[]::new))
                .lines()
                .skip(1)
                .toList();
    }

    private static String done(String... arguments) {
        Run run = Run.of(arguments);
        assertThat(run.status()).as(run.err() + run.out()).isEqualTo(Main.DONE);
        return run.out();
    }
}
