package dev.sito.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sito.internal.config.Configurations;
import dev.sito.internal.edit.RoleSources;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.yaml.Yaml;
import dev.sito.testing.Forms;
import dev.sito.testing.binary.Braces;
import dev.sito.testing.binary.ConfigurationWriter;
import dev.sito.testing.binary.ContainerWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands that need only a configuration, given a {@code .cf} file. */
class BinaryCommandsTest {
    private static final String SHOP = """
            name: Shop
            catalogs:
              Users: {}
            documents:
              Order: {attributes: {Author: Catalog.Users}}
            sessionParameters:
              Me: Catalog.Users
            reports: [Sales]
            roles:
              Seller:
                templates: {Own: WHERE Author = &Me}
                rights:
                  Catalog.Users: {Read: true}
                  Document.Order: {Read: '#Own'}
            """;

    @TempDir
    Path folder;

    private ConfigurationWriter writer;

    @BeforeEach
    void startFromTheShop() {
        writer = writerOf(SHOP);
    }

    @Test
    void rightsRefsExpandAndInitReadIt() throws IOException {
        String binary = save("1Cv8.cf", writer);
        assertThat(done("rights", "-c", binary)).contains("Seller", "Order");
        assertThat(done("refs", "-c", binary, "Catalog.Users")).contains("Document.Order.Author");
        assertThat(done("expand", "-c", binary, "--role", "Seller", "Document.Order"))
                .contains("WHERE Author = &Me");
        done("init", "-c", binary, folder.resolve("start").toString());
        assertThat(folder.resolve("start")).isNotEmptyDirectory();
    }

    @Test
    void diffComparesItWithADump() throws IOException {
        Path dump = Forms.write(folder, "dump");
        String binary = save("1Cv8.cf", ConfigurationWriter.of(Configurations.read(dump)));
        assertThat(done("diff", dump.toString(), binary)).doesNotContain("Кладовщик");
        Forms.replace(dump, "Roles/Кладовщик/Ext/Rights.xml", "Главный", "Дальний");
        assertThat(Run.of("diff", dump.toString(), binary).out()).contains("Кладовщик", "Catalog.Склады");
    }

    @Test
    void checkFindsTheQueriesOfModulesFormsAndSchemas() throws IOException {
        String report = writer.fileOf("Report.Sales");
        UUID managed = new UUID(1, 1);
        UUID ordinary = new UUID(2, 2);
        UUID schema = new UUID(3, 3);
        String forms = Braces.list("a3b368c0-29e2-11d6-a3c7-0050bae0a776", 2, managed, ordinary);
        String templates = Braces.list("3daea016-69b7-4ed4-9453-127911372fe6", 1, schema);
        put(report, Braces.list(1, Braces.list(19, header(report, "Sales")), 2, forms, templates));
        writer.contents().put(report + ".2", ContainerWriter.module("\n" + code("InManager")));
        put(managed, Braces.list(1, Braces.list(0, header(managed, "List")), 0));
        String list = Braces.list(0, 1, "\"QueryText\"", Braces.list("\"S\"", Braces.quoted(query("InList"))));
        put(managed + ".0", Braces.list(4, "{50}", Braces.quoted(code("InForm")), Braces.list(4, list)));
        put(ordinary, Braces.list(1, Braces.list(0, header(ordinary, "Old")), 0));
        writer.contents()
                .put(ordinary + ".0", ContainerWriter.NARROW.write(Map.of("module", Braces.bytes(code("InOldForm")))));
        put(schema, Braces.list(1, Braces.list(2, 6, header(schema, "Main")), 0));
        String xml = "\uFEFF<?xml version=\"1.0\"?>";
        String documents = "\0".repeat(24) + xml + "<SchemaFile><dataSet><query>" + query("InSchema")
                + "</query></dataSet></SchemaFile>" + xml + "<Settings/>";
        writer.contents().put(schema + ".0", documents.getBytes(UTF_8));
        assertThat(Run.of("check", "-c", save("1Cv8.cf", writer), "--queries").out())
                .contains("InManager", "InList", "InForm", "InOldForm", "InSchema")
                .contains("1Cv8.cf/Report.Sales/ManagerModule:2", "1Cv8.cf/Report.Sales.Form.List/Module:1");
    }

    @Test
    void rolesCannotBeSavedToIt() throws IOException {
        Path dump = Forms.write(folder, "dump");
        Metadata base = Configurations.read(dump);
        String extension = save("patch.cfe", ConfigurationWriter.ofExtension("Patch", base, base));
        for (Run run : List.of(
                Run.of("serve", "--edit", "-c", save("1Cv8.cf", writer)),
                Run.of("serve", "--edit", "-c", dump.toString(), "--extension", extension))) {
            assertThat(run.status()).isEqualTo(Main.BAD_INPUT);
            assertThat(run.err()).contains("Roles cannot be saved to", "Leave out --edit");
        }
        // The console still shows the roles. One with no version cannot be saved.
        for (RoleSources sources : List.of(
                new RoleSources(dump, List.of(Path.of(extension))),
                new RoleSources(Path.of(save("base.cf", ConfigurationWriter.of(base))), List.of()))) {
            assertThat(sources.read(List.of("Сторож")))
                    .extracting(RoleSources.Stored::version)
                    .containsExactly("");
        }
    }

    private static ConfigurationWriter writerOf(String yaml) {
        return ConfigurationWriter.of(Configurations.read(Yaml.parse("sito.yaml", yaml)));
    }

    private String save(String name, ConfigurationWriter files) throws IOException {
        return Files.write(folder.resolve(name), files.container(ContainerWriter.WIDE))
                .toString();
    }

    private void put(Object file, String text) {
        writer.contents().put(file.toString(), Braces.bytes(text));
    }

    private static String header(Object id, String name) {
        return Braces.list(3, Braces.list(1, 0, id), Braces.quoted(name), "{0}", "\"\"");
    }

    private static String query(String missingField) {
        return "SELECT " + missingField + " FROM Document.Order";
    }

    private static String code(String missingField) {
        return "Text = \"" + query(missingField) + "\";";
    }

    private static String done(String... arguments) {
        Run run = Run.of(arguments);
        assertThat(run.status()).as(run.err()).isEqualTo(Main.DONE);
        return run.out();
    }
}
