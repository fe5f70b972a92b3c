package dev.sito.bench;

import com.sun.management.ThreadMXBean;
import dev.sito.Session;
import dev.sito.Sito;
import dev.sito.bench.Timing.Series;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;

/** Every workload for every reader, on a PostgreSQL of its own. */
final class PostgresBenchmark {
    private static final double BUDGET_MILLIS = 500;
    private static final String QUERY_CANCELED = "57014";

    private final Tables tables;
    private final List<Reader> readers;
    private final int documents;
    private final Databases databases;

    private PostgresBenchmark(Tables tables, List<Reader> readers, int documents, Databases databases) {
        this.tables = tables;
        this.readers = readers;
        this.documents = documents;
        this.databases = databases;
    }

    static EmbeddedPostgres start() throws IOException {
        EmbeddedPostgres.Builder server = EmbeddedPostgres.builder();
        Map.of(
                        "shared_buffers",
                        "2GB",
                        "work_mem",
                        "64MB",
                        "max_wal_size",
                        "8GB",
                        "random_page_cost",
                        "1.1",
                        "max_parallel_workers_per_gather",
                        "0",
                        "jit",
                        "off",
                        "fsync",
                        "on",
                        "autovacuum",
                        "off")
                .forEach(server::setServerConfig);
        return server.start();
    }

    static void run(Tables tables, Company company, List<Reader> readers, int documents, boolean onlyWrites)
            throws IOException, SQLException, InterruptedException {
        try (EmbeddedPostgres postgres = start()) {
            String url = postgres.getJdbcUrl("postgres", "postgres") + "&reWriteBatchedInserts=true";
            try (Databases databases =
                    Databases.of(readers, name -> name.equals("ssl-demo") ? url : url + "&currentSchema=" + name)) {
                databases.executeInEach("CREATE SCHEMA IF NOT EXISTS older; CREATE SCHEMA IF NOT EXISTS module");
                Generator generator = new Generator(tables, company, databases);
                Benchmarks.say("PostgreSQL: generating " + documents + " documents");
                generator.accessData();
                if (onlyWrites) {
                    generator.documents(0, documents);
                    databases.executeInEach("VACUUM ANALYZE");
                } else {
                    new PostgresBenchmark(tables, readers, documents, databases).read(generator);
                }
            }
            if (readers.stream().noneMatch(reader -> reader.configuration().equals(Tables.DEMO))) {
                return;
            }
            Report writes = new Report("writes");
            // The server's own default here is not to wait for the disk, which leaves the checks the largest share of a
            // write.
            for (boolean synced : List.of(true, false)) {
                String writing = url + (synced ? "&options=-c%20synchronous_commit=on" : "");
                try (Databases databases = new Databases(List.of(Tables.DEMO), name -> writing)) {
                    WriteBenchmark.run(tables, company, databases, synced, writes);
                }
            }
        }
    }

    private void read(Generator generator) throws IOException, SQLException, InterruptedException {
        Report growth = new Report("growth");
        for (int size : List.of(documents / 10, documents)) {
            generator.documents(size == documents ? documents / 10 : 0, size);
            Databases.execute(databases.of(readers.get(0)), "VACUUM ANALYZE");
            for (Reader reader : readers) {
                growth.add(total(reader, size));
            }
        }
        if (databases.configurations().contains(Tables.DEMO)) {
            growth.add(StreamingRun.inSmallHeap(databases.of(Tables.DEMO).getJdbcUrl(), documents));
        }
        Databases.execute(
                databases.of(readers.get(0)),
                "CREATE ROLE reader; GRANT USAGE ON SCHEMA older, module TO reader; GRANT SELECT ON ALL TABLES IN SCHEMA public, older, module TO reader");
        databases.executeInEach("ALTER TABLE " + tables.sql(Tables.DOCUMENTS) + " ENABLE ROW LEVEL SECURITY");
        Report results = new Report("results");
        for (Reader reader : readers) {
            String literal = Logins.literalTranslation(reader, tables, databases.of(reader));
            try (Sito sito = Logins.open(reader, databases.of(reader));
                    Session session = sito.session("reader")) {
                for (Workload workload : Workload.of(reader, tables, documents)) {
                    results.add(compare(reader, workload, Contender.sito(session, workload), literal));
                }
            }
        }
    }

