package dev.sito.bench;

import dev.sito.Session;
import dev.sito.Sito;
import dev.sito.bench.Timing.Series;
import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLTimeoutException;
import java.sql.Statement;
import java.util.List;

/** The same workloads on H2 in memory, which has no policies. */
final class H2Benchmark {
    private static final double BUDGET_MILLIS = 300;
    private static final int LONGEST_MILLIS = 5_000;

    private H2Benchmark() {}

    static void run(Tables tables, Company company, List<Reader> readers, int documents)
            throws IOException, SQLException {
        // H2 would otherwise answer a repeated statement from its last result.
        try (Databases databases =
                Databases.of(readers, name -> "jdbc:h2:mem:" + name + ";OPTIMIZE_REUSE_RESULTS=FALSE")) {
            Benchmarks.say("H2: generating " + documents + " documents");
            Generator generator = new Generator(tables, company, databases);
            generator.accessData();
            generator.documents(0, documents);
            databases.executeInEach("ANALYZE");
            Report results = new Report("results-h2");
            for (Reader reader : readers) {
                String literal = Logins.literalTranslation(reader, tables, databases.of(reader));
                try (Sito sito = Logins.open(reader, databases.of(reader));
                        Session session = sito.session("reader");
                        Connection connection = databases.connect(reader);
                        Statement statement = connection.createStatement()) {
                    for (Workload workload : Workload.of(reader, tables, documents)) {
                        Contender byHand = Contender.jdbc(connection, workload, reader.tuned());
                        List<List<Object>> expected = byHand.rows();
                        Series tuned = new Series(byHand, BUDGET_MILLIS).checkedAgainst(expected, "Hand-written SQL");
                        Series specialised = new Series(Contender.sito(session, workload), BUDGET_MILLIS)
                                .checkedAgainst(expected, "Sito");

                        Timing.measure(specialised, tuned);

                        results.add(Report.row(
                                reader.name() + "/" + workload.name(),
                                "sito_ms",
                                specialised.median(),
                                "literal_ms",
                                literal(Contender.jdbc(connection, workload, literal), expected, statement),
                                "tuned_ms",
                                tuned.median(),
                                "rows",
                                expected.size()));
                    }
                }
            }
            if (databases.configurations().contains(Tables.DEMO)) {
                WriteBenchmark.run(tables, company, databases, true, new Report("writes-h2"));
            }
        }
    }

    /** On H2 it can take many minutes, so it is not waited for. */
    private static Object literal(Contender contender, List<List<Object>> expected, Statement session)
            throws SQLException {
        session.execute("SET QUERY_TIMEOUT " + LONGEST_MILLIS);
        try {
            Series series = new Series(contender, BUDGET_MILLIS).checkedAgainst(expected, "The literal translation");
            Timing.measure(series);
            return series.median();
        } catch (SQLTimeoutException exception) {
            return "over " + LONGEST_MILLIS;
        } finally {
            session.execute("SET QUERY_TIMEOUT 0");
        }
    }
}
