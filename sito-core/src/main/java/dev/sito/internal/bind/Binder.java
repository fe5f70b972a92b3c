package dev.sito.internal.bind;

import dev.sito.internal.bind.BoundQuery.Column;
import dev.sito.internal.bind.BoundQuery.Form;
import dev.sito.internal.bind.BoundQuery.From;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Table;
import dev.sito.internal.parse.QuerySyntax;
import dev.sito.internal.parse.Statement;
import dev.sito.internal.parse.Syntax;
import dev.sito.internal.text.Language;
import dev.sito.internal.text.Message;
import dev.sito.internal.text.QueryMessage;
import dev.sito.internal.text.Source;
import dev.sito.internal.text.Spelled;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Binds the structure of queries and restrictions. Tables are left to {@link Sources}, names to {@link Paths}, the rest to {@link ExpressionBinder}. */
public final class Binder {
    final Metadata metadata;
    final Source source;
    final Parameters parameters;
    final Origin origin;
    final Literals literals;
    final Paths paths;
    final ExpressionBinder expressions;
    final Sources sources;
    final List<BoundStatement.Section> sections = new ArrayList<>();

    /** Who has written the text. */
    enum Origin {
        QUERY,
        RESTRICTION,
        /** Sito, to define a virtual table. */
        GENERATED
    }

    Binder(Metadata metadata, Source source, Parameters parameters, Origin origin) {
        this.metadata = metadata;
        this.source = source;
        this.parameters = parameters;
        this.origin = origin;
        this.literals = new Literals(metadata, source);
        this.paths = new Paths(metadata, source, origin == Origin.RESTRICTION);
        this.sources = new Sources(this);
        this.expressions = new ExpressionBinder(this);
    }

    public static BoundStatement statement(
            Metadata metadata, Source source, Statement.Query statement, Parameters parameters) {
        return new StatementBinder(metadata, source, statement, parameters).bind();
    }

    public static BoundQuery.Restriction restriction(
            Metadata metadata, Source source, QuerySyntax.Restriction restriction, Table table, Parameters parameters) {
        return new Binder(metadata, source, parameters, Origin.RESTRICTION).restriction(restriction, table);
    }

    public static List<String> virtualTables(Table table, Language language) {
        return Spelled.spellings(VirtualTable.of(table), language);
    }

    private BoundQuery.Restriction restriction(QuerySyntax.Restriction syntax, Table table) {
        Block block = new Block(null);
        Occurrence.Stored record = paths.occurrence(block, table, false, 0);
        From from = record;
        if (syntax.from() == null) {
            block.sources.add(new Block.Source(
                    record, syntax.alias().stream().map(Syntax.Name::text).toList(), true));
        } else {
            RecordSource found = RecordSource.find(metadata, source, syntax, table);
            from = sources.from(
                    syntax.from(),
                    block,
                    named -> found.is(named)
                            ? new Block.Source(record, found.alias(), true)
                            : sources.named(named, block));
        }
        return new BoundQuery.Restriction(block, record, from, where(syntax.where(), block));
    }

    /** A query inside another. */
    BoundQuery query(QuerySyntax query, @Nullable Block outer) {
        return query(query, outer, new Ordering(this, query.orderBy()), SelectList.Place.INNER);
    }

    BoundQuery query(QuerySyntax query, @Nullable Block outer, Ordering ordering, SelectList.Place place) {
        QuerySyntax.Select first = query.branches().get(0);
        if (query.branches().size() == 1) {
            return select(first, ordering, outer, place);
        }
        List<BoundQuery> branches = new ArrayList<>();
        int count = 0;
        for (QuerySyntax.Select branch : query.branches()) {
            BoundQuery bound = select(branch, unordered(), outer, place);
            if (!branches.isEmpty()) {
                requireAlike(branches.get(0), bound, branch.at());
            }
            branches.add(bound);
            if (++count == query.distinctBranches() && count < query.branches().size()) {
                branches = new ArrayList<>(List.of(over(union(branches), first, true, unordered(), null, outer)));
            }
        }
        boolean distinct = query.distinctBranches() == query.branches().size();
        return distinct || !ordering.isEmpty()
                ? over(union(branches), first, distinct, ordering, null, outer)
                : union(branches);
    }

    private void requireAlike(BoundQuery first, BoundQuery other, int at) {
        Function<BoundQuery, List<Boolean>> nested = query -> query.columns().stream()
                .filter(column -> column.form() != Form.SECTION_NUMBER)
                .map(column -> column.form() == Form.SECTION)
                .toList();
        if (nested.apply(first).size() != nested.apply(other).size()) {
            throw source.failure(
                    at,
                    Message.UNION_WIDTH.of(
                            nested.apply(other).size(), nested.apply(first).size()));
        }
        if (!nested.apply(first).equals(nested.apply(other))) {
            throw source.failure(at, QueryMessage.UNION_OF_SECTIONS.of());
        }
    }

