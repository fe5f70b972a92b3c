package dev.sito.bench;

import dev.sito.AccessDeniedException;
import dev.sito.DataObject;
import dev.sito.Session;
import dev.sito.Sito;
import java.io.IOException;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes of the library's document under its own Insert and Update restrictions, beside the same writes in privileged mode. */
final class WriteBenchmark {
    private static final String ROLE = "_ДемоДобавлениеИзменениеДокументовПокупателей";
    private static final int BATCH = 10_000;
    private static final int LINES = 3;
    private static final double BUDGET_MILLIS = 2_000;

    private final Tables tables;
    private final Session session;
    private final List<Generator.Document> allowed;
    private int count;

    private WriteBenchmark(Tables tables, Reader reader, Session session) {
        this.tables = tables;
        this.session = session;
        this.allowed = IntStream.iterate(0, number -> number + 1)
                .mapToObj(Generator.Document::numbered)
                .filter(reader.sees())
                .limit(BATCH)
                .toList();
    }

    /** Batches are timed only where commits are as the database {@code usual}ly makes them. */
    static void run(Tables tables, Company company, Databases databases, boolean usual, Report report)
            throws IOException, SQLException {
        for (Reader reader : Reader.all(tables, company)) {
            if (reader.name().equals("narrow") || reader.name().equals("groups")) {
                try (Sito sito = Logins.open(reader, databases.of(reader));
                        Session session =
                                sito.session().user("reader").roles(ROLE).open()) {
                    WriteBenchmark benchmark = new WriteBenchmark(tables, reader, session);
                    benchmark.requireRefusal(reader);
                    for (int size : usual ? List.of(1, BATCH) : List.of(1)) {
                        for (boolean update : List.of(false, true)) {
                            report.add(benchmark.compare(
                                    reader.name() + "/" + (update ? "update" : "insert") + (size == 1 ? "" : "-" + size)
                                            + (usual ? "" : "-unsynced"),
                                    size,
                                    update));
                        }
                    }
                }
            }
        }
    }

    /** A check that lets everything through would be cheap too. */
    private void requireRefusal(Reader reader) {
        DataObject forbidden = document(IntStream.iterate(0, number -> number + 1)
                .mapToObj(Generator.Document::numbered)
                .filter(reader.sees().negate())
                .findFirst()
                .orElseThrow());
        for (int size : List.of(0, BATCH)) {
            try {
                session.records()
                        .save(Stream.concat(documents(size).stream(), Stream.of(forbidden))
                                .toList());
            } catch (AccessDeniedException expected) {
                continue;
            }
            throw new IllegalStateException("A forbidden document has been written");
        }
    }

    private Map<String, Object> compare(String name, int size, boolean update) throws SQLException {
        List<DataObject> batch = documents(size);
        session.records().save(batch);
        Runnable prepare = () -> {
            if (update) {
                batch.forEach(document -> document.set("Комментарий", "Change " + ++count));
            } else {
                Collections.copy(batch, documents(size));
            }
        };
        Contender save = () -> {
            session.records().save(batch);
            return List.of();
        };
        Timing.Series checked = new Timing.Series(save, BUDGET_MILLIS, prepare);
        Timing.Series privileged =
                new Timing.Series(() -> session.modes().privileged(save::rows), BUDGET_MILLIS, prepare);
        Timing.measure(checked, privileged);
        return Report.row(
                name,
                "checked_ms",
                checked.median(),
                "privileged_ms",
                privileged.median(),
                "ratio",
                checked.median() / privileged.median());
    }

    private List<DataObject> documents(int size) {
        return IntStream.range(0, size)
                .mapToObj(index -> document(allowed.get(++count % allowed.size())))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private DataObject document(Generator.Document fields) {
        DataObject document = session.records()
                .create(Tables.DOCUMENTS)
                .set("Date", Generator.dateOf(count))
                .set("Организация", Workload.reference(tables.ref(Tables.ORGANIZATIONS, fields.organization())))
                .set("МестоХранения", Workload.reference(tables.ref(Tables.STORES, fields.store())))
                .set("Партнер", Workload.reference(tables.ref(Tables.PARTNERS, fields.partner())));
        IntStream.range(0, LINES)
                .forEach(line -> document.section("Товары").append().set("Количество", line + 1));
        return document;
    }
}
