package dev.sito;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sito.internal.engine.ConnectionString;
import dev.sito.internal.yaml.Node;
import dev.sito.internal.yaml.Yaml;
import dev.sito.testing.Fixtures;
import dev.sito.testing.Fuzzer;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** However a query is damaged, it gives rows or a clear error. */
class QueryFuzzTest {
    private static final List<String> QUERIES = List.of(
            "SELECT ALLOWED DISTINCT TOP 9 D.Number, D.Підстава.Description FROM Document.ПрибутковаНакладна AS D WHERE NOT D.Товари.Кількість IN (1, NULL) ORDER BY Number DESC",
            "SELECT D.Number, MAX(C.Description), COUNT(*) FROM Document.ПрибутковаНакладна D LEFT JOIN Catalog.Контрагенти C ON C.Ref = D.Контрагент GROUP BY D.Number HAVING SUM(Сума) > 0",
            "SELECT ALLOWED * FROM (SELECT CASE WHEN Сума BETWEEN 1 AND 999 THEN Number ELSE Date END AS X, CAST(Підстава AS STRING(5)) FROM Document.ПрибутковаНакладна) S UNION SELECT UNDEFINED, -1 / 2",
            "SELECT ALLOWED ISNULL(Description, \"\") LIKE \"%\", Ref FROM Catalog.Контрагенти K WHERE Ref IN (SELECT Контрагент FROM Document.ПрибутковаНакладна WHERE YEAR(Date) > 1 OR Підстава REFS Catalog.Контрагенти)",
            "Text = \"SELECT ALLOWED Description AS D INTO T\n  |FROM Catalog.Контрагенти {WHERE Ref.*} INDEX BY D;\n  // a note\n  |SELECT D, \"\"a\"\" FROM T TOTALS COUNT(D) BY OVERALL; DROP T\";");

    @Test
    void noHiddenRecordIsShown() {
        try (Sito sito = open(Fixtures.TRADE)) {
            Fuzzer.ofText(QUERIES).run(500, (name, query) -> {
                try (Session session = sito.session("manager1")) {
                    assertThat(session.query(query).list().toString())
                            .doesNotContain("Гама", "Лист", "[003", "[004", " 003", " 004");
                } catch (SitoException refusal) {
                    assertThat(refusal.getMessage()).doesNotContain("Гама", "Лист");
                    throw refusal;
                }
            });
        }
    }

    @Test
    void theQueriesOfTheExamples() {
        List<String> queries = Stream.of("language.yaml", "reads.yaml")
                .flatMap(file -> queries(Yaml.read(Fixtures.TRADE.resolve(file))))
                .toList();
        try (Sito sito = open(Fixtures.TRADE)) {
            Fuzzer.ofText(queries).run(300, (name, query) -> {
                try (Session session = sito.session("admin")) {
                    session.query(query).list();
                }
            });
        }
    }

    @Test
    void connectionStrings() {
        Fuzzer.ofText(List.of(
                        "Usr=\"A \"\"B\"\"\";Pwd=swordfish;prmod=1",
                        " usr = ann ; UsePrivilegedMode; Pwd=\"swordfish;\""))
                .run(1_000, (name, text) -> {
                    try {
                        ConnectionString.parse(text);
                    } catch (RuntimeException refusal) {
                        assertThat(refusal.getMessage()).doesNotContain("swordfish");
                        throw refusal;
                    }
                });
    }

    private static Sito open(Path example) {
        Sito sito = Sito.open(Configuration.read(example));
        sito.load(example.resolve("data.yaml"));
        return sito;
    }

    private static Stream<String> queries(Node node) {
        if (node instanceof Node.Mapping mapping) {
            return mapping.entries().stream()
                    .flatMap(entry -> entry.name().equals("query")
                            ? Stream.of(entry.value().text())
                            : queries(entry.value()));
        }
        return node instanceof Node.Sequence list
                ? list.nodes().stream().flatMap(QueryFuzzTest::queries)
                : Stream.empty();
    }
}
