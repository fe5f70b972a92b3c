package dev.sito.internal.exporting;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.sito.internal.config.Configurations;
import dev.sito.internal.engine.Accounts;
import dev.sito.internal.engine.CallStack;
import dev.sito.internal.engine.Login;
import dev.sito.internal.engine.UserSession;
import dev.sito.internal.importing.DataPath;
import dev.sito.internal.importing.Import;
import dev.sito.internal.importing.Shop;
import dev.sito.internal.importing.UnknownColumns;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Table;
import dev.sito.internal.store.Account;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Source;
import dev.sito.internal.text.TextFiles;
import dev.sito.testing.Fixtures;
import dev.sito.testing.TestDatabase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(TestDatabase.class)
class ExportTest {
    private static final List<String> PIECES = List.of(
            "=1+1", "'", "-", "@", "\t", "\r", "\n", "\r\n", " ", "\u00A0", ",", ";", "\"", "\\", "\\N", "null", "true",
            "007", "1,234", "_x000D_", "\u0001", "\u0085", "\uFEFF", "<&>", "#", ": ", "Ї", "😀");

    @Parameter
    TestDatabase database;

    @TempDir
    Path folder;

    @Test
    void everyKindOfTableLoadsBackTheSame() {
        for (String example :
                List.of("sito-tools/src/test/resources/cases", "sito-tools/src/test/resources/cases/reports")) {
            assertLoadsBack(
                    Configurations.read(Fixtures.ROOT.resolve(example)),
                    Fixtures.ROOT.resolve(example).resolve("data.yaml"));
        }
    }

    @Test
    void awkwardValuesLoadBackTheSame() {
        Random random = new Random(1);
        Supplier<String> text = () -> quoted(random.ints(random.nextInt(4), 0, PIECES.size())
                .mapToObj(PIECES::get)
                .collect(joining()));
        String sales = Stream.generate(
                        () -> "{Note: %s, Basis: {String: %s}, ASectionWithANameTooLongForASheet: [{Text: %s}]}"
                                .formatted(text.get(), text.get(), text.get()))
                .limit(400)
                .collect(joining(", "));
        assertLoadsBack(Shop.METADATA, Fixtures.write(folder, "data.yaml", """
            Constant.Motto: "=HYPERLINK(1)"
            Catalog.Firms: [{Ref: Own, Description: ""}]
            InformationRegister.Flags: [{}]
            Catalog.Товари:
              - {Ціна: 1.234, Дата: 0001-01-02, Big: 12345678901234567890.123456789, Photo: AFwK, Loose: {Date: 0001-01-01}}
              - {Ціна: -123.456, Дата: 1900-02-28T23:59:59, Big: 0.00000000000000000001, Loose: {String: ""}}
              - {Дата: 1900-03-01, Big: 100000000000000000000000, Loose: false}
              - {Дата: 9999-12-31T23:59:59, Loose: 0}
              - {IsFolder: true}
            Document.Sale: [%s]
            """.formatted(sales)));
    }

    @Test
    void aUserGetsOnlyWholeRecordsThatTheyCanRead() throws IOException {
        try (Shop shop = new Shop(database)) {
            shop.load(Fixtures.write(folder, "data.yaml", """
                users: {clerk: {roles: [Clerk]}}
                Catalog.Firms: [{Description: shown, Kind: Plain}, {Description: hidden, Kind: Dear, Phones: [{Phone: hidden}]}]
                Catalog.Товари: [{Description: hidden}]
                Document.Sale:
                  - {Number: "1", Note: "=shown", Lines: [{Count: 1}]}
                  - {Number: "2", Note: secret, Lines: [{Count: 2}], Basis: {String: hidden}}
                  - {Number: "3", Note: hidden}
                """));
            UserSession clerk = shop.engine.session(Login.of("clerk"));
            for (Export.Form form : Export.Form.values()) {
                Path target = folder.resolve("clerk." + form);
                assertThat(new Export(clerk, List.of()).to(target, form))
                        .isEqualTo(new Export.Done(form == Export.Form.YAML ? 2 : 3, 0));
                assertThat(content(target))
                        .contains("=shown")
                        .doesNotContain("hidden", "secret", "Clerk", "<f>", ",=shown");
                assertThatThrownBy(() -> new Export(clerk, List.of()).to(target, form))
                        .hasMessageContaining("is there already");
            }
            assertThatThrownBy(() -> new Export(clerk, List.of("Catalog.Firms", "Catalog.Товари"))
                            .to(folder.resolve("refused"), Export.Form.CSV))
                    .isInstanceOfSatisfying(
                            Failure.class,
                            failure -> assertThat(failure.reason()).isEqualTo(Failure.Reason.DENIED));
            assertThat(folder.toFile().list()).hasSize(4);
            CallStack.Call safe = clerk.calls().enter(CallStack.Sort.SAFE);
            try (safe) {
                assertThatThrownBy(() -> new Export(clerk, List.of())).hasMessageContaining("exporting data");
            }
        }
    }

