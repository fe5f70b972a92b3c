package dev.sito.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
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
        Tables tables = new Tables();
        Company company = new Company();
        List<Reader> readers = Reader.all(tables, company).stream()
                .filter(reader -> options.contains("--reader=" + reader.name())
                        || options.stream().noneMatch(option -> option.startsWith("--reader=")))
                .toList();
        if (wanted.test("postgres") || wanted.test("writes")) {
            PostgresBenchmark.run(tables, company, readers, documents, !wanted.test("postgres"));
        }
        if (wanted.test("h2")) {
            H2Benchmark.run(tables, company, readers, documents / 10);
        }
        if (wanted.test("load")) {
            LoadBenchmark.run(documents);
        }
        if (wanted.test("large")) {
            LargeBenchmark.run();
        }
        if (wanted.test("server")) {
            ServerLoad.run(Duration.ofSeconds(options.contains("--quick") ? 5 : 60));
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

    /** Runs a class in a JVM of its own, which must succeed. */
    static String outputOf(Class<?> main, int heapMegabytes, List<String> arguments)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + heapMegabytes + "m",
                "-cp",
                System.getProperty("java.class.path"),
                main.getName()));
        command.addAll(arguments);
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.waitFor() != 0) {
            throw new IllegalStateException(main.getSimpleName() + " has failed");
        }
        return output;
    }
}
