package dev.sito.internal.infobasefile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sito.internal.binary.NamedFiles;
import dev.sito.internal.config.Configurations;
import dev.sito.internal.engine.Engine;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Value;
import dev.sito.internal.text.Failure;
import dev.sito.internal.yaml.Yaml;
import dev.sito.testing.binary.ConfigurationWriter;
import dev.sito.testing.binary.ContainerWriter;
import dev.sito.testing.infobase.InfobaseBuilder;
import dev.sito.testing.infobase.InfobaseForm;
import dev.sito.testing.infobase.Infobases;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class InfobaseExtensionsTest extends InfobaseFixture {
    private static final byte ACTIVE = (byte) 0x82;
    private static final byte INACTIVE = (byte) 0x81;
    private static final String BASE = """
            name: Shop
            catalogs: {Goods: {attributes: {Price: Number(5)}, tabularSections: {Sizes: {Size: Number(2)}}}}
            roles: {Full: {setForNewObjects: true}}
            """;
    private static final String EXTENDED = """
            name: Shop
            catalogs:
              Goods: {attributes: {Price: Number(5), Brand: Catalog.Brands}, tabularSections: {Sizes: {Size: Number(2)}}}
              Brands: {predefined: [Own]}
            roles:
              Full: {setForNewObjects: true}
              Branded: {rights: {Catalog.Goods: {Read: WHERE Brand = VALUE(Catalog.Brands.Own)}}}
            """;
    private static final String GOODS = "SELECT ALLOWED Price FROM Catalog.Goods ORDER BY Price";

    private final Metadata base = Configurations.read(Yaml.parse("base", BASE));
    private final ConfigurationWriter extension =
            ConfigurationWriter.ofExtension("Brands", base, Configurations.read(Yaml.parse("extended", EXTENDED)));

    @ParameterizedTest
    @EnumSource(names = {"DT_3", "FILE_8_3_8", "ZIPPED_FILE"})
    void anActiveExtensionBringsItsRolesTablesAndFields(InfobaseForm form) {
        try (Engine engine = open(write(form, extended(ACTIVE))).engine()) {
            assertThat(rows(engine, "buyer", GOODS)).containsExactly("1");
            assertThat(rows(engine, "admin", GOODS)).containsExactly("1", "2");
            assertThat(rows(engine, "admin", "SELECT Size FROM Catalog.Goods.Sizes"))
                    .containsExactly("42");
        }
    }

    @Test
    void anInactiveOneBringsNothingAndTheRowsThatItHasMovedAreStillRead() {
        try (Engine engine = open(write(InfobaseForm.DT_3, extended(INACTIVE))).engine()) {
            assertThat(engine.metadata().roleNames()).containsExactly("Full");
            assertThat(rows(engine, "admin", GOODS)).containsExactly("1", "2");
            assertThatThrownBy(() -> rows(engine, "buyer", GOODS))
                    .isInstanceOfSatisfying(
                            Failure.class,
                            failure -> assertThat(failure.reason()).isEqualTo(Failure.Reason.DENIED));
        }
    }

    @Test
    void oneWhoseStateIsUnknownStopsTheWholeInfobase() {
        Path file = write(InfobaseForm.DT_3, extended((byte) 0x83));
        assertThatThrownBy(() -> open(file)).hasMessageContaining("the extension Brands cannot be decoded");
    }

    @Test
    void whatAnExtensionFromAFileAddsIsEmpty() throws IOException {
        InfobaseBuilder builder = InfobaseBuilder.of(base, InfobaseBuilder.Compatibility.CURRENT);
        Path file = write(InfobaseForm.DT_3, builder.add(Infobases.data(builder, "Catalog.Goods: [{Price: 3}]")));
        Path more = Files.write(folder.resolve("brands.cfe"), extension.container(ContainerWriter.WIDE));
        for (int run = 0; run < 2; run++) {
            assertThat(rows(open(file), null, GOODS)).containsExactly("3");
            try (Engine engine = InfobaseFile.open(file, new InfobaseOptions("", List.of(more), cache(), notice -> {}))
                    .engine()) {
                assertThat(rows(engine, null, "SELECT Price, Brand FROM Catalog.Goods"))
                        .containsExactly("3 Catalog.Brands:" + Value.EMPTY_ID);
                assertThat(rows(
                                engine,
                                null,
                                "SELECT PredefinedDataName FROM Catalog.Brands WHERE Ref = VALUE(Catalog.Brands.Own)"))
                        .containsExactly("Own");
            }
        }
    }

    private InfobaseBuilder extended(byte state) {
        Map<String, byte[]> files = ConfigurationWriter.of(base).stored();
        Metadata whole = Configurations.read(
                NamedFiles.of("Config", files), List.of(NamedFiles.of("Brands", extension.stored())), List.of());
        InfobaseBuilder builder = new InfobaseBuilder(whole, files, InfobaseBuilder.Compatibility.CURRENT);
        String data = """
                users: {admin: {roles: [Full]}, buyer: {roles: [Branded]}}
                Catalog.Goods: [{Price: 1, Brand: Own, Sizes: [{Size: 42}]}, {Price: 2}]
                """;
        return builder.add(Infobases.data(builder, data))
                .addExtension(
                        "Brands", extension.stored(), Set.copyOf(whole.objects().all()), state);
    }
}
