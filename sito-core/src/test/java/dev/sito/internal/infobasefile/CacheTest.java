package dev.sito.internal.infobasefile;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sito.internal.data.DataFile;
import dev.sito.internal.data.Entry;
import dev.sito.internal.data.RecordSource;
import dev.sito.internal.engine.Engine;
import dev.sito.internal.model.Table;
import dev.sito.internal.store.Database;
import dev.sito.internal.store.TableCache;
import dev.sito.internal.store.Transaction;
import dev.sito.internal.text.Budget;
import dev.sito.internal.text.Failure;
import dev.sito.internal.yaml.Yaml;
import dev.sito.testing.Fixtures;
import dev.sito.testing.infobase.InfobaseBuilder;
import dev.sito.testing.infobase.InfobaseForm;
import dev.sito.testing.infobase.Infobases;
import dev.sito.testing.infobase.PlatformBase;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class CacheTest extends InfobaseFixture {
    private static final String OVERLAY = """
            users: {guest: {roles: [Full]}, head: {roles: [Branch]}}
            InformationRegister.Blocked: [{Firm: north}]
            AccumulationRegister.Stock: [{Recorder: {Document.Order: o5}, RecordType: Receipt, Firm: Head, Quantity: 1}]
            """;
    private static final String BALANCE = "SELECT QuantityBalance FROM AccumulationRegister.Stock.Balance";

    /** Lays data over an infobase, says so, and waits to be killed. */
    public static void main(String[] arguments) throws IOException {
        InfobaseOptions options = new InfobaseOptions("", List.of(), new Cache(Path.of(arguments[1])), notice -> {});
        Engine engine = InfobaseFile.open(Path.of(arguments[0]), options).engine();
        layOver(engine);
        System.out.println(rows(engine, "x", ORDERS));
        System.exit(System.in.read());
    }

    @Test
    void aTableIsReadWhenItIsNeededAndOnlyOnce() {
        InfobaseFile infobase = open(write(InfobaseForm.DT_3, Infobases.everything()));
        List<String> read = new ArrayList<>();
        for (String query : List.of(ORDERS, BALANCE, ORDERS, BALANCE)) {
            try (Engine engine = watched(infobase, read::add)) {
                assertThat(rows(engine, null, query)).hasSize(query.equals(ORDERS) ? 5 : 1);
            }
        }
        assertThat(read).containsExactly("Document.Order", "AccumulationRegister.Stock");
    }

    @Test
    void aTableThatOutlastsTheTimeLimitOfAQuestionIsLoadedAllTheSame() {
        List<String> read = new ArrayList<>();
        List<Budget> limits = new ArrayList<>();
        try (Engine engine = watched(open(write(InfobaseForm.DT_3, Infobases.everything())), table -> {
            read.add(table);
            limits.forEach(limit -> limit.stop(InfobaseFileMessage.LOADING.of(table)));
        })) {
            try (Budget limit = Budget.begin()) {
                limits.add(limit);
                assertThatThrownBy(() -> rows(engine, null, ORDERS)).isInstanceOf(Budget.Stopped.class);
            }
            assertThat(rows(engine, null, ORDERS)).hasSize(5);
        }
        assertThat(read).containsExactly("Document.Order");
    }

    @Test
    void whatIsLaidOverAnInfobaseIsGoneAfterwards() throws IOException {
        Path file = write(InfobaseForm.FILE_8_3_8, Infobases.everything());
        byte[] before = Files.readAllBytes(file);
        for (int run = 0; run < 2; run++) {
            try (Engine engine = open(file).engine()) {
                layOver(engine);
                assertThat(rows(engine, "x", ORDERS)).containsExactly("001");
                assertThat(rows(engine, "head", ORDERS)).hasSize(4);
                assertThat(rows(engine, "guest", BALANCE)).containsExactly("8.5");
            }
            assertUntouched(open(file));
        }
        assertThat(file).hasBinaryContent(before);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"DELETE FROM \"informationregister.blocked\"", "UPDATE \"document.order\" SET \"number\" = 'x'"})
    void anyKindOfChangeKeepsATableOutOfTheCache(String change) {
        Path file = write(InfobaseForm.DT_3, Infobases.everything());
        assertUntouched(open(file));
        try (Engine engine = open(file).engine();
                Transaction transaction = engine.server().begin()) {
            assertThat(transaction.update(change)).isPositive();
            transaction.commit();
        }
        assertUntouched(open(file));
    }

    @Test
    void aListOfTablesDoesNotSpeakForALaterStateOfTheDatabase() throws IOException {
        Path file = write(InfobaseForm.DT_3, Infobases.everything());
        assertUntouched(open(file));
        Path list = cachedFiles().stream()
                .filter(cached -> cached.endsWith("tables.txt"))
                .findFirst()
                .orElseThrow();
        Path database = list.resolveSibling("tables.mv.db");
        byte[] changed;
        try (Engine engine = open(file).engine()) {
            layOver(engine);
            changed = Files.readAllBytes(database);
        }
        assertUntouched(open(file));
        Files.write(database, changed);
        assertUntouched(open(file));
    }

    @Test
    void anotherProcessMayRunAtTheSameTimeAndBeKilled() throws IOException, InterruptedException {
        Path file = write(InfobaseForm.DT_3, Infobases.everything());
        assertUntouched(open(file));
        Process other = start(CacheTest.class, file);
        try {
            assertThat(other.inputReader(UTF_8).readLine()).isEqualTo("[001]");
            assertUntouched(open(file));
            cache().clear();
            assertThat(cache().infobases()).isOne();
        } finally {
            other.destroyForcibly().waitFor();
        }
        assertUntouched(open(file));
        cache().clear();
        assertThat(cache().folder()).isEmptyDirectory();
    }

    @Test
    void severalMayOpenANewFileAtOnce() {
        Path file = write(InfobaseForm.DT_3, Infobases.everything());
        List<CompletableFuture<List<String>>> answers = IntStream.range(0, 4)
                .mapToObj(unused -> CompletableFuture.supplyAsync(
                        () -> rows(open(file), "head", ORDERS), work -> new Thread(work).start()))
                .toList();
        assertThat(answers).allSatisfy(answer -> assertThat(answer.join()).containsExactly("001"));
    }

    @Test
    void theKeyIsTheContentAndNotTheNameOrTheTime() throws IOException {
        Path file = write(InfobaseForm.FILE_8_3_8, Infobases.everything());
        assertThat(rows(open(file), "head", ORDERS)).containsExactly("001");
        assertThat(rows(open(Files.copy(file, folder.resolve("copy"))), "head", ORDERS))
                .containsExactly("001");
        assertThat(cache().infobases()).isOne();

        InfobaseBuilder builder = Infobases.everything();
        PlatformBase changed = builder.build();
        builder.stored("Document.Order").change("_Number", number -> "9" + number);
        FileTime time = Files.getLastModifiedTime(file);
        Files.write(file, Files.readAllBytes(InfobaseForm.FILE_8_3_8.write(changed, folder)));
        Files.setLastModifiedTime(file, time);
        assertThat(rows(open(file), "head", ORDERS)).containsExactly("9001");
    }

    @ParameterizedTest
    @EnumSource(names = {"DT_3", "FILE_8_3_8", "ZIPPED_DT", "ZIPPED_FILE"})
    void theCacheIsPrivateAndHasNothingOfPasswords(InfobaseForm form) throws IOException {
        PlatformBase base = Infobases.everything().build();
        assertUntouched(open(form.write(base, folder)));
        List<String> secrets = new ArrayList<>(List.of(PlatformBase.PASSWORD_HASH));
        base.users.forEach(user -> secrets.add(new String(user.data(), user.data().length - 30, 20, ISO_8859_1)));
        for (Path cached : cachedFiles()) {
            assertThat(secrets).as("%s", cached).noneMatch(Files.readString(cached, ISO_8859_1)::contains);
        }
        if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(cache().folder())))
                    .isEqualTo("rwx------");
        }
    }

    @Test
    void aDamagedCacheIsNeverBelieved() throws IOException {
        Path file = write(InfobaseForm.DT_3, Infobases.everything());
        assertUntouched(open(file));
        for (Path cached : cachedFiles()) {
            Files.write(cached, new byte[(int) Files.size(cached)]);
        }
        assertUntouched(open(file));
    }

    @Test
    void whatHasNotBeenUsedForAWeekIsRemoved() throws IOException {
        open(write(InfobaseForm.DT_3, Infobases.everything()));
        Path foreign = Fixtures.write(cache().folder(), "notes/mine.txt", "");
        for (File entry : cache().folder().toFile().listFiles()) {
            Files.setLastModifiedTime(
                    entry.toPath(), FileTime.from(Instant.now().minus(Duration.ofDays(8))));
        }
        open(write(InfobaseForm.DT_2, Infobases.everything()));
        assertThat(cache().infobases()).isOne();
        assertThat(foreign).exists();
    }

    /** With no users. {@code listener} hears the name of each table that is read from the infobase. */
    private Engine watched(InfobaseFile infobase, Consumer<String> listener) {
        RecordSource source = new RecordSource() {
            @Override
            public void read(Table table, Consumer<Entry> reader) {
                listener.accept(table.toString());
                infobase.contents().records().read(table, reader);
            }

            @Override
            public Failure repeatedKey(Table table) {
                throw new AssertionError(table);
            }
        };
        TableCache tables = new TableCache(folder.resolve("tables"), source, () -> {});
        return new Engine(infobase.metadata(), new Database(infobase.metadata(), tables));
    }

    private static void layOver(Engine engine) {
        engine.load(DataFile.read(engine.metadata(), Yaml.parse("overlay", OVERLAY)));
    }

    private static void assertUntouched(InfobaseFile infobase) {
        try (Engine engine = infobase.engine()) {
            assertThat(rows(engine, "x", ORDERS)).containsExactly("001", "002");
            assertThat(rows(engine, "head", ORDERS)).containsExactly("001");
            assertThat(rows(engine, "admin", BALANCE)).containsExactly("7.5");
            assertThatThrownBy(() -> rows(engine, "guest", ORDERS)).hasMessageContaining("guest");
        }
    }
}
