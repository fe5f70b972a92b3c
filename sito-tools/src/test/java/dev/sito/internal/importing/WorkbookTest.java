package dev.sito.internal.importing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sito.internal.exporting.Export;
import dev.sito.internal.text.Failure;
import dev.sito.testing.Fixtures;
import dev.sito.testing.TestDatabase;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbookTest {
    static final String ROWS = """
        <row r="3"><c r="A3" t="inlineStr"><is><t>1</t></is></c><c r="B3" t="s"><v>4</v></c><c r="C3"><f>1/2</f><v>0.5</v></c><c r="D3" s="1"><v>45657.5</v></c></row>
        <row r="4"><c t="str"><f>"2"</f><v>2</v></c><c t="str"><f>""</f><v></v></c><c t="str"><f t="shared" si="0"/><v/></c><c t="str" s="1"><f>""</f><v/></c></row>
        <row r="5"><c t="str"><f>""</f><v/></c><c r="XFD5" s="1"/></row>
        <row><c><v>3</v></c><c r="D6" t="d"><v>2024-02-01T09:05:00.000Z</v></c></row>
        """;

    @TempDir
    Path folder;

    @AutoClose
    final Shop shop = new Shop(TestDatabase.H2);

    @Test
    void aFormulaGivesItsResultEvenAnEmptyOne() throws IOException {
        load(Workbooks.of(ROWS));
        assertThat(shop.rows("SELECT Code, Description, Ціна, Дата FROM Catalog.Товари"))
                .containsExactly(
                        "1| Сир|0.5|2024-12-31T12:00:00", "2||0|0001-01-01T00:00:00", "3||0|2024-02-01T09:05:00");
    }

    @Test
    void aCellWithNoTrueValueIsRefused() {
        Map.of(
                        "<c><f>1+1</f><v/></c>", "never worked out: =1+1",
                        "<c t=\"str\"><f>A1</f></c>", "never worked out: =A1",
                        "<c t=\"e\"><f>1/0</f><v>#DIV/0!</v></c>", "#DIV/0!",
                        "<c><v>1E999999999</v></c>", "holds an error",
                        "<c t=\"s\"><v>2000000000</v></c>", "string 2000000000",
                        "<c r=\"ZZZZZZ2\"><v>1</v></c>", "ZZZZZZ2",
                        "<c r=\"A2\"><v>1</v></c><c r=\"A2\"><v>2</v></c>", "out of order")
                .forEach((cells, message) -> assertThatThrownBy(
                                () -> load(Workbooks.of("<row>" + cells + "</row>")), cells)
                        .isInstanceOf(Failure.class)
                        .hasMessageContainingAll(message, "book.xlsx"));
    }

    @Test
    void anArchiveIsHeldToItsLimitItsStatedSizesAndItsChecksums() {
        assertThatThrownBy(() -> load(Workbooks.of("<row/>".repeat(6_000_000))))
                .hasMessageContainingAll("200 times", "as .csv");
        int checksum = 16;
        int size = 24;
        for (int field : List.of(checksum, size)) {
            byte[] book = Workbooks.of(ROWS);
            int record = new String(book, StandardCharsets.ISO_8859_1).lastIndexOf("PK\1\2");
            ByteBuffer.wrap(book).order(ByteOrder.LITTLE_ENDIAN).putInt(record + field, 7);
            assertThatThrownBy(() -> load(book)).hasMessageContaining(Workbooks.SHEET + "\" is damaged");
        }
    }

    @Test
    void exportedTextKeepsItsSpaces() throws IOException {
        shop.load(
                Fixtures.write(
                        folder,
                        "data.yaml",
                        "Catalog.Товари: [{Description: ' a'}, {Description: 'b '}, {Description: \"c\\nd\"}, {Description: ' '}]"));
        Path book = folder.resolve("out.xlsx");
        new Export(shop.privileged(), List.of("Catalog.Товари")).to(book, Export.Form.XLSX);
        try (ZipFile zip = new ZipFile(book.toFile())) {
            String sheet =
                    new String(zip.getInputStream(zip.getEntry(Workbooks.SHEET)).readAllBytes(), UTF_8);
            assertThat(sheet.replace("&#xa;", "\n"))
                    .contains(List.of(" a", "b ", "c\nd", " ").stream()
                            .map(text -> "<t xml:space=\"preserve\">" + text + "</t>")
                            .toList());
        }
    }

    private void load(byte[] book) throws IOException {
        shop.load(Files.write(folder.resolve("book.xlsx"), book));
    }
}
