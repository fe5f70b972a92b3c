package dev.sito.internal.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sito.internal.model.CommonModule;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.SourceCode;
import dev.sito.testing.Fixtures;
import dev.sito.testing.binary.Braces;
import dev.sito.testing.binary.ConfigurationWriter;
import dev.sito.testing.binary.ContainerWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Modules and synonyms are the same in every form of a configuration. */
class SourceCodeTest {
    private static final String SESSION = "Процедура УстановкаПараметровСеанса()\nКонецПроцедуры\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"dump", "plain", "edt", "cf"})
    void modulesAndSynonymsAreRead(String form) throws IOException {
        Metadata metadata = Configurations.read(write(form));
        SourceCode code = metadata.code();
        assertThat(texts(code.sessionModule())).containsExactly(": " + SESSION);
        assertThat(texts(code.commonModule("доступ"))).containsExactly(": // общий");
        assertThat(texts(code.managerModule("Catalog.Склады"))).containsExactly(": // менеджер");
        assertThat(code.managerModule("Catalog.Нет")).isEmpty();
        assertThat(code.commonModuleNames()).containsExactly("Доступ");
        assertThat(code.findCommonModule("доступ"))
                .contains(new CommonModule(
                        "Доступ",
                        Set.of(CommonModule.Flag.SERVER, CommonModule.Flag.PRIVILEGED),
                        CommonModule.Reuse.DURING_SESSION));
        assertThat(code.findCommonModule("Нет")).isEmpty();
        assertThat(metadata.synonym("Catalog.склады")).isEqualTo(Map.of("ru", "Места хранения", "uk", "Склади"));
        assertThat(metadata.synonym("Catalog.Склады.Attribute.Метка")).isEqualTo(Map.of("ru", "Ярлык"));
        assertThat(metadata.synonym("Configuration")).isEqualTo(Map.of("ru", "Мой склад"));
        assertThat(metadata.synonym("Catalog.Склады.Attribute.Нет")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"dump", "cf"})
    void eachLayerKeepsItsOwnText(String form) throws IOException {
        Path base = write(form);
        Path extension = folder.resolve("patch");
        String adopted = "<ObjectBelonging>Adopted</ObjectBelonging>";
        Fixtures.write(
                extension,
                "Configuration.xml",
                described("Configuration", "Патч", adopted, "<CommonModule>Доступ</CommonModule>"));
        Fixtures.write(extension, "CommonModules/Доступ.xml", described("CommonModule", "Доступ", adopted, ""));
        Fixtures.write(extension, "CommonModules/Доступ/Ext/Module.bsl", "&Вместо");
        Fixtures.write(extension, "Ext/SessionModule.bsl", "&После");
        Metadata extended = Configurations.read(base, List.of(extension));
        byte[] cfe = ConfigurationWriter.ofExtension("Патч", Configurations.read(base), extended)
                .container(ContainerWriter.NARROW);
        for (Metadata metadata :
                List.of(extended, Configurations.read(base, List.of(Files.write(folder.resolve("patch.cfe"), cfe))))) {
            assertThat(texts(metadata.code().sessionModule())).containsExactly(": " + SESSION, "Патч: &После");
            assertThat(texts(metadata.code().commonModule("Доступ"))).containsExactly(": // общий", "Патч: &Вместо");
            assertThat(metadata.code().findCommonModule("Доступ").orElseThrow().flags())
                    .contains(CommonModule.Flag.PRIVILEGED);
            assertThat(metadata.synonym("Catalog.Склады")).containsEntry("uk", "Склади");
        }
    }

    @Test
    void aModuleWithoutItsTextDoesNotPassForAnEmptyOne() throws IOException {
        Path dump = write("dump");
        ConfigurationWriter writer = ConfigurationWriter.of(Configurations.read(dump));
        Map<String, byte[]> encrypted = Map.of("info", Braces.bytes("{3,3,0,\"\",0}"), "text", new byte[] {1, 2});
        writer.contents().put(writer.fileOf("CommonModule.Доступ") + ".0", ContainerWriter.NARROW.write(encrypted));
        Path module = dump.resolve("CommonModules/Доступ/Ext/Module.bsl");
        Files.move(module, module.resolveSibling("Module.bin"));
        for (Path path :
                List.of(dump, Files.write(folder.resolve("1Cv8.cf"), writer.container(ContainerWriter.WIDE)))) {
            assertThatThrownBy(() -> Configurations.read(path).code().commonModule("Доступ"))
                    .hasMessageContainingAll("Доступ", "is protected");
        }
    }

