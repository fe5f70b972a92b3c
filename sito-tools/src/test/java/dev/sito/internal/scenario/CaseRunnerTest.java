package dev.sito.internal.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sito.internal.config.Configurations;
import dev.sito.internal.engine.Engine;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.store.Database;
import dev.sito.internal.text.Language;
import dev.sito.testing.Fixtures;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A case must be able to fail. */
class CaseRunnerTest {
    private static final Metadata TRADE = Configurations.read(Fixtures.TRADE);

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            query: SELECT 1, rows: [[2]]                              | Missing: [2]. Not expected: [1]
            query: SELECT 1, rows: [[1], [1]]                         | Missing: [1]. Not expected: none
            query: SELECT 1, rows: []                                 | Missing: none. Not expected: [1]
            query: SELECT 1, rows: [["1"]]                            | Missing: ["1"]
            query: SELECT 1, rows: [[1, 1]]                           | Missing: [1, 1]
            query: SELECT "a", rows: [[A]]                            | Not expected: ["a"]
            query: SELECT UNDEFINED, rows: [[null]]                   | Not expected: [Undefined]
            query: SELECT NULL, rows: [[""]]                          | Not expected: [NULL]
            query: SELECT 1 AS A UNION SELECT 2 ORDER BY A, rows: [[2], [1]] | row 1 should be [2], but is [1]
            query: SELECT 1, denied: true                             | Expected an access error, but the query gave 1 row(s)
            query: SELECT x, denied: true                             | but got another: Field "x" not found
            query: SELECT 1, error: zero                              | Expected an error with "zero"
            query: SELECT x, error: zero                              | but got another
            query: SELECT Code FROM Catalog.Контрагенти               | no Read right
            user: nobody, query: SELECT 1, denied: true               | User "nobody" not found
            steps: [{query: SELECT Code FROM Catalog.Контрагенти, privileged: true}, {query: SELECT Code FROM Catalog.Контрагенти}] | no Read right
            """)
    void failsWithAReason(String body, String reason) {
        try (Engine engine = new Engine(TRADE, Database.inMemory(TRADE))) {
            Outcome outcome = new CaseRunner(engine, Map.of(), true)
                    .run(read("[{name: a, " + body + "}]"), unused -> {})
                    .get(0);
            assertThat(outcome.passed()).isFalse();
            assertThat(outcome.message(Language.EN)).contains(reason, "cases.yaml:1");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            [{name: a, query: SELECT 1, row: [[1]]}]                   | Did you mean "rows"?
            [{name: a, steps: [{query: SELECT 1, denyed: true}]}]      | Did you mean "denied"?
            [{name: a, steps: [{query: SELECT 1}], rows: [[2]]}]       | Unknown key "rows"
            [{name: a, steps: [{query: SELECT 1, user: admin}]}]       | Unknown key "user"
            [{name: a, query: SELECT 1, rows: [[1]], denied: true}]    | not several
            [{name: a, query: SELECT 1, rows: }]                       | Expected a list
            [{name: a, query: SELECT 1, error: ""}]                    | Expected a text
            [{name: a, query: SELECT 1, denied: yes}]                  | true or false
            [{name: a}]                                                | exactly one of
            [{name: a, query: SELECT 1, load: {Catalog.X: a}}]         | exactly one of
            [{name: a, write: {Catalog.X: {}}, rows: []}]              | Only a query
            [{name: a, delete: {}}]                                    | nothing would be tested
            [{name: a, steps: []}]                                     | nothing would be tested
            []                                                         | nothing would be tested
            """)
    void refusesASlip(String cases, String reason) {
        assertThatThrownBy(() -> read(cases)).hasMessageContainingAll(reason, "cases.yaml:1");
    }

    private CaseFile read(String cases) {
        return CaseFile.read(Fixtures.write(folder, "cases.yaml", "cases: " + cases));
    }
}
