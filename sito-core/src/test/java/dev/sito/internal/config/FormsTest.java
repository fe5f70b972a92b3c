package dev.sito.internal.config;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sito.internal.binary.BinaryMessage;
import dev.sito.internal.cf.CfMessage;
import dev.sito.internal.layout.Shape;
import dev.sito.internal.model.Declaration;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.Kind;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.NamedValue;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Role;
import dev.sito.internal.model.Table;
import dev.sito.internal.text.Limits;
import dev.sito.internal.xml.XmlMessage;
import dev.sito.testing.Catalogues;
import dev.sito.testing.Fixtures;
import dev.sito.testing.Forms;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each form of a configuration, and each way to point at one, gives the same metadata. */
class FormsTest {
    @TempDir
    Path folder;

    @Test
    void aProjectEqualsItsDump() {
        List<String> dump = described(Configurations.read(Forms.write(folder, "dump")));
        Metadata project = Configurations.read(Forms.write(folder, "edt"));
        assertThat(described(project))
                .containsExactlyElementsOf(dump)
                .contains(
                        "Catalog.Склады.Code Number(3,0) STANDARD BOTH",
                        "Catalog.Склады.Место String(7) ATTRIBUTE ITEMS",
                        "Catalog.Ячейки.Зона Boolean ATTRIBUTE BOTH",
                        "Document.Приход.Number Number(6,0) STANDARD BOTH",
                        "AccountingRegister.Проводки.ШтукDr Number(5,2) NON_BALANCE_RESOURCE BOTH",
                        "Task.Дела.RoutePoint RoutePoint.Сверка STANDARD BOTH");
        assertThat(project.objects().all().stream().map(ObjectName::kind)).contains(Kind.withTables());
        assertThat(project.problems()).isEmpty();
        assertThat(project.sourceFolders()).containsExactly(folder.resolve("edt/src"));
    }

    @Test
    void anExtensionOfEitherFormAddsToABaseOfEither() {
        List<List<String>> all = new ArrayList<>();
        for (String base : List.of("dump", "edt")) {
            for (String extension : List.of("dump-extension", "edt-extension")) {
                Metadata metadata =
                        Configurations.read(Forms.write(folder, base), List.of(Forms.write(folder, extension)));
                assertThat(metadata.problems()).isEmpty();
                assertThat(metadata.sourceFolders()).hasSize(2);
                assertThat(Stream.of("Enum.Виды", "Catalog.Склады")
                                .flatMap(type ->
                                        metadata.namedValues(metadata.objects().get(type)).stream())
                                .map(NamedValue::name))
                        .containsExactly("Опт", "Розница", "Все", "Главный", "Дальний", "Новый");
                all.add(described(metadata));
            }
        }
        assertThat(all).allSatisfy(one -> assertThat(one).containsExactlyElementsOf(all.get(0)));
        assertThat(all.get(0))
                .contains(
                        "Catalog.Склады.Description String(20) STANDARD BOTH",
                        "Catalog.Склады.Метка String(30) ATTRIBUTE BOTH",
                        "Catalog.Склады.Место String(7), Catalog.Пломбы ATTRIBUTE ITEMS",
                        "Catalog.Склады.Холодный Boolean ATTRIBUTE ITEMS",
                        "Catalog.Склады.Полки.Объем Number(5,2) ATTRIBUTE BOTH",
                        "Catalog.Склады.Полки.Ярус Number(5,2) ATTRIBUTE BOTH",
                        "Catalog.Склады.Ворота.Ширина Number(5,2) ATTRIBUTE BOTH",
                        "AccumulationRegister.Остатки.Recorder Document.Заявка, Document.Приход STANDARD BOTH");
    }

    @Test
    void aPlainDumpEqualsAHierarchicalOne() {
        Forms.files("dump")
                .forEach((file, text) -> Fixtures.write(
                        folder.resolve("plain"),
                        file.replace("/Ext/", ".")
                                .replaceFirst("^ChartsOf(\\w+)/", "ChartOf$1.")
                                .replaceFirst("(sses|s)/", file.startsWith("Business") ? "ss." : "."),
                        text));
        assertThat(folder.resolve("plain/Role.Сторож.Rights.xml")).exists();
        assertSameAsDump(folder.resolve("plain"));
    }

