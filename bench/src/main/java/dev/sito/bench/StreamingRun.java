package dev.sito.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.zaxxer.hikari.HikariDataSource;
import dev.sito.Configuration;
import dev.sito.Row;
import dev.sito.Session;
import dev.sito.Sito;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;

/** Streams every document in a JVM of its own, whose small heap could not hold them. */
public final class StreamingRun {
    private static final int HEAP_MEGABYTES = 128;

    private StreamingRun() {}

    public static void main(String[] arguments) {
        try (HikariDataSource pool = Benchmarks.pool(arguments[0]);
                Sito sito = Sito.open(Configuration.read(Tables.DEMO), pool);
                Session session = sito.session().roles("ПолныеПрава").open();
                Stream<Row> rows = session.query("SELECT ALLOWED * FROM " + Tables.DOCUMENTS).stream()) {
            System.out.print(rows.filter(row -> row.get(0) != null).count());
        }
    }

    static Map<String, Object> inSmallHeap(String url, int documents) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx" + HEAP_MEGABYTES + "m",
                        "-cp",
                        System.getProperty("java.class.path"),
                        StreamingRun.class.getName(),
                        url)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String count = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.waitFor() != 0 || !count.equals(String.valueOf(documents))) {
            throw new IllegalStateException("Streaming has failed, or has given " + count + " rows");
        }
        return Report.row("stream", "rows", documents, "heap_mb", HEAP_MEGABYTES);
    }
}
