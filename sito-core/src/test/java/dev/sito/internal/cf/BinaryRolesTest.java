package dev.sito.internal.cf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sito.AccessDeniedException;
import dev.sito.Configuration;
import dev.sito.Sito;
import dev.sito.SitoException;
import dev.sito.internal.binary.ExtensionFiles;
import dev.sito.internal.binary.NamedFiles;
import dev.sito.internal.config.Configurations;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Right;
import dev.sito.internal.model.Targets;
import dev.sito.internal.restrict.Rights;
import dev.sito.testing.Forms;
import dev.sito.testing.WholeModel;
import dev.sito.testing.binary.Braces;
import dev.sito.testing.binary.ConfigurationWriter;
import dev.sito.testing.binary.ContainerWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a binary role gives. Whatever cannot be decoded in it must never give more. */
class BinaryRolesTest {
    private static final String READ = "1c87578f-9e09-4ec0-a991-5629c87b1588";
    private static final String VIEW = "aa6448f2-be0f-42ea-ba26-1af7f52b5b65";
    private static final String UNKNOWN = new UUID(7, 7).toString();
    private static final String ATTRIBUTE = "03f171e8-326f-41c6-9fa5-932a0b12cddf";
    private static final String SECTION = "28db313d-dbc2-4b83-8c4a-d2aeee708062";
    private static final String SHOP = """
            name: Shop
            catalogs:
              Stores:
                attributes: {Area: "Number(5,1)"}
                tabularSections: {Shelves: {Width: "Number(3,0)"}}
                predefined: {Main: {Description: Main}, Far: {Description: Far}}
            chartsOfCharacteristicTypes:
              Kinds: {type: Catalog.Stores}
            chartsOfAccounts:
              Accounts: {extDimensionTypes: ChartOfCharacteristicTypes.Kinds}
            accountingRegisters:
              Entries: {chartOfAccounts: ChartOfAccounts.Accounts}
            reports: [Sales]
            roles:
              Clerk:
                templates: {"Only(Name)": 'WHERE Description = "#Name"'}
                rights:
                  Catalog.Stores:
                    Read:
                      - {fields: [Description, Ref], restriction: WHERE TRUE}
                      - {fields: [Shelves.Width, Shelves.LineNumber], restriction: WHERE FALSE}
                      - restriction: '#Only("Main")'
            """;

    @TempDir
    Path folder;

    private final Written written = Written.fromYaml(SHOP);

