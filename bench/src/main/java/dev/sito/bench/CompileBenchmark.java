package dev.sito.bench;

import dev.sito.Row;
import dev.sito.Session;
import dev.sito.Sito;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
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
    private static final String VERSIONS = ",ПоЗначениямИНаборамРасширенный18,";

    private final Sito sito;
    private final Session session;
    private long count;

    public CompileBenchmark() {
        try {
            sito = Logins.open(Reader.all(new Tables(), new Company()).get(0), IdleDriver.dataSource());
        } catch (IOException exception) {
            throw new UncheckedIOException(exception);
        }
        session = sito.session("reader");
    }

    /** The same text with another value each time. */
    @Benchmark
    public List<Row> repeatedQuery() {
        return session.query("SELECT ALLOWED TOP 50 Ref, Number FROM " + Tables.DOCUMENTS
                        + " WHERE Date > &From ORDER BY Date DESC")
                .bind("From", Generator.START.plusSeconds(++count))
                .list();
    }

    /** The template has 431,000 characters. A setting that no session has had makes every cache miss. */
    @Benchmark
    public List<Row> firstQueryThroughLargestTemplate() {
        try (Session fresh = sito.session()
                .user("reader")
                .roles("ДобавлениеИзменениеПапокИФайлов")
                .parameter("ВерсииШаблоновОграниченияДоступа", VERSIONS + ++count)
                .open()) {
            return fresh.query("SELECT ALLOWED Description FROM Catalog.Файлы").list();
        }
    }
}