    private static BoundQuery union(List<BoundQuery> branches) {
        return new BoundQuery.UnionAll(
                IntStream.range(0, branches.get(0).columns().size())
                        .mapToObj(index -> Column.union(branches.stream()
                                .map(branch -> branch.columns().get(index))
                                .toList()))
                        .toList(),
                List.copyOf(branches));
    }

    /** A SELECT of all the columns of {@code inner}, whose ORDER BY can name only those. */
    private BoundQuery over(
            BoundQuery inner,
            QuerySyntax.Select written,
            boolean distinct,
            Ordering ordering,
            @Nullable Long top,
            @Nullable Block outer) {
        Block block = new Block(outer);
        Occurrence.Nested nested = new Occurrence.Nested(block, inner);
        block.sources.add(new Block.Source(nested, List.of(), false));
        SelectList list = SelectList.over(this, nested, written);
        if (distinct) {
            list.groupByAll();
        }
        List<BoundQuery.Order> order = ordering.bind(list);
        return new BoundQuery.Select(
                block,
                list.columns(),
                list.outputs(),
                nested,
                null,
                block.groupKeys,
                null,
                order,
                ordering.takeTop(top));
    }

    private BoundQuery select(
            QuerySyntax.Select select, Ordering ordering, @Nullable Block outer, SelectList.Place place) {
        Stream<Syntax> afterGrouping = Stream.concat(
                ordering.written().stream().map(QuerySyntax.Order::value),
                select.items().stream()
                        .flatMap(item -> item instanceof QuerySyntax.Output output
                                ? Stream.of(output.value())
                                : Stream.empty()));
        boolean grouped = !select.groupBy().isEmpty()
                || select.having() != null
                || afterGrouping.anyMatch(expressions::holdsAggregate);
        if (!grouped || (!select.distinct() && select.groupBy().size() <= 1)) {
            return select(
                    select,
                    grouped ? select.groupBy().stream().findFirst().orElse(List.of()) : null,
                    ordering,
                    outer,
                    place);
        }
        QuerySyntax.Select groups = new QuerySyntax.Select(
                false,
                null,
                select.items(),
                select.from(),
                select.where(),
                select.groupBy(),
                select.having(),
                select.at());
        List<BoundQuery> sets = (select.groupBy().isEmpty() ? List.of(List.<Syntax>of()) : select.groupBy())
                .stream()
                        .map(keys -> select(groups, keys, unordered(), outer, place))
                        .toList();
        return over(
                sets.size() == 1 ? sets.get(0) : union(sets), select, select.distinct(), ordering, select.top(), outer);
    }

    /** {@code keys} is one of the grouping sets, or null where rows are not grouped. */
    private BoundQuery select(
            QuerySyntax.Select select,
            @Nullable List<Syntax> keys,
            Ordering ordering,
            @Nullable Block outer,
            SelectList.Place place) {
        Block block = new Block(outer);
        From from =
                select.from() == null ? null : sources.from(select.from(), block, named -> sources.named(named, block));
        Expr where = where(select.where(), block);
        if (keys != null) {
            List<Expr> own =
                    keys.stream().map(key -> expressions.value(key, block)).toList();
            block.absentKeys = select.groupBy().stream()
                    .filter(set -> !set.equals(keys))
                    .flatMap(List::stream)
                    .map(key -> expressions.value(key, block))
                    .filter(key -> !own.contains(key))
                    .toList();
            block.groupKeys = own;
            block.takesAggregates = true;
        }
        SelectList list = SelectList.bind(this, select.items(), block, place);
        Expr having = select.having() == null ? null : expressions.condition(select.having(), block);
        if (select.distinct()) {
            list.groupByAll();
        }
        List<BoundQuery.Order> order = ordering.bind(list);
        paths.checkGrouping(block);
        return new BoundQuery.Select(
                block,
                list.columns(),
                list.outputs(),
                from,
                where,
                block.groupKeys,
                having,
                order,
                ordering.takeTop(select.top()));
    }

    @Nullable
    Expr where(@Nullable Syntax condition, Block block) {
        if (condition == null) {
            return null;
        }
        boolean before = block.inCondition;
        block.inCondition = true;
        Expr bound = expressions.condition(condition, block);
        block.inCondition = before;
        return bound;
    }

    private Ordering unordered() {
        return new Ordering(this, List.of());
    }
}
