package dev.sito.internal.scenario;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sito.internal.config.Configurations;
import dev.sito.internal.data.DataFile;
import dev.sito.internal.engine.Engine;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.store.Database;
import dev.sito.internal.text.Language;
import dev.sito.internal.text.TextFiles;
import dev.sito.testing.Fixtures;
import dev.sito.testing.Fuzzer;
import dev.sito.testing.TestDatabase;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** However a case is damaged, it passes, fails or gets a clear error. The samples hold most of the query language too. */
class CaseFileFuzzTest {
    private static final Path CASES = Fixtures.ROOT.resolve("sito-tools/src/test/resources/cases");
    private static final String START = "\n  - name:";

    @TempDir
    Path folder;

    @Test
    void readsAndWrites() {
        fuzz(CASES, "kinds", "values", "queries", "access", "templates", "writes");
    }

    @Test
    void virtualTablesAndBatches() {
        fuzz(CASES.resolve("reports"), "virtual", "statements");
    }

    private void fuzz(Path example, String... files) {
        List<String> cases = Stream.of(files)
                .flatMap(name -> Stream.of(
                                TextFiles.read(example.resolve(name + ".yaml")).split(START))
                        .skip(1))
                .map(text -> "cases:" + START + text + "\n")
                .toList();
        Metadata metadata = Configurations.read(example);
        try (Engine engine = new Engine(metadata, Database.scratch(metadata, TestDatabase.H2.newUrl()))) {
            engine.load(DataFile.read(metadata, example.resolve("data.yaml")));
            Fuzzer.ofText(cases)
                    .run(
                            200,
                            (name, text) -> new CaseRunner(engine, Map.of(), true)
                                    .run(
                                            CaseFile.read(
                                                    Files.write(folder.resolve("cases.yaml"), text.getBytes(UTF_8))),
                                            outcome -> outcome.message(Language.EN)));
        }
    }
}
