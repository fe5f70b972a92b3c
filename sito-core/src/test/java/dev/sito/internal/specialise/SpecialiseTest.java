package dev.sito.internal.specialise;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.zaxxer.hikari.HikariDataSource;
import dev.sito.internal.config.Configurations;
import dev.sito.internal.data.DataFile;
import dev.sito.internal.engine.Engine;
import dev.sito.internal.engine.Login;
import dev.sito.internal.engine.UserSession;
import dev.sito.internal.layout.Layout;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Value;
import dev.sito.internal.model.Values;
import dev.sito.internal.store.Database;
import dev.sito.internal.text.Source;
import dev.sito.internal.yaml.Yaml;
import dev.sito.testing.TestDatabase;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What the step leaves in the SQL, and that it is never out of date. The property test holds that results are the same. */
class SpecialiseTest {
    private static final String CONFIGURATION = """
            enums: {Kinds: [Firm, Store]}
            catalogs: {Firms: {}, Stores: {}}
            documents:
              Sale: {attributes: {Firm: Catalog.Firms, Store: Catalog.Stores, Total: Number, Unused: Catalog.Firms}}
            informationRegisters:
              Members: {dimensions: {Person: Number, Team: Number}}
              Kinds: {dimensions: {Team: Number, Kind: Enum.Kinds}}
              Grants: {dimensions: {Team: Number, Object: [Catalog.Firms, Catalog.Stores]}}
            sessionParameters: {Me: Number}
            roles:
              Newer:
                templates:
                  Granted: TRUE IN (SELECT TOP 1 TRUE FROM InformationRegister.Grants AS G WHERE G.Team = M.Team AND G.Object = T.#Parameter(1))
                rights:
                  Document.Sale:
                    Read: |
                      T WHERE TRUE IN (SELECT TOP 1 TRUE FROM InformationRegister.Members AS M
                        WHERE M.Person = &Me AND #Granted("Firm") AND #Granted("Store"))
              Older:
                rights:
                  Document.Sale:
                    Read: |
                      T FROM T LEFT JOIN (SELECT DISTINCT Team FROM InformationRegister.Members WHERE Person = &Me) AS M ON TRUE
                      WHERE NOT M.Team IS NULL AND NOT 1 IN (SELECT TOP 1 1 FROM InformationRegister.Kinds AS K
                        LEFT JOIN InformationRegister.Grants AS G ON G.Team = K.Team
                          AND G.Object = CASE WHEN K.Kind = VALUE(Enum.Kinds.Firm) THEN T.Firm ELSE T.Store END
                        WHERE K.Team = M.Team AND G.Object IS NULL)
              Listed: {rights: {Document.Sale: {Read: WHERE Firm IN (SELECT Object FROM InformationRegister.Grants WHERE Team = &Me)}}}
              Joined:
                rights:
                  Document.Sale:
                    Read: |
                      T FROM T JOIN InformationRegister.Grants AS G ON G.Object = T.Firm
                      JOIN InformationRegister.Members AS M ON M.Team = G.Team AND M.Person = &Me
              AllButFirms:
                rights:
                  Document.Sale:
                    Read: |
                      T FROM T JOIN InformationRegister.Members AS M ON M.Person = &Me
                      WHERE NOT T.Firm IN (SELECT Object FROM InformationRegister.Grants WHERE Team = M.Team)
                        AND T.Store IN (SELECT Object FROM InformationRegister.Grants WHERE Team = M.Team)
              Dividing:
                rights: {Document.Sale: {Read: WHERE Total IN (SELECT 2 / Team FROM InformationRegister.Kinds)}}
              AnyOneTeam:
                rights:
                  Document.Sale:
                    Read: |
                      T FROM T, (SELECT TOP 1 Team FROM InformationRegister.Members) AS M
                      WHERE NOT T.Firm IN (SELECT Object FROM InformationRegister.Grants AS G WHERE G.Team = M.Team)
              Cheap: {rights: {Document.Sale: {Read: WHERE Total < 5}}}
              CheapAndPosted: {rights: {Document.Sale: {Read: WHERE Posted AND Total < 5}}}
            """;
    private static final String DATA = """
            Document.Sale:
              - {Ref: one, Number: "1", Firm: a, Store: x, Total: 1}
              - {Number: "2", Firm: a, Store: y, Total: 2}
              - {Number: "3", Firm: b, Store: x, Total: 0}
              - {Number: "4", Firm: b, Store: y, Total: 8}
            InformationRegister.Members: [{Person: 1, Team: 1}, {Person: 1, Team: 2}]
            InformationRegister.Kinds: [{Team: 1, Kind: Firm}, {Team: 1, Kind: Store}, {Team: 2, Kind: Firm}, {Team: 2, Kind: Store}]
            InformationRegister.Grants:
              - {Team: 1, Object: {Catalog.Firms: a}}
              - {Team: 1, Object: {Catalog.Stores: x}}
              - {Team: 2, Object: {Catalog.Firms: b}}
              - {Team: 2, Object: {Catalog.Stores: y}}
            """;
    private static final String NUMBERS = "SELECT ALLOWED Number FROM Document.Sale";
    private static final Metadata METADATA = Configurations.read(Yaml.parse("sito.yaml", CONFIGURATION));

