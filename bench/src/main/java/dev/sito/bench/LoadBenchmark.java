package dev.sito.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.zaxxer.hikari.HikariDataSource;
import dev.sito.internal.config.Configurations;
import dev.sito.internal.engine.Engine;
import dev.sito.internal.importing.DataPath;
import dev.sito.internal.importing.Import;
import dev.sito.internal.layout.Layout;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.store.Database;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyManager;

/** Times the loading of a CSV file in a small heap, against PostgreSQL's COPY of the same rows into the same table and its indexes. */
public final class LoadBenchmark {
    private static final Path TRADE = Path.of("examples/trade");
    private static final Path FOLDER = Path.of("bench/target/load");
    private static final int HEAP_MEGABYTES = 256;
    private static final int RUNS = 3;
    private static final int FIRMS = 10_000;

    private record Case(String name, String table, String header, IntFunction<String> row) {}

    private LoadBenchmark() {}

    /** Takes the database's URL, and a file. */
    public static void main(String[] arguments) {
        load(arguments[0], Path.of(arguments[1]));
    }

    static void run(int rows) throws IOException, SQLException, InterruptedException {
        Files.createDirectories(FOLDER);
        Report report = new Report("load");
        try (EmbeddedPostgres postgres = PostgresBenchmark.start()) {
            String url = postgres.getJdbcUrl("postgres", "postgres");
            load(
                    url,
                    write(
                            new Case(
                                    "",
                                    "Catalog.Контрагенти",
                                    "Ref,Description",
                                    number -> id("firm", number) + ",Фірма " + number),
                            FIRMS));
            for (Case one : cases()) {
                Path file = write(one, rows);
                List<Double> sito = new ArrayList<>();
                List<Double> copy = new ArrayList<>();
                for (int run = 0; run < RUNS; run++) {
                    empty(postgres, one.table());
                    long start = System.nanoTime();
                    Benchmarks.outputOf(LoadBenchmark.class, HEAP_MEGABYTES, List.of(url, file.toString()));
                    sito.add((System.nanoTime() - start) / 1e9);
                    copy.add(copyAgain(postgres, one.table(), rows));
                }
                Collections.sort(sito);
                Collections.sort(copy);
                report.add(Report.row(
                        one.name(),
                        "rows",
                        rows,
                        "sito_s",
                        sito.get(RUNS / 2),
                        "copy_s",
                        copy.get(RUNS / 2),
                        "ratio",
                        sito.get(RUNS / 2) / copy.get(RUNS / 2)));
                empty(postgres, one.table());
            }
        }
    }

    private static List<Case> cases() {
        DateTimeFormatter dotted = DateTimeFormatter.ofPattern("dd.MM.uuuu H:mm:ss");
        return List.of(
                new Case(
                        "catalog",
                        "Catalog.Номенклатура",
                        "Ref,Code,Description,Ціна",
                        number ->
                                id("good", number) + "," + number + ",Товар " + number + "," + number % 9_000 + ".25"),
                new Case(
                        "documents",
                        "Document.ПрибутковаНакладна",
                        "Ref,Number,Date,Контрагент,Сума",
                        number -> id("invoice", number) + "," + number + "," + Generator.dateOf(number) + ","
                                + id("firm", number % FIRMS) + "," + number + ".25"),
                new Case(
                        "documents by name",
                        "Document.ПрибутковаНакладна",
                        "Номер;Дата;Проведений;Контрагент;Сума",
                        number -> number + ";" + dotted.format(Generator.dateOf(number)) + ";Так;Фірма "
                                + number % FIRMS + ";" + (1 + number % 900) + " 000,25"),
                new Case(
                        "register",
                        "AccumulationRegister.Запаси",
                        "Recorder,Period,RecordType,Номенклатура,Кількість",
                        number -> id("invoice", number / 5) + "," + Generator.dateOf(number / 5) + ",Receipt,"
                                + id("good", number % FIRMS) + ",3"));
    }

    private static void load(String url, Path file) {
        Metadata metadata = Configurations.read(TRADE);
        try (HikariDataSource pool = Benchmarks.pool(url);
                Engine engine = new Engine(metadata, Database.open(metadata, pool))) {
            Import.load(engine, DataPath.open(List.of(file)));
        }
    }

    /** Copies out what Sito has stored, so that COPY gets its values ready. Returns the seconds that copying them back takes. */
    private static double copyAgain(EmbeddedPostgres postgres, String name, int rows) throws IOException, SQLException {
        String table = Layout.quote(Layout.tableName(name));
        Path file = FOLDER.resolve("copy.csv");
        try (Connection connection = postgres.getPostgresDatabase().getConnection()) {
            CopyManager copy = connection.unwrap(PGConnection.class).getCopyAPI();
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
                if (copy.copyOut("COPY " + table + " TO STDOUT (FORMAT csv)", out) != rows) {
                    throw new IllegalStateException("Sito has not stored every row of " + name);
                }
            }
            empty(postgres, name);
            long start = System.nanoTime();
            try (InputStream in = Files.newInputStream(file)) {
                copy.copyIn("COPY " + table + " FROM STDIN (FORMAT csv)", in);
            }
            return (System.nanoTime() - start) / 1e9;
        }
    }

    private static void empty(EmbeddedPostgres postgres, String name) {
        Stream<String> tables =
                name.startsWith("Accumulation") ? Stream.of(name, name + "#totals", name + "#months") : Stream.of(name);
        Databases.execute(
                postgres.getPostgresDatabase(),
                tables.map(Layout::tableName).map(Layout::quote).collect(joining(", ", "TRUNCATE ", "")));
        Databases.execute(postgres.getPostgresDatabase(), "CHECKPOINT");
    }

    private static Path write(Case one, int rows) throws IOException {
        Path file = FOLDER.resolve(one.table() + ".csv");
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write(one.header() + "\n");
            for (int number = 0; number < rows; number++) {
                out.write(one.row().apply(number) + "\n");
            }
        }
        return file;
    }

    private static UUID id(String kind, int number) {
        return UUID.nameUUIDFromBytes((kind + number).getBytes(UTF_8));
    }
}
