package dev.sito;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.zaxxer.hikari.HikariDataSource;
import dev.sito.testing.Fixtures;
import dev.sito.testing.TestDatabase;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What is too large is refused quickly, on a thread with an ordinary stack; what is just within the limits runs. */
@Timeout(60)
class LimitsTest {
    private static final Configuration TRADE = Configuration.read(Fixtures.TRADE);
    private static final int MANY = 20_000;
    private static final String GOODS = " FROM Catalog.Номенклатура";

    @TempDir
    Path folder;

    static Stream<String> tooLarge() {
        return Stream.of(
                "SELECT " + nest("(", "1", ")", MANY),
                "SELECT " + "NOT ".repeat(MANY) + "TRUE",
                "SELECT 1" + " + 1".repeat(MANY),
                "SELECT TRUE" + " = TRUE".repeat(MANY),
                "SELECT " + nest("(", "1", " + 1".repeat(90) + ")", 90),
                "SELECT " + nest("CASE WHEN TRUE THEN ", "1", " END", MANY),
                "SELECT " + nest("TRUE IN (SELECT ", "TRUE", ")", MANY),
                "SELECT 1 FROM " + nest("(", "Constants", ")", MANY),
                "SELECT 1 FROM Constants" + ", Constants".repeat(MANY),
                "SELECT 1" + " UNION SELECT 1".repeat(MANY),
                "SELECT Parent" + ".Parent".repeat(MANY) + GOODS,
                "SELECT " + nest("(", "Ref", ")" + ".Parent".repeat(150), 8) + GOODS,
                "SELECT 1" + ", 1".repeat(MANY),
                "SELECT \"" + "a".repeat(1_000_001) + "\"",
                "SELECT " + nest("ENDOFPERIOD(", "Date", ", TENDAYS)", 60) + " FROM Document.ПрибутковаНакладна",
                "SELECT " + nest("(", "IsFolder", " BETWEEN IsFolder AND IsFolder)", 60) + GOODS,
                "SELECT 1" + GOODS + " AS A0"
                        + IntStream.range(1, 60)
                                .mapToObj(index -> " FULL JOIN Catalog.Номенклатура AS A" + index + " ON A0.Ref = A"
                                        + index + ".Ref")
                                .collect(joining()));
    }

    static Stream<String> largeEnough() {
        return Stream.of(
                "SELECT " + nest("(", "Ціна", ")", 190) + GOODS,
                "SELECT Ціна" + " + Ціна".repeat(190) + GOODS,
                "SELECT " + nest("CASE WHEN IsFolder THEN ", "1", " END", 95) + GOODS,
                "SELECT " + nest("TRUE IN (SELECT ", "TRUE", ")", 16),
                "SELECT 1" + " UNION ALL SELECT 1".repeat(255),
                "SELECT Parent" + ".Parent".repeat(30) + GOODS,
                "SELECT 1" + GOODS + " WHERE FALSE"
                        + IntStream.range(0, 2_000)
                                .mapToObj(index -> " OR Ціна = " + index)
                                .collect(joining()),
                "SELECT 1" + GOODS
                        + IntStream.range(0, 100_000)
                                .mapToObj(String::valueOf)
                                .collect(joining(",", " WHERE Ціна IN (", ")")));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("tooLarge")
    void aQueryBeyondALimit(String query) {
        try (Sito sito = Sito.open(TRADE)) {
            assertThatThrownBy(() ->
                            sito.session().privileged().open().query(query).list())
                    .isInstanceOf(InvalidInputException.class)
                    .hasMessageContaining("limit")
                    .satisfies(failure -> assertThat(failure.getMessage()).hasSizeLessThan(800));
        }
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("largeEnough")
    void aQueryWithinTheLimits(String query) {
        for (TestDatabase database : TestDatabase.values()) {
            try (HikariDataSource pool = database.newPool();
                    Sito sito = Sito.open(TRADE, pool)) {
                sito.load(Fixtures.TRADE.resolve("data.yaml"));
                assertThat(sito.session().privileged().open().query(query).list())
                        .isNotEmpty();
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void aListParameterLongerThanAnArray(TestDatabase database) {
        try (HikariDataSource pool = database.newPool();
                Sito sito = Sito.open(TRADE, pool)) {
            Row row = sito.session()
                    .open()
                    .query("SELECT 69999 IN (&List), 70000 IN (&List)")
                    .bind("List", IntStream.range(0, 70_000).boxed().toList())
                    .list()
                    .get(0);
            assertThat(row).hasToString("[true, false]");
        }
    }

    static Stream<String> explodingTemplates() {
        return Stream.of(
                "T: '#T#T'",
                "T: '#U(\"x\")', U(A): '#U(\"" + "#A".repeat(50) + "\")'",
                "T: '" + "#If TRUE #Then ".repeat(MANY) + "'",
                "T: '#If #T #Then #EndIf'",
                "T: '#L0', L9: ''"
                        + IntStream.range(0, 9)
                                .mapToObj(level -> ", L" + level + ": '" + ("#L" + (level + 1)).repeat(30) + "'")
                                .collect(joining()));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("explodingTemplates")
    void templatesThatMultiply(String templates) {
        Path file = Fixtures.write(
                folder,
                "sito.yaml",
                "catalogs: {A: {}}\nroles: {R: {templates: {" + templates + "}, rights: {Catalog.A: {Read: '#T'}}}}");
        try (Sito sito = Sito.open(Configuration.read(file))) {
            assertThatThrownBy(() -> sito.session()
                            .roles("R")
                            .open()
                            .query("SELECT ALLOWED 1 FROM Catalog.A")
                            .list())
                    .isInstanceOf(InvalidInputException.class)
                    .hasMessageContaining("limit");
        }
    }

    @Test
    void yamlThatIsDeepOrMultiplies() {
        String laughs = "a0: &a0 [x, x]\n"
                + IntStream.range(1, 60)
                        .mapToObj(level -> "a%d: &a%<d [*a%d, *a%<d]\n".formatted(level, level - 1))
                        .collect(joining());
        for (String yaml : List.of("name: " + nest("[", "", "]", MANY), laughs)) {
            assertThatThrownBy(() -> Configuration.read(Fixtures.write(folder, "sito.yaml", yaml)))
                    .isInstanceOf(InvalidInputException.class)
                    .hasMessageContaining("limit");
        }
    }

    private static String nest(String open, String core, String close, int depth) {
        return open.repeat(depth) + core + close.repeat(depth);
    }
}