    private String url;
    private HikariDataSource pool;
    private Engine engine;

    @AfterEach
    void close() {
        engine.close();
        pool.close();
    }

    @ParameterizedTest
    @EnumSource
    void onlyTheRecordsOwnColumnsAreLeft(TestDatabase database) {
        open(database);
        for (String role : List.of("Newer", "Older")) {
            assertThat(numbers(session(true, role), NUMBERS)).containsExactlyInAnyOrder("1", "4");
            assertThat(sql(session(true, role), NUMBERS))
                    .contains("\"firm\"", "\"store\"")
                    .doesNotContain("informationregister", "NOT", "CASE", "COALESCE");
            assertThat(sql(session(false, role), NUMBERS)).contains("informationregister.grants");
        }
        assertThat(sql(session(true, "Listed"), NUMBERS)).doesNotContain("informationregister");
    }

    @Test
    void whatAnotherRoleCoversIsDropped() {
        open(TestDatabase.H2);
        assertThat(sql(session(true, "CheapAndPosted", "Cheap"), NUMBERS))
                .containsOnlyOnce("\"total\"")
                .doesNotContain("\"posted\"");
        assertThat(sql(session(true, "Newer", "Older"), NUMBERS)).hasSameSizeAs(sql(session(true, "Newer"), NUMBERS));
    }

    @ParameterizedTest
    @EnumSource
    void oneRecordIsTestedWithoutReadingAhead(TestDatabase database) {
        open(database);
        Source query = Source.of("query", 1, NUMBERS + " WHERE Ref = &Ref");
        Map<String, Value> one =
                Map.of("Ref", Value.Ref.labelled(METADATA.objects().get("Document.Sale"), "one"));
        assertThat(session(true, "Newer").sql(query, one).text())
                .contains("EXISTS")
                .doesNotContain("FETCH FIRST");
        assertThat(session(true, "Newer").list(query, one).rows()).hasSize(1);
    }

    @ParameterizedTest
    @EnumSource
    void aSetThatIsTooLargeStaysASubquery(TestDatabase database) {
        open(database);
        load("InformationRegister.Grants", 21_000, index -> "{Team: 1, Object: {Catalog.Firms: f" + index + "}}");
        assertThat(sql(session(true, "Listed"), NUMBERS)).contains("IN (SELECT");
        assertThat(numbers(session(true, "Listed"), NUMBERS)).containsExactlyInAnyOrder("1", "2");
        for (String role : List.of("Newer", "Older")) {
            assertThat(sql(session(true, role), NUMBERS))
                    .contains("informationregister.grants")
                    .doesNotContain("informationregister.members");
            assertThat(numbers(session(true, role), NUMBERS)).containsExactlyInAnyOrder("1", "4");
        }
    }

    @ParameterizedTest
    @EnumSource
    void ofAJoinThatIsTooLargeTheUsersSideIsStillReadAhead(TestDatabase database) {
        open(database);
        load("InformationRegister.Grants", 1_100, index -> "{Team: 1, Object: {Catalog.Firms: f" + index + "}}");
        assertThat(sql(session(true, "Joined"), NUMBERS))
                .contains("informationregister.grants")
                .doesNotContain("informationregister.members");
        TestDatabase.execute(url, "DELETE FROM \"informationregister.members\" WHERE \"team\" = 2");
        assertThat(numbers(session(true, "Joined"), NUMBERS)).containsExactlyInAnyOrder("1", "2");
    }

