package dev.sito.internal.bind;

import dev.sito.internal.bind.BoundQuery.Column;
import dev.sito.internal.bind.BoundQuery.From;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Types;
import dev.sito.internal.parse.QuerySyntax;
import dev.sito.internal.parse.Syntax;
import dev.sito.internal.text.Message;
import dev.sito.internal.text.Names;
import dev.sito.internal.text.Source;
import dev.sito.internal.text.Word;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Binds the structure of queries and restrictions. Names are left to {@link Paths}, the rest to {@link ExpressionBinder}. */
public final class Binder {
    private static final Word CONSTANTS = Word.of("Constants", "Константы", "Константи");
    private static final List<Word> VIRTUAL_TABLES = List.of(
            Word.of("SliceLast SliceFirst", "СрезПоследних СрезПервых", "ЗрізОстанніх ЗрізПерших"),
            Word.of(
                    "Balance Turnovers BalanceAndTurnovers",
                    "Остатки Обороты ОстаткиИОбороты",
                    "Залишки Обороти ЗалишкиІОбороти"),
            Word.of(
                    "DrCrTurnovers RecordsWithExtDimensions ExtDimensions",
                    "ОборотыДтКт ДвиженияССубконто Субконто",
                    "ОборотиДтКт РухиЗСубконто"),
            Word.of("TasksByPerformer", "ЗадачиПоИсполнителю", "ЗадачіЗаВиконавцем"));

    private final Metadata metadata;
    private final Source source;
    private final boolean restriction;
    private final Literals literals;
    private final Paths paths;
    private final ExpressionBinder expressions;

    private Binder(Metadata metadata, Source source, Parameters parameters, boolean restriction) {
        this.metadata = metadata;
        this.source = source;
        this.restriction = restriction;
        this.literals = new Literals(metadata, source);
        this.paths = new Paths(metadata, source, restriction);
        this.expressions = new ExpressionBinder(metadata.language(), source, parameters, literals, paths, this);
    }

    public static BoundQuery query(Metadata metadata, Source source, QuerySyntax query, Parameters parameters) {
        return new Binder(metadata, source, parameters, false).query(query, null);
    }

