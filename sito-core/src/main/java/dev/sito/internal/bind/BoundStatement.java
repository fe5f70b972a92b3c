package dev.sito.internal.bind;

import dev.sito.internal.model.ObjectName;
import dev.sito.internal.parse.Statement;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A query, with what has to be done before and after it that one SQL statement cannot do. */
public record BoundStatement(
        BoundQuery query,
        List<Seeds> hierarchies,
        List<Section> sections,
        @Nullable TreeOrder treeOrder,
        @Nullable Totals totals,
        List<List<Integer>> uniqueKeys,
        Set<ObjectName> locked) {
    /**
     * What one IN HIERARCHY starts from: constants and parameters, or a query.
     *
     * @param members the table that the query is to get them and their descendants in
     * @param wholeTypes the name of the list that it is to get the types of the empty seeds in
     */
    public record Seeds(List<Expr> values, @Nullable BoundQuery query, BoundQuery.Given members, String wholeTypes) {}

    /** A tabular section in the result. Its query takes {@link #OWNERS}, and gives each row's owner last. EMPTYTABLE has none. */
    public record Section(
            List<BoundQuery.Column> columns, @Nullable BoundQuery query) {
        public static final String OWNERS = "#owners";
    }

    /** Among rows that agree in the {@code outer} columns, each comes after those that its {@code node} lies under. */
    public record TreeOrder(
            List<Integer> outer, int node, @Nullable Long top) {}

    /**
     * The rows of totals.
     *
     * @param query takes {@link #ROWS}: the number of a total's row, its values in the {@code keys} columns, and the
     *     {@code arguments} columns of one row under it. It gives that number, and a value for each of the {@code targets}
     */
    public record Totals(
            boolean overall,
            List<Grouping> groupings,
            List<Integer> keys,
            List<Integer> arguments,
            List<Integer> targets,
            @Nullable BoundQuery query,
            List<SortColumn> order) {
        public static final String ROWS = "#rows";
    }

    /** {@code followers} are the other columns that a group has one value of, each with the fields that lead to it from {@code column}. */
    public record Grouping(
            int column, Statement.Levels levels, @Nullable Periods periods, Map<Integer, List<String>> followers) {}

    /** {@code first} and {@code last} are columns. */
    public record Periods(Period unit, int first, int last) {}

    public record SortColumn(int column, boolean descending) {}

    /** Every query that it may run. */
    public List<BoundQuery> queries() {
        return Stream.of(
                        Stream.of(query),
                        hierarchies.stream().flatMap(seeds -> Stream.ofNullable(seeds.query())),
                        sections.stream().flatMap(section -> Stream.ofNullable(section.query())),
                        Stream.ofNullable(totals == null ? null : totals.query()))
                .flatMap(Function.identity())
                .toList();
    }

    /** Whether the rows of its query are its result as they come. */
    public boolean isPlain() {
        return hierarchies.isEmpty()
                && treeOrder == null
                && totals == null
                && uniqueKeys.isEmpty()
                && query.columns().stream().allMatch(column -> column.form() == BoundQuery.Form.VALUE);
    }
}
