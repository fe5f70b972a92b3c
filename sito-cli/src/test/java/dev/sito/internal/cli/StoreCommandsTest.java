package dev.sito.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sito.testing.Fixtures;
import dev.sito.testing.TestDatabase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** The commands that work on a stored database: a file of H2's, or PostgreSQL. */
@ParameterizedClass
@EnumSource(TestDatabase.class)
class StoreCommandsTest {
    private static final String DATA = Fixtures.TRADE.resolve("data.yaml").toString();
    private static final String COUNT = "SELECT ALLOWED COUNT(*) AS N FROM Document.ПрибутковаНакладна";

    @Parameter
    TestDatabase database;

    @TempDir
    Path folder;

    private String location;
    private Path config = Fixtures.TRADE;

    @BeforeEach
    void nameDatabase() {
        location = database == TestDatabase.H2 ? folder.resolve("база").toString() : database.newUrl();
    }

    @Test
    void loadStoresAllOrNothingForGood() {
        assertThat(sito("load", DATA))
                .isEqualTo(new Run(
                        0,
                        "Stored 36 record(s) and 4 user(s).\n",
                        sito("load", "-d", DATA).err()));
        assertThat(sito("load", DATA).err()).endsWith("Written 36 of 36 record(s)\n");
        assertThat(count("-u", "manager1")).isEqualTo("2");

        Path more = Fixtures.write(folder, "more.yaml", "Document.ПрибутковаНакладна: [{Контрагент: alfa}]");
        Run refused = sito(
                "load",
                more.toString(),
                Fixtures.write(folder, "bad.yaml", "Catalog.Організації: [{Cod: 1}]")
                        .toString());
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("bad.yaml:1");
        assertThat(count("-u", "manager1", "-d", more.toString())).isEqualTo("3");
        assertThat(sito("test", Fixtures.TRADE.resolve("writes.yaml").toString())
                        .out())
                .endsWith("11 passed, 0 failed\n");
        assertThat(count("--privileged")).isEqualTo("4");
    }

    @Test
    void usersAreAddedChangedAndRemoved() throws IOException {
        assertThat(sito("users", "list").status()).isEqualTo(2);
        assertThat(sito("users", "add", "=olena", "--role", "ЧитанняНакладних").err())
                .contains("Administration");
        sito("load", DATA);
        assertThat(sito("users", "add", "=olena", "--role", "ЧитанняНакладних", "--password")
                        .out())
                .isEqualTo("Added =olena.\n");
        assertThat(count("--connect", "Usr==olena;Pwd=" + Run.INPUT)).isEqualTo("4");
        assertThat(sito("query", "--connect", "Usr==olena;Pwd=wrong", COUNT).status())
                .isEqualTo(3);
        assertThat(sito("query", "-u", "=olena", "/UsePrivilegedMode", COUNT).status())
                .isEqualTo(3);
        assertThat(sito("query", "-u", "=olena", "--external", COUNT).err()).contains("InteractiveOpenExtReports");

        assertThat(sito("users", "set", "=olena", "--remove-role", "Читання").err())
                .contains("has no role", "ЧитанняНакладних");
        assertThat(sito("users", "set", "=olena").status()).isEqualTo(2);
        assertThat(sito("users", "set", "=olena", "-u", "keeper", "--role", "ПовніПрава")
                        .status())
                .isEqualTo(3);
        sito("users", "set", "=olena", "--add-role", "ДорогіТовари", "--disable", "-u", "admin");
        assertThat(sito("users", "list", "--format", "json").json().get(0))
                .hasToString(
                        "{\"name\":\"=olena\",\"roles\":[\"ЧитанняНакладних\",\"ДорогіТовари\"],\"disabled\":true,\"hasPassword\":true}");
        assertThat(sito("users", "list", "--format", "csv").out()).contains("\n'=olena,");
        assertThat(sito("query", "-u", "=olena", COUNT).status()).isEqualTo(3);

        assertThat(sito("users", "remove", "admin").status()).isEqualTo(2);
        assertThat(sito("users", "remove", "=olena", "-u", "admin").status()).isZero();
        assertThat(sito("audit", "-u", "admin", "--limit", "3", "--format", "json")
                        .json()
                        .findValuesAsText("event"))
                .containsExactly("USER_REMOVED", "PRIVILEGED_SESSION", "ACCESS_DENIED");
        assertThat(sito("users").err()).contains("remove");
    }

    @Test
    void migrateShowsThePlanAndRefusesALoss() throws IOException {
        sito("load", DATA);
        assertThat(sito("migrate").out()).isEqualTo("The database fits the configuration.\n");
        config = Fixtures.write(
                folder,
                "sito.yaml",
                Files.readString(Fixtures.TRADE.resolve("sito.yaml"))
                        .replace("Сума: Number(15,2)", "Всього: Number(15,2)"));
        assertThat(sito("query", "--privileged", COUNT).err()).contains("Document.ПрибутковаНакладна", "sito migrate");
        assertThat(sito("migrate", "--dry-run")).isEqualTo(new Run(0, """
                Plan:
                  add Document.ПрибутковаНакладна.Всього
                  remove Document.ПрибутковаНакладна.Сума
                Data that is lost by it:
                  Document.ПрибутковаНакладна.Сума is removed, and 4 record(s) have a value in it
                Nothing was changed.
                """, ""));
        Run refused = sito("migrate");
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("renamedFrom", "--allow-loss");
        assertThat(sito("migrate", "--allow-loss").out()).endsWith("Migrated.\n");
        assertThat(count("-u", "manager1")).isEqualTo("2");
    }

    private String count(String... login) {
        Run run = sito(Stream.concat(Stream.of("query", "--format", "csv", COUNT), Arrays.stream(login))
                .toArray(String[]::new));
        assertThat(run.err()).isEmpty();
        return run.out().lines().toList().get(1);
    }

    private Run sito(String... arguments) {
        return Run.of(Stream.concat(Arrays.stream(arguments), Stream.of("-c", config.toString(), "--db", location))
                .toArray(String[]::new));
    }
}
