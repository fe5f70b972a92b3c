package dev.sito.internal.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sito.internal.engine.Engine;
import dev.sito.internal.engine.Login;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Values;
import dev.sito.internal.store.Database;
import dev.sito.internal.text.Source;
import dev.sito.testing.Fixtures;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A small dump written here, so that reading one is tested where the real ones are absent. */
class DumpTest {
    private static final String READ = "<right><name>Read</name><value>%s</value>%s</right>";

    @TempDir
    Path root;

    @BeforeEach
    void writeDump() {
        descriptor(
                "Configuration.xml",
                "Configuration",
                "<Name>Shop</Name><ScriptVariant>Russian</ScriptVariant>",
                "<Catalog>Склады</Catalog><Catalog>Прочее</Catalog><DefinedType>Место</DefinedType><CommonAttribute>Зона</CommonAttribute><Role>Кладовщик</Role><Role>Пустая</Role><Bot>Новый</Bot>");
        descriptor(
                "Catalogs/Склады.xml",
                "Catalog",
                "<Hierarchical>true</Hierarchical><HierarchyType>HierarchyFoldersAndItems</HierarchyType><CodeLength>3</CodeLength><CodeType>Number</CodeType><DescriptionLength>9</DescriptionLength>",
                attribute("Место", "<v8:TypeSet>cfg:DefinedType.Место</v8:TypeSet>")
                        + attribute("Любой", "<v8:TypeSet>cfg:CatalogRef</v8:TypeSet>")
                        + attribute("Потерян", "<v8:Type>cfg:CatalogRef.Нет</v8:Type>"));
        descriptor("Catalogs/Прочее.xml", "Catalog", "<CodeLength>0</CodeLength>", "");
        descriptor(
                "DefinedTypes/Место.xml",
                "DefinedType",
                "<Type><v8:Type>cfg:CatalogRef.Склады</v8:Type><v8:Type>xs:string</v8:Type><v8:StringQualifiers><v8:Length>7</v8:Length></v8:StringQualifiers></Type>",
                "");
        descriptor(
                "CommonAttributes/Зона.xml",
                "CommonAttribute",
                "<Type><v8:Type>xs:boolean</v8:Type></Type><AutoUse>Use</AutoUse><Content><Item><Metadata>Catalog.Прочее</Metadata><Use>DontUse</Use></Item></Content>",
                "");
        Fixtures.write(root, "Catalogs/Склады/Ext/Predefined.xml", """
                <PredefinedData><Item id="00000000-0000-0000-0000-000000000001"><Name>Все</Name><Code>1</Code><Description>Все</Description><IsFolder>true</IsFolder>
                <ChildItems><Item id="00000000-0000-0000-0000-000000000002"><Name>Главный</Name><Code>2</Code><Description>Главный</Description></Item></ChildItems>
                </Item></PredefinedData>""");
    }

    @Test
    void typesComeFromDefinitionsSetsAndCommonAttributes() {
        Metadata metadata = Configurations.read(root);
        Table stores = metadata.table(metadata.objects().get("Справочник.склады"));
        assertThat(Stream.of("Код", "Место", "Любой", "Потерян", "Зона")
                        .map(name -> stores.field(name).orElseThrow().domain().toString()))
                .containsExactly(
                        "Number(3,0)",
                        "String(7), Catalog.Склады",
                        "Catalog.Прочее, Catalog.Склады",
                        "Undefined",
                        "Boolean");
        assertThat(metadata.table(metadata.objects().get("Catalog.Прочее")).memberNames())
                .doesNotContain("Code", "Зона", "Parent");
    }

    @Test
    void aRestrictionUsesItsRolesTemplateAndPredefinedItems() {
        rights(false, READ.formatted(true, restriction("#Внутри(\"Все\")")));
        assertThat(descriptions("Кладовщик")).containsExactly("Главный");
    }

    @Test
    void aRightLeftOutEqualsTheDefault() {
        rights(true, "");
        assertThat(descriptions("Кладовщик")).hasSize(2);
        rights(false, "");
        assertThatThrownBy(() -> descriptions("Кладовщик")).hasMessageContaining("no Read right");
    }

    @Test
    void aFalseRightOrAMissingFileGivesNothing() {
        rights(true, READ.formatted(false, restriction("ГДЕ ИСТИНА")));
        assertThatThrownBy(() -> descriptions("Кладовщик")).hasMessageContaining("no Read right");
        assertThatThrownBy(() -> descriptions("Пустая")).hasMessageContaining("no Read right");
    }

