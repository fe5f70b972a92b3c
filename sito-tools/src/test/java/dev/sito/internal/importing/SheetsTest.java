package dev.sito.internal.importing;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sito.internal.exporting.ExportMessage;
import dev.sito.internal.text.Failure;
import dev.sito.testing.Catalogues;
import dev.sito.testing.Fixtures;
import dev.sito.testing.TestDatabase;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(TestDatabase.class)
class SheetsTest {
    private static final String GOODS = "SELECT Code, Description, Ціна, Новий, Дата FROM Catalog.Товари";
    private static final List<String> CLEAN =
            List.of("001|Сир, твердий|1234.5|true|2024-12-31T00:00:00", "002|Сіль|-7|false|2024-02-01T09:05:00");

    @Parameter
    TestDatabase database;

    @TempDir
    Path folder;

    private Shop shop;

    @BeforeEach
    void open() {
        shop = new Shop(database);
    }

    @AfterEach
    void close() {
        shop.close();
    }

    @Test
    void filesAsPeopleSaveThemGiveWhatACleanOneDoes() throws IOException {
        for (String text : List.of(
                "Ref,Code,Description,Ціна,Новий,Дата\na,001,\"Сир, твердий\",1234.5,true,2024-12-31\nb,002,Сіль,-7,false,2024-02-01T09:05:00",
                "Прайс-лист;;\r\n\r\nссылка; КОД ;наименование;ЦІНА;новий;дата\r\na;001;Сир, твердий;1\u00A0234,50;Так;31.12.2024\r\n;;;;;\r\nb;002; Сіль ;-7;Ні;1.2.2024 9:05\r\n\r\n",
                "Ref\tCode\tDescription\tЦіна\tНовий\tДата\t\na\t001\tСир, твердий\t1.234,5\tДа\t31/12/2024\t\nb\t002\tСіль\t-7,000\tнет\t01/02/2024 09:05:00\t\n",
                "Ref;Code;Description;Ціна;Новий;Дата\na;001;Сир, твердий;1234,5;так;31 грудня 2024 р.\nb;002;Сіль;-7;ні;Feb 1, 2024 9:05 AM",
                "sep=,\nRef, Code, Description, Ціна, Новий, Дата\ra, 001, \"Сир, твердий\", \"1,234.50\", 1, 12/31/2024\rb, 002, Сіль, -7, 0, 2/1/2024 9:05 AM")) {
            for (String encoding :
                    List.of("UTF-8", "UTF-8 marked", "UTF-16LE marked", "UTF-16BE marked", "windows-1251")) {
                shop.load(file("Catalog.Товари.csv", "Ref\na\nb"));
                shop.load(Files.writeString(
                        folder.resolve("Catalog.Товари.csv"),
                        (encoding.endsWith("marked") ? "\uFEFF" : "") + text,
                        Charset.forName(encoding.replace(" marked", ""))));
                assertThat(shop.rows(GOODS)).as("%s in %s", text, encoding).isEqualTo(CLEAN);
            }
        }
    }

