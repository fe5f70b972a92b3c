package dev.sito.internal.bind;

import dev.sito.internal.model.Types;
import dev.sito.internal.parse.QuerySyntax;
import dev.sito.internal.text.Names;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A query whose names are resolved. */
public sealed interface BoundQuery {
    List<Column> columns();

    /** The first spelling is the column's name. */
    record Column(List<String> spellings, Types types) {
        public String name() {
            return spellings.get(0);
        }

        boolean isCalled(String name) {
            return spellings.stream().anyMatch(spelling -> Names.same(spelling, name));
        }
    }

    record Order(Expr value, boolean descending) {}

    /** DISTINCT has become grouping. {@code groupBy} is null where rows are not grouped, and empty for one group. */
    record Select(
            Block block,
            List<Column> columns,
            List<Expr> outputs,
            @Nullable From from,
            @Nullable Expr where,
            @Nullable List<Expr> groupBy,
            @Nullable Expr having,
            List<Order> orderBy,
            @Nullable Long top)
            implements BoundQuery {}

    record UnionAll(List<Column> columns, List<BoundQuery> branches) implements BoundQuery {}

    /** What a FROM clause reads. */
    sealed interface From permits Occurrence, Join {}

    record Join(
            QuerySyntax.JoinType type,
            From left,
            From right,
            @Nullable Expr on) implements From {}

    /** A restriction, in whose {@code from} the record being checked stands among the other tables. */
    record Restriction(
            Block block,
            Occurrence.Stored record,
            From from,
            @Nullable Expr where) {}
}
