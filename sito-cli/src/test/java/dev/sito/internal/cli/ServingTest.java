package dev.sito.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.zaxxer.hikari.HikariDataSource;
import dev.sito.Configuration;
import dev.sito.Sito;
import dev.sito.internal.text.TextFiles;
import dev.sito.testing.Fixtures;
import dev.sito.testing.TestDatabase;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code sito serve} in a process of its own with a small heap, under queries that would fill any heap. */
class ServingTest {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final HttpClient HTTP = HttpClient.newHttpClient();
    private static final String ENTRY = "\\d{4}-\\d\\d-\\d\\dT\\S+Z (WARN|ERROR) \\S+ .+|\tat .+";
    /** It has 27 million rows. */
    private static final String JOIN = " FROM Catalog.Items AS A, Catalog.Items AS B, Catalog.Items AS C";

    private static final String COLUMNS = " A.Code AS A, B.Code AS B, C.Code AS C";
    private static final String WIDE = "SELECT &Long + A.Description + B.Description + C.Description AS S";
    /** Each string is 12 times as long as the one before. */
    private static final String HUGE = IntStream.range(0, 3)
            .boxed()
            .reduce(
                    "SELECT &Long AS S",
                    (inner, level) -> "SELECT S" + " + S".repeat(11) + " AS S FROM (" + inner + ") AS T",
                    (a, b) -> a);

    @TempDir
    Path folder;

    private Process process;
    private URI address;
    private String token = "";

    @BeforeEach
    void write() {
        Fixtures.write(
                folder,
                "sito.yaml",
                "name: Many\ncatalogs: {Items: {code: Number(5)}}\nroles: {Admin: {setForNewObjects: true}}\n");
        Fixtures.write(
                folder,
                "data.yaml",
                "users: {admin: {roles: [Admin]}}\nCatalog.Items:\n"
                        + IntStream.range(0, 300)
                                .mapToObj(code -> "  - {Ref: i%1$d, Code: %1$d, Description: d%1$d}\n".formatted(code))
                                .collect(joining()));
    }

    @AfterEach
    void stop() {
        if (process != null) {
            process.destroyForcibly().onExit().join();
        }
    }

    @Test
    void h2InMemoryOutlivesEveryKindOfHugeResult() throws Exception {
        BufferedReader out = serve("-d", folder.resolve("data.yaml").toString(), "--max-rows", "1000");
        signIn(out.lines()
                .filter(line -> line.startsWith("Password"))
                .findFirst()
                .orElseThrow()
                .replaceFirst(".* ", ""));
        assertThat(refusal("SELECT" + COLUMNS + " INTO T" + JOIN)).contains("at most 1000 rows");
        for (String query : List.of(
                "SELECT" + COLUMNS + JOIN + " ORDER BY C, B",
                "SELECT COUNT(*) FROM (SELECT DISTINCT" + COLUMNS + JOIN + ") AS T",
                "SELECT" + COLUMNS + ", COUNT(*)" + JOIN + " GROUP BY A.Code, B.Code, C.Code",
                WIDE + JOIN,
                HUGE)) {
            assertThat(refusal(query)).as(query).contains("more memory");
        }
        // Together they are more than the heap, so none may be kept.
        for (int index = 0; index < 45; index++) {
            Map<String, Object> query = Map.of(
                    "text",
                    "SELECT " + index + ", SUBSTRING(&Long, 1, 1)",
                    "parameters",
                    Map.of("Long", index + "x".repeat(3_000_000)));
            assertThat(post("query", query).statusCode())
                    .as(() -> String.valueOf(log()))
                    .isEqualTo(200);
        }
        assertThat(refusal("SELECT TOP 500 &Long FROM Catalog.Items")).contains("answer is larger");
        assertThat(log()).allMatch(line -> line.matches(ENTRY)).anyMatch(line -> line.contains("OutOfMemoryError"));
    }

    @Test
    void rowsFromPostgresAreBoundedAndTheLogTellsOfALostConnection() throws Exception {
        String url = TestDatabase.POSTGRES.newUrl();
        try (HikariDataSource pool = TestDatabase.pool(url);
                Sito sito = Sito.open(Configuration.read(folder), pool)) {
            sito.load(folder.resolve("data.yaml"));
            sito.session("admin").users().setPassword("admin", "swordfish");
        }
        serve("--db", url + "&password=hunter2&ApplicationName=serving", "--max-rows", "100000000");
        signIn("swordfish");
        for (String query : List.of(
                "SELECT" + COLUMNS + " INTO T" + JOIN,
                "SELECT TOP 300000" + COLUMNS + JOIN + " TOTALS COUNT(C) BY A, B, C",
                WIDE + JOIN)) {
            assertThat(refusal(query)).as(query).contains("more memory");
        }
        TestDatabase.execute(
                url, "SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE application_name = 'serving'");
        for (int attempt = 0; count().statusCode() != 200; attempt++) {
            assertThat(attempt).isLessThan(30);
        }
        assertThat(log())
                .allMatch(line -> line.matches(ENTRY))
                .anyMatch(line -> line.contains(" WARN com.zaxxer.hikari"))
                .noneMatch(line -> line.contains("hunter2") || line.contains("swordfish") || line.contains(token));
    }

    private BufferedReader serve(String... options) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx128m",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "serve",
                "--lang=en",
                "--port=0",
                "--max-seconds=120",
                "--config=" + folder));
        command.addAll(List.of(options));
        process = new ProcessBuilder(command)
                .redirectError(folder.resolve("log").toFile())
                .start();
        BufferedReader out = new BufferedReader(new InputStreamReader(process.getInputStream(), UTF_8));
        String line = out.readLine();
        assertThat(line).as(() -> String.valueOf(log())).startsWith("Serving");
        address = URI.create(line.replaceFirst(".* ", ""));
        return out;
    }

    private void signIn(String password) throws Exception {
        token = JSON.readTree(post("sign-in", Map.of("user", "admin", "password", password))
                        .body())
                .get("token")
                .asText();
    }

    /** The server must go on serving after it. */
    private String refusal(String query) throws Exception {
        HttpResponse<String> response =
                post("query", Map.of("text", query, "parameters", Map.of("Long", "x".repeat(400_000))));
        assertThat(response.statusCode()).as(() -> query + log()).isEqualTo(422);
        assertThat(count().body()).as(query).contains("[[300]]");
        return response.body();
    }

    private HttpResponse<String> count() throws Exception {
        return post("query", Map.of("text", "SELECT COUNT(*) FROM Catalog.Items"));
    }

    private HttpResponse<String> post(String path, Map<String, Object> body) throws Exception {
        return HTTP.send(
                HttpRequest.newBuilder(address.resolve("/api/" + path))
                        .version(HttpClient.Version.HTTP_1_1)
                        .timeout(Duration.ofMinutes(3))
                        .header("Content-Type", "application/json")
                        .header("Authorization", "Bearer " + token)
                        .POST(HttpRequest.BodyPublishers.ofByteArray(JSON.writeValueAsBytes(body)))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
    }

    private List<String> log() {
        return TextFiles.read(folder.resolve("log"))
                .lines()
                .filter(line -> !line.contains("no web console"))
                .toList();
    }
}
