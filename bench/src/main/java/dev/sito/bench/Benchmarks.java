package dev.sito.bench;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import java.util.function.Predicate;
import org.openjdk.jmh.results.format.ResultFormatType;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** Runs the benchmarks one after another. {@code bench/run} has checked the arguments. */
public final class Benchmarks {
    private Benchmarks() {}

    public static void main(String[] arguments)
            throws IOException, SQLException, InterruptedException, RunnerException {
        List<String> options = List.of(arguments);
        Predicate<String> wanted = part -> options.contains("--only=" + part)
                || options.stream().noneMatch(option -> option.startsWith("--only="));
        int documents = options.contains("--quick") ? 100_000 : 1_000_000;
        if (wanted.test("postgres") || wanted.test("writes")) {
            PostgresBenchmark.run(new Tables(), new Company(), documents, !wanted.test("postgres"));
        }
        if (wanted.test("h2")) {
            H2Benchmark.run(new Tables(), new Company(), documents / 10);
        }
        if (wanted.test("compile")) {
            new Runner(new OptionsBuilder()
                            .include(CompileBenchmark.class.getName())
                            .shouldFailOnError(true)
                            .resultFormat(ResultFormatType.JSON)
                            .result("bench/target/compile.json")
                            .build())
                    .run();
        }
    }

    static HikariDataSource pool(String url) {
        HikariConfig config = new HikariConfig();
        config.setJdbcUrl(url);
        config.setMaximumPoolSize(2);
        return new HikariDataSource(config);
    }

    static void say(String progress) {
        System.err.println(progress);
    }
}
