package dev.sito.internal.specialise;

import dev.sito.internal.plan.Alias;
import dev.sito.internal.plan.Relation;
import dev.sito.internal.plan.Scalar;
import java.util.List;
import java.util.Set;

/**
 * A subquery whose tables are read ahead. It holds for a record if {@code test} does for one of the rows read.
 *
 * @param keys columns of the lookups around this one, which pick its rows
 * @param values its own columns that {@code test} reads
 * @param rows gives the keys and then the values, for all the rows of the lookups around it at once
 * @param limit more rows than this are too many; 0 where one row is all that matters
 * @param tables the aliases by which it is known again when the condition is planned anew
 */
record Lookup(
        List<Scalar.Read> keys,
        List<Scalar.Read> values,
        Scalar test,
        Relation.Select rows,
        int limit,
        Set<Alias> tables) {}
