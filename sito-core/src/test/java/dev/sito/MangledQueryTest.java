package dev.sito;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sito.testing.Fixtures;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.lifecycle.AfterContainer;

/** However a query's words are shuffled, it gives rows or a message, and never a hidden record. */
class MangledQueryTest {
    private static final List<String> QUERIES = List.of(
            "SELECT ALLOWED DISTINCT TOP 9 D.Number , D.Підстава . Description FROM Document.ПрибутковаНакладна AS D WHERE NOT D.Товари.Кількість IN ( 1 , NULL ) ORDER BY Number DESC",
            "SELECT D.Number , MAX ( C.Description ) , COUNT ( * ) FROM Document.ПрибутковаНакладна D LEFT JOIN Catalog.Контрагенти C ON C.Ref = D.Контрагент GROUP BY D.Number HAVING SUM ( Сума ) > 0",
            "SELECT ALLOWED * FROM ( SELECT CASE WHEN Сума BETWEEN 1 AND 999 THEN Number ELSE Date END AS X , CAST ( Підстава AS STRING ( 5 ) ) FROM Document.ПрибутковаНакладна ) S UNION SELECT UNDEFINED , - 1 / 2",
            "SELECT ALLOWED ISNULL ( Description , \"\" ) LIKE \"%\" , Ref FROM Catalog.Контрагенти K WHERE Ref IN ( SELECT Контрагент FROM Document.ПрибутковаНакладна WHERE YEAR ( Date ) > 1 OR Підстава REFS Catalog.Контрагенти )");
    private static final List<String> WORDS = QUERIES.stream()
            .flatMap(query -> Arrays.stream(query.split(" ")))
            .distinct()
            .toList();
    private static final Sito SITO = Sito.open(Configuration.read(Fixtures.TRADE));

    static {
        SITO.load(Fixtures.TRADE.resolve("data.yaml"));
    }

    @AfterContainer
    static void close() {
        SITO.close();
    }

    @Property(tries = 5_000, seed = "20240101")
    void givesRowsOrAMessage(@ForAll @IntRange(max = 3) int query, @ForAll @Size(min = 1, max = 2) List<Long> edits) {
        List<String> words = new ArrayList<>(List.of(QUERIES.get(query).split(" ")));
        for (long edit : edits) {
            Random random = new Random(edit);
            int index = random.nextInt(words.size());
            String word = WORDS.get(random.nextInt(WORDS.size()));
            words.set(index, List.of("", word, word + " " + words.get(index)).get(random.nextInt(3)));
        }
        try (Session session = SITO.session("manager1")) {
            assertThat(session.query(String.join(" ", words)).list().toString())
                    .doesNotContain("Гама", "Лист")
                    .doesNotContainPattern("\\b00[34]\\b");
        } catch (InvalidInputException | AccessDeniedException refusal) {
            assertThat(refusal.getMessage()).doesNotContain("Гама", "Лист");
        }
    }
}
