package dev.sito.internal.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.sito.internal.config.Configurations;
import dev.sito.internal.data.DataFile;
import dev.sito.internal.engine.Engine;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.store.Database;
import dev.sito.internal.text.Language;
import dev.sito.testing.Fixtures;
import dev.sito.testing.TestDatabase;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Runs case files on both databases, with the specialise step on and off. Most of the language's tests are such files. */
class CaseFilesTest {
    private static final Path CASES = Fixtures.ROOT.resolve("sito-tools/src/test/resources/cases");

    @TestFactory
    Stream<DynamicTest> ownCases() {
        return Stream.concat(
                        Stream.of(
                                        "kinds",
                                        "values",
                                        "queries",
                                        "access",
                                        "templates",
                                        "writes",
                                        "reports/virtual",
                                        "reports/statements")
                                .map(name -> CASES.resolve(name + ".yaml")),
                        Stream.of("reads.yaml", "writes.yaml", "language.yaml", "../access-groups/cases.yaml")
                                .map(Fixtures.TRADE::resolve))
                .flatMap(path -> run(path, CaseFile.read(path).config()));
    }

    @TestFactory
    Stream<DynamicTest> sharedTradeCases() {
        return Stream.of("reads", "writes", "language")
                .flatMap(name -> run(Fixtures.shared("cases/trade/" + name + ".yaml"), Fixtures.shared("cases/trade")));
    }

    @TestFactory
    Stream<DynamicTest> casesOnTheRolesOfARealConfiguration() {
        return run(Fixtures.shared("cases/ssl-demo/reads.yaml"), Fixtures.dump("ssl-demo"));
    }

    private static Stream<DynamicTest> run(Path path, Path config) {
        CaseFile file = CaseFile.read(path);
        Metadata metadata = Configurations.read(config);
        return Arrays.stream(TestDatabase.values()).flatMap(database -> {
            try (Engine engine = new Engine(metadata, Database.scratch(metadata, database.newUrl()))) {
                file.data().forEach(data -> engine.load(DataFile.read(metadata, data)));
                return Stream.of(true, false)
                        .flatMap(specialise ->
                                new CaseRunner(engine, Map.of(), specialise).run(file, outcome -> {}).stream())
                        .toList()
                        .stream()
                        .map(outcome -> dynamicTest(
                                database + ": " + outcome.name(),
                                () -> assertThat(outcome.message(Language.EN))
                                        .as("%s: %s", database, outcome.name())
                                        .isEmpty()));
            }
        });
    }
}
