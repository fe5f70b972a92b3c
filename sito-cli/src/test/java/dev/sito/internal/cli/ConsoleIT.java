package dev.sito.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sito.internal.server.WebServer;
import dev.sito.testing.Fixtures;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;

/** Runs the console's Playwright tests against the packaged jar. */
class ConsoleIT {
    private static final Path CONSOLE = Fixtures.ROOT.resolve("sito-console");

    @Test
    void theConsoleWorksInChromium() throws Exception {
        Optional<String> chromium = Optional.ofNullable(System.getenv("SITO_CHROMIUM"))
                .or(() -> Stream.of("chromium", "chromium-browser", "google-chrome")
                        .flatMap(name -> Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                                .map(folder -> Path.of(folder, name)))
                        .filter(Files::isExecutable)
                        .map(Path::toString)
                        .findFirst());
        if (chromium.isEmpty() || !WebServer.hasConsole()) {
            String message = "SKIPPED: the console's tests need Node.js, and Chromium on PATH or in SITO_CHROMIUM";
            assertThat(Boolean.getBoolean("sito.browser.required")).as(message).isFalse();
            System.err.println(message);
            Assumptions.abort(message);
        }
        ProcessBuilder builder = new ProcessBuilder("node", "node_modules/@playwright/test/cli.js", "test")
                .directory(CONSOLE.toFile())
                .redirectErrorStream(true);
        builder.environment().put("SITO_CHROMIUM", chromium.orElseThrow());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        System.out.print(output);
        assertThat(process.waitFor()).as(output).isZero();
    }
}
