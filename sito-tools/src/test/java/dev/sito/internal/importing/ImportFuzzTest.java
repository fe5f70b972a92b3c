package dev.sito.internal.importing;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sito.internal.engine.Engine;
import dev.sito.internal.store.Database;
import dev.sito.testing.Archives;
import dev.sito.testing.Fuzzer;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** However a file of data is damaged, it is stored or gets a clear error. */
class ImportFuzzTest {
    private static final String GOODS = """
        Прайс-лист;;
        Ref;Code;Description;Parent;IsFolder;Ціна;Новий;Дата;Maker;Photo;Loose;Loose.Type
        f;000;Їжа;;так;;;;;;;
        a;001;"Сир; ""твердий""\";Їжа;;1 234,50;так;31 грудня 2024 р. о 9:05;Own;AQID;31.12.2024;Date
        b;002;'=Сіль;000;;-7;0;1/13/2024 9:05 PM;Us;;1,5;
        """;

    @TempDir
    Path folder;

    @Test
    void ownFiles() {
        text(Map.of(
                "data.yaml",
                """
            users:
              ann: {roles: [Clerk], disabled: false, parameters: {}}
            Constant.Chief: Own
            Catalog.Firms:
              - &firm {Ref: acme, Code: "1", Kind: Dear, Phones: [{Phone: "1"}, {LineNumber: 2}]}
            Catalog.Товари:
              - {Ref: f, IsFolder: true}
              - {Ref: a, Parent: f, Ціна: 1.5, Дата: 2024-12-31T10:00:00, Photo: AQID, Loose: {String: "007"}}
            Document.Sale:
              - Ref: &sale s
                Basis: {Catalog.Firms: acme}
                Note: |
                  two
                  lines
            AccumulationRegister.Stock:
              - {Recorder: *sale, LineNumber: 1, Period: 2024-01-01, RecordType: Receipt, Good: a, Count: 5}
            """,
                "data.json",
                "{\"InformationRegister.Prices\": [{\"Firm\": \"Own\", \"Good\": null, \"Price\": 1e2}]}"));
    }

    @Test
    void csv() {
        text(Map.of(
                "Товари.csv", GOODS,
                "Sale.csv",
                        "Number, Date, Basis, Basis.Type, Party\r\n1, 20240101, \"1,234\", Number, Own\r\nTotal,,,,\r\n",
                "Stock.tsv",
                        "Recorder\tLineNumber\tPeriod\tRecordType\tCount\n@1\t1\t2024-01-01\tReceipt\t5\n@1\t2\t2024-01-02\tРасход\t2\n",
                "Catalog.Firms.Phones.csv", "Ref,LineNumber,Phone\nOwn,1,2\n"));
    }

    @Test
    void xmlUnloads() {
        text(Map.of("objects.xml", """
            <Unload xmlns:xsi="urn:instance"><Data>
            <CatalogObject.Товари><Ref>@2</Ref><IsFolder>false</IsFolder><Parent>@0</Parent><Photo>AQID</Photo><Loose xsi:nil="true"/></CatalogObject.Товари>
            <DocumentObject.Sale><Ref>@3</Ref><Date>2024-03-01T10:00:00</Date><Basis xsi:type="xs:decimal">1.5</Basis>
              <Party xsi:type="CatalogRef.Firms">@1</Party><Lines><Row><Good>@2</Good><Count>4</Count></Row></Lines></DocumentObject.Sale>
            <CatalogObject.Firms><Ref>@1</Ref><Kind>Dear</Kind><PredefinedDataName>Own</PredefinedDataName></CatalogObject.Firms>
            <ConstantValueManager.Chief><Value>@1</Value></ConstantValueManager.Chief>
            </Data><PredefinedData><Справочник.Firms><item Ссылка="@1" ИмяПредопределенныхДанных="Own"/></Справочник.Firms></PredefinedData></Unload>
            """, "sets.xml", """
            <Data xmlns:xsi="urn:instance">
            <AccumulationRegisterRecordSet.Stock><Filter><Recorder xsi:type="DocumentRef.Sale">@3</Recorder></Filter>
              <Records><Record><Period>2024-03-01T10:00:00</Period><MovementType>Expense</MovementType><Count>4</Count></Record></Records>
            </AccumulationRegisterRecordSet.Stock>
            <InformationRegisterRecordSet.Prices><Filter><FilterItem><Name>Firm</Name><Value>@1</Value></FilterItem></Filter>
              <Record><Good>@2</Good><Price>7</Price></Record></InformationRegisterRecordSet.Prices>
            </Data>
            """));
    }

    @Test
    void odata() {
        text(Map.of("sale.json", """
            {"odata.metadata": "$metadata#Document_Sale", "value": [{"Ref_Key": "@3", "DataVersion": "AAAA", "Date": "2024-03-01T10:00:00",
              "Firm_Key": "@1", "Firm": {"Code": "1"}, "Firm____Presentation": "Us", "Firm@navigationLinkUrl": "x", "Posted": true,
              "Basis": 1.5, "Basis_Type": "Edm.Double", "Party": "@1", "Party_Type": "UnavailableEntities.UnavailableEntity_@9",
              "Lines": [{"Ref_Key": "@3", "LineNumber": "1", "Good_Key": "@2", "Count": 4}]}]}
            """, "AccumulationRegister_Stock.json", """
            {"value": [{"Recorder": "@3", "Recorder_Type": "StandardODATA.Document_Sale",
              "RecordSet": [{"Period": "2024-03-01T10:00:00", "Active": true, "RecordType": "Expense", "Count": 4}]}]}
            """, "Catalog_Firms.json", """
            {"Ref_Key": "@1", "Kind": "Dear", "Predefined": true, "PredefinedDataName": "Own", "Phones": []}
            """));
    }

    @Test
    void theXmlInsideAWorkbook() {
        Fuzzer.ofText(Workbooks.parts(WorkbookTest.ROWS)).run(100, (name, text) -> {
            Map<String, String> parts = Workbooks.parts(WorkbookTest.ROWS);
            parts.put(name, text);
            load("book.xlsx", Archives.zip(parts));
        });
    }

    @Test
    void archivesAndEncodings() {
        Fuzzer.ofBytes(Map.of(
                        "book.xlsx", Workbooks.of(WorkbookTest.ROWS),
                        "Товари.csv", GOODS.getBytes(Charset.forName("windows-1251")),
                        "Товари.txt", GOODS.getBytes(UTF_16)))
                .run(150, this::load);
    }

    /** {@code @1} stands for a UUID that ends in 1. */
    private void text(Map<String, String> samples) {
        Fuzzer.ofText(samples)
                .run(
                        150,
                        (name, text) -> load(
                                name,
                                text.replaceAll("@(\\d)", "00000000-0000-0000-0000-00000000000$1")
                                        .getBytes(UTF_8)));
    }

    private void load(String name, byte[] bytes) throws IOException {
        List<DataPath> paths = DataPath.open(List.of(Files.write(folder.resolve(name), bytes)));
        UnknownColumns columns = bytes.length % 2 == 0 ? UnknownColumns.IGNORE : UnknownColumns.REFUSE;
        try (Import files = Import.of(Shop.METADATA, paths, columns);
                Engine engine = new Engine(Shop.METADATA, Database.inMemory(Shop.METADATA))) {
            files.into(engine, stored -> {});
        }
    }
}
