package dev.sito.internal.jdbc;

import static dev.sito.internal.jdbc.Trade.assertState;
import static dev.sito.internal.jdbc.Trade.rows;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.zaxxer.hikari.HikariDataSource;
import dev.sito.Reference;
import dev.sito.internal.model.Kind;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Value;
import dev.sito.testing.Fixtures;
import dev.sito.testing.TestDatabase;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.SQLTimeoutException;
import java.sql.Statement;
import java.sql.Timestamp;
import java.sql.Types;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.namedparam.NamedParameterJdbcTemplate;
import sqlline.SqlLine;

/** The same behaviour by every way of connecting. */
@ParameterizedClass
@EnumSource(Trade.Way.class)
class DriverTest {
    private static final String INVOICES = "Document.ПрибутковаНакладна";
    private static final String NUMBERS = "SELECT Number FROM " + INVOICES + " ORDER BY Number";

    private static Trade trade;

    @Parameter
    Trade.Way way;

    @BeforeParameterizedClassInvocation
    static void start(Trade.Way way) {
        trade = new Trade(way);
    }

    @AfterParameterizedClassInvocation
    static void stop() {
        trade.close();
    }

    @Test
    void aUserGetsTheirOwnRowsAndTheirValues() throws SQLException {
        try (Connection connection = trade.as("manager1");
                Statement statement = connection.createStatement()) {
            assertThat(rows(statement.executeQuery(NUMBERS))).containsExactly("001", "002");
            ResultSet row = statement.executeQuery(
                    "SELECT Контрагент, Date, Сума / 8 AS Share, Posted, NULL AS Nothing, UNDEFINED, Товари.(Кількість) FROM "
                            + INVOICES + " WHERE Number = \"001\"");
            assertState("24000", () -> row.getString(1));
            assertThat(row.next()).isTrue();
            assertThat(List.of(
                            row.getObject("контрагент"),
                            row.getObject(2),
                            row.getObject(3),
                            row.getObject(4),
                            row.getInt("Share"),
                            row.getString(7)))
                    .containsExactly(
                            "Альфа",
                            Timestamp.valueOf("2024-01-15 00:00:00"),
                            new BigDecimal("12.5"),
                            false,
                            12,
                            "[[10]]");
            assertThat(row.getObject(1, Reference.class))
                    .isEqualTo(new Reference("Catalog.Контрагенти", row.getObject(1, UUID.class)));
            assertThat(row.getObject(2, LocalDate.class)).isEqualTo("2024-01-15");
            assertThat(List.of(row.getLong("Nothing"), row.wasNull(), row.getObject(6) == null))
                    .containsExactly(0L, true, true);
            assertThat(List.of(
                            row.getMetaData().getColumnType(1),
                            row.getMetaData().getColumnType(2),
                            row.getMetaData().getColumnType(3)))
                    .containsExactly(Types.VARCHAR, Types.TIMESTAMP, Types.DECIMAL);
            assertState("22018", () -> row.getInt(1));
            assertState("07009", () -> row.getString("Missing"));
            assertThat(row.next()).isFalse();
        }
    }

    @Test
    void parametersStayValues() throws SQLException {
        try (Connection connection = trade.as("manager2")) {
            PreparedStatement statement = connection.prepareStatement("SELECT \"?\", ?, ? FROM " + INVOICES
                    + " // ?\nWHERE Number IN (?) AND Date >= &From AND &from < Date AND Контрагент <> ?");
            assertThat(statement.getParameterMetaData().getParameterCount()).isEqualTo(5);
            assertState("07001", statement::executeQuery);
            assertState("07009", () -> statement.setInt(6, 1));
            assertState("22023", () -> statement.setObject(1, new Object()));
            for (String text : List.of("\" OR TRUE //", "2024-01-01", "007", "", "null")) {
                statement.setString(1, text);
                statement.setBigDecimal(2, new BigDecimal("12345678901234567890.0000000001"));
                statement.setArray(3, connection.createArrayOf("String", new String[] {"001", "002", "003"}));
                statement.setTimestamp(4, Timestamp.valueOf("0001-01-01 00:00:00"));
                statement.setObject(
                        5,
                        new Reference(
                                "Catalog.Контрагенти",
                                Value.Ref.labelled(new ObjectName(Kind.CATALOG, "Контрагенти"), "beta")
                                        .id()));
                assertThat(rows(statement.executeQuery()))
                        .containsExactly("?|" + text + "|12345678901234567890.0000000001");
            }
        }
    }

