package dev.sito.internal.parse;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One statement of a batch, as it was written. */
public sealed interface Statement {
    record Drop(Syntax.Name table) implements Statement {}

    /** {@code locked} is null without FOR UPDATE, and empty where that names no tables. */
    record Query(
            QuerySyntax query,
            @Nullable Into into,
            boolean autoOrder,
            @Nullable Totals totals,
            @Nullable List<List<Syntax.Name>> locked)
            implements Statement {}

    /** With {@code adds}, the rows join those of a table that exists. */
    record Into(Syntax.Name table, boolean adds, List<Index> indexes) {}

    record Index(List<Syntax> keys, boolean unique) {}

    record Totals(List<QuerySyntax.Output> values, boolean overall, List<Grouping> groupings) {}

    enum Levels {
        ITEMS,
        HIERARCHY,
        ONLY_HIERARCHY
    }

    /** {@code periods} has the unit, and perhaps the first and the last date; it is empty without PERIODS. */
    record Grouping(Syntax value, Levels levels, List<Syntax> periods) {}
}