    @ParameterizedTest
    @EnumSource
    void manyGroupsAllowTheSameWhenTestedAtOnce(TestDatabase database) {
        open(database);
        Random random = new Random(1);
        load("InformationRegister.Members", 70, team -> "{Person: 1, Team: " + (10 + team) + "}");
        load(
                "InformationRegister.Grants",
                70,
                team -> Stream.concat(
                                random.ints(0, 9).distinct().limit(2).mapToObj(firm -> "Catalog.Firms: f" + firm),
                                random.ints(0, 45).distinct().limit(3).mapToObj(store -> "Catalog.Stores: s" + store))
                        .map(object -> "{Team: " + (10 + team) + ", Object: {" + object + "}}")
                        .collect(joining(", ")));
        load(
                "Document.Sale",
                500,
                index -> "{Number: n" + index + ", Firm: f" + index % 10 + ", Store: s" + index / 10 + "}");
        for (String role : List.of("Newer", "AllButFirms")) {
            assertThat(sql(session(true, role), NUMBERS).contains("WIDTH_BUCKET"))
                    .isEqualTo(database == TestDatabase.POSTGRES);
            assertThat(numbers(session(true, role), NUMBERS))
                    .hasSizeBetween(200, 450)
                    .containsExactlyInAnyOrderElementsOf(numbers(session(false, role), NUMBERS));
            assertThatThrownBy(() -> numbers(session(true, role), "SELECT Number FROM Document.Sale"))
                    .hasMessageContaining("Access denied");
        }
    }

    @ParameterizedTest
    @EnumSource
    void whatCanFailIsNotReadAheadAndTheRestIs(TestDatabase database) {
        open(database);
        assertThat(sql(session(true, "Dividing", "Newer"), NUMBERS))
                .contains("informationregister.kinds")
                .doesNotContain("informationregister.grants");
        assertThat(numbers(session(true, "Dividing", "Newer"), NUMBERS)).containsExactlyInAnyOrder("1", "2", "4");
    }

    @ParameterizedTest
    @EnumSource
    void aTopIsRunOnlyOnce(TestDatabase database) {
        open(database);
        assertThat(sql(session(true, "AnyOneTeam"), NUMBERS))
                .contains("informationregister.grants")
                .doesNotContain("informationregister.members");
        assertThat(numbers(session(true, "AnyOneTeam"), NUMBERS)).hasSize(2);
    }

    @ParameterizedTest
    @EnumSource
    void aHarmlessConditionIsCopiedBehindTheBarrier(TestDatabase database) {
        open(database);
        String query = NUMBERS + " WHERE 8 / Total = 1 AND Number > \"1\"";
        String sql = sql(session(true, "Newer"), query);
        assertThat(sql.substring(sql.indexOf("(SELECT *"), sql.lastIndexOf("\nWHERE")))
                .contains("\"number\"")
                .doesNotContain("\"total\"");
        assertThat(numbers(session(true, "Newer"), query)).containsExactly("4");
    }

    @ParameterizedTest
    @EnumSource
    void aRightRevokedByPlainSqlHoldsForTheNextQuery(TestDatabase database) {
        open(database);
        UserSession session = session(true, "Newer");
        assertThat(numbers(session, NUMBERS)).hasSize(2).isEqualTo(numbers(session, NUMBERS));
        TestDatabase.execute(url, "DELETE FROM \"informationregister.grants\" WHERE \"team\" = 2");
        assertThat(numbers(session, NUMBERS)).containsExactly("1");
        TestDatabase.execute(url, "TRUNCATE TABLE \"informationregister.members\"");
        assertThat(numbers(session, NUMBERS)).isEmpty();
    }

    /** Its id is older than that of a later commit, so only the snapshot's list of running transactions shows its end. */
    @ParameterizedTest
    @EnumSource
    void soDoesOneRevokedByALongTransaction(TestDatabase database) throws SQLException {
        open(database);
        UserSession session = session(true, "Newer");
        try (Connection slow = DriverManager.getConnection(url);
                Statement statement = slow.createStatement()) {
            slow.setAutoCommit(false);
            statement.execute("DELETE FROM \"informationregister.members\"");
            TestDatabase.execute(url, "UPDATE \"document.sale\" SET \"total\" = 3");
            assertThat(numbers(session, NUMBERS)).hasSize(2);
            slow.commit();
            assertThat(numbers(session, NUMBERS)).isEmpty();
        }
    }

