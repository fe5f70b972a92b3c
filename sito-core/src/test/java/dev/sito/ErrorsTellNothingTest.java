package dev.sito;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The role hides the invoice of 800, and shows none above 400. So with ALLOWED, 700 and 900 must be the same bound. */
class ErrorsTellNothingTest extends OnTrade {
    private static final String PROBE = "CASE WHEN D.Сума > &Bound THEN &Letters ELSE \"\" END";

    static Stream<String> conditions() {
        String manyRows = IntStream.range(0, 17)
                .mapToObj(index -> "(SELECT 1 AS X UNION ALL SELECT 2) AS T" + index)
                .collect(joining(", "));
        return Stream.of(
                PROBE + " LIKE \"" + "%a".repeat(60_000) + "\"",
                PROBE + " LIKE \"" + "%a".repeat(999) + "\"",
                PROBE + " LIKE CASE WHEN D.Сума > &Bound THEN \"" + "%a".repeat(60_000) + "\" END",
                "\"a\" LIKE CASE WHEN D.Сума > &Bound THEN \"[z-a]\" END",
                "0 IN (SELECT X FROM (SELECT TOP 1 CASE WHEN D.Сума > &Bound THEN " + "9".repeat(38)
                        + " END + 1 AS X) AS T)",
                "0 IN (SELECT X FROM (SELECT TOP 999999 1 AS X FROM " + manyRows + " WHERE D.Сума > &Bound) AS T)",
                "YEAR(DATEADD(D.Date, YEAR, CASE WHEN D.Сума > &Bound THEN -9000 ELSE 0 END)) = 0",
                "STRING(DATEADD(CASE WHEN D.Сума > &Bound THEN DATETIME(1, 1, 1) END, DAY, -1)) = \"\"");
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("conditions")
    void aHiddenRecordRaisesNoError(String condition) {
        String query = "SELECT ALLOWED D.Number FROM " + INVOICES + " AS D WHERE " + condition;
        assertThat(outcome(query, 700)).isEqualTo(outcome(query, 900)).matches("(?s)\\[]|.* limit .*");
    }

    private static String outcome(String query, int bound) {
        try (Session session = sito.session().roles("ВидЗКонстанти").open()) {
            return session.query(query)
                    .bind("Bound", bound)
                    .bind("Letters", "a".repeat(60_000))
                    .list()
                    .toString();
        } catch (InvalidInputException refusal) {
            return refusal.getMessage();
        }
    }
}
