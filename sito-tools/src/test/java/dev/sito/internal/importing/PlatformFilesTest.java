package dev.sito.internal.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sito.testing.Fixtures;
import dev.sito.testing.TestDatabase;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** The files are made up, in the shapes that public samples have. */
@ParameterizedClass
@EnumSource(TestDatabase.class)
class PlatformFilesTest {
    private static final String START =
            "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<V8Exch:_1CV8DtUD xmlns:V8Exch=\"urn:exchange\" xmlns:v8=\"urn:config\" xmlns:xs=\"urn:schema\" xmlns:xsi=\"urn:instance\"><V8Exch:Data>\n";
    private static final String END = "</V8Exch:Data></V8Exch:_1CV8DtUD>";
    private static final String GOOD = """
        <CatalogObject.Товари><Ref>@2</Ref><IsFolder>false</IsFolder><Parent>@0</Parent><Description>Сир</Description>
          <Photo>AQID
            BA==</Photo><Loose xsi:nil="true"/></CatalogObject.Товари>
        """;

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
    void theUnloadWithRowsAndRecords() {
        shop.load(file("unload.xml", START + GOOD + """
            <DocumentObject.Sale><Ref>@3</Ref><Date>2024-03-01T10:00:00</Date><Posted>true</Posted><Firm>@1</Firm>
              <Basis xsi:type="xs:decimal">1.5</Basis><Party xsi:type="CatalogRef.Firms">@1</Party>
              <Lines><Row><Good>@2</Good><Count>4</Count></Row><Row><Good>@0</Good><Count>1</Count></Row></Lines>
              <ASectionWithANameTooLongForASheet/></DocumentObject.Sale>
            <AccumulationRegisterRecordSet.Stock><Filter><Recorder xsi:type="DocumentRef.Sale">@3</Recorder></Filter>
              <Records><Record><Recorder xsi:type="DocumentRef.Sale">@3</Recorder><Period>2024-03-01T10:00:00</Period>
                <MovementType>Expense</MovementType><Active>true</Active><Good>@2</Good><Count>4</Count></Record></Records>
            </AccumulationRegisterRecordSet.Stock>
            <ConstantValueManager.Chief><Value>@1</Value></ConstantValueManager.Chief>
            <CatalogObject.Firms><Ref>@1</Ref><Description>Ми</Description><Kind>Dear</Kind><PredefinedDataName>Own</PredefinedDataName></CatalogObject.Firms>
            """ + END));
        assertLoaded("Ми");
    }

    @Test
    void theUnloadThroughXdto() {
        shop.load(file("unload.xml", START + GOOD + """
            <v8:DocumentObject.Sale><v8:Ref xsi:type="v8:DocumentRef.Sale">@3</v8:Ref><v8:Date>2024-03-01T10:00:00</v8:Date><v8:Posted>true</v8:Posted>
              <v8:Firm>@1</v8:Firm><v8:Basis xsi:type="xs:decimal">1.5</v8:Basis><v8:Party xsi:type="v8:CatalogRef.Firms">@1</v8:Party>
              <v8:Lines><v8:Good>@2</v8:Good><v8:Count>4</v8:Count></v8:Lines><v8:Lines><v8:Good>@0</v8:Good><v8:Count>1</v8:Count></v8:Lines>
            </v8:DocumentObject.Sale>
            <v8:AccumulationRegisterRecordSet.Stock>
              <v8:Filter><FilterItem><Name>Recorder</Name><Value xsi:type="v8:DocumentRef.Sale">@3</Value></FilterItem></v8:Filter>
              <v8:Record><v8:RecordType>Expense</v8:RecordType><v8:Period>2024-03-01T10:00:00</v8:Period><v8:Good>@2</v8:Good><v8:Count>4</v8:Count></v8:Record>
            </v8:AccumulationRegisterRecordSet.Stock>
            <v8:ConstantValueManager.Chief><v8:Value>@1</v8:Value></v8:ConstantValueManager.Chief>
            </V8Exch:Data><PredefinedData><Справочник.Firms><item Ссылка="@1" ИмяПредопределенныхДанных="Own"/></Справочник.Firms></PredefinedData></V8Exch:_1CV8DtUD>
            """));
        assertLoaded("Us");
    }

