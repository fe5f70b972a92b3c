package dev.sito;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sito.internal.engine.SessionMessage;
import dev.sito.internal.migrate.MigrationMessage;
import dev.sito.internal.store.StoreMessage;
import dev.sito.internal.text.Message;
import dev.sito.internal.text.Phrase;
import dev.sito.internal.text.QueryMessage;
import dev.sito.internal.write.WriteMessage;
import dev.sito.testing.Catalogues;
import dev.sito.testing.Fixtures;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each error says where, in its author's text, and what to do. */
class BadInputTest {
    private static final Configuration TRADE = Configuration.read(Fixtures.TRADE);

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            SELECT Цiна FROM Catalog.Номенклатура                      | Did you mean "Ціна"?
            SELECT Code FROM Catalog.Номенклатуре                      | Did you mean "Номенклатура"?
            SELECT Code FROM Документ.Номенклатура                     | Did you mean "Справочник.Номенклатура"?
            SELECT Code FROM Catalg.Контрагенты                        | Did you mean "Catalog.Контрагенти"?
            SELECT 1 FROM Document.ПрибутковаНакладна.Товары           | Did you mean "Товари"?
            SELECT Parent.Kode FROM Catalog.Номенклатура               | Did you mean "Code"?
            SELECT Code.Length FROM Catalog.Номенклатура               | the value before the dot is String
            SELEKT 1                                                   | Did you mean "SELECT"?
            SELECT Code FORM Catalog.Номенклатура                      | Did you mean "FROM"?
            ВЫБРАТЬ 1 ИЗ Константы А СОЕДИНЕНИЕ Константы Б            | Expected ПО, but found the end
            SELECT (1                                                  | Expected ")"
            SELECT "a                                                  | no closing quote
            SELECT 'a'                                                 | double quotes
            SELECT ISNUL(1, 2)                                         | Did you mean "ISNULL"?
            SELECT ISNULL(1)                                           | takes 2 argument(s), not 1
            SELECT VALUE(Enum.ВидиКонтрагентів.Покупец)                | Did you mean "Покупець"?
            SELECT DATETIME(2023, 2, 29)                               | a real date
            SELECT DATEADD(DATETIME(2023, 2, 1), MONHT, 1)             | Did you mean "MONTH"?
            SELECT 1 + "a"                                             | Expected a value of type String, but this is Number
            SELECT 1 WHERE 1                                           | Expected a value of type Boolean
            SELECT &Missing                                            | parameter &Missing has no value
            SELECT Code FROM Catalog.Контрагенти, Catalog.Організації  | in more than one table
            SELECT 1 FROM Constants AS A, Constants AS a               | given twice
            SELECT Code, COUNT(*) FROM Catalog.Контрагенти             | "Code" must be in GROUP BY
            SELECT Parent.Code FROM Catalog.Контрагенти GROUP BY Code  | "Parent" must be in GROUP BY
            SELECT DISTINCT Code FROM Catalog.Контрагенти ORDER BY Ref | must be selected
            SELECT 1 FROM Catalog.Контрагенти WHERE COUNT(*) > 1       | can stand only in the selection list
            SELECT 1 UNION SELECT 1, 2                                 | has 2 column(s), and the first has 1
            SELECT 1 IN (SELECT 1, 2)                                  | has 2 column(s), and IN compares 1
            SELECT 1 UNION SELECT ALLOWED 1                            | right after the first SELECT
            SELECT 1 IN (SELECT ALLOWED 1)                             | right after the first SELECT
            SELECT (SELECT 1)                                          | only after IN or in FROM
            SELECT 1 ORDER BY 1                                        | not a constant
            """)
    void inAQuery(String query, String message) {
        try (Sito sito = Sito.open(TRADE)) {
            assertThatThrownBy(() -> sito.session()
                            .privileged()
                            .open()
                            .query("\n" + query)
                            .list())
                    .isInstanceOf(InvalidInputException.class)
                    .hasMessageContainingAll(message, "query:2", query, "^");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            catalog: {}                                                       | Did you mean "catalogs"?
            catalogs: {A: {}, a: {}}                                          | given twice
            catalogs: {A: {hierarchy: folder}}                                | Did you mean "folders"?
            catalogs: {A: {attributes: {X: Numbr}}}                           | Unknown type "Numbr"
            catalogs: {A: {attributes: {X: Number(15,2)}}}                    | Inside braces, quote it
            catalogs: {A: {attributes: {X: Catalog.B}}}                       | Table "Catalog.B" not found
            catalogs: {A: {attributes: {Code: String}}}                       | counting its standard fields
            catalogs: {"A B": {}}                                             | is not a name
            catalogs: {A: {predefined: {X: {Kode: 1}}}}                       | Did you mean "Code"?
            catalogs: [A]                                                     | Expected keys with values
            catalogs: {A: {}]                                                 | Broken YAML
            catalogs: *nowhere                                                | No anchor
            definedTypes: {A: DefinedType.A}                                  | deeper than the limit
            name: again                                                       | given twice
            roles: {R: {rights: {Configuration: {Reed: true}}}}               | Did you mean "Read"?
            roles: {R: {rights: {Configuration: {View: WHERE TRUE}}}}         | only Read, Insert, Update and Delete
            roles: {R: {rights: {Configuration: {Read: }}}}                   | Expected true, false or a restriction
            roles: {R: {rights: {Configuration: {Read: []}}}}                 | cannot be empty
            roles: {R: {rights: {Configuration: {Read: [{fields: [Code]}]}}}} | Key "restriction" is missing
            """)
    void inAConfiguration(String line, String message) {
        Path file = Fixtures.write(folder, "sito.yaml", "name: X\n" + line + "\n");
        assertThatThrownBy(() -> Configuration.read(file))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll(message, "sito.yaml:2", line);
    }

