package dev.sito.internal.plan;

import dev.sito.internal.bind.BoundQuery;
import java.util.List;
import java.util.Set;

/**
 * A planned query, not yet restricted. Each column takes as many of the relation's outputs as its types have parts.
 *
 * @param scans every stored table that the text names, those in conditions that folding has dropped included
 * @param wholes the virtual tables: all the rows of one contribute to a query that uses any
 */
public record Plan(Relation relation, List<BoundQuery.Column> columns, List<Input.Scan> scans, Set<Alias> wholes) {
    public static Plan of(Relation relation, List<BoundQuery.Column> columns, Input.Scan scan) {
        return new Plan(relation, columns, List.of(scan), Set.of());
    }
}
