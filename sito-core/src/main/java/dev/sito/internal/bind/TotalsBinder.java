package dev.sito.internal.bind;

import dev.sito.internal.model.Primitive;
import dev.sito.internal.model.Types;
import dev.sito.internal.model.Value;
import dev.sito.internal.parse.QuerySyntax;
import dev.sito.internal.parse.Statement;
import dev.sito.internal.parse.Syntax;
import dev.sito.internal.parse.Syntaxes;
import dev.sito.internal.text.Message;
import dev.sito.internal.text.QueryMessage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Binds TOTALS. Their values come from a second query, over the rows of the first. */
final class TotalsBinder {
    private static final String NUMBER = "total";

    private final Binder binder;
    private final SelectList list;
    private final java.util.function.ToIntFunction<Syntax> columns;
    private final List<Integer> keys = new ArrayList<>();
    private final List<Integer> arguments = new ArrayList<>();

    /** {@code columns} finds the column that holds an expression, or adds one. */
    TotalsBinder(Binder binder, SelectList list, java.util.function.ToIntFunction<Syntax> columns) {
        this.binder = binder;
        this.list = list;
        this.columns = columns;
    }

    BoundStatement.Totals bind(Statement.Totals written, List<BoundQuery.Order> order) {
        List<BoundStatement.Grouping> groupings =
                written.groupings().stream().map(this::grouping).toList();
        List<QuerySyntax.Item> items =
                new ArrayList<>(List.of(new QuerySyntax.Output(Syntaxes.path(NUMBER, 0), null, "")));
        written.values()
                .forEach(value ->
                        items.add(new QuerySyntax.Output(Syntaxes.replace(value.value(), this::overRows), null, "")));
        List<Integer> targets = written.values().stream().map(this::target).toList();
        return new BoundStatement.Totals(
                written.overall(),
                groupings,
                keys,
                arguments,
                targets,
                targets.isEmpty() ? null : query(items),
                order.stream()
                        .map(key ->
                                new BoundStatement.SortColumn(list.outputs().indexOf(key.value()), key.descending()))
                        .takeWhile(key -> key.column() >= 0)
                        .toList());
    }

    private BoundStatement.Grouping grouping(Statement.Grouping written) {
        int column = columns.applyAsInt(written.value());
        Map<Integer, List<String>> followers = new HashMap<>();
        Optional<Syntax> own =
                list.written(column).or(() -> Optional.of(written.value())).map(Syntaxes::canonical);
        for (int other = 0; other < list.columns().size(); other++) {
            BoundQuery.Form form = list.columns().get(other).form();
            if (other != column
                    && form != BoundQuery.Form.SECTION
                    && list.outputs().get(other).equals(list.outputs().get(column))) {
                followers.put(other, List.of());
            } else if (form == BoundQuery.Form.VALUE
                    && own.get() instanceof Syntax.Path start
                    && list.written(other).map(Syntaxes::canonical).orElse(start) instanceof Syntax.Path path
                    && Objects.equals(path.base(), start.base())
                    && path.names().size() > start.names().size()
                    && path.names().subList(0, start.names().size()).equals(start.names())) {
                followers.put(
                        other,
                        path.names().stream()
                                .skip(start.names().size())
                                .map(Syntax.Name::text)
                                .toList());
            }
        }
        return new BoundStatement.Grouping(
                column, written.levels(), written.periods().isEmpty() ? null : periods(written.periods()), followers);
    }

    private BoundStatement.Periods periods(List<Syntax> written) {
        if (written.size() > 3) {
            throw binder.source.failure(
                    written.get(3).at(), Message.ARGUMENT_COUNT.of("PERIODS", "1–3", written.size()));
        }
        IntFunction<Integer> bound = index -> list.columnOf(
                index < written.size()
                        ? binder.expressions.typed(written.get(index), new Block(null), Primitive.DATE)
                        : new Expr.Constant(Value.NULL));
        return new BoundStatement.Periods(binder.literals.period(written.get(0)), bound.apply(1), bound.apply(2));
    }

    private Optional<Syntax> overRows(Syntax part) {
        if (part instanceof Syntax.Call call && binder.expressions.isAggregate(call)) {
            return Optional.of(new Syntax.Call(
                    call.function(),
                    call.distinct(),
                    call.star(),
                    call.operands().stream()
                            .<Syntax>map(operand -> named("a", arguments, operand))
                            .toList(),
                    call.at()));
        }
        if (part instanceof Syntax.Call call && binder.literals.isLiteral(call)) {
            return Optional.of(part);
        }
        if (part instanceof Syntax.Call call && binder.expressions.periodIndex(call) >= 0) {
            return Optional.of(new Syntax.Call(
                    call.function(),
                    call.distinct(),
                    call.star(),
                    IntStream.range(0, call.operands().size())
                            .mapToObj(index -> index == binder.expressions.periodIndex(call)
                                    ? call.operands().get(index)
                                    : Syntaxes.replace(call.operands().get(index), this::overRows))
                            .toList(),
                    call.at()));
        }
        return part instanceof Syntax.Path path && path.base() == null
                ? Optional.of(named("k", keys, part))
                : Optional.empty();
    }

    private Syntax named(String prefix, List<Integer> known, Syntax value) {
        int column = columns.applyAsInt(value);
        if (!known.contains(column)) {
            known.add(column);
        }
        return Syntaxes.path(prefix + known.indexOf(column), value.at());
    }

    private int target(QuerySyntax.Output value) {
        Syntax named = value.alias() != null
                ? Syntaxes.path(value.alias().text(), value.alias().at())
                : value.value() instanceof Syntax.Call call
                                && binder.expressions.isAggregate(call)
                                && call.operands().size() == 1
                        ? call.operands().get(0)
                        : value.value();
        if (list.column(named, "").isEmpty()) {
            throw binder.source.failure(named.at(), QueryMessage.TOTAL_HAS_NO_COLUMN.of());
        }
        return columns.applyAsInt(named);
    }

    private BoundQuery query(List<QuerySyntax.Item> items) {
        List<BoundQuery.Column> given = new ArrayList<>(List.of(new BoundQuery.Column(List.of(NUMBER), Types.NUMBER)));
        IntStream.range(0, keys.size())
                .forEach(index -> given.add(new BoundQuery.Column(
                        List.of("k" + index),
                        list.columns().get(keys.get(index)).types())));
        List<Syntax> groupBy = given.stream()
                .<Syntax>map(column -> Syntaxes.path(column.name(), 0))
                .toList();
        IntStream.range(0, arguments.size())
                .forEach(index -> given.add(new BoundQuery.Column(
                        List.of("a" + index),
                        list.columns().get(arguments.get(index)).types())));
        binder.sources.provide(
                BoundStatement.Totals.ROWS,
                block -> new Occurrence.Nested(block, new BoundQuery.Given(BoundStatement.Totals.ROWS, given, true)));
        return binder.query(
                new QuerySyntax(
                        false,
                        List.of(new QuerySyntax.Select(
                                false,
                                null,
                                items,
                                new QuerySyntax.Given(new Syntax.Name(BoundStatement.Totals.ROWS, 0), null),
                                null,
                                List.of(groupBy),
                                null,
                                0)),
                        0,
                        List.of()),
                null);
    }
}
