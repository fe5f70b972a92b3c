package dev.sito.internal.engine;

import dev.sito.internal.model.Table;
import dev.sito.internal.model.Value;
import dev.sito.internal.plan.Trees;
import dev.sito.internal.print.Printer;
import dev.sito.internal.print.Sql;
import dev.sito.internal.restrict.Restricted;
import dev.sito.internal.store.Database;
import dev.sito.internal.store.Snapshot;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A compiled query. It can be run any number of times, from any thread. */
final class Prepared {
    private final Database database;
    private final Restricted plan;
    private final boolean ordered;
    private final Set<Table> tables;
    private final Sql sql;

    Prepared(Database database, Restricted plan, boolean ordered) {
        this.database = database;
        this.plan = plan;
        this.ordered = ordered;
        this.sql = print(plan);
        this.tables = Trees.tables(plan.relation());
    }

    int weight() {
        return 4 * sql.text().length();
    }

    Sql sql() {
        return sql;
    }

    /** Reads every row before giving any. */
    Result list(Map<String, Value> arguments) {
        try (Cursor cursor = open(arguments, false)) {
            List<List<Value>> rows = new ArrayList<>();
            cursor.forEachRemaining(rows::add);
            return new Result(cursor.columns(), rows, ordered);
        }
    }

    /** With {@code probe}, a query that is going to be refused is refused here, and not after some of its rows. */
    Cursor open(Map<String, Value> arguments, boolean probe) {
        database.prepare(tables);
        Snapshot snapshot = database.snapshot();
        try {
            if (probe && plan.isMarked()) {
                snapshot.run(print(plan.probe()), arguments).forEachRemaining(row -> plan.check(row[0]));
            }
            return new Cursor(plan, snapshot, snapshot.run(sql, arguments));
        } catch (RuntimeException | Error exception) {
            try (snapshot) {
                throw exception;
            }
        }
    }

    private Sql print(Restricted restricted) {
        return Printer.print(restricted, database.dialect(), database.layout());
    }
}
