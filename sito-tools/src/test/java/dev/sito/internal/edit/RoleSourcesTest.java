package dev.sito.internal.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sito.internal.config.Configurations;
import dev.sito.internal.config.FileDrafts;
import dev.sito.internal.inspect.RoleRestriction;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Right;
import dev.sito.internal.model.Role;
import dev.sito.internal.model.Target;
import dev.sito.internal.model.Targets;
import dev.sito.internal.text.TextFiles;
import dev.sito.testing.Catalogues;
import dev.sito.testing.Fixtures;
import dev.sito.testing.Forms;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class RoleSourcesTest {
    private static final String GOODS = "Catalog.Goods";
    private static final String YAML = """
    # 🐄 A comment
    catalogs:
      Goods: {attributes: {Price: Number(10)}}
      Shops: {}
      Towns: {}
    roles:
      Block:
        templates:
          Over(Least): |
            WHERE Price > #Least
        rights:
          Справочник.Goods:
            Чтение: |
              #Over("5")

            View: true # by hand
          Catalog.Shops: &view {Read: true, View: true}
          Catalog.Towns: *view
      Empty:
      Flow: {rights: {Catalog.Goods: {Read: true}, Catalog.Shops: *view}}
      Full: {setForNewObjects: true}
    """;

    @TempDir
    Path folder;

    private RoleSources sources;

    static Stream<Arguments> yamlEdits() {
        return Stream.of(
                Arguments.of(
                        "Block",
                        GOODS,
                        Right.READ,
                        true,
                        "WHERE Price > 1",
                        "Чтение: |\n          #Over(\"5\")\n",
                        "Чтение: WHERE Price > 1\n"),
                Arguments.of(
                        "Block",
                        GOODS,
                        Right.READ,
                        true,
                        "#Over(\"6\")\n// why: so\n",
                        "#Over(\"5\")\n",
                        "#Over(\"6\")\n          // why: so\n"),
                Arguments.of(
                        "Block",
                        GOODS,
                        Right.UPDATE,
                        true,
                        "#Over(\"7\")",
                        "# by hand\n",
                        "# by hand\n        Update: '#Over(\"7\")'\n"),
                Arguments.of("Block", GOODS, Right.VIEW, false, null, "        View: true # by hand\n", ""),
                Arguments.of("Block", "Catalog.Towns", Right.VIEW, false, null, "Towns: *view", "Towns: {Read: true}"),
                Arguments.of(
                        "Empty",
                        GOODS,
                        Right.READ,
                        true,
                        null,
                        "Empty:\n",
                        "Empty:\n    rights:\n      Catalog.Goods:\n        Read: true\n"),
                Arguments.of(
                        "Flow",
                        GOODS,
                        Right.READ,
                        true,
                        "WHERE Price IN (1, 2)\nOR Description = \"it's\"",
                        "Goods: {Read: true}",
                        "Goods: {Read: \"WHERE Price IN (1, 2)\\nOR Description = \\\"it's\\\"\"}"),
                Arguments.of("Flow", GOODS, Right.READ, false, null, "Catalog.Goods: {Read: true}, ", ""),
                Arguments.of(
                        "Full",
                        GOODS,
                        Right.DELETE,
                        false,
                        null,
                        "Objects: true}",
                        "Objects: true, rights: {Catalog.Goods: {Delete: false}}}"),
                Arguments.of("Full", GOODS, Right.DELETE, true, null, "Full", "Full"));
    }

    @ParameterizedTest
    @MethodSource("yamlEdits")
    void onlyWhatIsEditedChangesInYaml(
            String role, String object, Right right, boolean value, String text, String old, String replacement)
            throws IOException {
        assertThat(YAML).contains(old);
        for (String form : List.of("UTF-8", "UTF-16LE", "UTF-8 with a mark and CRLF")) {
            Function<String, byte[]> saved =
                    yaml -> (form.equals("UTF-8") ? yaml : "\uFEFF" + yaml.replace("\n", "\r\n"))
                            .getBytes(Charset.forName(form.replaceFirst(" .*", "")));
            Path file = Files.write(folder.resolve("sito.yaml"), saved.apply(YAML));
            sources = new RoleSources(folder, List.of());
            draft(role, object, right, value, text).save();
            assertThat(Files.readAllBytes(file))
                    .as("%s: %s", form, TextFiles.read(file))
                    .isEqualTo(saved.apply(YAML.replace(old, replacement)));
        }
    }

    @Test
    void anEditOfAnAnchorReachesNoneOfItsAliases() {
        Path file = yaml();
        draft("Block", "Catalog.Shops", Right.DELETE, true, null).save();
        assertThat(TextFiles.read(file))
                .isEqualTo(YAML.replace("*view", "{Read: true, View: true}")
                        .replace("&view {Read: true, View: true", "&view {Read: true, View: true, Delete: true"));
    }

    @Test
    void fieldListsAndTemplatesAreWritten() {
        Path file = yaml();
        RoleEdit.RightChange lists = new RoleEdit.RightChange(
                target(GOODS),
                Right.READ,
                true,
                List.of(
                        new RoleEdit.Condition(List.of("Code", "Price"), "WHERE TRUE\nAND FALSE"),
                        new RoleEdit.Condition(List.of(), "#None")));
        sources.draft(List.of(new RoleEdit(
                        "Block",
                        version("Block"),
                        List.of(lists),
                        List.of(
                                new RoleEdit.TemplateChange("None", "WHERE FALSE"),
                                new RoleEdit.TemplateChange("Over", null)))))
                .save();
        assertThat(TextFiles.read(file)).contains("""
        templates:
          None: WHERE FALSE
        rights:
          Справочник.Goods:
            Чтение:
              - fields: [Code, Price]
                restriction: |-
                  WHERE TRUE
                  AND FALSE
              - restriction: '#None'

            View: true # by hand
    """);
    }

    @Test
    void aRefusedSaveLosesNothing() throws IOException {
        Path file = yaml();
        assertThatThrownBy(() -> draft("Flow", GOODS, Right.READ, true, "WHERE Prise > 1"))
                .hasMessageContaining("Did you mean \"Price\"");
        assertThatThrownBy(() -> draft("Flow", GOODS, Right.READ, true, "WHERE Description = \"\u0001\""))
                .hasMessageContaining("U+0001");
        assertThatThrownBy(() -> sources.draft(List.of(new RoleEdit(
                        "Block", version("Block"), List.of(), List.of(new RoleEdit.TemplateChange("Over", null))))))
                .hasMessageContaining("Over");
        RoleSources.Draft draft = draft("Flow", GOODS, Right.UPDATE, true, null);
        Files.writeString(file, YAML + "# later\n");
        assertThatThrownBy(draft::save).hasMessageContaining("has been changed since");
        assertThat(TextFiles.read(file)).isEqualTo(YAML + "# later\n");
        assertThat(folder.toFile().list()).containsExactly("sito.yaml");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        draft("Flow", GOODS, Right.UPDATE, true, null).save();
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-r-----");
        Catalogues.assertTranslated(EditMessage.values());
    }

    @ParameterizedTest
    @ValueSource(strings = {"dump", "edt"})
    void anAdoptedRoleIsEditedInItsExtension(String form) {
        Path base = Forms.write(folder, form);
        Path extension = Forms.write(folder, form + "-extension");
        sources = new RoleSources(base, List.of(extension));
        ObjectName table = RoleRestriction.of(
                        Configurations.read(base), Configurations.read(base).roles(List.of("Кладовщик")))
                .get(0)
                .table();
        draft("Кладовщик", table.toString(), Right.READ, false, null).save();
        assertThat(Configurations.read(base, List.of(extension))
                        .role("Кладовщик")
                        .grant(table, Right.READ)
                        .value())
                .isFalse();
        Forms.files(form)
                .forEach((file, text) ->
                        assertThat(TextFiles.read(base.resolve(file))).isEqualTo(text));
        sources = new RoleSources(base, List.of());
        String text = "ГДЕ \"<a>\" <> \"&amp;]]>\"\n  И ИСТИНА";
        draft("Сторож", table.toString(), Right.DELETE, true, text).save();
        assertThat(Configurations.read(base)
                        .role("Сторож")
                        .grant(table, Right.DELETE)
                        .restrictions())
                .singleElement()
                .satisfies(own -> assertThat(own.source().text()).isEqualTo(text));
    }

    /** The Designer's own files are the measure of the layout. */
    @Test
    void aRealRightComesBackByteForByte() {
        Path dump = Fixtures.dump("ssl-demo");
        Metadata metadata = Configurations.read(dump);
        Map<String, List<Path>> files = FileDrafts.ofRoles(dump, List.of(), metadata.roleNames());
        int restored = 0;
        for (RoleRestriction own : RoleRestriction.of(metadata, metadata.readableRoles())) {
            Role role = own.role();
            Target target = Targets.of(own.table());
            if (own.right() != Right.UPDATE || !own.granted() || role.setForNewObjects()) {
                continue;
            }
            String text = new SourceFile(files.get(role.name()).get(0)).text();
            BiFunction<String, RoleEdit.RightChange, String> edited =
                    (from, change) -> new RightsText(from, metadata, role, false)
                            .edited(new RoleEdit(role.name(), "", List.of(change), List.of()));
            RoleEdit.RightChange same = new RoleEdit.RightChange(
                    target,
                    own.right(),
                    true,
                    List.of(new RoleEdit.Condition(
                            List.of(), own.restriction().source().text())));
            String without = edited.apply(text, new RoleEdit.RightChange(target, own.right(), false, List.of()));
            assertThat(without.length()).isLessThan(text.length());
            assertThat(edited.apply(text, same).equals(text))
                    .as("%s on %s, unchanged", role, target)
                    .isTrue();
            assertThat(edited.apply(without, same).equals(text))
                    .as("%s on %s, given back", role, target)
                    .isTrue();
            restored++;
        }
        assertThat(restored).isGreaterThan(20);
    }

    private Path yaml() {
        sources = new RoleSources(folder, List.of());
        return Fixtures.write(folder, "sito.yaml", YAML);
    }

    private Target target(String object) {
        return Targets.named(Configurations.read(sources.config(), sources.extensions()), object);
    }

    private String version(String role) {
        return sources.read(List.of(role)).get(0).version();
    }

    private RoleSources.Draft draft(String role, String object, Right right, boolean value, String text) {
        return sources.draft(List.of(new RoleEdit(
                role,
                version(role),
                List.of(new RoleEdit.RightChange(
                        target(object),
                        right,
                        value,
                        text == null ? List.of() : List.of(new RoleEdit.Condition(List.of(), text)))),
                List.of())));
    }
}
