package dev.sito;

import static dev.sito.Shop.CAVIAR;
import static dev.sito.Shop.CONFIGURATION;
import static dev.sito.Shop.FOOD;
import static dev.sito.Shop.NORTH;
import static dev.sito.Shop.SALT;
import static dev.sito.Shop.assertDenied;
import static dev.sito.Shop.assertInvalid;
import static dev.sito.Shop.sale;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import dev.sito.testing.WatchedSource;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BatchesTest extends OnShop {
    @Test
    void aManagerKeepsTablesBetweenQueriesAndAFailureLeavesThemAlone() {
        TemporaryTables tables = ann.temporaryTables();
        ann.query("SELECT ALLOWED Number INTO Mine FROM Document.Sale")
                .using(tables)
                .list();
        assertDenied(() -> ann.query("DROP Mine; SELECT 1 AS X INTO Other; SELECT Number FROM Document.Sale")
                .using(tables)
                .list());
        assertThat(tables.names()).containsExactly("Mine");
        assertThat(ann.query("SELECT Number FROM mine").using(tables).list()).hasToString("[[0041]]");
        assertInvalid(() -> ann.query("SELECT Number FROM Mine").list(), "not found");
        assertThatThrownBy(() -> admin.query("SELECT Number FROM Mine").using(tables))
                .isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void eachStatementHasItsResult() {
        Query batch =
                admin.query("SELECT Ref INTO T FROM Catalog.Goods; SELECT COUNT(*) FROM T WHERE Ref.IsFolder; DROP T");
        assertThat(batch.listAll()).hasToString("[[[3]], [[1]], []]");
        assertThat(batch.list()).hasToString("[[1]]");
    }

    @Test
    void totalsTellTheirLevelAndASectionIsAListOfRows() {
        Query totals = admin.query(
                "SELECT Good, Quantity FROM Document.Sale.Lines ORDER BY Quantity TOTALS SUM(Quantity) BY OVERALL, Good ONLY HIERARCHY");
        try (Stream<Row> streamed = totals.stream()) {
            assertThat(List.of(totals.list(), streamed.toList()))
                    .allSatisfy(rows -> assertThat(rows)
                            .extracting(Row::level, Row::isTotal, row -> row.get("Good"))
                            .containsExactly(
                                    tuple(0, true, null),
                                    tuple(1, true, FOOD),
                                    tuple(2, false, SALT),
                                    tuple(2, false, CAVIAR)));
        }
        List<?> lines = ann.query("SELECT ALLOWED Lines FROM Document.Sale")
                .list()
                .get(0)
                .get("Lines", List.class);
        assertThat(lines).extracting(line -> ((Row) line).get("Good")).containsExactly(SALT, CAVIAR);
    }

    @Test
    void aValueTableMayBeEmptyOrLongerThanAnyArray() {
        ValueTable table = new ValueTable("Id", "Good", "Note");
        String text =
                "SELECT * INTO T FROM &T; SELECT COUNT(*), SUM(A.Good.Price), COUNT(B.Note) FROM T AS A JOIN T AS B ON B.Id = A.Id + 1";
        assertThat(admin.query(text).bind("T", table).list()).hasToString("[[0, NULL, 0]]");
        IntStream.rangeClosed(0, 70_000)
                .forEach(id -> table.add(id, id % 2 == 0 ? SALT : NORTH, id % 10 == 0 ? "x" : null));
        assertThat(admin.query(text).bind("T", table).list()).hasToString("[[70000, 175000, 7000]]");
        assertThatThrownBy(() -> table.add(1)).isInstanceOf(IllegalArgumentException.class);
        assertInvalid(() -> admin.query(text).bind("T", new ValueTable("A").add(List.of(1))), "list");
    }

    @Test
    void aLargeTableCommitsNothingOfTheTransactionAroundIt() {
        ValueTable table = new ValueTable("Id");
        IntStream.range(0, 600).forEach(table::add);
        assertThatThrownBy(() -> admin.transaction(() -> {
                    admin.records().save(sale(admin, NORTH));
                    for (int run = 0; run < 2; run++) {
                        assertThat(admin.query("SELECT COUNT(*) FROM &T, Document.Sale")
                                        .bind("T", table)
                                        .list())
                                .hasToString("[[1800]]");
                    }
                    throw new IllegalStateException("undo");
                }))
                .hasMessage("undo");
        assertThat(shop.rows("SELECT COUNT(*) FROM Document.Sale")).containsExactly("[2]");
    }

    @Test
    void allTheStatementsOfABatchSeeOneMoment() {
        WatchedSource watched = new WatchedSource(shop.pool);
        try (Sito other = Sito.open(CONFIGURATION, watched.source())) {
            Session session = other.session("admin");
            watched.before = sql -> {
                if (sql.contains("COUNT")) {
                    admin.records().save(sale(admin, NORTH));
                }
            };
            List<List<Row>> counts = session.query(
                            "SELECT Ref FROM Catalog.Stores; SELECT COUNT(*) FROM Document.Sale; SELECT COUNT(Ref) FROM Document.Sale")
                    .listAll();
            assertThat(counts.subList(1, 3)).hasToString("[[[2]], [[2]]]");
            assertThat(shop.rows("SELECT COUNT(*) FROM Document.Sale")).containsExactly("[4]");
        }
    }

    @Test
    void aBatchNeedsOneConnectionEvenToInitializeAParameterHalfWay() {
        HikariConfig config = new HikariConfig();
        config.setJdbcUrl(shop.url);
        config.setMaximumPoolSize(1);
        config.setConnectionTimeout(2_000);
        try (HikariDataSource one = new HikariDataSource(config);
                Sito other = Sito.open(CONFIGURATION, one);
                Stream<Row> rows = other
                        .session("ann")
                        .query(
                                "SELECT ALLOWED PRESENTATION(Ref) AS Name FROM Catalog.Stores; SELECT ALLOWED Number FROM Document.Sale")
                        .stream()) {
            assertThat(rows.toList()).hasToString("[[0041]]");
        }
    }

    @Test
    void aRevokedRoleStopsABatchAndItsKeptTables() {
        TemporaryTables tables = ann.temporaryTables();
        Query batch = ann.query("SELECT 1; SELECT ALLOWED Number INTO T FROM Document.Sale; DROP T")
                .using(tables);
        assertThat(batch.list()).hasToString("[[1]]");
        admin.users().setRoles("ann", List.of());
        assertDenied(batch::list, "Document.Sale");
    }
}
