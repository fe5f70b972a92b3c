package dev.sito;

import static dev.sito.Shop.CONFIGURATION;
import static dev.sito.Shop.MINE;
import static dev.sito.Shop.NORTH;
import static dev.sito.Shop.SOUTH;
import static dev.sito.Shop.THEIRS;
import static dev.sito.Shop.assertDenied;
import static dev.sito.Shop.assertInvalid;
import static dev.sito.Shop.rows;
import static dev.sito.Shop.sale;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sito.testing.TestDatabase;
import dev.sito.testing.WatchedSource;
import java.io.IOException;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TransactionsTest extends OnShop {
    private static final String COUNT = "SELECT ALLOWED COUNT(*) FROM Document.Sale";

    @Test
    void aRefusedWriteOrAFailedQueryLeavesTheTransactionUsable() {
        ann.transaction(() -> {
            ann.records().save(sale(ann, NORTH));
            assertDenied(() -> ann.records().save(sale(ann, SOUTH)));
            assertThatThrownBy(() -> ann.records().save(ann.records().create(THEIRS)))
                    .isInstanceOf(ConflictException.class);
            assertInvalid(
                    () -> ann.query("SELECT ALLOWED 1 / (Quantity - 1) FROM Document.Sale.Lines")
                            .list(),
                    "zero");
            try (Stream<Row> rows = ann.query("SELECT ALLOWED Store FROM Document.Sale").stream()) {
                rows.forEach(row ->
                        ann.records().save(sale(ann, row.get(0) instanceof Reference store ? store : null)));
            }
            assertThat(rows(ann, COUNT)).containsExactly("[4]");
            assertThat(shop.rows(COUNT)).containsExactly("[2]");
        });
        assertThat(shop.rows(COUNT)).containsExactly("[5]");
    }

    @Test
    void whatIsUndoneCanBeSavedAgainAndItsRefusalsStayInTheLog() {
        DataObject sale = sale(ann, NORTH);
        DataObject mine = ann.records().load(MINE).orElseThrow();
        assertThatThrownBy(() -> ann.transaction(() -> {
                    ann.transaction(() -> ann.records().save(List.of(sale, mine)));
                    ann.records().save(mine);
                    assertDenied(() -> ann.records().load(THEIRS));
                    throw new IOException("changed my mind");
                }))
                .isInstanceOf(IOException.class);

        assertThat(shop.rows(COUNT)).containsExactly("[2]");
        assertThat(sale.isNew()).isTrue();
        assertThat(sale.get("Number")).isEqualTo("");
        assertThat(admin.users().auditLog(1)).extracting(AuditEntry::event).containsExactly("ACCESS_DENIED");
        ann.records().save(List.of(sale, mine));
        assertThat(shop.rows(COUNT)).containsExactly("[3]");
    }

    @Test
    void anInnerTransactionIsUndoneAlone() {
        ann.transaction(() -> {
            ann.records().save(sale(ann, NORTH));
            assertDenied(() -> ann.transaction(() -> {
                ann.records().save(sale(ann, NORTH));
                ann.records().save(sale(ann, SOUTH));
            }));
        });
        assertThat(shop.rows(COUNT)).containsExactly("[3]");
    }

    @Test
    void accessDataThatWasUndoneOpensNothingAfterwards() {
        assertThatThrownBy(() -> ann.transaction(() -> {
                    ann.modes().privileged(() -> {
                        RecordSet set = ann.records()
                                .recordSet("InformationRegister.Keepers", Map.of("Login", "ann", "Store", SOUTH));
                        set.records().append();
                        ann.records().save(set);
                    });
                    throw new IllegalStateException(rows(ann, COUNT).toString());
                }))
                .hasMessage("[[2]]");
        assertThat(rows(ann, COUNT)).containsExactly("[1]");
    }

    @Test
    void aQueryInATransactionDoesNotMixOldAccessDataWithNewRecords() {
        WatchedSource statements = new WatchedSource(shop.pool);
        try (Sito sito = Sito.open(CONFIGURATION, statements.source());
                Session session = sito.session("ann")) {
            statements.before = sql -> {
                if (sql.contains("document.sale")) {
                    statements.before = other -> {};
                    admin.records()
                            .save(List.of(
                                    admin.records().recordSet("InformationRegister.Keepers", Map.of()),
                                    sale(admin, NORTH)));
                }
            };
            assertThat(session.transaction(() -> rows(session, COUNT))).containsExactly("[0]");
        }
    }

    @Test
    void theApplicationsOwnTransactionDecides() throws SQLException {
        TestDatabase.execute(shop.url, "CREATE TABLE outbox (message INTEGER)");
        for (boolean commit : List.of(false, true)) {
            try (Connection connection = DriverManager.getConnection(shop.url);
                    PreparedStatement own = connection.prepareStatement("INSERT INTO outbox VALUES (1)")) {
                connection.setAutoCommit(false);
                own.execute();
                ann.transaction(connection, () -> ann.records().save(sale(ann, NORTH)));
                assertDenied(() ->
                        ann.transaction(connection, () -> ann.records().save(sale(ann, SOUTH))));
                own.execute();
                assertThat(shop.rows(COUNT)).containsExactly("[2]");
                if (commit) {
                    connection.commit();
                } else {
                    connection.rollback();
                }
            }
        }
        assertThat(shop.rows(COUNT)).containsExactly("[3]");
        assertThat(TestDatabase.column(shop.url, "SELECT COUNT(*) FROM outbox")).containsExactly("2");
    }

    @Test
    void aConnectionThatCouldNotBeCheckedOnIsRefused() throws SQLException {
        try (Shop other = new Shop(database);
                Connection elsewhere = DriverManager.getConnection(other.url);
                Connection connection = DriverManager.getConnection(shop.url)) {
            assertInvalid(() -> ann.transaction(connection, () -> {}), "auto-commit off");
            connection.setAutoCommit(false);
            connection.setTransactionIsolation(Connection.TRANSACTION_REPEATABLE_READ);
            assertInvalid(() -> ann.transaction(connection, () -> {}), "READ COMMITTED");
            elsewhere.setAutoCommit(false);
            assertInvalid(() -> ann.transaction(elsewhere, () -> {}), "does not lead to");
            assertInvalid(
                    () -> ann.transaction(() -> ann.transaction(elsewhere, () -> {})), "in a transaction already");
        }
    }
}