    @ParameterizedTest
    @ValueSource(strings = {"#Own(\"Ref\")", "WHERE TRUE #AndOwn", "WHERE TRUE\n          #AndOwn"})
    void aTemplateCallThatYamlTakesForAComment(String restriction) {
        Path file = roleReading(restriction);
        assertThatThrownBy(() -> Configuration.read(file))
                .hasMessageContainingAll("Put text that holds # in quotes", "sito.yaml:6");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Catalog.Номенклатура: [{Ціна: dear}]                         | does not fit Ціна, which is Number(15,2). Write it like this
            Catalog.Номенклатура: [{Ціна: 1.005}]                        | does not fit Ціна
            Catalog.Номенклатура: [{Ціна: 10000000000000}]               | does not fit Ціна
            Catalog.Номенклатура: [{Цена: 1}]                            | Did you mean "Ціна"?
            Catalog.Номенклатура: [{IsFolder: yes}]                      | true, false
            Catalog.Номенклатура: [{IsFolder: true, Ціна: 5}]            | A folder cannot have Ціна
            Catalog.Номенклатура: [{Code: a, Код: b}]                    | given twice
            Catalog.Номенклатура: [{Ref: a}, {Ref: a}]                   | has the same key
            Catalog.Номенклатура: [{Ref: ""}]                            | cannot be empty
            Catalog.Номенклатура: [{Parent: {Catalog.Контрагенти: a}}]   | does not fit Parent
            Catalog.Номенклатура: {Ref: a}                               | Expected a list
            Catalog.Контрагенти: [{Вид: Покупец}]                        | Did you mean "Покупець"?
            Document.ПрибутковаНакладна: [{Date: 31.12.2024}]            | 2024-12-31
            Document.ПрибутковаНакладна: [{Date: 2023-02-29}]            | no date 2023-02-29
            Document.ПрибутковаНакладна: [{Підстава: [a]}]               | does not fit Підстава
            Enum.ВидиКонтрагентів: []                                    | takes no data
            user: {}                                                     | Did you mean "users"?
            users: {a: {roles: [ПовниПрава]}}                            | Did you mean "ПовніПрава"?
            parameters: {ВикористовуватиRLS: }                           | has no value
            parameters: {ВикористовуватиRSL: true}                       | Did you mean "ВикористовуватиRLS"?
            """)
    void inADataFile(String line, String message) {
        Path file = Fixtures.write(folder, "data.yaml", "Catalog.Організації: [{Ref: good}]\n" + line + "\n");
        try (Sito sito = Sito.open(TRADE)) {
            assertThatThrownBy(() -> sito.load(file))
                    .isInstanceOf(InvalidInputException.class)
                    .hasMessageContainingAll(message, "data.yaml:2", line);
            assertThat(sito.session()
                            .privileged()
                            .open()
                            .query("SELECT Ref FROM Catalog.Організації")
                            .list())
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aByteOrderMarkAndWindowsLineEndsAreRead(String charset) throws IOException {
        Path file = Files.write(
                folder.resolve("data.json"),
                "\uFEFF{\r\n\t\"Catalog.Організації\": [{\"Description\": \"Ґава\"}]\r\n}"
                        .getBytes(Charset.forName(charset)));
        try (Sito sito = Sito.open(TRADE)) {
            sito.load(file);
            assertThat(sito.session()
                            .privileged()
                            .open()
                            .query("SELECT Description FROM Catalog.Організації")
                            .list()
                            .get(0)
                            .get(0))
                    .isEqualTo("Ґава");
        }
    }

    @Test
    void aLetterAndItsMarkAreOneLetterInAName() {
        try (Sito sito = Sito.open(TRADE)) {
            sito.load(Fixtures.write(folder, "data.yaml", "Catalog.Організаціі\u0308: [{Ref: і\u0308жак}]"));
            assertThat(sito.session()
                            .privileged()
                            .open()
                            .query("SELECT Ref FROM Catalog.Організаціі\u0308")
                            .list()
                            .get(0)
                            .get(0))
                    .isEqualTo(TRADE.reference("Catalog.Організації", "їжак"));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"WHERE TRUE // why\n          AND FALSE", ">\n          WHERE TRUE // why\n          AND FALSE"})
    void aCommentThatYamlWouldStretchOverTheNextLine(String restriction) {
        assertThatThrownBy(() -> Configuration.read(roleReading(restriction)))
                .hasMessageContainingAll("YAML joins these lines", "sito.yaml:6");
    }

    @Test
    void aStrayQuoteCannotHideTheBranchThatRestricts() {
        Path file = roleReading("'#If FALSE #Then a 5\" nail #Else WHERE Code = \"a\" #EndIf'");
        try (Sito sito = Sito.open(Configuration.read(file))) {
            assertThatThrownBy(() -> sito.session()
                            .roles("R")
                            .open()
                            .query("SELECT ALLOWED Code FROM Catalog.A")
                            .list())
                    .hasMessageContaining("holds a part of an #If");
        }
    }

    @Test
    void aNoBreakSpaceIsNamedAsTheCause() {
        assertThatThrownBy(() -> Configuration.read(
                        Fixtures.write(folder, "sito.yaml", "name: X\nlanguage:\u00A0uk\nroles: {}")))
                .hasMessageContaining("Line 2 has a no-break space");
    }

    @Test
    void windows1251IsReadAndAnyOtherCodePageIsNamedAsTheCause() throws IOException {
        String text = "language: uk\ncatalogs: {Товари: {}, МестаХранения: {}}";
        Path file = Files.writeString(folder.resolve("sito.yaml"), text, Charset.forName("windows-1251"));
        assertThat(Configuration.read(file)
                        .reference("Catalog.МестаХранения", "one")
                        .type())
                .isEqualTo("Catalog.МестаХранения");
        for (String other : List.of("IBM866", "KOI8-R", "ISO-8859-5")) {
            Files.writeString(file, text, Charset.forName(other));
            assertThatThrownBy(() -> Configuration.read(file), other)
                    .hasMessageContainingAll("Save it as UTF-8", "sito.yaml:2");
        }
        byte[] cut = text.getBytes(UTF_8);
        for (byte[] bytes : List.of(
                "name: Café Müller".getBytes(Charset.forName("windows-1252")),
                Arrays.copyOf(cut, cut.length - 6),
                text.getBytes(Charset.forName("UTF-16LE")))) {
            Files.write(file, bytes);
            assertThatThrownBy(() -> Configuration.read(file)).hasMessageContaining("Save it as UTF-8");
        }
    }

    @Test
    void ukrainianWordsAreNamesUnlessTheConfigurationIsUkrainian() {
        try (Sito sito = Sito.open(Configuration.read(Fixtures.write(folder, "sito.yaml", "language: ru")))) {
            assertThat(sito.session()
                            .open()
                            .query("ВЫБРАТЬ З.ДЕ ИЗ (ВЫБРАТЬ 7 ДЕ) З")
                            .list()
                            .get(0)
                            .get("ДЕ"))
                    .isEqualTo(BigDecimal.valueOf(7));
            assertThatThrownBy(() -> sito.session().open().query("ВИБРАТИ 1").list())
                    .hasMessageContaining("language: uk");
        }
    }

    @Test
    void everyMessageIsTranslated() {
        Stream.<Phrase[]>of(
                        Message.values(),
                        StoreMessage.values(),
                        QueryMessage.values(),
                        SessionMessage.values(),
                        WriteMessage.values(),
                        MigrationMessage.values())
                .forEach(Catalogues::assertTranslated);
    }

    private Path roleReading(String restriction) {
        return Fixtures.write(
                folder,
                "sito.yaml",
                "catalogs: {A: {}}\nroles:\n  R:\n    rights:\n      Catalog.A:\n        Read: " + restriction + "\n");
    }
}
