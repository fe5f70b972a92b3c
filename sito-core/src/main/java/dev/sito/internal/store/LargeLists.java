package dev.sito.internal.store;

import static java.util.stream.Collectors.joining;

import dev.sito.internal.layout.Layout;
import dev.sito.internal.model.Value;
import dev.sito.internal.plan.Part;
import dev.sito.internal.plan.Scalar;
import dev.sito.internal.print.Dialect;
import dev.sito.internal.print.Sql;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Helps a database with a statement that reads large tables from memory. */
final class LargeLists {
    private static final int MOST_INDEXES = 4;

    private LargeLists() {}

    /** H2 joins an array only by reading all of it for each row, so each list becomes a table with indexes. */
    static void stage(
            Transaction transaction, Sql.Staged list, Map<String, Value> parameters, Dialect dialect, Layout layout) {
        List<Part> parts = list.columns().stream().map(Scalar::part).toList();
        // An index made apart would commit, and a constraint does not.
        String indexes = Stream.of(Part.ID, Part.DATE, Part.NUMBER)
                .flatMap(part -> IntStream.range(0, parts.size())
                        .filter(index -> parts.get(index) == part)
                        .boxed())
                .limit(MOST_INDEXES)
                .map(index -> ", UNIQUE (" + list.column(index) + ", place)")
                .collect(joining());
        transaction.update(
                "CREATE MEMORY LOCAL TEMPORARY TABLE IF NOT EXISTS " + list.table() + " (place INTEGER PRIMARY KEY"
                        + IntStream.range(0, parts.size())
                                .mapToObj(index -> ", " + list.column(index) + " " + dialect.type(parts.get(index)))
                                .collect(joining())
                        + indexes + ") ON COMMIT DROP TRANSACTIONAL");
        transaction.update("DELETE FROM " + list.table());
        List<List<Value>> columns = list.columns().stream()
                .map(column -> ((Value.Items) new Sql.Argument(column, true).value(parameters)).values())
                .toList();
        transaction.batch(
                "INSERT INTO " + list.table() + " VALUES (?" + ", ?".repeat(parts.size()) + ")",
                IntStream.range(0, columns.get(0).size()).boxed().toList(),
                row -> Stream.concat(Stream.of(row), columns.stream().map(column -> layout.encode(column.get(row))))
                        .toArray());
    }

    /** In a plan that it keeps, PostgreSQL takes every array for a short one. */
    static void planAfresh(Transaction transaction, boolean afresh) {
        transaction.update("SET LOCAL plan_cache_mode = " + (afresh ? "force_custom_plan" : "DEFAULT"));
    }
}