    /**
     * Each commit moves the documents and the grant to a new firm together, and numbers the documents. Access data from
     * one snapshot with records from another would show none; an old snapshot would show an old number.
     */
    @ParameterizedTest
    @EnumSource
    void accessDataAndRecordsComeFromOneSnapshotUnderWriters(TestDatabase database) throws Exception {
        open(database);
        AtomicInteger committed = new AtomicInteger();
        move(1, committed);
        ExecutorService threads = Executors.newFixedThreadPool(5);
        try {
            List<Future<?>> writers = IntStream.range(0, 2)
                    .<Future<?>>mapToObj(writer -> threads.submit(() -> move(150, committed)))
                    .toList();
            List<Future<Set<Integer>>> readers = IntStream.range(0, 3)
                    .mapToObj(reader -> threads.submit(() -> {
                        UserSession session = session(true, reader == 0 ? "Older" : "Newer");
                        Set<Integer> seen = new HashSet<>();
                        while (!writers.stream().allMatch(Future::isDone)) {
                            int before = committed.get();
                            List<String> totals = numbers(session, "SELECT ALLOWED Total FROM Document.Sale");
                            assertThat(totals).hasSize(2).allMatch(total -> Integer.parseInt(total) >= before);
                            seen.add(before);
                        }
                        return seen;
                    }))
                    .toList();
            for (Future<?> writer : writers) {
                writer.get();
            }
            for (Future<Set<Integer>> reader : readers) {
                assertThat(reader.get())
                        .as("versions read while the writers ran")
                        .hasSizeGreaterThan(5);
            }
        } finally {
            threads.shutdownNow();
        }
    }

    @ParameterizedTest
    @EnumSource
    void theColumnsThatRestrictionsUseAreIndexed(TestDatabase database) {
        open(database);
        List<String> indexes = TestDatabase.column(
                url,
                database == TestDatabase.H2
                        ? "SELECT INDEX_NAME FROM INFORMATION_SCHEMA.INDEXES"
                        : "SELECT indexname FROM pg_indexes WHERE schemaname = current_schema");
        assertThat(indexes)
                .contains("document.sale(firm)", "document.sale(store)", "document.sale(date)")
                .doesNotContain("document.sale(unused)");
    }

    private void move(int times, AtomicInteger committed) {
        try (Connection connection = DriverManager.getConnection(url);
                Statement statement = connection.createStatement()) {
            connection.setAutoCommit(false);
            for (int time = 0; time < times; time++) {
                synchronized (committed) {
                    UUID firm = UUID.randomUUID();
                    statement.execute(
                            "UPDATE \"informationregister.grants\" SET \"object.id\" = '%s' WHERE \"team\" = 1 AND \"object.tag\" = %d"
                                    .formatted(
                                            firm,
                                            new Layout(METADATA, name -> false)
                                                    .tag(METADATA.objects().get("Catalog.Firms"))));
                    statement.execute("UPDATE \"document.sale\" SET \"firm\" = '%s', \"total\" = %d"
                            .formatted(firm, committed.get() + 1));
                    connection.commit();
                    committed.incrementAndGet();
                }
                Thread.sleep(time % 3);
            }
        } catch (SQLException | InterruptedException exception) {
            throw new IllegalStateException(exception);
        }
    }

    private void open(TestDatabase database) {
        url = database.newUrl();
        pool = TestDatabase.pool(url);
        engine = new Engine(METADATA, Database.open(METADATA, pool));
        engine.load(DataFile.read(METADATA, Yaml.parse("data.yaml", DATA)));
    }

    private void load(String table, int count, IntFunction<String> record) {
        engine.load(DataFile.read(
                METADATA,
                Yaml.parse(
                        "more.yaml",
                        IntStream.range(0, count).mapToObj(record).collect(joining(",\n ", table + ": [", "]")))));
    }

    private UserSession session(boolean specialise, String... roles) {
        return engine.session(new Login(null, List.of(roles), Map.of("Me", Value.of(1)), false, false, specialise));
    }

    private static List<String> numbers(UserSession session, String query) {
        return session.list(Source.of("query", 1, query), Map.of()).rows().stream()
                .map(row -> Values.text(row.get(0)))
                .toList();
    }

    private static String sql(UserSession session, String query) {
        return session.sql(Source.of("query", 1, query), Map.of()).text();
    }
}