    @Test
    void aDisabledUserStaysSo() {
        try (Shop first = new Shop(database);
                Shop second = new Shop(database)) {
            first.load(Fixtures.write(
                    folder, "data.yaml", "users: {gone: {roles: [Clerk], disabled: true}, root: {roles: [Admin]}}"));
            new Export(first.engine.session(Login.of("root")), List.of()).to(folder.resolve("all"), Export.Form.CSV);
            second.load(folder.resolve("all"));
            assertThat(new Accounts(second.privileged()).list())
                    .extracting(Account::name, Account::disabled)
                    .containsExactlyInAnyOrder(tuple("gone", true), tuple("root", false));
        }
    }

    /** Compared by queries, so that what an export leaves out cannot pass unseen. */
    private void assertLoadsBack(Metadata metadata, Path data) {
        try (Shop source = new Shop(database, metadata)) {
            source.load(data);
            Map<Table, List<String>> expected = everything(source);
            for (Export.Form form : Export.Form.values()) {
                Path target = folder.resolve(UUID.randomUUID() + "." + form);
                long written = new Export(source.privileged(), List.of())
                        .to(target, form)
                        .records();
                try (Import files = Import.of(metadata, DataPath.open(List.of(target)), UnknownColumns.REFUSE)) {
                    assertThat(written).isGreaterThan(10).isEqualTo(files.records());
                }
                try (Shop copy = new Shop(database, metadata)) {
                    for (int load = 0; load < 2; load++) {
                        copy.load(target);
                        everything(copy)
                                .forEach((table, rows) -> assertThat(rows)
                                        .as("%s through %s", table, form)
                                        .containsExactlyElementsOf(expected.get(table)));
                    }
                }
            }
        }
    }

    private static Map<Table, List<String>> everything(Shop shop) {
        return shop.engine.metadata().readableTables().stream()
                .flatMap(table -> table.withSections().stream())
                .collect(Collectors.toMap(
                        table -> table,
                        table ->
                                shop
                                        .privileged()
                                        .list(Source.of("query", 1, "SELECT * FROM " + table), Map.of())
                                        .rows()
                                        .stream()
                                        .map(Object::toString)
                                        .sorted()
                                        .toList()));
    }

    private static String quoted(String text) {
        return text.codePoints().mapToObj("\\U%08X"::formatted).collect(joining("", "\"", "\""));
    }

    private static String content(Path target) throws IOException {
        StringBuilder all = new StringBuilder();
        if (target.toString().endsWith("XLSX")) {
            try (ZipFile zip = new ZipFile(target.toFile())) {
                for (var entry : zip.stream()
                        .filter(one -> one.getName().matches(".*(sheet\\d+|Strings)\\.xml"))
                        .toList()) {
                    all.append(new String(zip.getInputStream(entry).readAllBytes(), UTF_8));
                }
            }
            return all.toString();
        }
        try (Stream<Path> files = Files.walk(target)) {
            return files.filter(Files::isRegularFile).map(TextFiles::read).collect(joining());
        }
    }
}
