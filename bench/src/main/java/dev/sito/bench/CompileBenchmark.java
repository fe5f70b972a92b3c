package dev.sito.bench;

import static java.util.Objects.requireNonNull;

import com.zaxxer.hikari.HikariDataSource;
import dev.sito.Row;
import dev.sito.Session;
import dev.sito.Sito;
import dev.sito.internal.store.Server;
import dev.sito.internal.store.UserTables;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** The time that a query spends in Sito itself, from the public API to the driver and back. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
// In a virtual machine, the first use of each page of heap can cost more than the work being timed.
@Fork(
        value = 1,
        jvmArgsAppend = {"-Xms512m", "-Xmx512m", "-XX:+AlwaysPreTouch"})
@Warmup(iterations = 6, time = 2)
@Measurement(iterations = 10, time = 1)
public class CompileBenchmark {
    private static final String FILES = "SELECT ALLOWED Description FROM Catalog.Файлы";
    private static final String VERSIONS = ",ПоЗначениямИНаборамРасширенный18,";

    private final EmbeddedPostgres postgres;
    private final HikariDataSource pool;
    private final IdleDriver driver;
    private final Sito sito;
    private final String stamp;
    private final Session session;
    private long count;

    /** A real database holds the user, and gets the tables. Nothing that is timed reaches it. */
    public CompileBenchmark() {
        try {
            postgres = EmbeddedPostgres.start();
            pool = Benchmarks.pool(postgres.getJdbcUrl("postgres", "postgres"));
            driver = new IdleDriver(pool);
            sito = Logins.open(Reader.all(new Tables(), new Company()).get(0), driver.dataSource());
        } catch (IOException exception) {
            throw new UncheckedIOException(exception);
        }
        try (Server server = Server.of(new Tables().of(Tables.DEMO), pool)) {
            stamp = server.consult(reading -> UserTables.look(reading, "reader"))
                    .stamp()
                    .text();
        }
        freshSession().query(FILES).list();
        session = sito.session("reader");
        repeatedQuery();
        driver.fallIdle(stamp);
    }

    /** A session with a setting that none has had, which makes every cache miss. */
    @State(Scope.Thread)
    public static class Fresh {
        private @Nullable Session session;

        @Setup(Level.Invocation)
        public void open(CompileBenchmark benchmark) {
            benchmark.driver.wake();
            session = benchmark.freshSession();
            benchmark.driver.fallIdle(benchmark.stamp);
        }
    }

    @TearDown
    public void stop() throws IOException {
        pool.close();
        postgres.close();
    }

    /** The same text with another value each time. */
    @Benchmark
    public List<Row> repeatedQuery() {
        return session.query("SELECT ALLOWED TOP 50 Ref, Number FROM " + Tables.DOCUMENTS
                        + " WHERE Date > &From ORDER BY Date DESC")
                .bind("From", Generator.START.plusSeconds(++count))
                .list();
    }

    /** The template has 431,000 characters. */
    @Benchmark
    public List<Row> firstQueryThroughLargestTemplate(Fresh opened) {
        return requireNonNull(opened.session).query(FILES).list();
    }

    private Session freshSession() {
        return sito.session()
                .user("reader")
                .roles("ДобавлениеИзменениеПапокИФайлов")
                .parameter("ВерсииШаблоновОграниченияДоступа", VERSIONS + ++count)
                .open();
    }
}
