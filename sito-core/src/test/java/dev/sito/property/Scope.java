package dev.sito.property;

import java.util.List;

/**
 * Where an expression is being generated.
 *
 * @param owner the query to whose rows a subquery would contribute; null where none may stand
 */
record Scope(List<Occurrence> tables, Select owner, Clause clause) {
    enum Clause {
        SELECT,
        WHERE,
        ON,
        GROUP_BY,
        AGGREGATE,
        HAVING,
        ORDER_BY,
        NESTED_SELECT,
        SUBQUERY,
        VIRTUAL_TABLE
    }

    Scope of(List<Occurrence> others) {
        return new Scope(others, owner, clause);
    }
}