    private Map<String, Object> total(Reader reader, int size) throws IOException, SQLException {
        try (Sito sito = Logins.open(reader, databases.of(reader));
                Session session = sito.session("reader");
                Connection connection = databases.connect(reader)) {
            Workload total = Workload.of(reader, tables, size).get(0);
            Contender contender = Contender.sito(session, total);
            Contender byHand = Contender.jdbc(connection, total, reader.tuned());
            List<List<Object>> expected = byHand.rows();
            Series series = new Series(contender, BUDGET_MILLIS).checkedAgainst(expected, "Sito");
            Series tuned = new Series(byHand, BUDGET_MILLIS).checkedAgainst(expected, "Hand-written SQL");
            Timing.measure(series, tuned);
            ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
            long allocated = threads.getCurrentThreadAllocatedBytes();
            Object visible = contender.rows().get(0).get(0);
            allocated = threads.getCurrentThreadAllocatedBytes() - allocated;
            return Report.row(
                    reader.name() + "/total",
                    "documents",
                    size,
                    "visible",
                    visible,
                    "sito_ms",
                    series.median(),
                    "tuned_ms",
                    tuned.median(),
                    "allocated_bytes",
                    allocated);
        }
    }

    private Map<String, Object> compare(Reader reader, Workload workload, Contender contender, String literal)
            throws SQLException {
        try (Connection connection = databases.connect(reader)) {
            Contender byHand = Contender.jdbc(connection, workload, reader.tuned());
            List<List<Object>> expected = byHand.rows();
            Series tuned = new Series(byHand, BUDGET_MILLIS).checkedAgainst(expected, "Hand-written SQL");
            Series sito = new Series(contender, BUDGET_MILLIS).checkedAgainst(expected, "Sito");
            Series translated = new Series(Contender.jdbc(connection, workload, literal), BUDGET_MILLIS)
                    .checkedAgainst(expected, "The literal translation");
            Timing.measure(sito, tuned);
            Timing.measure(translated);
            // Tells what a restriction costs from what the query would cost anyway.
            Series unrestricted = new Series(Contender.jdbc(connection, workload, "TRUE"), BUDGET_MILLIS);
            Timing.measure(unrestricted);
            // Any commit, on any table, makes Sito read the access data again.
            Series afterWrite = new Series(
                            contender,
                            BUDGET_MILLIS,
                            () -> Databases.execute(databases.of(reader), "SELECT pg_current_xact_id()"))
                    .checkedAgainst(expected, "Sito");
            Timing.measure(afterWrite);

            double policy = underPolicy(reader, workload, literal, expected, 0);
            double best = policy;
            for (String form : reader.policies()) {
                best = Math.min(best, underPolicy(reader, workload, form, expected, best));
            }
            return Report.row(
                    reader.name() + "/" + workload.name(),
                    "sito_ms",
                    sito.median(),
                    "literal_ms",
                    translated.median(),
                    "policy_ms",
                    policy,
                    "best_policy_ms",
                    best,
                    "tuned_ms",
                    tuned.median(),
                    "sito_after_write_ms",
                    afterWrite.median(),
                    "unrestricted_ms",
                    unrestricted.median(),
                    "rows",
                    expected.size());
        }
    }

    /** A policy that is clearly slower than {@code toBeat} is not waited for. With 0, any is. */
    private double underPolicy(
            Reader reader, Workload workload, String condition, List<List<Object>> expected, double toBeat)
            throws SQLException {
        String table = tables.sql(Tables.DOCUMENTS);
        Databases.execute(
                databases.of(reader),
                "DROP POLICY IF EXISTS bench ON " + table + "; CREATE POLICY bench ON " + table + " USING ("
                        + condition.replaceAll("\\bd\\.", table + ".") + ")");
        try (Connection connection = databases.connect(reader);
                Statement statement = connection.createStatement()) {
            statement.execute("SET ROLE reader; SET bench.me = '" + reader.id() + "'; SET statement_timeout = "
                    + (toBeat == 0 ? 0 : (long) (2 * toBeat + BUDGET_MILLIS)));
            Series series = new Series(Contender.jdbc(connection, workload, "TRUE"), BUDGET_MILLIS / 2)
                    .checkedAgainst(expected, "A policy");
            Timing.measure(series);
            return series.median();
        } catch (SQLException exception) {
            if (QUERY_CANCELED.equals(exception.getSQLState())) {
                return Double.POSITIVE_INFINITY;
            }
            throw exception;
        }
    }
}
