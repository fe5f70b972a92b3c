package dev.sito.internal.restrict;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sito.internal.config.Configurations;
import dev.sito.internal.engine.Engine;
import dev.sito.internal.engine.Login;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Types;
import dev.sito.internal.model.Value;
import dev.sito.internal.store.Database;
import dev.sito.internal.text.Source;
import dev.sito.internal.yaml.Yaml;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A test cannot run a database out of memory, so this looks at where the SQL has the query's condition. */
class ExhaustionTest {
    private static final Metadata METADATA = Configurations.read(Yaml.parse("sito.yaml", """
            catalogs: {A: {attributes: {Short: String(100), Unlimited: String, Hidden: Boolean, Moment: Date}}}
            roles: {R: {rights: {Catalog.A: {Read: WHERE NOT Hidden}}}}
            """));
    private static final Engine ENGINE = new Engine(METADATA, Database.inMemory(METADATA));
    private static final String BARRIER = "(SELECT * FROM \"catalog.a\" t1 WHERE (NOT t1.\"hidden\"))";

    @AfterAll
    static void close() {
        ENGINE.close();
    }

    static Stream<String> costly() {
        return Stream.of(
                "Short = &Long",
                "Short IN (&LongList)",
                "Short IN (SELECT S FROM &LongTable AS T)",
                "Unlimited LIKE \"%a%\"",
                "Short LIKE \"%a%b%\"",
                "UPPER(".repeat(120) + "Short" + ")".repeat(120) + " = \"a\"",
                IntStream.range(0, 300)
                        .mapToObj(index -> "Short <> \"" + index + "\"")
                        .collect(joining(" AND ")));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("costly")
    void aCostlyConditionIsTestedOnlyOnAllowedRecords(String condition) {
        assertThat(sql(condition)).contains(BARRIER);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Short = &Short",
                "Short LIKE \"%a%\" AND Unlimited IS NOT NULL",
                "BEGINOFPERIOD(Moment, WEEK) < DATEADD(Moment, MONTH, 1)"
            })
    void anOrdinaryOneNeedsNoBarrier(String condition) {
        assertThat(sql(condition)).doesNotContain("SELECT *");
    }

    private static String sql(String condition) {
        Value longText = Value.of("a".repeat(5_000));
        Map<String, Value> arguments = Map.of(
                "Short",
                Value.of("a"),
                "Long",
                longText,
                "LongList",
                new Value.Items(List.of(longText)),
                "LongTable",
                new Value.ValueTable(
                        List.of(new Value.ValueTable.Column(List.of("S"), Types.STRING)), List.of(List.of(longText))));
        return ENGINE.session(new Login(null, List.of("R"), Map.of(), false, false, true))
                .sql(Source.of("query", 1, "SELECT ALLOWED Ref FROM Catalog.A WHERE " + condition), arguments)
                .text();
    }
}