    @Test
    void aBadRowIsNamedAndNothingIsStored() {
        Map<String, String> faults = new LinkedHashMap<>();
        faults.put("Code,Ціна\n1,2\n2,багато", "does not fit Ціна.*row 3, column Ціна");
        faults.put("Code,Ціна\n1,\"1,234\"", "ambiguous.*1234 or as 1,2340.*row 2, column Ціна");
        faults.put("Code;Ціна\n1;1.234", "ambiguous.*thousands");
        faults.put("Code;Ціна\n1;1.234\n2;0,5", "ambiguous.*thousands");
        faults.put("Code;Ціна\n1;12 34", "does not fit Ціна");
        faults.put("Code,Ціна\n1,0.0001", "does not fit Ціна");
        faults.put("Code,Дата\n1,01/02/2024", "day or the month.*row 2, column Дата");
        faults.put("Code,Дата\n1,01.02.24", "two digits");
        faults.put("Code,Дата\n1,30.02.2024", "row 2, column Дата");
        faults.put("Code,Новий\n1,можливо", "row 2, column Новий");
        faults.put("Code,Цина\n1,2", "Did you mean \"Ціна\".*row 1, column 2");
        faults.put("Code;Ціна\n1;1,5\n2;1 000\nРазом:;1 001,5", "total of those above.*row 4");
        faults.put("\n", "file is empty");
        faults.put("Code,code\n1,2", "given twice");
        faults.put("a,b\n1,2", "names a field of Catalog.Товари");
        faults.put("Code,Ціна\n1,2,5", "no header.*row 2, column 3");
        faults.put("Code,Ціна\n1,2\n2", "1 cell.*row 3, column Ціна");
        faults.put("Code,Description\n1,a\n2,\"b\n3,c\n", "(?i)quote.*row 3");
        faults.put("Ref,Code\na,1\na,2", "same key.*row 3");
        faults.put("Code,Maker\n1,Nobody", "No object of Catalog.Firms.*row 2, column Maker");
        faults.put("Code,Maker\n1,twin", "names 2 objects.*F1 Twin.*F2 Twin.*row 2, column Maker");
        faults.put("Code,IsFolder,Ціна\n1,true,5", "row 2");
        Path firms = file("Catalog.Firms.csv", "Code,Description\nF1,Twin\nF2,Twin");
        faults.forEach((text, message) -> assertThatThrownBy(
                        () -> shop.load(firms, file("Catalog.Товари.csv", text)), text)
                .isInstanceOf(Failure.class)
                .hasMessageContaining("Catalog.Товари.csv")
                .hasMessageFindingMatch("(?s)" + message));
        assertThatThrownBy(() -> shop.load(file("Catalog.Товары.csv", "Code\n1")))
                .hasMessageContaining("Did you mean \"Catalog.Товари\"");
        assertThat(shop.rows("SELECT Description FROM Catalog.Firms UNION ALL SELECT Code FROM Catalog.Товари"))
                .containsExactly("Us");
    }

    @Test
    void markedColumnsAreSkippedAndARecordMayBeCalledTotal() {
        shop.load(
                file("Catalog.Товари.csv", "Description,# note,Ціна\nOil,any,5\nTotal,,7"),
                file("Catalog.Firms.csv", "№,Description\n1,Acme"));
        assertThat(shop.rows("SELECT Description FROM Catalog.Товари UNION ALL SELECT Description FROM Catalog.Firms"))
                .containsExactly("Acme", "Oil", "Total", "Us");
    }

    @Test
    void aFaultAfterManyWrittenRowsStoresNoneOfThem() {
        String many = IntStream.range(0, 21_000)
                .mapToObj(number -> "r" + number + "\n")
                .collect(joining());
        assertThatThrownBy(() -> shop.load(file("Document.Sale.csv", "Ref\n" + many + "r5")))
                .hasMessageContaining("row 21002");
        assertThat(shop.rows("SELECT COUNT(*) FROM Document.Sale")).containsExactly("0");
        shop.load(file("Document.Sale.csv", "Ref\n" + many));
        assertThat(shop.rows("SELECT COUNT(*) FROM Document.Sale")).containsExactly("21000");
    }

    @Test
    void referencesAreFoundByCodeOrDescriptionInAnyFileOrInTheDatabase() {
        shop.load(file(
                "firms.yaml",
                "Catalog.Firms: [{Ref: acme, Code: F1, Description: Acme}, {Ref: old, Description: Old}]"));
        shop.load(
                file(
                        "Document.Sale.csv",
                        "Number,Firm,Party,Basis,Basis.Type\n1,f1,Milk,15,Number\n2,Own,acme,15,String\n3,Old,,Acme,Catalog.Firms"),
                file("Товари.csv", "Description,Parent,IsFolder,Loose\nMilk,Food,,007\nSalt,Food,,\"1,5\"\nFood,,yes,"),
                file("Catalog.Firms.csv", "Ref,Description\nold,Renamed\nnew,Old"));
        assertThat(shop.rows("SELECT Number, Firm.Description, Party.Description, VALUETYPE(Basis) FROM Document.Sale"))
                .containsExactly("1|Acme|Milk|Number", "2|Us|Acme|String", "3|Old|NULL|Catalog.Firms");
        assertThat(shop.rows("SELECT Description, Loose FROM Catalog.Товари WHERE Parent.Description = \"Food\""))
                .containsExactly("Milk|007", "Salt|1.5");
        assertThatThrownBy(() -> shop.load(file("Document.Sale.csv", "Basis\nAcme")))
                .hasMessageContaining("Add the column Basis.Type");
    }

