package dev.sito;

import static dev.sito.Shop.CONFIGURATION;
import static dev.sito.Shop.NORTH;
import static dev.sito.Shop.rows;
import static dev.sito.Shop.sale;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.zaxxer.hikari.HikariDataSource;
import dev.sito.testing.Fixtures;
import dev.sito.testing.TestDatabase;
import java.io.BufferedReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Kills a process that is writing, with no chance to clean up. */
class KillTest {
    private static final int LINES = 200;

    /** Posts sales for ever, and prints the number of each once it is committed. */
    static final class Victim {
        private Victim() {}

        public static void main(String[] arguments) {
            Sito sito = Sito.builder(CONFIGURATION)
                    .dataSource(TestDatabase.pool(arguments[0]))
                    .posting(
                            "Sale",
                            posting -> posting.document()
                                    .section("Lines")
                                    .forEach(line -> posting.recordSet("AccumulationRegister.Stock")
                                            .records()
                                            .append()
                                            .set("Quantity", 1)))
                    .open();
            Session session = sito.session().privileged().open();
            while (true) {
                DataObject sale = sale(session, NORTH);
                IntStream.range(0, LINES).forEach(line -> sale.section("Lines").append());
                session.records().post(sale);
                System.out.println(sale.get("Number"));
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void nothingCommittedIsLostAndNothingIsHalfWritten(TestDatabase database, @TempDir Path folder) throws Exception {
        String url = database == TestDatabase.H2 ? "jdbc:h2:file:" + folder.resolve("shop") : database.newUrl();
        List<String> acknowledged = new ArrayList<>();
        for (int millis : List.of(0, 7, 23)) {
            Process victim = new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-XX:TieredStopAtLevel=1",
                            "-Dsito.root=" + Fixtures.ROOT,
                            "-cp",
                            System.getProperty("java.class.path"),
                            Victim.class.getName(),
                            url)
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            try (BufferedReader output = victim.inputReader(UTF_8)) {
                for (int count = 0; count < 5; count++) {
                    acknowledged.add(output.readLine());
                }
                Thread.sleep(millis);
                // Process.destroyForcibly would also close the stream, with the last lines still in it.
                victim.toHandle().destroyForcibly();
                victim.waitFor();
                output.lines().forEach(acknowledged::add);
            } finally {
                victim.destroyForcibly();
            }
        }

        try (HikariDataSource pool = TestDatabase.pool(url);
                Sito sito = Sito.open(CONFIGURATION, pool)) {
            Session session = sito.session().privileged().open();
            List<Object> stored = session.query("SELECT Number FROM Document.Sale WHERE Posted").list().stream()
                    .map(row -> row.get(0))
                    .toList();
            assertThat(stored).doesNotHaveDuplicates().containsAll(acknowledged);
            for (String rows : List.of(
                    "Ref AS Sale FROM Document.Sale.Lines", "Recorder AS Sale FROM AccumulationRegister.Stock")) {
                assertThat(rows(session, "SELECT COUNT(*) FROM (SELECT " + rows + ") AS T GROUP BY Sale"))
                        .hasSameSizeAs(stored)
                        .containsOnly("[" + LINES + "]");
            }
            assertThat(rows(session, "SELECT 1 FROM Document.Sale WHERE NOT Posted"))
                    .isEmpty();
        }
    }
}
