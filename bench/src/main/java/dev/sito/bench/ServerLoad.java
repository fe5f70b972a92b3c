package dev.sito.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.zaxxer.hikari.HikariDataSource;
import dev.sito.internal.data.DataFile;
import dev.sito.internal.engine.Accounts;
import dev.sito.internal.engine.Engine;
import dev.sito.internal.engine.Login;
import dev.sito.internal.engine.Passwords;
import dev.sito.internal.server.ServerOptions;
import dev.sito.internal.server.Site;
import dev.sito.internal.server.WebServer;
import dev.sito.internal.yaml.Yaml;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Clients on loopback, each another user with an organization of their own. The run fails on any error, and on any row of another user. */
final class ServerLoad {
    private static final int USERS = 64;
    private static final int DOCUMENTS_EACH = 1_000;
    private static final int PAGE = 50;
    private static final String PASSWORD = UUID.randomUUID().toString();
    private static final Path CONFIGURATION = Path.of("examples/access-groups");
    private static final ObjectMapper JSON = new ObjectMapper();

    private enum Kind {
        LIST,
        TOTAL,
        OWN_OBJECT,
        OTHERS_OBJECT,
        WRITE
    }

    private record Sample(Kind kind, long nanos, boolean failed, int foreignRows) {}

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final URI server;

    private ServerLoad(URI server) {
        this.server = server;
    }

    static void run(Duration length) throws IOException, InterruptedException {
        try (EmbeddedPostgres postgres = EmbeddedPostgres.builder().start();
                HikariDataSource pool = Benchmarks.pool(postgres.getJdbcUrl("postgres", "postgres"))) {
            pool.setMaximumPoolSize(ServerOptions.CONNECTIONS);
            Site site = new Site(CONFIGURATION, List.of(), pool);
            fill(site.engine());
            Databases.execute(pool, "ANALYZE");
            try (WebServer started = WebServer.start(site, ServerOptions.local())) {
                report(new ServerLoad(started.address()).drive(length), length);
            }
        }
    }

    private static void fill(Engine engine) {
        Consumer<String> load = yaml -> engine.load(DataFile.read(engine.metadata(), Yaml.parse("load", yaml)));
        load.accept(
                "{users: {admin: {roles: [Administrator]}}, Constant.SitoRestrictAccess: true, Constant.SitoRestrictByOrganizations: true}");
        Accounts accounts = new Accounts(engine.session(Login.of("admin")));
        String hash = Passwords.hash(PASSWORD);
        for (int user = 0; user < USERS; user++) {
            load.accept(("""
    users: {u#: {roles: [Employee]}}
    Catalog.Organizations: [{Ref: o#, Description: u#}]
    Catalog.SitoUserGroups:
      - {Description: g#, Members: [{User: u#}], Kinds: [{Kind: Organizations}], Values: [{Value: {Catalog.Organizations: o#}, Read: true, Write: true}]}
    Document.Sale:
    """
                            + IntStream.range(0, DOCUMENTS_EACH)
                                    .mapToObj(index ->
                                            "  - {Ref: d#-%d, Number: '#-%d', Date: %s, Organization: o#, Amount: 1}\n"
                                                    .formatted(
                                                            index,
                                                            index,
                                                            LocalDate.of(2022, 1, 1)
                                                                    .plusDays(index)))
                                    .collect(joining()))
                    .replace("#", String.valueOf(user)));
            accounts.change("u" + user, account -> account.withPassword(hash));
        }
    }

    private List<Sample> drive(Duration length) throws IOException, InterruptedException {
        List<String> tokens = new ArrayList<>();
        for (int user = 0; user < USERS; user++) {
            tokens.add(JSON.readTree(send("", "POST", "sign-in", Map.of("user", "u" + user, "password", PASSWORD))
                            .body())
                    .path("token")
                    .asText());
        }
        ExecutorService clients = Executors.newFixedThreadPool(USERS);
        try {
            long end = System.nanoTime() + length.toNanos();
            List<Sample> samples = new ArrayList<>();
            for (Future<List<Sample>> client : clients.invokeAll(IntStream.range(0, USERS)
                    .<Callable<List<Sample>>>mapToObj(user -> () -> client(user, tokens.get(user), end))
                    .toList())) {
                samples.addAll(client.get());
            }
            return samples;
        } catch (ExecutionException exception) {
            throw new IllegalStateException(exception);
        } finally {
            clients.shutdownNow();
        }
    }

