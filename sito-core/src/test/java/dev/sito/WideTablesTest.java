package dev.sito;

import static dev.sito.Shop.assertInvalid;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.zaxxer.hikari.HikariDataSource;
import dev.sito.testing.Fixtures;
import dev.sito.testing.TestDatabase;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Names and widths that only PostgreSQL minds. */
class WideTablesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void fieldsMayBeNamedAsSystemColumnsAre(TestDatabase database) {
        String yaml = """
                catalogs: {A: {attributes: {XMin: Number(5), CTid: String(5), TableOid: Date, %s}}}
                documents: {D: {registerRecords: [AccumulationRegister.R]}}
                accumulationRegisters: {R: {dimensions: {CMin: Number(5)}, resources: {CMax: Number(5)}}}
                """;
        String url = database.newUrl();
        try (HikariDataSource pool = TestDatabase.pool(url)) {
            try (Sito sito = Sito.open(configuration(yaml.formatted("XMax: Number(5)")), pool)) {
                sito.load(Fixtures.write(folder, "data.yaml", """
                        Catalog.A: [{Ref: a, XMin: 1, CTid: x, XMax: 2}]
                        Document.D: [{Ref: d, Date: 2024-01-01}]
                        AccumulationRegister.R: [{Recorder: d, Period: 2024-01-01, CMin: 3, CMax: 4}]
                        """));
            }
            Configuration changed = configuration(yaml.formatted("XMax: Number(9)"));
            Migration.plan(changed, pool).apply();
            try (Sito sito = Sito.open(changed, pool)) {
                Session session = sito.session().privileged().open();
                session.records().save(session.records().create("Catalog.A").set("XMin", 7));
                assertThat(Shop.rows(session, "SELECT XMin, CTid, XMax FROM Catalog.A ORDER BY XMin"))
                        .containsExactly("[1, x, 2]", "[7, , 0]");
                assertThat(Shop.rows(session, "SELECT CMin, CMaxBalance FROM AccumulationRegister.R.Balance"))
                        .containsExactly("[3, 4]");
            }
        }
        // On H2 the column keeps the name that format 1 has always given it.
        String column = database == TestDatabase.H2 ? "xmin" : "xmin~";
        assertThat(TestDatabase.column(url, "SELECT \"" + column + "\" FROM \"catalog.a\" ORDER BY 1"))
                .containsExactly("1", "7");
    }

    @Test
    void aTableThatFitsOnlyWithoutPadding() {
        try (HikariDataSource pool = TestDatabase.POSTGRES.newPool();
                Sito sito = Sito.open(wide(180), pool)) {
            Session session = sito.session().privileged().open();
            session.records().save(session.records().create("Catalog.A").set("F179", "last"));
            assertThat(Shop.rows(session, "SELECT F179 FROM Catalog.A")).containsExactly("[last]");

            DataObject full = session.records().create("Catalog.A");
            IntStream.range(0, 180).forEach(index -> full.set("F" + index, "a text of 20 letters"));
            assertInvalid(() -> session.records().save(full), "larger than the database's limit");
            assertInvalid(
                    () -> session.query("SELECT " + list(300, index -> "F" + index % 180 + " AS C" + index)
                                    + " FROM Catalog.A")
                            .list(),
                    "PostgreSQL's limit of 1,664");
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {230, 270})
    void aTableThatOnlyH2CanHold(int fields) {
        try (HikariDataSource pool = TestDatabase.POSTGRES.newPool()) {
            assertInvalid(() -> Sito.open(wide(fields), pool), "Catalog.A needs");
        }
        try (Sito sito = Sito.open(wide(fields))) {
            assertThat(Shop.rows(sito.session().privileged().open(), "SELECT COUNT(F0) FROM Catalog.A"))
                    .containsExactly("[0]");
        }
    }

    private Configuration wide(int fields) {
        return configuration("catalogs: {A: {attributes: {"
                + list(fields, index -> "F" + index + ": [Boolean, Number(5), Date, String(20), Catalog.A]") + "}}}");
    }

    private Configuration configuration(String yaml) {
        return Configuration.read(Fixtures.write(folder, "sito.yaml", yaml));
    }

    private static String list(int count, IntFunction<String> item) {
        return IntStream.range(0, count).mapToObj(item).collect(joining(", "));
    }
}