    @Test
    void fileNamesMayDifferInCaseAndComposition() {
        Forms.files("dump")
                .forEach((file, text) -> Fixtures.write(
                        folder.resolve("mac"),
                        Normalizer.normalize(file.replace("Склады", "СКЛАДЫ"), Normalizer.Form.NFD),
                        text));
        assertSameAsDump(folder.resolve("mac"));
    }

    @ParameterizedTest
    @CsvSource({"dump, UTF-8, /", "dump, IBM866, \\", "edt, IBM866, /"})
    void aZipIsReadInPlace(String form, String encoding, String separator) throws IOException {
        Map<String, String> files = new LinkedHashMap<>();
        Forms.files(form).forEach((file, text) -> files.put(("repo/main/" + file).replace("/", separator), text));
        Path zip = zip(files, encoding);
        assertSameAsDump(zip);
        Path sources = Configurations.read(zip).sourceFolders().get(0);
        assertThat(sources.resolve("Roles/Сторож")).isDirectory();
        assertThat(sources.startsWith(folder)).isFalse();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "../outside.xml",
                "/outside.xml",
                "a\\..\\..\\outside.xml",
                "./Configuration.xml",
                "Configuration.xml/inner.xml"
            })
    void aZipWithAnUnfitEntryIsRefused(String entry) throws IOException {
        Map<String, String> files = Forms.files("dump");
        files.put(entry, "");
        Path zip = zip(files, "UTF-8");
        assertThatThrownBy(() -> Configurations.read(zip)).hasMessageContainingAll("leads out of it", entry);
    }

    @Test
    void aFileInAZipIsBounded() throws IOException {
        Path zip = folder.resolve("large.zip");
        try (ZipOutputStream stream = new ZipOutputStream(Files.newOutputStream(zip))) {
            stream.setLevel(1);
            stream.putNextEntry(new ZipEntry("Configuration.xml"));
            for (int megabyte = 0; megabyte <= Limits.FILE_BYTES >> 20; megabyte++) {
                stream.write(new byte[1 << 20]);
            }
        }
        assertThatThrownBy(() -> Configurations.read(zip)).hasMessageContaining("larger than the limit");
        assertThatThrownBy(() -> Configurations.read(Fixtures.write(folder, "cut.zip", "PK")))
                .hasMessageContaining("as a zip archive");
    }

    @Test
    void aDamagedFileInAZipIsNotRead() throws IOException {
        Path zip = zip(Forms.files("dump"), "UTF-8");
        Files.writeString(
                zip,
                Files.readString(zip, ISO_8859_1).replace("<Hierarchical>true<", "<Hierarchical>0   <"),
                ISO_8859_1);
        assertThat(Configurations.read(zip).problems())
                .hasSize(2)
                .allSatisfy(problem -> assertThat(problem).hasMessageContaining("checksum"));
    }

    @Test
    void aFileSavedAsUtf16OrWindows1251IsReadAndOneInAnotherPageIsRefused() throws IOException {
        Path project = Forms.write(folder, "edt");
        Path file = project.resolve("src/Catalogs/Склады/Склады.mdo");
        String text = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>" + Files.readString(file);
        Files.writeString(file, text, UTF_16);
        assertSameAsDump(project);
        Files.writeString(file, text, Charset.forName("windows-1251"));
        assertSameAsDump(project);
        Files.writeString(file, text, Charset.forName("IBM866"));
        assertThat(Configurations.read(project).problems())
                .singleElement()
                .satisfies(problem -> assertThat(problem).hasMessageContainingAll("Save it as UTF-8", "Склады.mdo"));
    }

    @Test
    void aRepositoryLeadsToItsOneConfiguration() {
        Path repository = folder.resolve("repo");
        Path extension = Forms.write(repository.resolve("cfe"), "dump-extension");
        assertThatThrownBy(() -> Configurations.read(repository)).hasMessageContaining("--extension");
        Path project = Forms.write(repository.resolve("src"), "edt");
        Forms.write(repository.resolve(".git"), "dump");
        assertSameAsDump(repository);
        assertSameAsDump(project.resolve("src/Configuration/Configuration.mdo"));
        assertThat(Configurations.read(repository, List.of(repository)).roleNames())
                .contains("Пломбировщик");
        assertThatThrownBy(() -> Configurations.read(repository, List.of(project)))
                .hasMessageContaining("No extension at");
        assertThatThrownBy(() -> Configurations.read(repository, List.of(extension, extension)))
                .hasMessageContaining("given twice");
        assertThatThrownBy(() -> Configurations.read(Fixtures.TRADE, List.of(extension)))
                .hasMessageContaining("do not apply to sito.yaml");

        Path second = Forms.write(repository, "dump");
        assertThatThrownBy(() -> Configurations.read(repository))
                .hasMessageContainingAll("more than one", second.toString(), project.toString())
                .hasMessageNotContaining("cfe");
    }

    @ParameterizedTest
    @CsvSource({
        "1Cv8.cf, does not begin as a .cf",
        "Mine.CFE, does not begin as a .cf",
        "1Cv8.cfu, is an update",
        "copy.dt, Give it with -i",
        "1Cv8.1CD, Give it with -i"
    })
    void aBinaryFileThatIsNoConfigurationIsToldWhatItIs(String name, String advice) {
        for (Path path : List.of(Fixtures.write(folder, name, "binary"), folder)) {
            assertThatThrownBy(() -> Configurations.read(path)).hasMessageContainingAll(name, advice);
        }
    }

    @Test
    void everyMessageIsTranslated() {
        Catalogues.assertTranslated(ConfigMessage.values());
        Catalogues.assertTranslated(XmlMessage.values());
        Catalogues.assertTranslated(BinaryMessage.values());
        Catalogues.assertTranslated(CfMessage.values());
    }

    private void assertSameAsDump(Path path) {
        assertThat(described(Configurations.read(path)))
                .containsExactlyElementsOf(described(Configurations.read(Forms.write(folder, "dump"))));
    }

    private Path zip(Map<String, String> files, String encoding) throws IOException {
        Path zip = folder.resolve("Архив.zip");
        try (ZipOutputStream stream = new ZipOutputStream(Files.newOutputStream(zip), Charset.forName(encoding))) {
            stream.setLevel(0);
            for (Map.Entry<String, String> file : files.entrySet()) {
                stream.putNextEntry(new ZipEntry(file.getKey()));
                stream.write(file.getValue().getBytes(UTF_8));
            }
        }
        return zip;
    }

    /** All that the metadata says, but for places in files. */
    private static List<String> described(Metadata metadata) {
        List<String> lines = new ArrayList<>(List.of(metadata.name() + " " + metadata.language()));
        Shape.allOf(metadata).forEach(shape -> lines.add(shape.definition()));
        for (Table main : metadata.tables(metadata.objects().all())) {
            Declaration own = main.declaration();
            lines.add(main + " " + new TreeSet<>(own.traits()) + own.periodicity() + own.links() + own.details()
                    + own.columns());
            for (Table table : main.withSections()) {
                table.fields()
                        .forEach(field -> lines.add(table + "." + field + " " + field.domain() + " " + field.purpose()
                                + " " + field.use()));
                lines.add("indexed "
                        + table.fields().stream().filter(Field::indexed).toList());
            }
            own.items()
                    .forEach(item -> lines.add(item.name()
                            + stated(item.fields())
                            + new TreeMap<>(item.rows())
                                    .entrySet().stream()
                                            .map(rows -> rows.getKey()
                                                    + rows.getValue().stream()
                                                            .map(FormsTest::stated)
                                                            .toList())
                                            .toList()));
        }
        Stream.of("МойСклад", "ВестиУчет")
                .forEach(name -> lines.add(metadata.setting(name).toString()));
        for (Role role : metadata.roles(metadata.roleNames())) {
            lines.add(role + " " + metadata.roleIdentity(role.name()) + role.setForNewObjects()
                    + new TreeSet<>(role.grants().keySet())
                    + new TreeSet<>(role.templates().keySet()));
        }
        return lines;
    }

    /** A flag that is false is the same as one left out. */
    private static String stated(Map<String, String> fields) {
        return new TreeMap<>(fields)
                .entrySet().stream()
                        .filter(field -> !field.getValue().equals("false"))
                        .toList()
                        .toString();
    }
}
