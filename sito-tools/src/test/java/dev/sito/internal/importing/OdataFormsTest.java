package dev.sito.internal.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sito.internal.config.Configurations;
import dev.sito.internal.inspect.Store;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.text.Text;
import dev.sito.testing.Fixtures;
import dev.sito.testing.Forms;
import dev.sito.testing.TestDatabase;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The names and types of OData that are not simply those of the configuration. */
class OdataFormsTest {
    private static final String UNPUBLISHED = "'UnavailableEntities.UnavailableEntity_@9'";
    private static final Metadata METADATA = Store.read("""
        enums: {Kinds: [Plain], Catalog_States: [Open]}
        catalogs:
          Firms: {}
          Old_Firms: {}
          Things:
            attributes:
              {Api: String, Api_Key: String, Api_Type: String, Main_Key: Catalog.Firms, Scan_Base64Data: String, value: String,
               Any: [Enum.Kinds, Enum.Catalog_States, Catalog.Firms, Catalog.Old_Firms, Number], One: [Catalog.Firms, Enum.Kinds, String]}
            tabularSections: {Rows_Key: {Part_Key: String, Part_Type: [Enum.Kinds, String]}}
        informationRegisters:
          Marks: {dimensions: {Subject: [Catalog.Firms, Catalog.Old_Firms]}}
        """);

    @TempDir
    Path folder;

    @AutoClose
    final Shop shop = new Shop(TestDatabase.H2, METADATA);

    @Test
    void aFieldsOwnNameWinsOverASuffix() {
        load("Catalog_Things", """
            {'Ref_Key': '@1', 'Ref____Presentation': 'x', 'Api': '', 'Api_Key': 'k', 'Api_Type': 't', 'Scan_Base64Data': 's', 'value': 'v',
             'Main_Key_Key': '@0', 'Main_Key': null, 'Main_Key____Presentation': '',
             'Rows_Key': [{'Part_Key': 'p', 'Part_Type': 'Plain', 'Part_Type_Type': 'StandardODATA.Kinds', 'Part_Type____Presentation': 'x'}]}""");
        assertThat(
                        shop.rows(
                                "SELECT Ref.Api, Ref.Api_Key, Ref.Api_Type, Ref.Scan_Base64Data, Ref.value, Part_Key, Part_Type = VALUE(Enum.Kinds.Plain) FROM Catalog.Things.Rows_Key"))
                .containsExactly("|k|t|s|v|p|true");
    }

    @Test
    void anEnumerationIsNamedWithoutItsKind() {
        load("Catalog_Things", """
            {'value': [{'Code': '1', 'Any': 'Open', 'Any_Type': 'StandardODATA.Catalog_States'}, {'Code': '2', 'Any': '', 'Any_Type': 'StandardODATA.Kinds'},
              {'Code': '3', 'Any': '@1', 'Any_Type': 'StandardODATA.Catalog_Old_Firms'}, {'Code': '4', 'Any': 7, 'Any_Type': 'Edm.Byte'}]}""");
        assertThat(shop.rows("SELECT Code, VALUETYPE(Any) FROM Catalog.Things"))
                .containsExactly("1|Enum.Catalog_States", "2|Enum.Kinds", "3|Catalog.Old_Firms", "4|Number");
    }

    @Test
    void anUnpublishedTypeIsFoundByItsObjectOrIsToldOf() {
        load("Catalog_Old_Firms", "{'Ref_Key': '@1'}");
        assertThat(load("Catalog_Things", """
                    {'value': [{'Code': '1', 'Any': '@1', 'Any_Type': %1$s, 'One': '@2', 'One_Type': %1$s},
                      {'Code': '2', 'Any': '@0', 'Any_Type': %1$s}]}""".formatted(UNPUBLISHED))).isEmpty();
        assertThat(load("Catalog_Things", "{'value': [{'Code': '3', 'Any': '@2', 'Any_Type': " + UNPUBLISHED + "}]}"))
                .singleElement()
                .asString()
                .contains("Left a field empty", "Any of Catalog.Things", "Publish");
        assertThat(shop.rows("SELECT Code, VALUETYPE(Any), VALUETYPE(One) FROM Catalog.Things"))
                .containsExactly("1|Catalog.Old_Firms|Catalog.Firms", "2|Undefined|Undefined", "3|Undefined|Undefined");
        assertThatThrownBy(() -> load(
                        "InformationRegister_Marks",
                        "{'value': [{'Subject': '@2', 'Subject_Type': " + UNPUBLISHED + "}]}"))
                .hasMessageContainingAll("does not publish", "field Subject");
    }

    @Test
    void anUnpublishedTypeIsFoundByItsUuidInADump() {
        Path dump = Forms.write(folder, "dump");
        Forms.replace(
                dump,
                "Documents/Заявка.xml",
                "<Posting>Deny</Posting>",
                "<RegisterRecords><Item>AccumulationRegister.Остатки</Item></RegisterRecords>");
        try (Shop other = new Shop(TestDatabase.H2, Configurations.read(dump))) {
            other.load(file("AccumulationRegister_Остатки", """
                {'Recorder': '@1', 'Recorder_Type': 'UnavailableEntities.UnavailableEntity_00000000-0000-0000-0000-000000000015',
                 'odata.metadata': '#AccumulationRegister_Остатки/@Element', 'RecordSet': [{'Period': '2024-03-01T10:00:00', 'RecordType': 'Receipt'}]}"""));
            assertThat(other.rows("SELECT VALUETYPE(Recorder) FROM AccumulationRegister.Остатки"))
                    .containsExactly("Document.Заявка");
        }
    }

    private List<Text> load(String name, String json) {
        return Import.load(shop.engine, DataPath.open(List.of(file(name, json))), UnknownColumns.REFUSE);
    }

    /** {@code @1} stands for a UUID that ends in 1. */
    private Path file(String name, String json) {
        String text = json.replace('\'', '"').replaceAll("@(\\d)", "00000000-0000-0000-0000-00000000000$1");
        return Fixtures.write(folder, name + ".json", text);
    }
}
