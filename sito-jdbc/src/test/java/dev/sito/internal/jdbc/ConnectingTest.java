package dev.sito.internal.jdbc;

import static dev.sito.internal.jdbc.Trade.assertState;
import static dev.sito.internal.jdbc.Trade.rows;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import dev.sito.testing.Catalogues;
import dev.sito.testing.Fixtures;
import dev.sito.testing.PublicApi;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.sql.Array;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.DriverManager;
import java.sql.ParameterMetaData;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConnectingTest {
    private static final String IN_MEMORY =
            "jdbc:sito:" + Fixtures.TRADE + ";data=" + Fixtures.TRADE.resolve("data.yaml");
    private static final String NUMBERS = "SELECT Number FROM Document.ПрибутковаНакладна";

    @Test
    void inMemoryAUserWithNoPasswordNeedsNoneAndQueriesCanRunAsWritten() throws SQLException {
        try (Connection filtering = DriverManager.getConnection(IN_MEMORY + ";user=manager1");
                Connection asWritten = DriverManager.getConnection(IN_MEMORY + ";filterOnly=false", "manager1", null)) {
            assertThat(rows(filtering.createStatement().executeQuery(NUMBERS))).hasSize(2);
            assertState("42501", () -> asWritten.createStatement().executeQuery(NUMBERS));
        }
        assertState("28000", () -> DriverManager.getConnection(IN_MEMORY));
        assertState("28000", () -> DriverManager.getConnection(IN_MEMORY, "manager1", "any"));
    }

    @Test
    void eachConnectionGetsItsOwnUsersParametersFromTheSessionModule() throws SQLException {
        Path example = Fixtures.ROOT.resolve("examples/managers");
        String url = "jdbc:sito:" + example + ";data=" + example.resolve("data.yaml");
        String first = "SELECT TOP 1 Number FROM Document.Order ORDER BY Number";
        try (Connection north = DriverManager.getConnection(url + ";user=north");
                Connection south = DriverManager.getConnection(url + ";user=south")) {
            for (int round = 0; round < 2; round++) {
                assertThat(rows(north.createStatement().executeQuery(first)))
                        .asString()
                        .contains("001");
                assertThat(rows(south.createStatement().executeQuery(first)))
                        .asString()
                        .contains("002");
            }
        }
    }

    @Test
    void aBadUrlIsRefusedAndNotQuoted(@TempDir Path folder) {
        for (String url : List.of(
                "jdbc:sito:",
                IN_MEMORY + ";pasword=secret",
                IN_MEMORY + ";filterOnly=secret",
                IN_MEMORY + ";db=secret",
                "jdbc:sito:" + folder,
                "jdbc:sito:" + Fixtures.TRADE + ";db=" + folder.resolve("missing"),
                "jdbc:sito:http://user:secret@localhost")) {
            assertState("08001", () -> DriverManager.getConnection(url, "admin", ""));
            assertThatThrownBy(() -> DriverManager.getConnection(url, "admin", ""))
                    .hasMessageNotContaining("secret");
        }
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aPasswordIsSentInTheClearOnlyToLoopback() throws SQLException {
        for (String host : List.of("sito.invalid", "127.0.0.1.invalid", "localhost.invalid")) {
            assertThatThrownBy(() -> Http.api(Address.of("jdbc:sito:http://" + host, new Properties())))
                    .hasMessageContaining("unencrypted");
        }
        assertThat(Http.api(Address.of("jdbc:sito:http://sito.invalid/base/;allowHttp=true", new Properties())))
                .hasToString("http://sito.invalid/base/api/");
    }

    @Test
    void aStreamThatIsCutShortIsAnErrorAndAnEndedTokenIsReplaced() throws IOException, SQLException {
        AtomicInteger tokens = new AtomicInteger();
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/api/", exchange -> {
            byte[] body = (exchange.getRequestURI().getPath().endsWith("sign-in")
                            ? "{\"token\": \"t" + tokens.incrementAndGet() + "\"}"
                            : "{\"columns\": [\"A\"], \"types\": [[\"Number\"]]}\n[1]\n")
                    .getBytes(UTF_8);
            exchange.sendResponseHeaders(
                    "Bearer t1".equals(exchange.getRequestHeaders().getFirst("Authorization")) ? 401 : 200,
                    body.length);
            exchange.getResponseBody().write(body);
            exchange.close();
        });
        server.start();
        try (Connection connection = DriverManager.getConnection(
                "jdbc:sito:http://localhost:" + server.getAddress().getPort(), "user", "password")) {
            ResultSet rows = connection.createStatement().executeQuery("SELECT 1");
            assertThat(rows.next()).isTrue();
            assertState("08006", rows::next);
            assertState("HY010", rows::next);
            assertThat(tokens).hasValue(2);
        } finally {
            server.stop(0);
        }
    }

    /** The compiler cannot tell, since the interfaces are met through a proxy. */
    @Test
    void eachPublicMethodIsOneOfItsInterface() {
        Map.of(
                        JdbcConnection.class, Connection.class,
                        JdbcConnection.Items.class, Array.class,
                        JdbcPrepared.class, PreparedStatement.class,
                        JdbcPrepared.Described.class, ParameterMetaData.class,
                        JdbcResult.class, ResultSet.class,
                        JdbcColumns.class, ResultSetMetaData.class,
                        JdbcMetadata.class, DatabaseMetaData.class)
                .forEach((own, face) -> assertThat(Stream.of(own.getMethods())
                                .filter(method -> method.getDeclaringClass() != Object.class
                                        && !java.lang.reflect.Modifier.isStatic(method.getModifiers())))
                        .allSatisfy(method -> assertThat(face.getMethod(method.getName(), method.getParameterTypes())
                                        .getReturnType())
                                .isEqualTo(method.getReturnType())));
    }

    @Test
    void everyQuestionAboutMetadataHasAnAnswer() throws Exception {
        try (Connection connection = DriverManager.getConnection(IN_MEMORY, "admin", "")) {
            for (Method method : DatabaseMetaData.class.getDeclaredMethods()) {
                Object[] arguments = Stream.of(method.getParameterTypes())
                        .map(type -> type == int.class ? 0 : type == boolean.class ? (Object) false : null)
                        .toArray();
                assertThat(method.invoke(connection.getMetaData(), arguments))
                        .as(method.getName())
                        .isNotNull();
            }
        }
    }

    @Test
    void thePublicApiIsAsDescribed() throws IOException {
        PublicApi.assertKept("sito-jdbc", "dev.sito.jdbc");
    }

    @Test
    void messagesAreTranslated() {
        Catalogues.assertTranslated(JdbcMessage.values());
    }
}
