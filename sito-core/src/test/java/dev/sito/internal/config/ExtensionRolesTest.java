package dev.sito.internal.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.zaxxer.hikari.HikariDataSource;
import dev.sito.Configuration;
import dev.sito.Sito;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Right;
import dev.sito.internal.model.Targets;
import dev.sito.internal.restrict.Rights;
import dev.sito.internal.text.Language;
import dev.sito.testing.Fixtures;
import dev.sito.testing.Forms;
import dev.sito.testing.TestDatabase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What an extension's roles give and take. */
class ExtensionRolesTest {
    private static final String STORES = "SELECT ALLOWED Description FROM Catalog.Склады";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"H2, dump", "POSTGRES, edt"})
    void theLaterLayerWinsPerRightAndPerTemplate(TestDatabase database, String form) {
        Path base = Forms.write(folder, form);
        try (Sito sito = Sito.open(Configuration.read(base))) {
            assertThat(Forms.read(sito, "Кладовщик", STORES)).containsExactly("Главный");
            assertThat(Forms.read(sito, "Сторож", STORES)).containsExactly("Главный");
        }
        try (HikariDataSource pool = database.newPool();
                Sito sito =
                        Sito.open(Configuration.read(base, List.of(Forms.write(folder, form + "-extension"))), pool)) {
            assertThat(Forms.read(sito, "Кладовщик", STORES)).containsExactly("Дальний");
            assertThat(Forms.read(sito, "Сторож", STORES)).containsExactly("Новый");
        }
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # Adopted: false by default in the base, and true in the extension.
            Кладовщик,    Read,           Catalog.Пломбы,                  true
            Кладовщик,    Read,           Document.Заявка,                 false
            Кладовщик,    Read,           Catalog.Ячейки,                  false
            Кладовщик,    Read,           Document.Приход,                 true
            Кладовщик,    Update,         Catalog.Склады,                  true
            Кладовщик,    Delete,         Catalog.Склады,                  false
            Кладовщик,    Administration, Configuration,                   false
            # Adopted: the reverse.
            Директор,     Read,           Catalog.Пломбы,                  false
            Директор,     View,           Catalog.Склады.Attribute.Метка,  true
            Директор,     Administration, Configuration,                   true
            # Not adopted, and true by default.
            Ревизор,      Read,           Catalog.Пломбы,                  true
            # The extension's own, and true by default.
            Пломбировщик, Read,           Catalog.Пломбы,                  true
            Пломбировщик, Read,           Catalog.Склады,                  false
            Пломбировщик, Read,           Document.Приход,                 false
            Пломбировщик, Administration, Configuration,                   false
            """)
    void anExtensionsDefaultCoversOnlyItsOwnObjects(String role, String right, String object, boolean given) {
        Metadata metadata =
                Configurations.read(Forms.write(folder, "dump"), List.of(Forms.write(folder, "dump-extension")));
        assertThat(new Rights(List.of(metadata.role(role)), false)
                        .has(Targets.named(metadata, object), Right.named(right, Language.EN)))
                .isEqualTo(given);
    }

    @Test
    void extensionsApplyInTheirOrder() {
        Path base = Forms.write(folder, "dump");
        Path first = Forms.write(folder, "dump-extension");
        Path second = folder.resolve("second");
        Forms.files("edt-extension")
                .forEach((file, text) -> Fixtures.write(second, file, text.replace("Код = 4", "Код = 3")));
        Fixtures.write(
                second,
                "src/Configuration/Configuration.mdo",
                "<Configuration><name>Второе</name><objectBelonging>Adopted</objectBelonging><roles>Role.Сторож</roles></Configuration>");
        try (Sito one = Sito.open(Configuration.read(base, List.of(first, second)));
                Sito other = Sito.open(Configuration.read(base, List.of(second, first)))) {
            assertThat(Forms.read(one, "Сторож", STORES)).containsExactly("Дальний");
            assertThat(Forms.read(other, "Сторож", STORES)).containsExactly("Новый");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "dump-extension, Roles/Кладовщик/Ext/Rights.xml",
        "edt-extension, src/Roles/Кладовщик/Rights.rights",
        "dump-extension, Roles/Кладовщик.xml"
    })
    void anAdoptedRoleThatHasLostAFileDoesNotFallBackOnTheBase(String form, String file) throws IOException {
        Path extension = Forms.write(folder, form);
        Files.delete(extension.resolve(file));
        Metadata metadata = Configurations.read(Forms.write(folder, "dump"), List.of(extension));
        assertThatThrownBy(() -> metadata.role("Кладовщик")).hasMessageContaining(file + " not found");
        assertThat(metadata.problems()).hasSize(1);
    }

    @Test
    void whatTheBaseHasRenamedDoesNotEscapeTheExtension() throws IOException {
        Path base = Forms.write(folder, "dump");
        List<Path> extensions = List.of(Forms.write(folder, "dump-extension"));
        Files.move(base.resolve("Catalogs/Ячейки.xml"), base.resolve("Catalogs/Места.xml"));
        Forms.replace(base, "Configuration.xml", "Ячейки", "Места");
        Forms.replace(base, "Roles/Кладовщик/Ext/Rights.xml", "Ячейки", "Места");
        Metadata metadata = Configurations.read(base, extensions);
        assertThatThrownBy(() -> metadata.role("Кладовщик")).hasMessageContaining("adopts Catalog.Ячейки");
        assertThat(metadata.readableRoles()).hasSize(4);

        Forms.replace(base, "Configuration.xml", "Сторож", "Охранник");
        assertThatThrownBy(() -> Configurations.read(base, extensions)).hasMessageContaining("adopts Role.Сторож");
    }

    @ParameterizedTest
    @CsvSource({"Roles/Сторож.xml, Role.Сторож", "Catalogs/Ячейки.xml, Catalog.Ячейки"})
    void anOwnObjectCannotTakeAName(String file, String name) {
        Path extension = Forms.write(folder, "dump-extension");
        Forms.replace(extension, file, "Adopted", "Native");
        assertThat(Configurations.read(Forms.write(folder, "dump"), List.of(extension))
                        .problems())
                .singleElement()
                .satisfies(problem ->
                        assertThat(problem).hasMessageContainingAll("adds " + name, extension.resolve(file) + ":1"));
    }
}
