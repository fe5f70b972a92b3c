package dev.sito.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sito.internal.infobasefile.Cache;
import dev.sito.testing.infobase.DtWriter;
import dev.sito.testing.infobase.FileDatabaseWriter;
import dev.sito.testing.infobase.PlatformBase;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;

/**
 * Times {@code sito why} on a large infobase, each time in a process of its own with 512 MB of heap. It lies with the
 * tests because it needs their writers. {@code bench/run --only=infobase} runs it.
 */
final class InfobaseBenchmark {
    private static final Path FOLDER = Path.of("bench/target/infobase");
    private static final Path CACHE = FOLDER.resolve("cache");
    private static final int RUNS = Integer.getInteger("sito.runs", 3);
    private static final int DT_HEADER = 9;

    private InfobaseBenchmark() {}

    /** Takes the launcher of the command line, and then perhaps {@code --quick}. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        String launcher = arguments[0];
        int rows = List.of(arguments).contains("--quick") ? 1_000_000 : 10_000_000;
        LargeInfobase infobase = new LargeInfobase(rows);
        PlatformBase base = infobase.build();
        Files.createDirectories(FOLDER);
        Benchmarks.say("Writing " + rows + " rows in each format");
        Path database = FileDatabaseWriter.write(base, FileDatabaseWriter.Version.V8_3_8, FOLDER.resolve("1Cv8.1CD"));
        Path unload = DtWriter.write(base, '3', FOLDER.resolve("backup.dt"));
        Report report = new Report("infobase");
        for (Path file : List.of(database, unload)) {
            List<Double> first = new ArrayList<>();
            List<Double> later = new ArrayList<>();
            List<Double> inflating = new ArrayList<>();
            for (int run = 0; run < RUNS; run++) {
                new Cache(CACHE).clear();
                inflating.add(file.equals(unload) ? secondsToInflate(file) : 0);
                first.add(why(launcher, file, "Document.Order", run));
                later.add(why(launcher, file, "Document.Order", infobase.orders - 1 - run));
            }
            Map<String, Object> row = Report.row(
                    file.getFileName().toString(),
                    "file_mb",
                    Files.size(file) >> 20,
                    "orders",
                    infobase.orders,
                    "first_s",
                    median(first),
                    "later_s",
                    median(later),
                    "cache_mb",
                    new Cache(CACHE).bytes() >> 20);
            if (file.equals(unload)) {
                row.putAll(Report.row(
                        row.get("workload").toString(),
                        "inflate_s",
                        median(inflating),
                        "first_to_inflate",
                        median(first) / median(inflating)));
            }
            report.add(row);
        }
        report.add(Report.row(
                "a large table",
                "sales",
                infobase.sales,
                "first_s",
                why(launcher, unload, "Document.Sale", 1),
                "later_s",
                why(launcher, unload, "Document.Sale", 2)));
        new Cache(CACHE).clear();
    }

    private static double why(String launcher, Path file, String table, int document)
            throws IOException, InterruptedException {
        String number = LargeInfobase.number(document);
        ProcessBuilder command = new ProcessBuilder(
                        launcher, "why", "-i", file.toString(), "-u", "manager", table, number, "--lang", "en")
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        command.environment().putAll(Map.of("SITO_CACHE", CACHE.toString(), "SITO_JAVA_OPTS", "-Xmx512m"));
        long start = System.nanoTime();
        Process process = command.start();
        String answer = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.waitFor() != 0 || !answer.contains(number) || !answer.contains("role Manager")) {
            throw new IllegalStateException("No answer about " + table + " " + number + ": " + answer);
        }
        return (System.nanoTime() - start) / 1e9;
    }

    /** With the JDK's zlib, in this running JVM, and with the bytes thrown away. */
    private static double secondsToInflate(Path unload) throws IOException {
        long start = System.nanoTime();
        Inflater inflater = new Inflater(true);
        try (InputStream file = Files.newInputStream(unload)) {
            file.skipNBytes(DT_HEADER);
            InputStream content = new InflaterInputStream(file, inflater, 1 << 16);
            byte[] buffer = new byte[1 << 18];
            long bytes = 0;
            for (int count = 0; count >= 0; count = content.read(buffer)) {
                bytes += count;
            }
            Benchmarks.say("The unload inflates to " + (bytes >> 20) + " MB");
        } finally {
            inflater.end();
        }
        return (System.nanoTime() - start) / 1e9;
    }

    private static double median(List<Double> seconds) {
        return seconds.stream().sorted().toList().get(seconds.size() / 2);
    }
}
