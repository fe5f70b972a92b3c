package dev.sito.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.sito.testing.infobase.InfobaseForm;
import dev.sito.testing.infobase.Infobases;
import dev.sito.testing.infobase.PlatformBase;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.PipedReader;
import java.io.PipedWriter;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class ServedInfobaseTest {
    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    @TempDir
    Path folder;

    private URI api;

    @Test
    @Timeout(120)
    void itsUsersSignInWithSitosPasswordAndSeeTheirOwnRecords() throws IOException, InterruptedException {
        Infobases.useCache(folder.resolve("cache"));
        String file =
                InfobaseForm.DT_3.write(Infobases.everything().build(), folder).toString();
        PipedWriter out = new PipedWriter();
        BufferedReader lines = new BufferedReader(new PipedReader(out));
        Thread server = new Thread(() -> Main.run(
                InputStream.nullInputStream(),
                new PrintWriter(out),
                new PrintWriter(new StringWriter()),
                "serve",
                "-i",
                file,
                "--port",
                "0"));
        server.start();
        try {
            api = URI.create(lastWord(lines.readLine())).resolve("/api/");
            assertThat(lines.readLine()).contains("admin", "head");
            String password = lastWord(lines.readLine());
            assertThat(signIn("head", PlatformBase.PASSWORD_HASH).statusCode()).isEqualTo(401);
            String orders = send(
                            "query",
                            token("head", password),
                            "{\"text\": \"SELECT ALLOWED Number FROM Document.Order\"}")
                    .body();
            assertThat(new ObjectMapper().readTree(orders).get("rows")).hasToString("[[\"001\"]]");
            assertThat(send("console/role?name=HeadOffice", token("admin", password), "")
                            .body())
                    .contains("VALUE(Catalog.Firms.Head)");
        } finally {
            server.interrupt();
            server.join();
        }
    }

    private String token(String user, String password) throws IOException, InterruptedException {
        return new ObjectMapper()
                .readTree(signIn(user, password).body())
                .get("token")
                .asText();
    }

    private HttpResponse<String> signIn(String user, String password) throws IOException, InterruptedException {
        return send("sign-in", "", "{\"user\": \"%s\", \"password\": \"%s\"}".formatted(user, password));
    }

    /** With no body, it is a GET. */
    private HttpResponse<String> send(String path, String token, String body) throws IOException, InterruptedException {
        HttpRequest.Builder request =
                HttpRequest.newBuilder(api.resolve(path)).header("Content-Type", "application/json");
        if (!token.isEmpty()) {
            request.header("Authorization", "Bearer " + token);
        }
        return http.send(
                (body.isEmpty() ? request : request.POST(HttpRequest.BodyPublishers.ofString(body))).build(),
                HttpResponse.BodyHandlers.ofString(UTF_8));
    }

    private static String lastWord(String line) {
        return line.substring(line.lastIndexOf(' ') + 1);
    }
}