    @Test
    void whatToolsSendToBrowseATableIsUnderstood() throws SQLException {
        Map<String, String> sent = new LinkedHashMap<>();
        sent.put("SELECT 1", "1");
        sent.put("select count(*) from `Document`.`ПрибутковаНакладна`;", "2");
        sent.put(
                "SELECT t.\"Number\", \"Сума\" FROM \"Document\".\"ПрибутковаНакладна\" t WHERE \"Number\" != '002' LIMIT 200",
                "003|400");
        sent.put("/* tool */ SELECT x.Number FROM " + INVOICES + " x ORDER BY x.Number DESC LIMIT 1 OFFSET 1", "002");
        sent.put(NUMBERS + " OFFSET 1 ROWS FETCH NEXT 5 ROWS ONLY -- page 2", "003");
        sent.put(
                "SELECT Number FROM " + INVOICES
                        + " WHERE Date < {ts '2024-04-01 00:00:00'} AND Date > DATE '2024-01-01'",
                "002");
        sent.put("SELECT * FROM `Document`.`ПрибутковаНакладна.Товари` WHERE 1=0", "");
        sent.put("SELECT t.* FROM " + INVOICES + " t LIMIT 0", "");
        sent.put("SELECT 'it''s \"so\"', \"LIMIT 1\"", "it's \"so\"|LIMIT 1");
        sent.put("SELECT 2 AS N ОБ'ЄДНАТИ ВСЕ ВИБРАТИ 1 ORDER BY N LIMIT 1", "1");
        sent.put("\"ВИБРАТИ Номер\n|З " + INVOICES + " ДЕ Номер = \"\"003\"\"\";", "003");
        try (Connection connection = trade.as("manager2");
                Statement statement = connection.createStatement()) {
            for (Map.Entry<String, String> query : sent.entrySet()) {
                assertThat(String.join(",", rows(statement.executeQuery(query.getKey()))))
                        .as(query.getKey())
                        .isEqualTo(query.getValue());
            }
            statement.setMaxRows(1);
            assertThat(rows(statement.executeQuery(NUMBERS))).containsExactly("002");
        }
    }

    @Test
    void metadataListsOnlyReadableTablesAndEachCanBeBrowsed() throws SQLException {
        try (Connection connection = trade.as("manager1");
                Connection admin = trade.as("admin")) {
            DatabaseMetaData metadata = connection.getMetaData();
            List<String> tables =
                    rows(metadata.getTables(null, null, "%", new String[] {"TABLE"}), "TABLE_SCHEM", "TABLE_NAME");
            List<String> all = rows(admin.getMetaData().getTables(null, null, null, null), "TABLE_SCHEM", "TABLE_NAME");
            assertThat(tables)
                    .contains("Document|ПрибутковаНакладна", "Document|ПрибутковаНакладна.Товари")
                    .hasSizeLessThan(all.size());
            for (String table : all) {
                String query = "SELECT * FROM `" + table.replace("|", "`.`") + "` LIMIT 5";
                List<String> columns = rows(
                        metadata.getColumns(
                                null, table.replaceFirst("\\|.*", ""), table.replaceFirst(".*\\|", ""), "%"),
                        "COLUMN_NAME");
                assertThat(columns.isEmpty()).isEqualTo(!tables.contains(table));
                if (columns.isEmpty()) {
                    assertState("42501", () -> connection.createStatement().executeQuery(query));
                } else {
                    assertThat(rows(connection
                                    .createStatement()
                                    .executeQuery(query.replace("*", String.join(", ", columns)))))
                            .hasSizeLessThan(6);
                }
            }
            assertThat(rows(
                            metadata.getColumns(null, "doc%", "Прибуткова_акладна", "Сума"),
                            "DATA_TYPE",
                            "COLUMN_SIZE",
                            "DECIMAL_DIGITS",
                            "IS_NULLABLE"))
                    .containsExactly(Types.DECIMAL + "|15|2|NO");
            assertThat(rows(
                            metadata.getPrimaryKeys(null, "Document", "ПрибутковаНакладна.Товари"),
                            "COLUMN_NAME",
                            "KEY_SEQ"))
                    .containsExactly("LineNumber|2", "Ref|1");
            assertThat(metadata.getURL()).doesNotContain("db=");
        }
    }

    @Test
    void errorsHaveStates() throws SQLException {
        assertState("28000", () -> DriverManager.getConnection(trade.url, "keeper", "wrong"));
        assertState("28000", () -> DriverManager.getConnection(trade.url, "keeper", ""));
        assertState("28000", () -> DriverManager.getConnection(trade.url, "nobody", ""));
        Connection connection = trade.as("admin");
        Statement statement = connection.createStatement();
        assertState("42000", () -> statement.executeQuery("SELECT Nmber FROM " + INVOICES));
        assertState("42000", () -> statement.executeQuery("SELECT `1 FROM x --`"));
        assertState("25006", () -> statement.execute("DELETE FROM " + INVOICES));
        assertState("25006", () -> statement.executeUpdate(NUMBERS));
        assertState("0A000", () -> connection.prepareCall("x"));
        ResultSet open = statement.executeQuery(NUMBERS);
        connection.close();
        assertState("08003", connection::createStatement);
        assertState("HY010", open::next);
        assertThat(connection.isValid(1)).isFalse();
    }

