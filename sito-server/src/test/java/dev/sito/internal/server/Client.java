package dev.sito.internal.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Calls a server of the test's own. Bodies are written with single quotes. */
record Client(URI server, Map<String, String> headers) {
    static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    record Answer(int status, String text, java.net.http.HttpHeaders headers) {
        JsonNode json() {
            try {
                return Call.JSON.readTree(text);
            } catch (IOException exception) {
                throw new UncheckedIOException(exception);
            }
        }

        JsonNode ok() {
            assertThat(status).as(text).isBetween(200, 204);
            return json();
        }

        /** The status and the code of a refusal. */
        String problem() {
            assertThat(headers.firstValue("Content-Type").orElse("")).as(text).startsWith("application/problem+json");
            return status + " " + json().path("code").asText();
        }
    }

    static Client of(URI server) {
        return new Client(server, Map.of("Content-Type", "application/json"));
    }

    static String part(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }

    Client with(String header, String value) {
        Map<String, String> all = new HashMap<>(headers);
        all.put(header, value);
        return new Client(server, all);
    }

    Client at(URI other) {
        return new Client(other, headers);
    }

    Answer signIn(String user, String password) {
        return post("sign-in", "{'user': '%s', 'password': '%s'}".formatted(user, password));
    }

    Client as(String user) {
        return with(
                "Authorization",
                "Bearer " + signIn(user, Company.PASSWORD).ok().get("token").asText());
    }

    Answer get(String path) {
        return send("GET", path, "");
    }

    Answer post(String path, String body) {
        return send("POST", path, body);
    }

    Answer query(String text) {
        return post("query", "{'text': '" + text + "'}");
    }

    List<String> column(String query) {
        return query(query)
                .ok()
                .get("rows")
                .valueStream()
                .map(row -> row.get(0).asText())
                .toList();
    }

    /** A path with no slash in front is under /api. */
    Answer send(String method, String path, String body) {
        HttpRequest.Builder request = HttpRequest.newBuilder(
                        URI.create(server.resolve(path.startsWith("/") ? path : "/api/" + path)
                                .toASCIIString()))
                .timeout(Duration.ofSeconds(60))
                .method(
                        method,
                        body.isEmpty()
                                ? HttpRequest.BodyPublishers.noBody()
                                : HttpRequest.BodyPublishers.ofString(body.replace('\'', '"')));
        headers.forEach(request::header);
        try {
            HttpResponse<String> response = HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString(UTF_8));
            return new Answer(response.statusCode(), response.body(), response.headers());
        } catch (IOException exception) {
            throw new UncheckedIOException(exception);
        } catch (InterruptedException exception) {
            throw new IllegalStateException(exception);
        }
    }
}
