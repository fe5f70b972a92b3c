package dev.sito.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sito.testing.Archives;
import dev.sito.testing.Fixtures;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A file that is past a limit, or too large for the heap, gets an error that says what to do. */
class LargeFilesTest {
    @TempDir
    Path folder;

    @BeforeEach
    void writeConfiguration() {
        Fixtures.write(folder, "sito.yaml", "catalogs: {Goods: {attributes: {Note: String}}}");
    }

    @Test
    void aFilePastTheLimitIsNotRead() throws Exception {
        try (RandomAccessFile file =
                new RandomAccessFile(folder.resolve("data.yaml").toFile(), "rw")) {
            file.setLength(1_280L << 20);
        }
        assertThat(inSmallHeap("-d", "data.yaml")).contains("data.yaml is larger than the limit of 128 MB", "CSV");
    }

    @Test
    void aFileTooLargeForTheHeapIsNamed() throws Exception {
        Fixtures.write(folder, "data.yaml", "Catalog.Goods:\n" + "- {Note: a}\n".repeat(500_000));
        Fixtures.write(folder, "Goods.csv", "Note\n" + "a".repeat(15_000_000));
        Files.write(
                folder.resolve("dump.zip"),
                Archives.zip(Map.of("Configuration.xml", "<a>" + "<b/>".repeat(2_000_000) + "</a>")));
        assertThat(inSmallHeap("-d", "data.yaml")).contains("not enough memory to read data.yaml", "-Xmx");
        assertThat(inSmallHeap("-d", "Goods.csv")).contains("not enough memory to read Goods.csv", "-Xmx");
        assertThat(inSmallHeap("-c", "dump.zip")).contains("not enough memory to read", "Configuration.xml", "-Xmx");
    }

    @Test
    void standardInputIsNeverCutShort() {
        Run run = Run.reading(
                "SELECT 1" + " ".repeat(9 << 20) + "WHERE FALSE",
                "query",
                "-c",
                folder.toString(),
                "--privileged",
                "-");
        assertThat(run.err()).contains("larger than the limit of 8 MB");
    }

    @Test
    void aRowOfCsvHasLimits() {
        Map.of(
                        "Note\n\"" + "a".repeat(17 << 20),
                        "quote that is not closed",
                        "Note,Code\n" + ",".repeat(20_000),
                        "16384 cells")
                .forEach((text, message) -> {
                    String data = Fixtures.write(folder, "Goods.csv", text).toString();
                    assertThat(Run.of("query", "-c", folder.toString(), "-d", data, "--privileged", "SELECT 1")
                                    .err())
                            .contains(message, "row 2");
                });
    }

    private String inSmallHeap(String... options) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx40m",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "query",
                "--lang",
                "en",
                "--privileged",
                "SELECT 1"));
        command.addAll(List.of(options));
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String said = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(said).isEqualTo(Main.BAD_INPUT);
        return said;
    }
}
