package dev.sito.internal.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.sito.internal.engine.SignIns;
import dev.sito.testing.Catalogues;
import dev.sito.testing.Forms;
import dev.sito.testing.TestDatabase;
import io.javalin.router.Endpoint;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Socket;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SecurityTest extends OnCompany {
    @Test
    void onlyAnAdministratorIsShownTheTextOfABrokenRestriction() {
        Forms.replace(folder, "sito.yaml", "Ціна < 5000", "Таємне < 5000");
        company.site.reload();
        String query = "{\"text\": \"SELECT Ref FROM Catalog.Номенклатура\"}";
        for (String route : List.of("query", "console/query/check")) {
            assertThat(keeper.post(route, query).text()).as(route).doesNotContain("Таємне", "sito.yaml");
        }
        assertThat(keeper.post("query", query).text()).contains("Role Комірник, Read on Catalog.Номенклатура");
        assertThat(admin.with(Call.ACT_AS, "storekeeper").post("query", query).text())
                .contains("Таємне", "sito.yaml");
    }

    @Test
    void everyRouteNeedsAUserAndIsDescribed() {
        JsonNode description = anyone.get("/openapi.json").ok();
        List<String> open = new ArrayList<>();
        List<String> forUsers = new ArrayList<>();
        List<Endpoint> endpoints = company.server.javalin.unsafe.internalRouter.allHttpHandlers().stream()
                .map(parsed -> parsed.endpoint)
                .filter(endpoint -> endpoint.method.isHttpMethod())
                .toList();
        for (Endpoint endpoint : endpoints) {
            String method = endpoint.method.name();
            String path = endpoint.path
                    .replace("{table}", "Document.Накладна")
                    .replace("{id}", "d1")
                    .replace("{file}", "none.js");
            String line = method + " " + endpoint.path;
            if (anyone.send(method, path, "{}").status() != 401) {
                open.add(line);
                continue;
            }
            assertThat(anyone.with("Authorization", "Bearer made-up")
                            .send(method, path, "{}")
                            .problem())
                    .as(line)
                    .isEqualTo("401 unauthenticated");
            JsonNode operation = description.path("paths").path(endpoint.path).path(method.toLowerCase(Locale.ROOT));
            assertThat(operation.has("summary") && !operation.has("security"))
                    .as(line)
                    .isTrue();
            assertThat(operation.path("x-internal").asBoolean()).as(line).isEqualTo(path.startsWith("/api/console/"));
            if (operation.has("x-administration")) {
                assertThat(keeper.send(method, path, "{}").problem()).as(line).isEqualTo("403 denied");
            } else {
                forUsers.add(endpoint.path);
            }
            if (!path.endsWith("sign-out")) {
                assertThat(admin.send(method, path + "?name=", "{}").status())
                        .as(line)
                        .isLessThan(500);
            }
        }
        assertThat(open)
                .containsExactlyInAnyOrder(
                        "GET /",
                        "GET /assets/{file}",
                        "POST /api/sign-in",
                        "GET /api/health",
                        "HEAD /api/health",
                        "GET /openapi.json");
        assertThat(forUsers)
                .contains("/api/query")
                .noneMatch(path -> path.matches(
                        "/api/(users|audit|why|metrics|console/(role|grants|findings|tables|query/explain)).*"));
        assertThat(description.findValuesAsText("$ref"))
                .isNotEmpty()
                .allMatch(reference -> description.at(reference.substring(1)).isObject());
        assertThat(admin.get("nothing").problem()).isEqualTo("404 not-found");
        assertThat(admin.get("metrics").text())
                .contains("sito_requests_seconds_count{method=\"GET\",route=\"/api/users\",status=\"401\"} 2");
        Catalogues.assertTranslated(ServerMessage.values());
    }

    @Test
    void aClientCannotChooseItsRolesParametersOrUser() {
        for (String member : List.of(
                "'roles': ['ПовніПрава']", "'privileged': true", "'sessionParameters': {}", "'user': 'admin'")) {
            assertThat(keeper.post("query", "{'text': 'SELECT 1', " + member + "}")
                            .problem())
                    .isEqualTo("400 bad-input");
        }
        assertThat(keeper.post(
                                "query",
                                "{'text': '" + Company.NUMBERS
                                        + "', 'parameters': {'SitoUser': 'seller', 'SitoRestrictAccess': false}}")
                        .ok()
                        .get("rows"))
                .hasToString("[[\"001\"],[\"003\"],[\"005\"]]");
        assertThat(keeper.with(Call.ACT_AS, "admin").query(Company.NUMBERS).problem())
                .isEqualTo("403 denied");
        assertThat(keeper.with(Call.ACT_AS, "nobody").query(Company.NUMBERS).text())
                .isEqualTo(
                        keeper.with(Call.ACT_AS, "admin").query(Company.NUMBERS).text());
        assertThat(audited("ACTED_AS")).isEmpty();
        assertThat(admin.with(Call.ACT_AS, "seller").column(Company.NUMBERS)).containsExactly("001", "003", "004");
        assertThat(audited("ACTED_AS")).containsExactly("admin > seller: POST /api/query");
        assertThat(admin.with(Call.ACT_AS, "seller").get("users").problem()).isEqualTo("403 denied");
        assertThat(keeper.send("PATCH", "access", "{'restricted': false}").problem())
                .isEqualTo("403 denied");
        assertThat(keeper.post("access/groups?name=own", "{'members': ['storekeeper'], 'kinds': []}")
                        .problem())
                .isEqualTo("403 denied");
        assertThat(keeper.send("DELETE", "closing-dates", "").problem()).isEqualTo("403 denied");
    }

    @Test
    void aHiddenRecordAndAMissingOneGetTheSameAnswer() {
        for (String call : List.of(
                "GET objects/Document.Накладна/%s",
                "PATCH objects/Document.Накладна/%s",
                "DELETE objects/Document.Накладна/%s",
                "POST objects/Document.Накладна/%s/unpost",
                "GET rights?object=Document.Накладна&id=%s")) {
            Function<String, Client.Answer> on = id -> keeper.send(
                    call.substring(0, call.indexOf(' ')),
                    call.substring(call.indexOf(' ') + 1).replace("%s", id),
                    "{}");
            assertThat(on.apply("d2"))
                    .as(call)
                    .usingRecursiveComparison()
                    .comparingOnlyFields("status", "text")
                    .isEqualTo(on.apply("missing"));
            assertThat(on.apply("d3").text())
                    .as(call)
                    .isNotEqualTo(on.apply("missing").text());
        }
        assertThat(keeper.get("objects/Document.Накладна/d2").problem()).isEqualTo("404 not-found");
        assertThat(keeper.column(Company.NUMBERS)).containsExactly("001", "003", "005");
        admin.send(
                        "PUT",
                        "record-sets/AccumulationRegister.Запаси",
                        "{'filter': {'Recorder': 'd2'}, 'records': [{'Period': '2024-03-10', 'Організація': 'holding', 'Кількість': 1}]}")
                .ok();
        for (String call : List.of(
                "record-sets/AccumulationRegister.Запаси/read {'filter': {'Recorder': '%s'}}",
                "console/records/AccumulationRegister.Запаси {'key': {'Recorder': '%s', 'LineNumber': 1}}")) {
            Function<String, String> on = id -> keeper.post(
                            call.substring(0, call.indexOf(' ')),
                            call.substring(call.indexOf(' ')).replace("%s", id))
                    .text();
            assertThat(on.apply("d2")).isEqualTo(on.apply("d4")).containsPattern("\"records\":\\[]|not-found");
        }
        serve(Company.options(false, true, 30, 1_000));
        assertThat(keeper.query(Company.NUMBERS).problem()).isEqualTo("403 denied");
        assertThat(keeper.get("objects/Document.Накладна/d2").text())
                .isEqualTo(keeper.get("objects/Document.Накладна/missing").text());
    }

    @Test
    void signInIsLimitedAndTokensEnd() {
        assertThat(anyone.signIn("seller", "wrong").text())
                .isEqualTo(anyone.signIn("nobody", "wrong").text());
        for (int attempt = 1; attempt < SignIns.ATTEMPTS_PER_USER; attempt++) {
            assertThat(anyone.signIn("SELLER", "").problem()).isEqualTo("401 unauthenticated");
        }
        assertThat(anyone.signIn("seller", Company.PASSWORD).problem()).isEqualTo("429 too-many-attempts");
        TestDatabase.execute(company.url, "UPDATE \"sito.attempts\" SET \"time\" = \"time\" - INTERVAL '11' MINUTE");
        Client seller = anyone.as("seller");
        Client newcomer = anyone.as("newcomer");
        assertThat(TestDatabase.column(company.url, "SELECT \"digest\" FROM \"sito.tokens\""))
                .hasSize(4)
                .noneMatch(seller.headers().get("Authorization")::contains);
        seller.post("sign-out", "").ok();
        admin.send("PATCH", "users?name=storekeeper", "{'password': 'another'}").ok();
        admin.send("PATCH", "users?name=newcomer", "{'disabled': true}").ok();
        assertThat(Stream.of(seller, keeper, newcomer, admin)
                        .map(client -> client.get("session").status()))
                .containsExactly(401, 401, 401, 200);
        TestDatabase.execute(company.url, "UPDATE \"sito.tokens\" SET \"expires\" = \"expires\" - INTERVAL '13' HOUR");
        assertThat(admin.get("session").problem()).isEqualTo("401 unauthenticated");
    }

    @Test
    void otherSitesAndBadBodiesAreRefused() throws IOException {
        assertThat(admin.with("Origin", "https://other.test").query("SELECT 1").problem())
                .isEqualTo("403 denied");
        assertThat(admin.with("Origin", "https://sito.test").column("SELECT 1")).containsExactly("1");
        assertThat(admin.with("Content-Type", "text/plain").query("SELECT 1").problem())
                .isEqualTo("415 not-json");
        assertThat(statusFor("other.test")).contains("421");
        assertThat(statusFor("localhost.other.test")).contains("421");
        assertThat(statusFor("sito.test")).contains("200");
        assertThat(anyone.get("/")
                        .headers()
                        .firstValue("Content-Security-Policy")
                        .orElseThrow())
                .contains("default-src 'none'")
                .doesNotContain("unsafe");
        assertThat(admin.query(" ".repeat(Bodies.LARGEST)).problem()).isEqualTo("413 too-large");
        for (String body : List.of(
                "",
                "[]",
                "{'text': ",
                "{'text': 'SELECT 1'} 2",
                "{'text': 'SELECT 1', 'text': 'SELECT 2'}",
                "{'text': 'SELECT 1', 'limit': -1}",
                "{'text': 'SELECT 1', 'id': 'x'}",
                "{'text': " + "[".repeat(100) + "}",
                "{'text': 'SELECT &A', 'parameters': {'A': '\\u0000'}}",
                "{'text': 'SELECT &A', 'parameters': {'A': {'type': 'Date'}}}")) {
            assertThat(admin.post("query", body).problem()).as(body).isEqualTo("400 bad-input");
        }
    }

    /** Java's client will not send a Host of the caller's choice. */
    private String statusFor(String host) throws IOException {
        try (Socket socket = new Socket(
                java.net.InetAddress.getLoopbackAddress(),
                company.server.address().getPort())) {
            socket.getOutputStream()
                    .write(("GET /openapi.json HTTP/1.1\r\nHost: " + host + "\r\nConnection: close\r\n\r\n")
                            .getBytes(UTF_8));
            return new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8)).readLine();
        }
    }

    @Test
    void aRequestThatIsHeldOpenDoesNotOutliveItsToken() throws Exception {
        String body = "{\"text\": \"SELECT 1\"}";
        try (Socket socket = new Socket(
                java.net.InetAddress.getLoopbackAddress(),
                company.server.address().getPort())) {
            socket.getOutputStream()
                    .write(
                            ("POST /api/query HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\nAuthorization: "
                                            + keeper.headers().get("Authorization") + "\r\nContent-Length: "
                                            + (body.length() + 1) + "\r\n\r\n" + body)
                                    .getBytes(UTF_8));
            Thread.sleep(1_300);
            keeper.post("sign-out", "").ok();
            socket.getOutputStream().write(' ');
            assertThat(new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8)).readLine())
                    .contains("401");
        }
    }
}
