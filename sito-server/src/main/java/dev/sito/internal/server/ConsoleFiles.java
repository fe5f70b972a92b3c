package dev.sito.internal.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.javalin.http.Context;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The console's own files, which hold no data. */
final class ConsoleFiles {
    private static final Pattern ASSET = Pattern.compile("[\\w-]+\\.(js|css|svg)");
    private static final Map<String, String> TYPES =
            Map.of("js", "text/javascript", "css", "text/css", "svg", "image/svg+xml");

    private ConsoleFiles() {}

    static boolean areBuilt() {
        return ConsoleFiles.class.getResource("/dev/sito/console/index.html") != null;
    }

    static void page(Context http) throws IOException {
        if (areBuilt()) {
            send(http, "index.html", "text/html");
        } else {
            http.contentType("text/plain; charset=utf-8")
                    .result(ServerMessage.NO_CONSOLE
                            .of()
                            .in(Call.language(http))
                            .getBytes(UTF_8));
        }
    }

    /** Its name changes with its content. */
    static void asset(Context http) throws IOException {
        Matcher name = ASSET.matcher(http.pathParam("file"));
        if (!name.matches()) {
            throw new Problem(Problem.Code.NOT_FOUND, ServerMessage.NO_ROUTE.of());
        }
        send(http, "assets/" + name.group(), requireNonNull(TYPES.get(name.group(1))));
        http.header("Cache-Control", "max-age=31536000, immutable");
    }

    private static void send(Context http, String file, String type) throws IOException {
        try (InputStream stream = ConsoleFiles.class.getResourceAsStream("/dev/sito/console/" + file)) {
            if (stream == null) {
                throw new Problem(Problem.Code.NOT_FOUND, ServerMessage.NO_ROUTE.of());
            }
            http.contentType(type + "; charset=utf-8").result(stream.readAllBytes());
        }
    }
}
