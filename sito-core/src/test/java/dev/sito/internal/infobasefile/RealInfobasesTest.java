package dev.sito.internal.infobasefile;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sito.internal.engine.Engine;
import dev.sito.internal.engine.Login;
import dev.sito.internal.engine.UserSession;
import dev.sito.internal.infobase.InfobaseMessage;
import dev.sito.internal.infobase.StoredTables;
import dev.sito.internal.model.Kind;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Table;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Reads every infobase under the folder that {@code -Dsito.infobases} names. Files that the platform has made cannot be
 * in this repository, so without that folder it is skipped.
 */
class RealInfobasesTest {
    @TempDir
    static Path cache;

    static List<Path> files() throws IOException {
        String folder = System.getProperty("sito.infobases");
        Assumptions.assumeTrue(folder != null, "needs -Dsito.infobases=FOLDER");
        try (Stream<Path> files = Files.walk(Path.of(folder))) {
            return files.filter(
                            file -> file.toString().matches("(?is).*(\\.dt|1Cv8\\.1CD)") && Files.isRegularFile(file))
                    .sorted()
                    .toList();
        }
    }

    @Test
    void everyTableLoadsAndItsSumsAreThePlatforms() throws IOException {
        List<String> problems = new ArrayList<>();
        Map<String, Long> counts = new TreeMap<>();
        for (Path file : files()) {
            try {
                check(file, counts, problem -> problems.add(file + ": " + problem));
                counts.merge("infobases", 1L, Long::sum);
            } catch (Failure failure) {
                if (failure.problem().phrase() == InfobaseMessage.NO_CONFIGURATION) {
                    counts.merge("empty infobases", 1L, Long::sum);
                } else {
                    problems.add(file + ": " + failure.getMessage());
                }
            }
        }
        System.out.println(counts);
        assertThat(counts).containsKey("records");
        assertThat(String.join("\n", problems)).isEmpty();
    }

    private static void check(Path file, Map<String, Long> counts, Consumer<String> problems) throws IOException {
        InfobaseOptions options =
                new InfobaseOptions("", List.of(), new Cache(cache), notice -> problems.accept(notice.toString()));
        InfobaseFile infobase = InfobaseFile.open(file, options);
        Metadata metadata = infobase.metadata();
        metadata.unreadableTables().values().forEach(failure -> problems.accept(failure.getMessage()));
        try (Engine engine = infobase.engine()) {
            UserSession session = engine.session(new Login(null, null, Map.of(), true, false, true));
            for (Table table : metadata.readableTables()) {
                boolean stored =
                        table.object().kind() != Kind.ENUM && table.object().kind() != Kind.DOCUMENT_JOURNAL;
                for (Table own : stored ? table.withSections() : List.<Table>of()) {
                    try {
                        counts.merge(
                                "records",
                                (long) session.list(Source.of("all", 1, "SELECT * FROM " + own), Map.of())
                                        .rows()
                                        .size(),
                                Long::sum);
                    } catch (Failure failure) {
                        problems.accept(failure.getMessage());
                    }
                }
                counts.merge(
                        "predefined items with no record",
                        (long) table.declaration().items().size()
                                - metadata.items(table.object()).size(),
                        Long::sum);
            }
            counts.merge("users", (long) infobase.contents().users().all().size(), Long::sum);
            for (PlatformTotals.Result result : PlatformTotals.compare(withTotals(file), session)) {
                counts.merge(result.kind(), (long) result.figures(), Long::sum);
                counts.merge("explained differences", (long) result.explained(), Long::sum);
                result.differences().forEach(difference -> problems.accept(result.subject() + " " + difference));
            }
        }
    }

    private static StoredTables withTotals(Path path) throws IOException {
        CacheEntry entry = new CacheEntry(Files.createTempDirectory(cache, "totals"));
        InputFile file = new InputFile(path);
        String name = path.toString();
        Storage storage = Locator.formatOf(path) == Locator.Format.DATABASE
                ? new FileDatabase(file, name, file::requireUnchanged)
                : new Unpacked(
                        new InputFile(entry.unpacked(
                                name,
                                (target, scratch) -> DtUnpacker.unpack(file.stream(), name, target, table -> true))),
                        name);
        return new StoredTables(new CachedBase(name, storage, entry));
    }
}
