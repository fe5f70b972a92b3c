package dev.sito.internal.engine;

import dev.sito.internal.bind.BoundQuery;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Value;
import dev.sito.internal.plan.Input;
import dev.sito.internal.plan.RowDecoder;
import dev.sito.internal.plan.Trees;
import dev.sito.internal.print.Sql;
import dev.sito.internal.restrict.Restricted;
import dev.sito.internal.result.Result;
import dev.sito.internal.store.Database;
import dev.sito.internal.store.Snapshot;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** A compiled query. It can be run any number of times, from any thread. */
final class Prepared {
    private static final int NODE_WEIGHT = 50;

    private final Database database;
    private final Restricted literal;
    private final Statements statements;

    private final Set<Table> tables;
    private final List<String> columns;
    private final RowDecoder decoder;
    private final boolean readsLargeLists;
    private final int weight;

    Prepared(Database database, Restricted literal, Statements statements) {
        this.database = database;
        this.literal = literal;
        this.statements = statements;

        this.tables = Trees.tables(literal.relation());
        this.columns = literal.columns().stream().map(BoundQuery.Column::name).toList();
        this.decoder = new RowDecoder(
                literal.columns().stream().map(BoundQuery.Column::types).toList());
        this.readsLargeLists = Trees.leavesAtAnyDepth(walker -> walker.relation(literal.relation())).stream()
                .anyMatch(leaf -> leaf instanceof Input.Lists lists && lists.large());
        this.weight = NODE_WEIGHT * Trees.size(literal.relation());
    }

    int weight() {
        return weight;
    }

    boolean isRestricted() {
        return !literal.conditions().isEmpty();
    }

    /** Those that a restriction applies to. */
    List<Input.Scan> restrictedScans() {
        return Trees.scans(literal.relation()).stream()
                .filter(scan -> literal.conditions().containsKey(scan.alias()))
                .distinct()
                .toList();
    }

    Set<Table> tables() {
        return tables;
    }

    /** The SQL that would run now. */
    Sql sql(Snapshots snapshots) {
        try (Snapshot snapshot = snapshots.open(tables, false)) {
            return statements.in(snapshot).sql();
        }
    }

    /** Reads every row before giving any. */
    Result list(Map<String, Value> arguments, Snapshots snapshots, boolean ordered) {
        return new Result(columns, all(arguments, snapshots, this::row), ordered);
    }

    /** The outputs as they are, for a plan that has its own way to read them. */
    List<Value[]> outputs(Map<String, Value> arguments, Snapshots snapshots) {
        return all(arguments, snapshots, outputs -> outputs);
    }

    /** A query that is going to be refused is refused here, and not after some of its rows. The snapshots must be steady. */
    Cursor open(Map<String, Value> arguments, Snapshots snapshots) {
        Snapshot snapshot = snapshots.open(tables, false);
        try {
            Statements.Printed statement = statements.in(snapshot);
            if (literal.isMarked()) {
                snapshot.run(
                                Statements.print(statement.plan().probe(), database)
                                        .sql(),
                                arguments,
                                false)
                        .forEachRemaining(row -> literal.check(row[0]));
            }
            Iterator<Value[]> rows = snapshot.run(statement.sql(), arguments, true);
            return new Cursor(
                    columns,
                    new Iterator<>() {
                        @Override
                        public boolean hasNext() {
                            return rows.hasNext();
                        }

                        @Override
                        public List<Value> next() {
                            return row(rows.next());
                        }
                    },
                    List.of(),
                    snapshot::close);
        } catch (RuntimeException | Error exception) {
            try (snapshot) {
                throw exception;
            }
        }
    }

    private <T> List<T> all(Map<String, Value> arguments, Snapshots snapshots, Function<Value[], T> reader) {
        try (Snapshot snapshot = snapshots.open(tables, statements.isBrief() && !readsLargeLists)) {
            Statements.Printed statement = statements.in(snapshot);
            Iterator<Value[]> rows = snapshot.run(statement.sql(), arguments, false);
            // In a writing transaction, the access data may have changed between its reading and the query.
            if (!snapshot.isSteady() && !statements.in(snapshot).sql().equals(statement.sql())) {
                rows = snapshot.run(Statements.print(literal, database).sql(), arguments, false);
            }
            List<T> results = new ArrayList<>();
            rows.forEachRemaining(outputs -> results.add(reader.apply(outputs)));
            return results;
        }
    }

    private List<Value> row(Value[] outputs) {
        if (literal.isMarked()) {
            literal.check(outputs[outputs.length - 1]);
        }
        return decoder.decode(outputs);
    }
}