    private List<Sample> client(int user, String token, long end) throws IOException, InterruptedException {
        Random random = new Random(user);
        List<Sample> samples = new ArrayList<>();
        while (System.nanoTime() < end) {
            Kind kind = Kind.values()[Math.max(0, random.nextInt(10) - 5)];
            int owner = kind == Kind.OTHERS_OBJECT ? (user + 1 + random.nextInt(USERS - 1)) % USERS : user;
            String object = "objects/Document.Sale/d" + owner + "-" + random.nextInt(DOCUMENTS_EACH);
            long start = System.nanoTime();
            HttpResponse<String> response = switch (kind) {
                case LIST ->
                    send(
                            token,
                            "POST",
                            "query",
                            Map.of(
                                    "text",
                                    "SELECT TOP " + PAGE
                                            + " Organization, Number, Date, Amount FROM Document.Sale ORDER BY Date DESC"));
                case TOTAL ->
                    send(
                            token,
                            "POST",
                            "query",
                            Map.of(
                                    "text",
                                    "SELECT Organization, SUM(Amount) FROM Document.Sale GROUP BY Organization"));
                case OWN_OBJECT, OTHERS_OBJECT -> send(token, "GET", object, Map.of());
                case WRITE -> send(token, "PATCH", object, Map.of("fields", Map.of("Amount", random.nextInt(100))));
            };
            long nanos = System.nanoTime() - start;
            JsonNode answer = JSON.readTree(response.body());
            List<JsonNode> organizations = answer.has("fields")
                    ? List.of(answer.at("/fields/Organization"))
                    : answer.path("rows").valueStream().map(row -> row.get(0)).toList();
            int expected = switch (kind) {
                case LIST -> PAGE;
                case TOTAL, OWN_OBJECT -> 1;
                case OTHERS_OBJECT, WRITE -> 0;
            };
            samples.add(new Sample(
                    kind,
                    nanos,
                    response.statusCode() != (kind == Kind.OTHERS_OBJECT ? 404 : 200)
                            || organizations.size() != expected,
                    (int) organizations.stream()
                            .filter(organization ->
                                    !organization.path("presentation").asText().equals("u" + user))
                            .count()));
        }
        return samples;
    }

    private HttpResponse<String> send(String token, String method, String path, Map<String, ?> body)
            throws IOException, InterruptedException {
        return http.send(
                HttpRequest.newBuilder(server.resolve("/api/" + path))
                        .timeout(Duration.ofMinutes(2))
                        .header("Authorization", "Bearer " + token)
                        .header("Content-Type", "application/json")
                        .method(
                                method,
                                body.isEmpty()
                                        ? HttpRequest.BodyPublishers.noBody()
                                        : HttpRequest.BodyPublishers.ofByteArray(JSON.writeValueAsBytes(body)))
                        .build(),
                HttpResponse.BodyHandlers.ofString(UTF_8));
    }

    private static void report(List<Sample> samples, Duration length) throws IOException {
        Report report = new Report("server");
        Map<String, List<Sample>> parts = new TreeMap<>(samples.stream()
                .collect(Collectors.groupingBy(sample -> sample.kind().name().toLowerCase(Locale.ROOT))));
        parts.put("all", samples);
        for (Map.Entry<String, List<Sample>> part : parts.entrySet()) {
            List<Sample> own = part.getValue();
            double[] millis = own.stream()
                    .mapToDouble(sample -> sample.nanos() / 1e6)
                    .sorted()
                    .toArray();
            report.add(Report.row(
                    part.getKey(),
                    "requests",
                    own.size(),
                    "perSecond",
                    own.size() / (double) length.toSeconds(),
                    "medianMs",
                    millis[millis.length / 2],
                    "p99Ms",
                    millis[millis.length * 99 / 100],
                    "errors",
                    own.stream().filter(Sample::failed).count(),
                    "foreignRows",
                    own.stream().mapToInt(Sample::foreignRows).sum()));
        }
        if (samples.stream().anyMatch(sample -> sample.failed() || sample.foreignRows() > 0)) {
            throw new IllegalStateException("The load run has met errors, or rows of another user");
        }
    }
}