    @Test
    void answersOfOdata() {
        String address = "{\"odata.metadata\": \"http://localhost/base/odata/standard.odata/$metadata#";
        shop.load(
                file("1.json", address + """
                    Document_Sale", "value": [{"Ref_Key": "@3", "DataVersion": "AAAAAQAAAAA=", "Date": "2024-03-01T10:00:00", "Posted": true,
                      "Firm_Key": "@1", "Firm": {"Description": "expanded"}, "Firm@navigationLinkUrl": "Document_Sale(guid'@3')/Firm",
                      "Basis": "1.5", "Basis_Type": "Edm.Double", "Party": "@1", "Party_Type": "StandardODATA.Catalog_Firms",
                      "Lines": [{"Ref_Key": "@3", "LineNumber": "1", "Good_Key": "@2", "Count": "4"}, {"LineNumber": "2", "Good_Key": "@0", "Count": 1}],
                      "ASectionWithANameTooLongForASheet": []}]}"""),
                file("2.json", address + """
                    Catalog_Товари/@Element", "Ref_Key": "@2", "Parent_Key": "@0", "Description": "Сир", "Новий": null, "Predefined": false,
                      "PredefinedDataName": "", "Photo_Type": "application/octet-stream", "Photo_Base64Data": "AQIDBA==", "Loose": "", "Loose_Type": "StandardODATA.Undefined"}"""),
                file("3.json", address + """
                    AccumulationRegister_Stock", "value": [{"Recorder": "@3", "Recorder_Type": "StandardODATA.Document_Sale",
                      "RecordSet": [{"Period": "2024-03-01T10:00:00", "LineNumber": "1", "Active": true, "RecordType": "Expense", "Good_Key": "@2", "Count": 4}]}]}"""),
                file("Constant_Chief.json", "{\"value\": [{\"SurrogateKey\": 0, \"Value_Key\": \"@1\"}]}"),
                file(
                        "5.json",
                        address
                                + "Catalog_Firms\", \"value\": [{\"Ref_Key\": \"@1\", \"Kind\": \"\", \"Predefined\": true, \"PredefinedDataName\": \"Own\"}]}"));
        assertLoaded("Us");
        shop.load(
                file(
                        "6.json",
                        address
                                + "Document_Sale_Lines\", \"value\": [{\"Ref_Key\": \"@3\", \"LineNumber\": \"1\", \"Count\": 9}]}"),
                file(
                        "7.json",
                        address
                                + "AccumulationRegister_Stock\", \"value\": [{\"Recorder_Key\": \"@3\", \"RecordSet\": []}]}"));
        assertThat(shop.rows(
                        "SELECT Count FROM Document.Sale.Lines UNION ALL SELECT Count FROM AccumulationRegister.Stock"))
                .containsExactly("9");
    }

    @Test
    void aSetReplacesAllThatItsFilterPicks() {
        shop.load(
                file(
                        "old.yaml",
                        "InformationRegister.Prices: [{Firm: @1, Good: @2, Price: 1}, {Firm: @1, Good: @3, Price: 2}, {Firm: @4, Good: @2, Price: 3}]"));
        shop.load(
                file(
                        "set.xml",
                        "<InformationRegisterRecordSet.Prices><Filter><Firm>@1</Firm></Filter><Records><Record><Good>@2</Good><Price>7</Price></Record></Records></InformationRegisterRecordSet.Prices>"));
        assertThat(shop.rows("SELECT Price FROM InformationRegister.Prices")).containsExactly("3", "7");
    }

    @Test
    void aFaultNamesItsLineAndStoresNothing() {
        Map.of(
                        "<CatalogObject.Firms><Knd>Dear</Knd></CatalogObject.Firms>", "Did you mean \"Kind\"",
                        "<CatalogObject.Firms><Kind>Cheap</Kind></CatalogObject.Firms>", "field Kind",
                        "<CatalogObject.Frms/>", "Did you mean",
                        "<Goods/>", "is not an object",
                        "<DocumentObject.Sale><Party xsi:type=\"DocumentRef.Sale\">@1</Party></DocumentObject.Sale>",
                                "does not fit Party",
                        "<DocumentObject.Sale><Note><a>b</a></Note></DocumentObject.Sale>", "holds a structure",
                        "<DocumentObject.Sale><Note>&outside;</Note></DocumentObject.Sale>", "Broken XML")
                .forEach((item, message) -> assertThatThrownBy(
                                () -> shop.load(file("bad.xml", START + GOOD + item + END)), item)
                        .hasMessageContainingAll(message, "bad.xml:6"));
        Map.of(
                        "{\"value\": [{\"Code\": \"1\"},\n{\"Kind\": \"Cheap\"}]}",
                        "field Kind",
                        "{\"value\": [{\"Code\": \"1\"},\n{\"Code\"",
                        "Broken JSON")
                .forEach((text, message) -> assertThatThrownBy(() -> shop.load(file("Catalog_Firms.json", text)), text)
                        .hasMessageContainingAll(message, "Catalog_Firms.json:2"));
        assertThatThrownBy(() -> shop.load(file("error.json", "{\"odata.error\": {\"code\": \"8\"}}")))
                .hasMessageContaining("error of the OData service");
        assertThat(shop.rows("SELECT Description FROM Catalog.Firms UNION ALL SELECT Code FROM Catalog.Товари"))
                .containsExactly("Us");
    }

    private void assertLoaded(String firm) {
        assertThat(
                        shop.rows(
                                "SELECT Date, Posted, Firm = VALUE(Catalog.Firms.Own), Party.Description, Basis FROM Document.Sale"))
                .containsExactly("2024-03-01T10:00:00|true|true|" + firm + "|1.5");
        assertThat(shop.rows("SELECT LineNumber, Good.Description, Count FROM Document.Sale.Lines"))
                .containsExactly("1|Сир|4", "2|NULL|1");
        assertThat(shop.rows("SELECT Good.Photo, Good.Loose, CountBalance FROM AccumulationRegister.Stock.Balance"))
                .containsExactly("AQIDBA==|Undefined|-4");
        assertThat(shop.rows("SELECT Value.Description, Value.Predefined FROM Constant.Chief"))
                .containsExactly(firm + "|true");
        assertThat(shop.rows("SELECT COUNT(*) FROM Catalog.Firms")).containsExactly("1");
    }

    /** {@code @1} stands for a UUID that ends in 1. */
    private Path file(String name, String text) {
        return Fixtures.write(folder, name, text.replaceAll("@(\\d)", "00000000-0000-0000-0000-00000000000$1"));
    }
}