    private Path write(String form) throws IOException {
        if (form.equals("cf")) {
            return Files.write(
                    folder.resolve("1Cv8.cf"),
                    ConfigurationWriter.of(Configurations.read(write("dump"))).container(ContainerWriter.WIDE));
        }
        (form.equals("edt") ? project() : dump())
                .forEach((file, text) ->
                        Fixtures.write(folder.resolve(form), form.equals("plain") ? plain(file) : file, text));
        return folder.resolve(form);
    }

    private static String plain(String file) {
        return file.replaceFirst("^Ext/", "Configuration.")
                .replace("/Ext/", ".")
                .replace("s/", ".")
                .replace(".bsl", ".txt");
    }

    private static Map<String, String> dump() {
        String synonym = "<item><lang>%s</lang><content>%s</content></item>";
        String attribute = "<Attribute><Properties><Name>Метка</Name><Synonym>" + synonym.formatted("ru", "Ярлык")
                + "</Synonym><Type><Type>xs:boolean</Type></Type></Properties></Attribute>";
        String stores = synonym.formatted("ru", "Места хранения") + synonym.formatted("uk", "Склади");
        String flags =
                "<Global>false</Global><Server>true</Server><Privileged>true</Privileged><ReturnValuesReuse>DuringSession</ReturnValuesReuse>";
        return Map.of(
                "Configuration.xml",
                described(
                        "Configuration",
                        "Склад",
                        "<Synonym>" + synonym.formatted("ru", "Мой склад") + "</Synonym>",
                        "<CommonModule>Доступ</CommonModule><Catalog>Склады</Catalog>"),
                "Catalogs/Склады.xml",
                described("Catalog", "Склады", "<Synonym>" + stores + "</Synonym>", attribute),
                "CommonModules/Доступ.xml",
                described("CommonModule", "Доступ", flags, ""),
                "Ext/SessionModule.bsl",
                "\uFEFF" + SESSION.replace("\n", "\r\n"),
                "CommonModules/Доступ/Ext/Module.bsl",
                "// общий",
                "Catalogs/Склады/Ext/ManagerModule.bsl",
                "// менеджер");
    }

    private static String described(String kind, String name, String properties, String children) {
        return "<MetaDataObject><%s><Properties><Name>%s</Name>%s</Properties><ChildObjects>%s</ChildObjects></%s></MetaDataObject>"
                .formatted(kind, name, properties, children, kind);
    }

    private static Map<String, String> project() {
        return Map.of(
                "Configuration/Configuration.mdo", """
                <Configuration><name>Склад</name><synonym><key>ru</key><value>Мой склад</value></synonym>
                <commonModules>CommonModule.Доступ</commonModules><catalogs>Catalog.Склады</catalogs></Configuration>""",
                "Catalogs/Склады/Склады.mdo", """
                <Catalog><name>Склады</name><synonym><key>ru</key><value>Места хранения</value></synonym>
                <synonym><key>uk</key><value>Склади</value></synonym>
                <attributes><name>Метка</name><synonym><key>ru</key><value>Ярлык</value></synonym></attributes></Catalog>""",
                "CommonModules/Доступ/Доступ.mdo", """
                <CommonModule><name>Доступ</name><server>true</server><privileged>true</privileged>
                <returnValuesReuse>DuringSession</returnValuesReuse></CommonModule>""",
                "Configuration/SessionModule.bsl", SESSION,
                "CommonModules/Доступ/Module.bsl", "// общий",
                "Catalogs/Склады/ManagerModule.bsl", "// менеджер");
    }

    private static List<String> texts(List<SourceCode.ModuleText> layers) {
        return layers.stream()
                .map(layer -> layer.extension() + ": " + layer.source().text())
                .toList();
    }
}
