package dev.sito.internal.engine;

import dev.sito.internal.print.Printer;
import dev.sito.internal.print.Sql;
import dev.sito.internal.restrict.Restricted;
import dev.sito.internal.store.Database;
import dev.sito.internal.store.Snapshot;

/** Gives the statement that answers one compiled query in a snapshot. */
interface Statements {
    record Printed(Restricted plan, Sql sql) {}

    Printed in(Snapshot snapshot);

    /** Whether the query is one statement, and so quick that a transaction around it would be most of its time. */
    default boolean isBrief() {
        return false;
    }

    static Printed print(Restricted plan, Database database) {
        return new Printed(plan, Printer.print(plan, database.dialect(), database.layout()));
    }

    static Statements fixed(Restricted plan, Database database) {
        Printed printed = print(plan, database);
        return snapshot -> printed;
    }
}