    @Test
    void fieldListsAndTemplatesDecideWhatIsRead() throws IOException {
        try (Sito sito = open()) {
            assertThat(Forms.read(sito, "Clerk", "SELECT ALLOWED Description FROM Catalog.Stores"))
                    .containsExactlyInAnyOrder("Main", "Far");
            assertThat(Forms.read(sito, "Clerk", "SELECT ALLOWED Description, Area FROM Catalog.Stores"))
                    .containsExactly("Main");
        }
        assertThat(WholeModel.of(written.read()))
                .containsEntry(
                        "Role.Clerk catalog.stores Read restriction [Shelves.LineNumber, Shelves.Width]",
                        "WHERE FALSE");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            # A field that cannot be named.
            {{0},{-3}}       | {{0},{-77}}           | {{0},{-77}}
            {{0},{-3}}       | {{0},{0,UNKNOWN}}     | UNKNOWN
            {{0},{-3}}       | {{-5},{-3}}           | {{-5},{-3}}
            {{0},{-3}}       | {{0},{-3},{1}}        | {{0},{-3},{1}}
            # A restriction, a value or a role of an unknown shape.
            {1,"WHERE TRUE"  | {2,"WHERE TRUE"       | a restriction is expected
            "WHERE TRUE",2   | "WHERE TRUE",1        | as long as it says
            {READ,{3,        | {READ,{2,             | as long as it says
            {READ,{3,        | {UNKNOWN,{3,          | UNKNOWN
            {1,1,READ,1,1,   | {1,1,READ,1,0,        | as long as it says
            {1,1,READ,1,1,   | {0,READ,1,1,          | is damaged
            {1,1,READ,1,     | {1,1,READ,2,          | the value of a right
            {1,1,READ,1,     | {1,2,READ,-1,READ,1,  | has not been listed yet
            {10,{1,          | {11,{1,               | layout of version 11
            """)
    void whatCannotBeDecodedIsNamedAndGivesNoRecord(String old, String replacement, String message) throws IOException {
        written.replace("Role.Clerk .0", spelledOut(old), spelledOut(replacement));
        try (Sito sito = open()) {
            assertThatThrownBy(() -> Forms.read(sito, "Clerk", "SELECT ALLOWED Description FROM Catalog.Stores"))
                    .isInstanceOf(SitoException.class)
                    .hasMessageContaining(spelledOut(message));
        }
    }

    @Test
    void aRestrictionThatStaysOnARightThatIsOffGivesNothing() throws IOException {
        written.replace("Role.Clerk .0", READ + ",1,", READ + ",-1,");
        try (Sito sito = open()) {
            assertThatThrownBy(() -> Forms.read(sito, "Clerk", "SELECT ALLOWED Description FROM Catalog.Stores"))
                    .isInstanceOf(AccessDeniedException.class);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Catalog.Stores             | 1,{-2,ATTRIBUTE}                  | StandardAttribute.Code
            ChartOfAccounts.Accounts   | 1,{-12,SECTION}                   | StandardTabularSection.ExtDimensionTypes
            ChartOfAccounts.Accounts   | 2,{-12,SECTION},{-15,ATTRIBUTE}   | StandardTabularSection.ExtDimensionTypes.StandardAttribute.TurnoversOnly
            AccountingRegister.Entries | 1,{-10,ATTRIBUTE}                 | StandardAttribute.Account
            AccountingRegister.Entries | 2,{1,ATTRIBUTE},{1,91162600-3161-4326-89a0-4a7cecd5092a} | StandardAttribute.ExtDimension2
            Catalog.Stores.TabularSection.Shelves | 1,{-10,ATTRIBUTE}      | StandardAttribute.LineNumber
            """)
    void aStandardAttributeCanBeClosed(String owner, String steps, String member) {
        Metadata metadata = openByDefault(entry(written.name(owner), steps + ",1", VIEW + ",-1"));
        assertThat(has(metadata, owner, Right.VIEW)).isTrue();
        assertThat(has(metadata, owner + "." + member, Right.VIEW)).isFalse();
    }

    @Test
    void anUnknownStandardAttributeThatIsClosedBreaksTheRole() {
        Metadata metadata = openByDefault(entry(written.name("Catalog.Stores"), "1,{-77,ATTRIBUTE},1", VIEW + ",-1"));
        assertThatThrownBy(() -> metadata.role("Clerk")).hasMessageContainingAll("Catalog.Stores", "-77");
    }

    @Test
    void anUnknownRightThatIsOffTakesAwayThoseItMayBe() {
        Metadata metadata = openByDefault(entry(written.name("Configuration"), "0,0", UNKNOWN + ",-1"));
        assertThat(has(metadata, "Configuration", Right.REMOTE_DESKTOP_HOST)).isFalse();
        assertThat(has(metadata, "Configuration", Right.ADMINISTRATION)).isTrue();
        assertThat(Written.problems(metadata)).singleElement().asString().contains(UNKNOWN);
    }

    @Test
    void anEntryForSomethingDeletedIsPassedOverUnlessItMayBeInADamagedFile() {
        String entry = entry(UNKNOWN, "0,0", VIEW + ",-1");
        assertThat(openByDefault(entry).problems()).isEmpty();
        written.put("Report.Sales", written.text("Report.Sales").replaceFirst(",0}$", ",1}"));
        assertThatThrownBy(() -> openByDefault(entry).role("Clerk")).hasMessageContaining(written.name("Report.Sales"));
    }

    @Test
    void aCommandAndANestedSubsystemAreFoundByTheirUuids() {
        UUID command = new UUID(1, 1);
        UUID nested = new UUID(2, 2);
        String header = "{0,{3,{1,0,%s},\"%s\",{0},\"\"}}";
        String commands = "{e7ff38c0-ec3c-47a0-ae90-20c73ca72246,1,{" + header.formatted(command, "Open") + ",0}}";
        String subsystems = "{37f2fa9a-b276-11d4-9435-004095e12fc7,1," + nested + "}";
        written.put(
                "Report.Sales",
                written.text("Report.Sales").replaceFirst(",0}$", ",2," + commands + "," + subsystems + "}"));
        // It lists itself, which must not lead round for ever.
        written.writer
                .contents()
                .put(
                        nested.toString(),
                        Braces.bytes("{1," + header.formatted(nested, "Part") + ",1," + subsystems + "}"));
        Metadata metadata = openByDefault(entry(command, "0,0", VIEW + ",-1"), entry(nested, "0,0", VIEW + ",-1"));
        assertThat(metadata.role("Clerk").grants())
                .containsOnlyKeys("report.sales.command.open", "report.sales.subsystem.part");
    }

    @Test
    void anOldRoleOnANewPlatformHasWindowModesAndNoHistoryWithoutRead() {
        written.replace("Configuration", "{50,", "{63,");
        Metadata open = openByDefault(entry(written.name("Catalog.Stores"), "0,0", READ + ",-1"));
        assertThat(has(open, "Catalog.Stores", Right.READ_DATA_HISTORY)).isFalse();
        // Version 5 ends after two flags.
        written.put("Role.Clerk .0", "{5,{1," + entry(written.name("Configuration"), "0,0", "") + "},{0},0,1}");
        assertThat(has(written.read(), "Configuration", Right.MAIN_WINDOW_MODE_NORMAL))
                .isTrue();
        assertThat(has(written.read(), "Configuration", Right.ADMINISTRATION)).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"-1, false", "0, true", "1, true"})
    void anExtensionTakesARightAwayOrLeavesItUnset(String value, boolean given) {
        Written extension = extension();
        String entry = entry(extension.name("Catalog.Stores"), "0,0", READ + "," + value);
        extension.put("Role.Clerk .0", "{10,{1," + entry + "},{0},2,2,0,4294967295}");
        assertThat(has(extendedBy(extension.files()), "Catalog.Stores", Right.READ))
                .isEqualTo(given);
    }

    @Test
    void anExtensionThatHasLostAFileIsNotAppliedInPart() {
        Written noRights = extension();
        noRights.writer.contents().remove(noRights.name("Role.Clerk .0"));
        assertThatThrownBy(() -> extendedBy(noRights.files()).role("Clerk")).hasMessageContaining(".0 is missing");
        assertThatThrownBy(() -> extendedBy(extension().put("Role.Clerk", "{1,").files()))
                .hasMessageContaining("cut short");
    }

    @Test
    void anInfobaseKeepsAnExtensionsFilesUnderTheirHashes() {
        Written extension = extension().replace("Role.Clerk .0", "WHERE TRUE", "WHERE Area > 0");
        Map<String, byte[]> stored = extension.writer.stored();
        Function<String, String> hash = name -> HexFormat.of().formatHex(ConfigurationWriter.sha1(stored.get(name)));
        Map<String, byte[]> table = new HashMap<>();
        stored.forEach((name, bytes) -> table.put(hash.apply(name), bytes));
        NamedFiles files = new ExtensionFiles(NamedFiles.of("ConfigCAS", table), hash.apply("configinfo"), "Patch");
        assertThat(WholeModel.of(extendedBy(files))).containsValue("WHERE Area > 0");
        table.remove(hash.apply(extension.name("Role.Clerk .0")));
        assertThatThrownBy(() -> extendedBy(files).role("Clerk")).hasMessageContaining("is missing from Patch");
    }

    private Written extension() {
        Metadata base = written.read();
        return new Written(ConfigurationWriter.ofExtension("Patch", base, base));
    }

    private Metadata extendedBy(NamedFiles extension) {
        return Configurations.read(written.files(), List.of(extension), List.of());
    }

    private Sito open() throws IOException {
        return Sito.open(Configuration.read(
                Files.write(folder.resolve("1Cv8.cf"), written.writer.container(ContainerWriter.WIDE))));
    }

    private Metadata openByDefault(String... entries) {
        return written.put(
                        "Role.Clerk .0",
                        Braces.list(10, Braces.list(Braces.counted(List.of(entries))), "{0},1,1,0,4294967295"))
                .read();
    }

    private static String entry(Object id, String steps, String rights) {
        return spelledOut("{{1," + id + "," + steps + "},{0" + (rights.isEmpty() ? "" : "," + rights) + "}}");
    }

    private static boolean has(Metadata metadata, String target, Right right) {
        return new Rights(List.of(metadata.role("Clerk")), false).has(Targets.named(metadata, target), right);
    }

    private static String spelledOut(String text) {
        return text.replace("READ", READ)
                .replace("UNKNOWN", UNKNOWN)
                .replace("ATTRIBUTE", ATTRIBUTE)
                .replace("SECTION", SECTION);
    }
}