    @Test
    void aSectionIsReplacedOnlyByAFileOfItsOwn() {
        String lines = "SELECT Ref.Number, LineNumber, Count FROM Document.Sale.Lines";
        Path sales = file("Document.Sale.csv", "Ref,Number\na,1\nb,2");
        shop.load(file("Document.Sale.Lines.csv", "Ref,Count\n1,10\n2,20\na,30"), sales);
        shop.load(sales);
        assertThat(shop.rows(lines)).containsExactly("1|1|10", "1|2|30", "2|1|20");
        List<String> versions = shop.rows("SELECT Number, DataVersion FROM Document.Sale");
        shop.load(file("Document.Sale.Lines.csv", "Ref,Count\n1,11"));
        assertThat(shop.rows(lines)).containsExactly("1|1|11", "2|1|20");
        assertThat(shop.rows("SELECT Number, DataVersion FROM Document.Sale"))
                .contains(versions.get(1))
                .doesNotContain(versions.get(0));
        assertThatThrownBy(() -> shop.load(file("Document.Sale.Lines.csv", "Ref,Count\n" + UUID.randomUUID() + ",1")))
                .hasMessageContainingAll("no object", "row 2");
        shop.load(sales, file("Document.Sale.Lines.csv", "Ref,Count\n2,22"));
        assertThat(shop.rows(lines)).containsExactly("2|1|22");
    }

    @Test
    void aRecordersRecordsReplaceItsStoredOnesAndMaySpanFiles() {
        String header = "Recorder,Period,RecordType,Count\n";
        shop.load(
                file("Sale.csv", "Number\n1\n2"),
                file("Stock.csv", header + "1,2024-01-01,Receipt,5\n2,2024-01-01,Receipt,7\n1,2024-01-01,Receipt,100"));
        shop.load(
                file("one/Stock.csv", header + "1,2024-01-01,Приход,3"),
                file("two/Stock.csv", header + "1,2024-01-02,Expense,1"));
        assertThat(shop.rows("SELECT CountBalance FROM AccumulationRegister.Stock.Balance"))
                .containsExactly("9");
        assertThat(shop.rows("SELECT Recorder.Number, LineNumber, Active FROM AccumulationRegister.Stock"))
                .containsExactly("1|1|true", "1|2|true", "2|1|true");
    }

    @Test
    void aWorkbookGivesItsNumbersDatesAndText() throws IOException {
        Path file = folder.resolve("Catalog.Товари.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                Workbook workbook = new Workbook(out, "Test", null)) {
            Worksheet sheet = workbook.newWorksheet("Аркуш1");
            sheet.value(0, 1, "Прайс-лист");
            List<String> header = List.of("Code", "Description", "Ціна", "Новий", "Дата");
            List<String> typed = List.of("002", "Сіль", "-7,0", "Ні", "01.02.2024 9:05");
            for (int column = 0; column < header.size(); column++) {
                sheet.value(2, column + 1, header.get(column));
                sheet.value(5, column + 1, typed.get(column));
            }
            sheet.value(3, 1, "001");
            sheet.value(3, 2, "Сир, твердий");
            sheet.value(3, 3, Math.nextUp(1234.5));
            sheet.value(3, 4, true);
            sheet.value(3, 5, 45_657);
            sheet.style(3, 5).format("dd.mm.yyyy").set();
            workbook.newWorksheet("Аркуш2");
            workbook.newWorksheet("# notes").value(0, 0, "Read me");
        }
        shop.load(file);
        assertThat(shop.rows(GOODS)).isEqualTo(CLEAN);
        assertThatThrownBy(() -> shop.load(file("broken.xlsx", "Code\n1")))
                .hasMessageContainingAll("xlsx workbook", "broken.xlsx");
    }

    @Test
    void messagesAreTranslated() {
        Catalogues.assertTranslated(ImportMessage.values());
        Catalogues.assertTranslated(ExportMessage.values());
    }

    private Path file(String name, String text) {
        return Fixtures.write(folder, name, text);
    }
}
