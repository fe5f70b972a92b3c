package dev.sito;

import static dev.sito.Shop.assertDenied;
import static dev.sito.Shop.assertInvalid;
import static dev.sito.Shop.rows;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sito.testing.TestDatabase;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Shapes whose SQL or whose planning would double with each level. At these depths, that would take hours. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class DeepQueriesTest extends OnTrade {
    private static final String SUMS = "SELECT Сума AS X FROM " + INVOICES;

    @Test
    void aChainOfFullJoins() {
        String query = "SELECT ALLOWED A0.Number, A16.Number FROM " + INVOICES + " AS A0"
                + repeat(16, at -> " FULL JOIN %s AS A%d ON A%d.Ref = A%d.Ref".formatted(INVOICES, at, at - 1, at));
        assertThat(rows(manager(), query)).containsExactlyInAnyOrder("[001, 001]", "[002, 002]");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "SELECT B.X AS X FROM # AS A JOIN (@) AS B ON A.Сума = B.X",
                "SELECT B.X AS X FROM # AS A LEFT JOIN (@) AS B ON A.Сума = B.X",
                "SELECT B.X AS X FROM # AS A RIGHT JOIN (@) AS B ON A.Сума = B.X",
                "SELECT B.X AS X FROM # AS A FULL JOIN (@) AS B ON A.Сума = B.X",
                "SELECT MAX(B.X * 1) AS X FROM # AS A, (@) AS B, # AS C WHERE A.Сума = B.X AND C.Сума = B.X GROUP BY B.X",
                "SELECT X + X + X + X - X - X - X AS X FROM (@) AS B"
            })
    void subqueriesAsDeepAsTheLimit(String level) {
        String query = nest(level.replace("#", INVOICES), SUMS, 15).replaceFirst("SELECT", "SELECT ALLOWED");
        assertThat(rows(manager(), query)).containsExactlyInAnyOrder("[100]", "[200]");
    }

    @Test
    void aForbiddenRecordAtTheBottomStillFailsTheQuery() {
        String level = "SELECT B.X AS X FROM (SELECT 100 AS X) AS A FULL JOIN (@) AS B ON A.X = B.X";
        assertThat(rows(manager(), nest(level, SUMS + " WHERE Сума < 300", 8)))
                .containsExactlyInAnyOrder("[100]", "[200]");
        assertDenied(() -> rows(manager(), nest(level, SUMS, 8)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "STRREPLACE(@, \"x\", \"y\")",
                "STRREPLACE(\"001\", @, \"001\")",
                "RIGHT(\"001\", STRINGLENGTH(@))",
                "SUBSTRING(\"001\", 1, STRINGLENGTH(@))"
            })
    void nestedFunctions(String level) {
        String query = "SELECT ALLOWED " + nest(level, "Number", 18) + " FROM " + INVOICES + " WHERE Сума = 100";
        assertThat(rows(manager(), query)).containsExactly("[001]");
    }

    @Test
    void whatCannotBePlannedInTimeIsRefused() {
        String fullJoins = repeat(150, at -> " FULL JOIN %s AS A%d ON A0.Ref = A%d.Ref".formatted(INVOICES, at, at));
        assertInvalid(() -> rows(manager(), "SELECT ALLOWED 1 FROM " + INVOICES + " AS A0" + fullJoins), "limit");
        String patterns = nest("CASE WHEN Number LIKE @ THEN Number END", "Number", 90);
        assertInvalid(() -> rows(manager(), "SELECT ALLOWED " + patterns + " FROM " + INVOICES), "limit");
        if (database == TestDatabase.H2) {
            String joins = "SELECT ALLOWED 1 FROM " + INVOICES + " AS A0" + fullJoins.replace("FULL", "INNER")
                    + repeat(40, at -> ", " + INVOICES + " AS B" + at);
            assertInvalid(() -> rows(manager(), joins), "H2 would take too long");
            String correlated = nest("SELECT MAX(X) AS X FROM (@) AS B", "SELECT A.Сума AS X", 15);
            assertInvalid(
                    () -> rows(
                            manager(),
                            "SELECT ALLOWED 1 FROM " + INVOICES + " AS A WHERE Сума IN (" + correlated + ")"),
                    "H2 would take too long");
        }
    }

    /** One join at a time, through temporary tables, takes the other form of a full join. */
    @Test
    void fullJoinsGiveTheSameRowsTogetherAsOneByOne() {
        List<String> conditions = List.of(
                "%s = %s", "%s = %s", "%s < %s", "ISNULL(%s, 0) = ISNULL(%s, 0)", "%s IS NULL OR %s IS NULL", "FALSE");
        Random random = new Random(1);
        Session session = sito.session().privileged().open();
        for (int round = 0; round < 30; round++) {
            List<String> columns = new ArrayList<>(List.of("K0"));
            StringBuilder from = new StringBuilder(table(random, 0));
            StringBuilder steps = new StringBuilder("SELECT K0 INTO S0 FROM " + from + ";");
            int joins = 2 + random.nextInt(3);
            for (int at = 1; at <= joins; at++) {
                String on = conditions
                        .get(random.nextInt(conditions.size()))
                        .formatted(columns.get(random.nextInt(at)), "K" + at);
                String join = (random.nextInt(5) == 0 ? " LEFT" : " FULL") + " JOIN " + table(random, at) + " ON " + on;
                columns.add("K" + at);
                from.append(join);
                steps.append(
                        "SELECT %s INTO S%d FROM S%d AS S%s;".formatted(String.join(", ", columns), at, at - 1, join));
            }
            String together = "SELECT " + String.join(", ", columns) + " FROM " + from;
            assertThat(rows(session, together))
                    .as(together)
                    .containsExactlyInAnyOrderElementsOf(rows(session, steps + "SELECT * FROM S" + joins));
        }
    }

    @Test
    void theGreatestStringOfMoreRowsThanAnArrayHolds() {
        String tables = repeat(8, at -> ", " + INVOICES + " AS A" + at);
        assertThat(rows(
                        sito.session("admin"),
                        "SELECT MAX(A.Number), MIN(A.Number) FROM " + INVOICES + " AS A" + tables))
                .containsExactly("[004, 001]");
    }

    @Test
    void aGroupWithNoTableIsMarkedByItsOwnRows() {
        String query =
                "SELECT Number FROM %s AS D WHERE Сума = 100 AND 1 IN (SELECT COUNT(*) WHERE D.Сума IN (SELECT E.Сума FROM %s AS E WHERE E.Сума %s D.Сума))";
        assertThat(rows(manager(), query.formatted(INVOICES, INVOICES, "<="))).containsExactly("[001]");
        assertDenied(() -> rows(manager(), query.formatted(INVOICES, INVOICES, ">=")));
    }

    private static Session manager() {
        return sito.session("manager1");
    }

    /** A few rows, with NULLs and repeats. */
    private static String table(Random random, int number) {
        List<String> values = List.of("1", "2", "3", "CASE WHEN FALSE THEN 0 END");
        return IntStream.range(0, 1 + random.nextInt(4))
                .mapToObj(row -> "SELECT " + values.get(random.nextInt(values.size())) + " AS K" + number)
                .collect(joining(" UNION ALL ", "(", ") AS T" + number));
    }

    private static String nest(String level, String core, int depth) {
        String nested = core;
        for (int at = 0; at < depth; at++) {
            nested = level.replace("@", nested);
        }
        return nested;
    }

    private static String repeat(int count, IntFunction<String> part) {
        return IntStream.rangeClosed(1, count).mapToObj(part).collect(joining());
    }
}
