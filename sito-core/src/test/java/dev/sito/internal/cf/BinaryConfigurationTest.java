package dev.sito.internal.cf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sito.Configuration;
import dev.sito.Sito;
import dev.sito.internal.config.Configurations;
import dev.sito.internal.model.Kind;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Separator;
import dev.sito.testing.Forms;
import dev.sito.testing.WholeModel;
import dev.sito.testing.binary.Braces;
import dev.sito.testing.binary.ConfigurationWriter;
import dev.sito.testing.binary.ContainerWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.UUID;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A binary gives the model that a dump gives, and names what it cannot read. */
class BinaryConfigurationTest {
    private static final String CATALOGS = "cf4abea6-37b2-11d4-940f-008048da11f9";
    private static final String SHOP = """
            name: Shop
            catalogs:
              Stores: {attributes: {Area: "Number(5,1)"}}
            documents:
              Sale: {attributes: {Store: Catalog.Stores}, registerRecords: [AccountingRegister.Entries]}
            chartsOfAccounts:
              Accounts: {}
            accountingRegisters:
              Entries: {chartOfAccounts: ChartOfAccounts.Accounts, correspondence: true}
            commonAttributes:
              Zone: {type: "Number(3,0)", content: [Catalog.Stores]}
            roles:
              Clerk: {rights: {Catalog.Stores: {Read: WHERE Area > 1}}}
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void everyKindOfObjectEqualsItsDump(ContainerWriter form) throws IOException {
        Metadata dump = Configurations.read(Forms.write(folder, "dump"));
        Metadata binary = Configurations.read(Files.write(
                folder.resolve("1Cv8.cf"), ConfigurationWriter.of(dump).container(form)));
        assertThat(binary.objects().all().stream().map(ObjectName::kind)).contains(Kind.withTables());
        assertThat(differences(dump, binary)).isEmpty();
        assertThat(binary.problems()).isEmpty();
        assertThat(binary.separators()).extracting(Separator::name).containsExactly("Область");
        assertThat(binary.typesById().values())
                .containsAll(binary.objects().withReferences())
                .contains(new ObjectName(Kind.ROUTE_POINT, "Сверка"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"dump", "1Cv8.cf"})
    void aBinaryExtensionAddsToABaseOfEitherForm(String base) throws IOException {
        Path dump = Forms.write(folder, "dump");
        Path extension = Forms.write(folder, "dump-extension");
        Metadata plain = Configurations.read(dump);
        Metadata extended = Configurations.read(dump, List.of(extension));
        Files.write(folder.resolve("1Cv8.cf"), ConfigurationWriter.of(plain).container(ContainerWriter.WIDE));
        Path cfe = Files.write(
                folder.resolve("Seals.cfe"),
                ConfigurationWriter.ofExtension("Пломбирование", plain, extended)
                        .container(ContainerWriter.NARROW));
        Metadata metadata = Configurations.read(folder.resolve(base), List.of(cfe));
        assertThat(differences(extended, metadata)).isEmpty();
        assertThat(metadata.problems()).isEmpty();
        try (Sito sito = Sito.open(Configuration.read(folder.resolve(base), List.of(cfe)))) {
            assertThat(Forms.read(sito, "Кладовщик", "SELECT ALLOWED Description FROM Catalog.Склады"))
                    .containsExactly("Дальний");
        }
        assertThatThrownBy(() -> Configurations.read(cfe)).hasMessageContaining("--extension");
        assertThatThrownBy(() -> Configurations.read(dump, List.of(folder.resolve("1Cv8.cf"))))
                .hasMessageContaining("No extension");
    }

    @Test
    void aBinaryIsFoundInAFolderOrAZipButADumpBesideItWins() throws IOException {
        byte[] bytes = Written.fromYaml(SHOP).writer.container(ContainerWriter.NARROW);
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("shop.zip")))) {
            zip.putNextEntry(new ZipEntry("backup/1Cv8.cf"));
            zip.write(bytes);
        }
        Files.write(folder.resolve("1Cv8.cf"), bytes);
        assertThat(Configurations.read(folder.resolve("shop.zip")).name()).isEqualTo("Shop");
        assertThat(Configurations.read(folder).name()).isEqualTo("Shop");
        Path dump = Forms.write(folder, "dump");
        assertThat(Configurations.read(folder).sourceFolders()).containsExactly(dump);
    }

    @Test
    void theLastDynamicUpdateOfEachFileIsInForce() {
        Written written = Written.fromYaml(SHOP);
        List<UUID> generations = List.of(new UUID(9, 9), new UUID(1, 1), new UUID(5, 5));
        Map<String, byte[]> files = written.writer.contents();
        for (UUID generation : generations) {
            String rights = written.text("Role.Clerk .0").replace("> 1", "> 1" + generation.getLeastSignificantBits());
            files.put(written.name("Role.Clerk") + "_dynupdate_" + generation + ".0", Braces.bytes(rights));
        }
        files.put(
                written.name("Catalog.Stores") + "_dynupdate_" + generations.get(0),
                Braces.bytes(written.text("Catalog.Stores").replace("\"Area\"", "\"Floor\"")));
        files.put("DynamicallyUpdated", Braces.bytes(Braces.list(1, Braces.counted(generations.subList(0, 2)))));
        assertThat(WholeModel.of(written.read()))
                .containsEntry("Role.Clerk catalog.stores Read restriction []", "WHERE Area > 11")
                .containsKey("Catalog.Stores.Floor");
        files.put("DynamicallyUpdated", Braces.bytes("{1,2," + generations.get(0) + "}"));
        assertThatThrownBy(written::read).hasMessageContaining("DynamicallyUpdated is damaged");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {1,{57,       | {1,{58,           | layout of version 58
            {"N",5,1,0}   | {"Q"}             | a type is expected
            1,0,50,1,     | 1,0,50,7,         | a number from 0 to 1
            da11f9,1,     | da11f9,2,         | as long as it says
            """)
    void anObjectThatCannotBeDecodedFailsAlone(String old, String replacement, String message) {
        Metadata metadata = Written.fromYaml(SHOP)
                .replace("Catalog.Stores", old, replacement)
                .read();
        assertThat(metadata.unreadableTables())
                .containsOnlyKeys(metadata.objects().get("Catalog.Stores"));
        assertThat(Written.problems(metadata)).anyMatch(problem -> problem.contains(message));
    }

    @Test
    void anObjectWithNoReadableNameIsListedAndFails() {
        Written written = Written.fromYaml(SHOP);
        written.writer.contents().remove(written.name("Catalog.Stores"));
        Metadata metadata = written.put("CommonAttribute.Zone", "{1,{5")
                .put("Role.Clerk", "{1}")
                .read();
        assertThat(metadata.unreadableTables()).hasSize(1);
        assertThat(metadata.unreadableCommonAttributes()).hasSize(1);
        assertThat(metadata.roleNames()).hasSize(1);
        assertThat(metadata.readableRoles()).isEmpty();
        assertThat(Written.problems(metadata))
                .anyMatch(problem -> problem.contains(written.name("Catalog.Stores") + " is missing"))
                .anyMatch(problem ->
                        problem.contains("is not known, and is left out") && problem.contains("Document.Sale"));
    }

    @Test
    void anUnknownClassIsNamed() {
        String unknown = new UUID(7, 7).toString();
        Metadata metadata = Written.fromYaml(SHOP)
                .replace("Configuration", "15794563-ccec-41f6-a83c-ec5f7b9a5bc1", unknown)
                .replace("Document.Sale", "45e46cbc-3e24-4165-8b7b-cc98a6f80211", unknown)
                .read();
        assertThat(Written.problems(metadata)).hasSize(2).allMatch(problem -> problem.contains("class " + unknown));
    }

    @Test
    void aRegisterWithPeriodAdjustmentHasItsPropertiesOnePlaceLater() {
        Map<String, String> usual = WholeModel.of(Written.fromYaml(SHOP).read());
        Metadata shifted = Written.fromYaml(SHOP)
                .replace("AccountingRegister.Entries", "{1,{21,", "{1,{22,22,")
                .read();
        assertThat(WholeModel.of(shifted)).isEqualTo(usual).containsKey("AccountingRegister.Entries.AccountDr");
    }

    @Test
    void aTypeMayBeADefinedOneASetOrAnObjectOfTheBaseThatIsNotAdopted() {
        Written base = Written.fromYaml(SHOP);
        UUID type = new UUID(3, 3);
        String pattern = "{\"Pattern\",{\"S\",4,1},{\"#\",38bfd075-3e63-4aaa-a93e-94521380d579}}";
        String header = "{0,{0,0," + base.name("DefinedType.Paper") + "},\"Paper\",{0},\"\"}";
        base.put("DefinedType.Paper", Braces.list(1, Braces.list(0, type, type, header, pattern), 0))
                .replace(
                        "Configuration",
                        "{" + CATALOGS,
                        "{c045099e-13b9-4fb6-9d50-fca00202971e,1," + base.name("DefinedType.Paper") + "},{" + CATALOGS)
                .replace("Catalog.Stores", "{\"N\",5,1,0}", "{\"#\"," + type + "}");
        Metadata plain = base.read();
        assertThat(WholeModel.of(plain).get("Catalog.Stores.Area")).startsWith("String(4), Document.Sale ");
        Written extension = new Written(ConfigurationWriter.ofExtension("Patch", plain, plain))
                .replace("CommonAttribute.Zone", "{\"N\",3,0,0}", "{\"#\"," + type + "}");
        Metadata extended = Configurations.read(base.files(), List.of(extension.files()), List.of());
        assertThat(WholeModel.of(extended).get("Catalog.Stores.Zone"))
                .startsWith("Number(3,0), String(4), Document.Sale ");
    }

    @Test
    void theDefaultsThatAnAdoptedObjectHoldsDoNotChangeTheBase() {
        Written base = Written.fromYaml(SHOP);
        Written extension = new Written(ConfigurationWriter.ofExtension("Patch", base.read(), base.read()))
                .replace("Catalog.Stores", "1,0,50,1,150,", "1,0,60,1,160,")
                .replace("Catalog.Stores", "37f2fa9d-b276", "37f2fa9e-b276")
                .replace("CommonAttribute.Zone", "{2,1,", "{2,0,");
        Map<String, String> model =
                WholeModel.of(Configurations.read(base.files(), List.of(extension.files()), List.of()));
        assertThat(model).containsKey("Catalog.Stores.Zone");
        assertThat(model.get("Catalog.Stores.Code")).startsWith("String(50)");
        assertThat(model.get("Catalog.Stores.Description")).startsWith("String(160)");
    }

    @Test
    void aNameBeyondTheStartOfItsFileIsFound() {
        Metadata metadata = Written.fromYaml(SHOP)
                .replace("Catalog.Stores", "{1,{57,0,", "{1,{57,\"" + "x".repeat(5_000) + "\",")
                .read();
        assertThat(metadata.objects().find("Catalog.Stores")).isPresent();
    }

    /** A dump may leave a predefined item's false flag out, and may list a register's fields in any order. */
    private static List<String> differences(Metadata left, Metadata right) {
        List<Map<String, String>> models = List.of(WholeModel.of(left), WholeModel.of(right));
        for (Map<String, String> model : models) {
            model.replaceAll((key, fact) -> key.matches(".*Register\\..* fields")
                    ? new TreeSet<>(List.of(fact.split("[\\[\\], ]+"))).toString()
                    : fact.replaceAll(", \\w+=false|\\w+=false(, )?", ""));
        }
        return WholeModel.differences(models.get(0), models.get(1));
    }
}