    public static BoundQuery.Restriction restriction(
            Metadata metadata, Source source, QuerySyntax.Restriction restriction, Table table, Parameters parameters) {
        return new Binder(metadata, source, parameters, true).restriction(restriction, table);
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
            from = from(
                    syntax.from(),
                    block,
                    named -> found.is(named) ? new Block.Source(record, found.alias(), true) : named(named, block));
        }
        return new BoundQuery.Restriction(block, record, from, where(syntax.where(), block));
    }

    BoundQuery query(QuerySyntax query, @Nullable Block outer) {
        QuerySyntax.Select first = query.branches().get(0);
        if (query.branches().size() == 1) {
            return select(first, query.orderBy(), outer);
        }
        List<BoundQuery> branches = new ArrayList<>();
        int count = 0;
        for (QuerySyntax.Select branch : query.branches()) {
            BoundQuery bound = select(branch, List.of(), outer);
            if (!branches.isEmpty()
                    && bound.columns().size() != branches.get(0).columns().size()) {
                throw source.failure(
                        branch.at(),
                        Message.UNION_WIDTH.of(
                                bound.columns().size(),
                                branches.get(0).columns().size()));
            }
            branches.add(bound);
            if (++count == query.distinctBranches() && count < query.branches().size()) {
                branches = new ArrayList<>(List.of(over(union(branches), first, true, List.of(), null, outer)));
            }
        }
        boolean distinct = query.distinctBranches() == query.branches().size();
        return distinct || !query.orderBy().isEmpty()
                ? over(union(branches), first, distinct, query.orderBy(), null, outer)
                : union(branches);
    }

    private static BoundQuery union(List<BoundQuery> branches) {
        List<Column> columns = IntStream.range(0, branches.get(0).columns().size())
                .mapToObj(index -> new Column(
                        branches.get(0).columns().get(index).spellings(),
                        Types.union(branches.stream()
                                .map(branch -> branch.columns().get(index).types())
                                .toList())))
                .toList();
        return new BoundQuery.UnionAll(columns, List.copyOf(branches));
    }

    /** A SELECT of all the columns of {@code inner}, whose ORDER BY can name only those. */
    private BoundQuery over(
            BoundQuery inner,
            QuerySyntax.Select written,
            boolean distinct,
            List<QuerySyntax.Order> orderBy,
            @Nullable Long top,
            @Nullable Block outer) {
        Block block = new Block(outer);
        Occurrence.Nested nested = new Occurrence.Nested(block, inner);
        block.sources.add(new Block.Source(nested, List.of(), false));
        SelectList list = SelectList.over(nested, written);
        if (distinct) {
            list.groupByAll(block);
        }
        return new BoundQuery.Select(
                block,
                inner.columns(),
                list.outputs(),
                nested,
                null,
                block.groupKeys,
                null,
                order(orderBy, list, block),
                top);
    }

    private BoundQuery select(QuerySyntax.Select select, List<QuerySyntax.Order> orderBy, @Nullable Block outer) {
        Stream<Syntax> afterGrouping = Stream.concat(
                orderBy.stream().map(QuerySyntax.Order::value),
                select.items().stream()
                        .flatMap(item -> item instanceof QuerySyntax.Output output
                                ? Stream.of(output.value())
                                : Stream.empty()));
        boolean grouped = !select.groupBy().isEmpty()
                || select.having() != null
                || afterGrouping.anyMatch(expressions::holdsAggregate);
        if (grouped && select.distinct()) {
            QuerySyntax.Select groups = new QuerySyntax.Select(
                    false,
                    null,
                    select.items(),
                    select.from(),
                    select.where(),
                    select.groupBy(),
                    select.having(),
                    select.at());
            return over(select(groups, List.of(), outer), select, true, orderBy, select.top(), outer);
        }
        Block block = new Block(outer);
        From from = select.from() == null ? null : from(select.from(), block, named -> named(named, block));
        Expr where = where(select.where(), block);
        if (grouped) {
            block.groupKeys = select.groupBy().stream()
                    .map(key -> expressions.value(key, block))
                    .toList();
            block.takesAggregates = true;
        }
        SelectList list = SelectList.bind(select.items(), block, expressions, paths, metadata.language(), source);
        Expr having = select.having() == null ? null : expressions.condition(select.having(), block);
        if (select.distinct()) {
            list.groupByAll(block);
        }
        List<BoundQuery.Order> order = order(orderBy, list, block);
        paths.checkGrouping(block);
        return new BoundQuery.Select(
                block, list.columns(), list.outputs(), from, where, block.groupKeys, having, order, select.top());
    }

    private List<BoundQuery.Order> order(List<QuerySyntax.Order> orderBy, SelectList list, Block block) {
        List<BoundQuery.Order> order = new ArrayList<>();
        for (QuerySyntax.Order key : orderBy) {
            if (key.value() instanceof Syntax.Literal) {
                throw source.failure(key.value().at(), Message.ORDER_BY_CONSTANT.of());
            }
            order.add(new BoundQuery.Order(
                    list.find(key, paths, block).orElseGet(() -> expressions.value(key.value(), block)),
                    key.descending()));
        }
        return order;
    }

    private @Nullable Expr where(@Nullable Syntax condition, Block block) {
        if (condition == null) {
            return null;
        }
        block.inCondition = true;
        Expr bound = expressions.condition(condition, block);
        block.inCondition = false;
        return bound;
    }

    private From from(QuerySyntax.From from, Block block, Function<QuerySyntax.Named, Block.Source> tables) {
        if (from instanceof QuerySyntax.Named named) {
            return declare(
                    tables.apply(named),
                    block,
                    named.alias() == null
                            ? named.names().get(0).at()
                            : named.alias().at());
        }
        if (from instanceof QuerySyntax.Nested nested) {
            // A query in FROM sees the queries around this one, but not the tables beside it.
            Occurrence occurrence = new Occurrence.Nested(block, query(nested.query(), block.parent));
            return declare(new Block.Source(occurrence, alias(nested.alias()), false), block, nested.at());
        }
        QuerySyntax.Joined join = (QuerySyntax.Joined) from;
        int first = block.sources.size();
        From left = from(join.left(), block, tables);
        From right = from(join.right(), block, tables);
        block.firstVisible = first;
        block.joinCondition = join.on();
        Expr on = where(join.on(), block);
        block.firstVisible = 0;
        block.joinCondition = null;
        return new BoundQuery.Join(join.type(), left, right, on);
    }

    private Occurrence declare(Block.Source added, Block block, int at) {
        String alias = String.join(".", added.alias());
        if (!alias.isEmpty()
                && block.sources.stream().anyMatch(other -> Names.same(String.join(".", other.alias()), alias))) {
            throw source.failure(at, Message.GIVEN_TWICE.of(alias));
        }
        block.sources.add(added);
        return added.occurrence();
    }

    private Block.Source named(QuerySyntax.Named named, Block block) {
        List<Syntax.Name> names = named.names();
        if (names.size() == 1 && CONSTANTS.matches(names.get(0).text(), metadata.language())) {
            return new Block.Source(
                    new Occurrence.Constants(block),
                    alias(Objects.requireNonNullElse(named.alias(), names.get(0))),
                    false);
        }
        Table table =
                metadata.table(literals.object(names.size() > 3 ? names : names.subList(0, Math.min(2, names.size()))));
        return new Block.Source(
                paths.occurrence(
                        block,
                        names.size() == 3 ? section(table, names.get(2)) : table,
                        false,
                        names.get(0).at()),
                alias(named.alias()),
                false);
    }

    private Table section(Table owner, Syntax.Name name) {
        if (owner.section(name.text()).isEmpty()
                && VIRTUAL_TABLES.stream().anyMatch(word -> word.matches(name.text(), metadata.language()))) {
            throw source.failure(
                    name.at(),
                    (restriction ? Message.NOT_IN_RESTRICTION : Message.UNSUPPORTED).of(Message.VIRTUAL_TABLES.of()));
        }
        return source.locating(name.at(), () -> owner.requiredSection(name.text()));
    }

    private static List<String> alias(Syntax.@Nullable Name alias) {
        return alias == null ? List.of() : List.of(alias.text());
    }
}
