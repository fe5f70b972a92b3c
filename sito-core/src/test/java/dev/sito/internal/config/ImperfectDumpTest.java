package dev.sito.internal.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.zaxxer.hikari.HikariDataSource;
import dev.sito.Configuration;
import dev.sito.Migration;
import dev.sito.Sito;
import dev.sito.SitoException;
import dev.sito.testing.Fixtures;
import dev.sito.testing.Forms;
import dev.sito.testing.TestDatabase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The rest is loaded, the flaw is reported, and what it touches is denied. */
class ImperfectDumpTest {
    private static final String STORES = "SELECT ALLOWED Description FROM Catalog.Склады";

    @TempDir
    Path folder;

    private Path dump;

    @BeforeEach
    void writeDump() {
        dump = Forms.write(folder, "dump");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Configuration.xml              | <Sequence>        | <Hologram>A</Hologram><Sequence> | Hologram.A is of a kind     | 19
            Configuration.xml              | <Sequence>        | <Role>../../etc</Role><Sequence> | is not a name               | 19
            Configuration.xml              | <Sequence>        | <Enum>Нет</Enum><Sequence>       | Enums/Нет.xml not found     | 19
            Documents/Заявка.xml           | </Document>       | </Documen>                       | Broken XML                  | 2
            Documents/Заявка.xml           | xs:dateTime       | cfg:CatalogRef.Нет               | A type names CatalogRef.Нет | 2
            Documents/Заявка.xml           | xs:dateTime       | cfg:DefinedType.Нет              | names DefinedType.Нет       | 2
            Sequences/Порядок.xml          | Приход            | Нет                              | names Document.Нет          | 1
            CommonAttributes/Зона.xml      | </Properties>     | </Propertie>                     | Broken XML                  | 1
            SessionParameters/МойСклад.xml | </Properties>     | </Propertie>                     | Broken XML                  | 1
            Roles/Сторож/Ext/Rights.xml    | Catalog.Склады    | Catalog.Нет                      | Сторож names Catalog.Нет    | 2
            Roles/Сторож/Ext/Rights.xml    | >#Видимые         | >#Видемые                        | Did you mean "Видимые"?     | 2
            Roles/Сторож/Ext/Rights.xml    | >Read<            | >Raed<                           | Raed                        | 2
            Roles/Сторож/Ext/Rights.xml    | object>           | objekt>                          | Did you mean "object"?      | 2
            Roles/Сторож/Ext/Rights.xml    | Rights>           | Form>                            | holds <Form>                | 1
            """)
    void oneFlawIsOneProblem(String file, String old, String replacement, String message, int line) {
        Forms.replace(dump, file, old, replacement);
        assertThat(Configurations.read(dump).problems())
                .singleElement()
                .satisfies(problem -> assertThat(problem).hasMessageContainingAll(message, file + ":" + line));
        try (Sito sito = Sito.open(Configuration.read(dump))) {
            assertThat(Forms.read(sito, "Кладовщик", STORES)).containsExactly("Главный");
            assertThat(Forms.read(sito, "Ревизор", "SELECT Recorder FROM AccumulationRegister.Остатки"))
                    .isEmpty();
            if (file.contains("Сторож")) {
                assertThatThrownBy(() -> Forms.read(sito, "Сторож", STORES)).isInstanceOf(SitoException.class);
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void aNewDatabaseGoesWithoutABrokenTable(TestDatabase database) {
        Fixtures.write(dump, "Documents/Заявка.xml", "<");
        try (HikariDataSource pool = database.newPool()) {
            for (int opening = 0; opening < 2; opening++) {
                try (Sito sito = Sito.open(Configuration.read(dump), pool)) {
                    assertThat(Forms.read(sito, "Кладовщик", STORES)).containsExactly("Главный");
                    assertThatThrownBy(() -> Forms.read(sito, "Ревизор", "SELECT Ref FROM Document.Заявка"))
                            .hasMessageContaining("Заявка.xml:1");
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "H2, Documents/Приход.xml",
        "POSTGRES, Documents/Приход.xml",
        "H2, CommonAttributes/Зона.xml",
        "POSTGRES, Enums/Виды.xml"
    })
    void aMigrationDropsNothingThatItCannotRead(TestDatabase database, String file) throws IOException {
        try (HikariDataSource pool = database.newPool()) {
            store(pool);
            Files.delete(dump.resolve(file));
            assertThatThrownBy(
                            () -> Migration.plan(Configuration.read(dump), pool).applyLosingData())
                    .hasMessageContainingAll("Nothing is migrated", file + " not found");
            Forms.write(folder, "dump");
            try (Sito sito = Sito.open(Configuration.read(dump), pool)) {
                assertThat(
                                Forms.read(
                                        sito,
                                        "Ревизор",
                                        "SELECT Recorder.Number FROM AccumulationRegister.Остатки WHERE Вид = VALUE(Enum.Виды.Опт)"))
                        .containsExactly("7");
                assertThat(Forms.read(sito, "Ревизор", "SELECT Зона FROM Catalog.Ячейки"))
                        .containsExactly("true");
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void aFileThatBreaksLaterStopsOnlyTheStoredTablesThatDependOnIt(TestDatabase database) {
        try (HikariDataSource pool = database.newPool()) {
            store(pool);
            Fixtures.write(dump, "Documents/Приход.xml", "<");
            Fixtures.write(dump, "CommonAttributes/Зона.xml", "<");
            try (Sito sito = Sito.open(Configuration.read(dump), pool)) {
                assertThat(Forms.read(sito, "Кладовщик", STORES)).containsExactly("Главный");
                Map.of(
                                "Document.Приход",
                                "Приход.xml",
                                "AccumulationRegister.Остатки",
                                "Приход.xml",
                                "Catalog.Ячейки",
                                "Зона.xml")
                        .forEach((table, file) -> assertThatThrownBy(
                                        () -> Forms.read(sito, "Ревизор", "SELECT * FROM " + table))
                                .hasMessageContaining(file + ":1"));
                assertThatThrownBy(() -> sito.load(Fixtures.write(folder, "more.yaml", "Catalog.Ячейки: [{Code: A}]")))
                        .hasMessageContaining("Зона.xml:1");
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void aBrokenFileThatWasNeverStoredDoesNotStopAMigration(TestDatabase database) {
        Fixtures.write(dump, "Documents/Заявка.xml", "<");
        try (HikariDataSource pool = database.newPool()) {
            store(pool);
            Forms.replace(dump, "Catalogs/Ячейки.xml", "<CodeLength>4", "<CodeLength>8");
            Migration.plan(Configuration.read(dump), pool).apply();
            assertThat(Migration.plan(Configuration.read(dump), pool).steps()).isEmpty();
        }
    }

    private void store(HikariDataSource pool) {
        try (Sito sito = Sito.open(Configuration.read(dump), pool)) {
            sito.load(Fixtures.write(folder, "data.yaml", """
                    Document.Приход: [{Ref: a, Number: 7}]
                    AccumulationRegister.Остатки: [{Recorder: a, Period: 2024-01-01, RecordType: Receipt, Вид: Опт}]
                    Catalog.Ячейки: [{Зона: true}]
                    """));
        }
    }
}
