package dev.sito.internal.engine;

import dev.sito.internal.model.Table;
import dev.sito.internal.model.Value;
import dev.sito.internal.plan.Trees;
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
    private static final int NODE_WEIGHT = 50;

    private final Database database;
    private final Statements statements;
    private final boolean ordered;
    private final Set<Table> tables;
    private final int weight;

    Prepared(Database database, Restricted literal, Statements statements, boolean ordered) {
        this.database = database;
        this.statements = statements;
        this.ordered = ordered;
        this.tables = Trees.tables(literal.relation());
        this.weight = NODE_WEIGHT * Trees.size(literal.relation());
    }

    int weight() {
        return weight;
    }

    /** The SQL that would run now. */
    Sql sql() {
        database.prepare(tables);
        try (Snapshot snapshot = database.snapshot()) {
            return statements.in(snapshot).sql();
        }
    }

    /** Reads every row before giving any. */
    Result list(Map<String, Value> arguments) {
        try (Cursor cursor = open(arguments, false)) {
            List<List<Value>> rows = new ArrayList<>();
            cursor.forEachRemaining(rows::add);
            return new Result(cursor.columns(), rows, ordered);
        }
    }

    /** With {@code streaming}, a query that is going to be refused is refused here, and not after some of its rows. */
    Cursor open(Map<String, Value> arguments, boolean streaming) {
        database.prepare(tables);
        Snapshot snapshot = statements.isBrief() && !streaming ? database.oneStatement() : database.snapshot();
        try {
            Statements.Printed statement = statements.in(snapshot);
            Restricted plan = statement.plan();
            if (streaming && plan.isMarked()) {
                snapshot.run(Statements.print(plan.probe(), database).sql(), arguments, false)
                        .forEachRemaining(row -> plan.check(row[0]));
            }
            return new Cursor(plan, snapshot, snapshot.run(statement.sql(), arguments, streaming));
        } catch (RuntimeException | Error exception) {
            try (snapshot) {
                throw exception;
            }
        }
    }
}
