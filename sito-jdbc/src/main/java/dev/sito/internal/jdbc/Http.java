package dev.sito.internal.jdbc;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Requests to a server, as one signed-in user. */
final class Http {
    static final ObjectMapper JSON = new ObjectMapper().enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS);
    static final Duration BRIEF = Duration.ofSeconds(60);

    /** It follows no redirect, so a password goes only where the URL says. */
    private static final HttpClient CLIENT = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(10))
            .build();

    private final URI api;
    private final Map<String, String> credentials;
    private volatile String token;

    Http(Address address) throws SQLException {
        api = api(address);
        credentials = Map.of("user", address.get("user"), "password", address.get("password"));
        token = signIn();
    }

    static URI api(Address address) throws SQLException {
        URI api;
        try {
            api = new URI(address.target.replaceFirst("/*$", "/api/"));
        } catch (URISyntaxException exception) {
            throw Address.broken();
        }
        if (api.getHost() == null
                || api.getUserInfo() != null
                || api.getQuery() != null
                || Stream.of("db", "data", "extension", "filterOnly")
                        .anyMatch(key -> !address.get(key).isEmpty())) {
            throw Address.broken();
        }
        if (api.getScheme().equals("http")
                && !api.getHost().matches("localhost|127(\\.\\d+){3}|\\[::1]")
                && !address.flag("allowHttp", false)) {
            throw State.CANNOT_CONNECT.error(JdbcMessage.PLAIN_HTTP.of());
        }
        return api;
    }

    /** With no body it is a GET. */
    JsonNode call(String route, @Nullable Object body, Duration timeout) throws SQLException {
        return whole(open(route, body, "application/json", timeout), State.CONNECTION_LOST);
    }

    /** A token lasts some hours and a connection may last longer, so a refused one is replaced, once. */
    InputStream open(String route, @Nullable Object body, String accept, @Nullable Duration timeout)
            throws SQLException {
        HttpResponse<InputStream> answer = send(route, body, accept, timeout, State.CONNECTION_LOST);
        if (answer.statusCode() == 401) {
            whole(answer.body(), State.CONNECTION_LOST);
            token = signIn();
            answer = send(route, body, accept, timeout, State.CONNECTION_LOST);
        }
        return accepted(answer, State.CONNECTION_LOST);
    }

    void signOut() throws SQLException {
        whole(
                send("sign-out", Map.of(), "application/json", BRIEF, State.CONNECTION_LOST)
                        .body(),
                State.CONNECTION_LOST);
    }

    static SQLException refusal(JsonNode problem) {
        State state = switch (problem.path("code").asText()) {
            case "bad-input" -> State.BAD_QUERY;
            case "unauthenticated", "too-many-attempts" -> State.NOT_SIGNED_IN;
            case "denied" -> State.DENIED;
            case "conflict" -> State.CONFLICT;
            case "cancelled" -> State.CANCELLED;
            case "time-limit" -> State.TIMED_OUT;
            case "too-many-rows", "too-large" -> State.TOO_LARGE;
            case "wrong-host", "not-found" -> State.CANNOT_CONNECT;
            default -> State.FAILED;
        };
        return state.error(problem.path("detail").asText());
    }

    SQLException unreachable(State state, Object problem) {
        return state.error(JdbcMessage.UNREACHABLE.of(
                api, problem.toString().lines().findFirst().orElse("")));
    }

    private String signIn() throws SQLException {
        String issued = whole(
                        accepted(
                                send("sign-in", credentials, "application/json", BRIEF, State.CANNOT_CONNECT),
                                State.CANNOT_CONNECT),
                        State.CANNOT_CONNECT)
                .path("token")
                .asText();
        if (!issued.matches("\\p{Graph}+")) {
            throw unreachable(State.CANNOT_CONNECT, "sign-in");
        }
        return issued;
    }

    private InputStream accepted(HttpResponse<InputStream> answer, State broken) throws SQLException {
        if (answer.statusCode() / 100 == 2) {
            return answer.body();
        }
        if (answer.headers()
                .firstValue("Content-Type")
                .filter(type -> type.contains("problem+json"))
                .isPresent()) {
            throw refusal(whole(answer.body(), broken));
        }
        try {
            answer.body().close();
        } catch (IOException exception) {
            throw unreachable(broken, exception);
        }
        throw unreachable(broken, "HTTP " + answer.statusCode());
    }

    private JsonNode whole(InputStream body, State broken) throws SQLException {
        try (body) {
            return JSON.readTree(body);
        } catch (IOException exception) {
            throw unreachable(broken, exception);
        }
    }

    private HttpResponse<InputStream> send(
            String route, @Nullable Object body, String accept, @Nullable Duration timeout, State broken)
            throws SQLException {
        HttpRequest.Builder request = HttpRequest.newBuilder(api.resolve(route))
                .header("Accept", accept)
                .header("Accept-Language", State.language().code());
        if (!route.equals("sign-in")) {
            request.header("Authorization", "Bearer " + token);
        }
        Optional.ofNullable(timeout).ifPresent(request::timeout);
        try {
            if (body != null) {
                request.header("Content-Type", "application/json")
                        .POST(HttpRequest.BodyPublishers.ofByteArray(JSON.writeValueAsBytes(body)));
            }
            return CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofInputStream());
        } catch (IOException exception) {
            throw unreachable(broken, exception);
        } catch (InterruptedException exception) {
            Thread.currentThread().interrupt();
            throw State.CANCELLED.error(JdbcMessage.CANCELLED.of());
        }
    }
}