    @Test
    void anErrorPointsAtTheArgumentAndTheTemplatesLine() {
        rights(false, READ.formatted(true, restriction("#Внутри(\r\n\"Всё\")")));
        assertThatThrownBy(() -> descriptions("Кладовщик")).hasMessage("""
                Role Кладовщик, Read on Catalog.Склады: "Всё" is not a value or a predefined item of Catalog.Склады. Did you mean "Все"?
                  Roles/Кладовщик/Ext/Rights.xml:3, argument 1 of #Внутри
                      "Всё")
                       ^
                  → Roles/Кладовщик/Ext/Rights.xml:5, line 2 of template #Внутри
                      Родитель = ЗНАЧЕНИЕ(#ТекущаяТаблица.#Параметр(1))
                                                          ^
                  → as expanded
                      Родитель = ЗНАЧЕНИЕ(Справочник.Склады.Всё)
                                                            ^""");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <right><name>Read</name><value>true</right>                                       | Broken XML
            <right><name>Read</name><value>maybe</value></right>                              | Expected true or false
            <right><name>Read</name><value>true</value><restrictionByCondition/></right>      | has no <condition>
            <right><name>Read</name><value>true</value><restrictionByConditon/></right>       | Did you mean "restrictionByCondition"?
            <right><name>Read</name><value>&secret;</value></right>                           | Broken XML
            """)
    void brokenRightsOpenNothing(String right, String message) {
        rights(true, right);
        assertThatThrownBy(() -> descriptions("Кладовщик")).hasMessageContainingAll(message, "Rights.xml:2");
    }

    @Test
    void externalEntitiesAreNotRead() {
        Path secret = Fixtures.write(root, "secret.txt", "swordfish");
        Fixtures.write(
                root,
                "Configuration.xml",
                "<!DOCTYPE a [<!ENTITY s SYSTEM \"" + secret.toUri()
                        + "\">]><MetaDataObject><Configuration><Properties><Name>&s;</Name></Properties></Configuration></MetaDataObject>");
        assertThatThrownBy(() -> Configurations.read(root))
                .hasMessageContaining("Broken XML")
                .hasMessageNotContaining("swordfish");
    }

    @Test
    void aNameCannotLeadOutOfTheDump() {
        descriptor("Configuration.xml", "Configuration", "", "<Role>../../etc</Role>");
        assertThat(Configurations.read(root).roleNames()).isEmpty();
    }

    private List<String> descriptions(String role) {
        Metadata metadata = Configurations.read(root);
        try (Engine engine = new Engine(metadata, Database.inMemory(metadata))) {
            return engine
                    .session(new Login(null, List.of(role), Map.of(), false, false, true))
                    .list(Source.of("query", 1, "ВЫБРАТЬ РАЗРЕШЕННЫЕ Наименование ИЗ Справочник.Склады"), Map.of())
                    .rows()
                    .stream()
                    .map(row -> Values.text(row.get(0)))
                    .toList();
        }
    }

    private void rights(boolean byDefault, String right) {
        Fixtures.write(root, "Roles/Кладовщик/Ext/Rights.xml", """
                \uFEFF<Rights xmlns="http://v8.1c.ru/8.2/roles"><setForNewObjects>%s</setForNewObjects>
                <object><name>Catalog.Склады</name>%s</object>
                <restrictionTemplate><name>Внутри</name><condition>ГДЕ // "
                Родитель = ЗНАЧЕНИЕ(#ТекущаяТаблица.#Параметр(1))</condition></restrictionTemplate></Rights>""".formatted(byDefault, right));
    }

    private static String restriction(String text) {
        return "<restrictionByCondition><condition>" + text + "</condition></restrictionByCondition>";
    }

    private static String attribute(String name, String type) {
        return "<Attribute><Properties><Name>" + name + "</Name><Type>" + type
                + "</Type><Use>ForItem</Use></Properties></Attribute>";
    }

    private void descriptor(String file, String kind, String properties, String children) {
        Fixtures.write(
                root,
                file,
                "<MetaDataObject xmlns:v8=\"http://v8.1c.ru/8.1/data/core\"><%s><Properties>%s</Properties><ChildObjects>%s</ChildObjects></%s></MetaDataObject>"
                        .formatted(kind, properties, children, kind));
    }
}
