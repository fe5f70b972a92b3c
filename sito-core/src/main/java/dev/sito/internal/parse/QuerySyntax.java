package dev.sito.internal.parse;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A query as it was written.
 *
 * @param distinctBranches how many of the first branches are merged without duplicates: UNION acts on all before it
 */
public record QuerySyntax(boolean allowed, List<Select> branches, int distinctBranches, List<Order> orderBy) {
    public record Select(
            boolean distinct,
            @Nullable Long top,
            List<Item> items,
            @Nullable From from,
            @Nullable Syntax where,
            List<Syntax> groupBy,
            @Nullable Syntax having,
            int at) {}

    /** One entry of the selection list. */
    public sealed interface Item {}

    /** {@code signature} is the expression's text, normalised, by which ORDER BY can name it. */
    public record Output(Syntax value, Syntax.@Nullable Name alias, String signature) implements Item {}

    public record Star(List<Syntax.Name> qualifier, int at) implements Item {}

    public record Order(Syntax value, boolean descending, String signature) {}

    public sealed interface From {}

    public record Named(List<Syntax.Name> names, Syntax.@Nullable Name alias) implements From {}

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
