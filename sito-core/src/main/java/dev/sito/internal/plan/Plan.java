package dev.sito.internal.plan;

import dev.sito.internal.bind.BoundQuery;
import dev.sito.internal.model.Field;
import java.util.List;
import java.util.Set;

/**
 * A planned query, not yet restricted. Each column takes as many of the relation's outputs as its types have parts.
 *
 * @param scans every stored table that the text names, those in conditions that folding has dropped included
 * @param wholes the virtual tables: all the rows of one contribute to a query that uses any
 */
public record Plan(Relation relation, List<BoundQuery.Column> columns, List<Input.Scan> scans, Set<Alias> wholes) {
    /** The key of each record. */
    public static Plan ofKeys(Input.Scan scan, boolean ordered) {
        return ofFields(scan, scan.table().key(), ordered);
    }

    /** Some fields of each record. Any order is that of the key. */
    public static Plan ofFields(Input.Scan scan, List<Field> fields, boolean ordered) {
        return of(
                Relation.Select.of(
                                fields.stream()
                                        .flatMap(field -> Parts.column(scan.alias(), field).scalars().stream())
                                        .toList(),
                                scan,
                                Scalars.TRUE)
                        .ordered(
                                scan.table().key().stream()
                                        .filter(field -> ordered)
                                        .flatMap(field ->
                                                Comparisons.sortKeys(Parts.column(scan.alias(), field)).stream())
                                        .map(scalar -> new Relation.SortKey(scalar, false))
                                        .toList(),
                                null),
                fields.stream()
                        .map(field -> new BoundQuery.Column(field.spellings(), field.types()))
                        .toList(),
                scan);
    }

    public static Plan of(Relation relation, List<BoundQuery.Column> columns, Input.Scan scan) {
        return new Plan(relation, columns, List.of(scan), Set.of());
    }
}
