package dev.sito.bench;

import com.zaxxer.hikari.HikariDataSource;
import dev.sito.Configuration;
import dev.sito.Row;
import dev.sito.Session;
import dev.sito.Sito;
import java.io.IOException;
import java.util.List;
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
        String count = Benchmarks.outputOf(StreamingRun.class, HEAP_MEGABYTES, List.of(url));
        if (!count.equals(String.valueOf(documents))) {
            throw new IllegalStateException("Streaming has given " + count + " rows");
        }
        return Report.row("stream", "rows", documents, "heap_mb", HEAP_MEGABYTES);
    }
}
