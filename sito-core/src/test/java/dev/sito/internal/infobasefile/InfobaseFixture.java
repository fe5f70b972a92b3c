package dev.sito.internal.infobasefile;

import static java.util.stream.Collectors.joining;

import dev.sito.internal.engine.Engine;
import dev.sito.internal.engine.Login;
import dev.sito.internal.engine.UserSession;
import dev.sito.internal.model.Values;
import dev.sito.internal.text.Source;
import dev.sito.testing.infobase.InfobaseBuilder;
import dev.sito.testing.infobase.InfobaseForm;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;

/** What the tests of infobase files share: a cache of their own, and short ways to ask. */
abstract class InfobaseFixture {
    static final String ORDERS = "SELECT ALLOWED Number FROM Document.Order ORDER BY Number";

    @TempDir
    Path folder;

    final List<String> notices = new ArrayList<>();

    Cache cache() {
        return new Cache(folder.resolve("cache"));
    }

    InfobaseFile open(Path file) {
        return open(file, "");
    }

    InfobaseFile open(Path file, String area) {
        return InfobaseFile.open(
                file, new InfobaseOptions(area, List.of(), cache(), notice -> notices.add(notice.toString())));
    }

    Path write(InfobaseForm form, InfobaseBuilder builder) {
        return form.write(builder.build(), folder);
    }

    /** Each row as its values with a space between them. With no {@code user}, the session is privileged. */
    static List<String> rows(Engine engine, String user, String query) {
        UserSession session = engine.session(new Login(user, null, Map.of(), user == null, false, true));
        return session.list(Source.of("query", 1, query), Map.of()).rows().stream()
                .map(row -> row.stream().map(Values::text).collect(joining(" ")))
                .toList();
    }

    static List<String> rows(InfobaseFile infobase, String user, String query) {
        try (Engine engine = infobase.engine()) {
            return rows(engine, user, query);
        }
    }

    /** Runs a class in a JVM with 200 MB of heap, with the file and this test's cache as its arguments. */
    Process start(Class<?> main, Path file) throws IOException {
        return new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-Xmx200m",
                        "-cp",
                        System.getProperty("java.class.path"),
                        main.getName(),
                        file.toString(),
                        folder.resolve("cache").toString())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
    }

    List<Path> cachedFiles() throws IOException {
        try (Stream<Path> files = Files.walk(cache().folder())) {
            return files.filter(Files::isRegularFile).toList();
        }
    }
}
