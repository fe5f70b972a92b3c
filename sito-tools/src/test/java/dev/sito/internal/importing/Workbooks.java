package dev.sito.internal.importing;

import dev.sito.testing.Archives;
import java.util.Map;
import java.util.TreeMap;

/** Workbooks that are written as XML, to have what no library would write. */
final class Workbooks {
    static final String SHEET = "xl/worksheets/sheet1.xml";

    private Workbooks() {}

    /** One sheet of goods. The shared strings are Code, Description, Ціна, Дата and " Сир", and style 1 is a date's. */
    static Map<String, String> parts(String rows) {
        return new TreeMap<>(Map.of(
                "_rels/.rels",
                "<Relationships><Relationship Id=\"a\" Type=\"urn:x/officeDocument\" Target=\"xl/workbook.xml\"/></Relationships>",
                "xl/workbook.xml",
                "<workbook xmlns:r=\"urn:r\"><workbookPr date1904=\"false\"/><sheets><sheet name=\"Товари\" sheetId=\"1\" r:id=\"a\"/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                """
                <Relationships><Relationship Id="a" Type="urn:x/worksheet" Target="/xl/worksheets/sheet1.xml"/>
                <Relationship Id="b" Type="urn:x/sharedStrings" Target="sharedStrings.xml"/>
                <Relationship Id="c" Type="urn:x/styles" Target="styles.xml"/></Relationships>""",
                "xl/SharedStrings.xml",
                """
                <sst><si><t>Code</t></si><si><t>Description</t></si><si><t>Ціна</t></si><si><t>Дата</t></si>
                <si><r><t xml:space="preserve"> </t></r> <r><rPr><b/></rPr><t>Сир</t></r><rPh><t>hint</t></rPh></si></sst>""",
                "xl/styles.xml",
                """
                <styleSheet><numFmts><numFmt numFmtId="164" formatCode="[$-422]dd\\.mm\\.yyyy"/></numFmts>
                <cellXfs><xf numFmtId="0"/><xf numFmtId="164"/></cellXfs></styleSheet>""",
                SHEET,
                "<worksheet><sheetData><row><c t=\"s\"><v>0</v></c><c t=\"s\"><v>1</v></c><c t=\"s\"><v>2</v></c><c t=\"s\"><v>3</v></c></row>\n"
                        + rows + "</sheetData></worksheet>"));
    }

    static byte[] of(String rows) {
        return Archives.zip(parts(rows));
    }
}
