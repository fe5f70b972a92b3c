package dev.sito.bench;

import com.zaxxer.hikari.HikariDataSource;
import dev.sito.Configuration;
import dev.sito.Session;
import dev.sito.Sito;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Times the first query on a configuration of ERP size, each time in a JVM of its own with a bounded heap. */
public final class LargeBenchmark {
    private static final int RUNS = 3;
    private static final int MANY_ROLES = 400;
    private static final List<String> FEW_ROLES =
            List.of("_ДемоЧтениеДокументовПокупателей", "_ДемоЧтениеНСИ", "_ДемоЧтениеПеремещенийТоваров");

    /** What the shared cases expect user1 to see. A role that opened the table would make the run an easy one. */
    private static final int ROWS = 15;

    private record Run(double seconds, long heapMegabytes) {}

    private LargeBenchmark() {}

    /** Takes a JDBC URL, a data file and roles; the first two may be empty. Prints the heap that stays in use. */
    public static void main(String[] arguments) {
        Configuration configuration = Configuration.read(LargeDump.FOLDER);
        try (HikariDataSource pool = arguments[0].isEmpty() ? null : Benchmarks.pool(arguments[0]);
                Sito sito = pool == null ? Sito.open(configuration) : Sito.open(configuration, pool)) {
            if (!arguments[1].isEmpty()) {
                sito.load(Path.of(arguments[1]));
            }
            try (Session session = sito.session()
                    .user("user1")
                    .roles(Arrays.copyOfRange(arguments, 2, arguments.length))
                    .open()) {
                int rows = session.query("SELECT ALLOWED Ref, Организация, Партнер FROM " + Tables.DOCUMENTS)
                        .list()
                        .size();
                if (rows != ROWS) {
                    throw new IllegalStateException("The query has given " + rows + " rows");
                }
                ManagementFactory.getMemoryMXBean().gc();
                System.out.print(
                        ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() >> 20);
            }
        }
    }

    static void run() throws IOException, InterruptedException {
        LargeDump dump = new LargeDump();
        Report report = new Report("large");
        report.add(dump.figures());
        String data = Path.of(System.getProperty("sito.shared"), "cases/ssl-demo/data.yaml")
                .toString();
        List<String> many = Stream.concat(FEW_ROLES.stream(), dump.restrictedRoles().stream())
                .limit(MANY_ROLES)
                .toList();
        try (EmbeddedPostgres postgres = EmbeddedPostgres.start()) {
            for (List<String> roles : List.of(FEW_ROLES, many)) {
                Map<String, List<Run>> runs = new LinkedHashMap<>();
                for (int run = 0; run < RUNS; run++) {
                    String schema = "large_" + roles.size() + "_" + run;
                    Databases.execute(postgres.getPostgresDatabase(), "CREATE SCHEMA " + schema);
                    String url = postgres.getJdbcUrl("postgres", "postgres") + "&currentSchema=" + schema;
                    runs.computeIfAbsent("in-memory", unused -> new ArrayList<>())
                            .add(inOwnJvm("", data, roles));
                    runs.computeIfAbsent("stored-new", unused -> new ArrayList<>())
                            .add(inOwnJvm(url, data, roles));
                    runs.computeIfAbsent("stored-again", unused -> new ArrayList<>())
                            .add(inOwnJvm(url, "", roles));
                }
                for (Map.Entry<String, List<Run>> timed : runs.entrySet()) {
                    Run median = timed.getValue().stream()
                            .sorted(Comparator.comparing(Run::seconds))
                            .toList()
                            .get(RUNS / 2);
                    report.add(Report.row(
                            timed.getKey(),
                            "roles",
                            roles.size(),
                            "seconds",
                            median.seconds(),
                            "heap_mb",
                            median.heapMegabytes()));
                }
            }
        }
    }

    private static Run inOwnJvm(String url, String data, List<String> roles) throws IOException, InterruptedException {
        long start = System.nanoTime();
        String heap = Benchmarks.outputOf(
                LargeBenchmark.class,
                1024,
                Stream.concat(Stream.of(url, data), roles.stream()).toList());
        return new Run((System.nanoTime() - start) / 1e9, Long.parseLong(heap));
    }
}