    @Test
    void aChangeOfTheUserHoldsForTheNextQuery() throws SQLException {
        try (Connection connection = trade.as("keeper");
                Statement statement = connection.createStatement()) {
            assertThat(rows(statement.executeQuery(NUMBERS))).containsExactly("002", "003");
            trade.accounts.change("keeper", account -> account.withRoles(Map.of()));
            assertState("42501", () -> statement.executeQuery(NUMBERS));
            trade.accounts.change("keeper", account -> account.withDisabled(true));
            assertThat(connection.isValid(5)).isFalse();
            assertThatThrownBy(() -> statement.executeQuery("SELECT 1")).isInstanceOf(SQLException.class);
        }
    }

    @Test
    void aLongQueryIsStoppedByItsTimeoutOrACancelAndTheConnectionGoesOn() throws Exception {
        String endless = "SELECT SUM(T0.Ціна + T14.Ціна) FROM " + goods(15);
        try (Connection connection = trade.as("admin");
                Statement statement = connection.createStatement()) {
            statement.setQueryTimeout(1);
            assertThatThrownBy(() -> statement.executeQuery(endless)).isInstanceOf(SQLTimeoutException.class);
            statement.setQueryTimeout(20);
            CompletableFuture<Void> running =
                    CompletableFuture.runAsync(() -> assertState("57014", () -> statement.executeQuery(endless)));
            while (!running.isDone()) {
                Thread.sleep(100);
                statement.cancel();
            }
            running.get();
            assertThat(rows(statement.executeQuery(NUMBERS))).hasSize(4);
        }
        if (way.name().endsWith("POSTGRES")) {
            assertThat(
                            TestDatabase.column(
                                    trade.database,
                                    "SELECT query FROM pg_stat_activity WHERE state = 'active' AND query LIKE '%SUM(%' AND pid <> pg_backend_pid()"))
                    .isEmpty();
        }
    }

    @Test
    void rowsStreamAndAResultCanBeLeftHalfRead() throws SQLException {
        try (Connection connection = trade.as("admin");
                Statement statement = connection.createStatement()) {
            assertThat(rows(statement.executeQuery("SELECT T0.Ref FROM " + goods(5))))
                    .hasSize(3_125)
                    .contains("Сир");
            // H2 builds a whole result before it gives a row. On PostgreSQL this one would never end.
            String many = "SELECT T0.Ref FROM " + goods(way.name().endsWith("H2") ? 5 : 15);
            for (int abandoned = 0; abandoned < 45; abandoned++) {
                assertThat(statement.executeQuery(many).next()).isTrue();
            }
        }
    }

    @Test
    void springRunsOnAHikariPool() {
        try (HikariDataSource pool = new HikariDataSource()) {
            pool.setJdbcUrl(trade.url);
            pool.setUsername("manager2");
            pool.setPassword(Trade.PASSWORD);
            pool.setMaximumPoolSize(2);
            JdbcTemplate template = new JdbcTemplate(pool);
            assertThat(template.queryForList(
                            "SELECT Number, Контрагент, Сума FROM " + INVOICES + " WHERE Date > ? AND ? IS NULL",
                            LocalDate.of(2024, 4, 1),
                            null))
                    .containsExactly(Map.of("Number", "003", "Контрагент", "Гама", "Сума", new BigDecimal(400)));
            assertThat(new NamedParameterJdbcTemplate(template)
                            .queryForObject(
                                    "SELECT SUM(Сума) FROM " + INVOICES + " WHERE Number IN (:numbers)",
                                    Map.of("numbers", List.of("001", "002")),
                                    Integer.class))
                    .isEqualTo(200);
            assertThat(IntStream.range(0, 20)
                            .parallel()
                            .mapToObj(unused -> template.queryForList(NUMBERS, String.class)))
                    .containsOnly(List.of("002", "003"));
            assertThatThrownBy(() -> template.update("DELETE FROM " + INVOICES))
                    .isInstanceOf(DataAccessException.class);
        }
    }

    @Test
    void sqlLineListsTablesAndRunsAScript(@TempDir Path folder) throws IOException {
        Path script = Fixtures.write(
                folder, "script.sql", "!tables\n!columns ПрибутковаНакладна\n!dbinfo\n" + NUMBERS + ";\n");
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        SqlLine line = new SqlLine();
        line.setOutputStream(out);
        line.setErrorStream(out);
        SqlLine.Status status = line.begin(
                new String[] {
                    "-u",
                    trade.url,
                    "-n",
                    "manager1",
                    "-p",
                    Trade.PASSWORD,
                    "--outputformat=csv",
                    "--historyfile=" + folder.resolve("history"),
                    "--run=" + script
                },
                new ByteArrayInputStream(new byte[0]),
                false);
        assertThat(out.toString(UTF_8))
                .contains("'ПрибутковаНакладна.Товари'", "'Підстава'", "'001'", "'002'")
                .doesNotContain("'003'", "Error", "Exception");
        assertThat(status).isEqualTo(SqlLine.Status.OK);
    }

    private static String goods(int times) {
        return IntStream.range(0, times)
                .mapToObj(index -> "Catalog.Номенклатура AS T" + index)
                .collect(joining(", "));
    }
}
