package dev.sito.internal.parse;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A query as it was written.
 *
 * @param distinctBranches how many of the first branches are merged without duplicates: UNION acts on all before it
 */
public record QuerySyntax(boolean allowed, List<Select> branches, int distinctBranches, List<Order> orderBy) {
    /** {@code groupBy} has the grouping sets: one for a plain GROUP BY, and none without it. */
    public record Select(
            boolean distinct,
            @Nullable Long top,
            List<Item> items,
            @Nullable From from,
            @Nullable Syntax where,
            List<List<Syntax>> groupBy,
            @Nullable Syntax having,
            int at) {}

    /** One entry of the selection list. */
    public sealed interface Item {
        int at();

        Syntax.@Nullable Name alias();
    }

    /** {@code signature} is the expression's text, normalised, by which ORDER BY can name it. */
    public record Output(Syntax value, Syntax.@Nullable Name alias, String signature) implements Item {
        @Override
        public int at() {
            return value.at();
        }
    }

    public record Star(List<Syntax.Name> qualifier, int at) implements Item {
        @Override
        public Syntax.@Nullable Name alias() {
            return null;
        }
    }

    /** {@code Path.(items)}. */
    public record Section(List<Syntax.Name> path, List<Item> items, Syntax.@Nullable Name alias, int at)
            implements Item {}

    public record EmptyTable(List<String> columns, Syntax.@Nullable Name alias, int at) implements Item {}

    public record Order(Syntax value, boolean descending, boolean hierarchy, String signature) {}

    public sealed interface From {}

    /** {@code arguments} is null where there are no brackets. */
    public record Named(List<Syntax.Name> names, @Nullable List<Argument> arguments, Syntax.@Nullable Name alias)
            implements From {}

    /** Of a virtual table. {@code value} is null where it is left out. */
    public record Argument(@Nullable Syntax value, boolean descending) {}

    /** A value table. */
    public record Given(Syntax.Name parameter, Syntax.@Nullable Name alias) implements From {}

    public record Nested(QuerySyntax query, Syntax.@Nullable Name alias, int at) implements From {}

    /** A comma is an inner join with no condition. */
    public record Joined(
            JoinType type, From left, From right, @Nullable Syntax on) implements From {}

    public enum JoinType {
        INNER,
        LEFT,
        RIGHT,
        FULL
    }

    /** A restriction: {@code [alias] [FROM …] [WHERE …]}. With none of them it allows everything. */
    public record Restriction(
            List<Syntax.Name> alias,
            @Nullable From from,
            @Nullable Syntax where) {}
}
