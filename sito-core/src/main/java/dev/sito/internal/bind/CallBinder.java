package dev.sito.internal.bind;

import dev.sito.internal.model.Primitive;
import dev.sito.internal.model.Types;
import dev.sito.internal.parse.Syntax;
import dev.sito.internal.text.Language;
import dev.sito.internal.text.Message;
import dev.sito.internal.text.Source;
import dev.sito.internal.text.Spelled;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Binds calls of functions and aggregates. */
final class CallBinder {
    private final Language language;
    private final Source source;
    private final Paths paths;
    private final ExpressionBinder expressions;

    CallBinder(Language language, Source source, Paths paths, ExpressionBinder expressions) {
        this.language = language;
        this.source = source;
        this.paths = paths;
        this.expressions = expressions;
    }

    Expr bind(Syntax.Call call, Block block) {
        Builtin function = Spelled.find(Builtin.values(), call.function(), language)
                .orElseThrow(() -> source.failure(call.at(), Message.UNKNOWN_FUNCTION.of(call.function()))
                        .suggesting(call.function(), Spelled.spellings(Builtin.values(), language)));
        if ((call.star() && (function != Builtin.COUNT || call.distinct()))
                || (call.distinct() && function != Builtin.COUNT)) {
            throw source.failure(call.at(), Message.ONLY_COUNT.of());
        }
        return switch (function) {
            case COUNT, SUM, MIN, MAX, AVG -> aggregate(function, call, block);
            case BEGINOFPERIOD, ENDOFPERIOD -> withPeriod(function, call, block, 1, Types.DATE, Primitive.DATE);
            case DATEADD -> withPeriod(function, call, block, 1, Types.DATE, Primitive.DATE, Primitive.NUMBER);
            case DATEDIFF -> withPeriod(function, call, block, 2, Types.NUMBER, Primitive.DATE, Primitive.DATE);
            case SUBSTRING ->
                new Expr.Call(
                        function,
                        typed(arguments(call, 3), block, Primitive.STRING, Primitive.NUMBER, Primitive.NUMBER),
                        null,
                        Types.STRING);
            case VALUETYPE ->
                new Expr.Call(
                        function,
                        List.of(expressions.value(arguments(call, 1).get(0), block)),
                        null,
                        Types.of(Primitive.TYPE));
            case ISNULL -> {
                List<Expr> operands = arguments(call, 2).stream()
                        .map(operand -> expressions.value(operand, block))
                        .toList();
                yield new Expr.Call(
                        function,
                        operands,
                        null,
                        operands.get(0).types().union(operands.get(1).types()));
            }
            case YEAR, QUARTER, MONTH, DAYOFYEAR, DAY, WEEK, WEEKDAY, HOUR, MINUTE, SECOND ->
                new Expr.Call(function, typed(arguments(call, 1), block, Primitive.DATE), null, Types.NUMBER);
            case VALUE, TYPE, DATETIME -> throw new IllegalStateException(function + " is a literal");
        };
    }

    private Expr aggregate(Builtin function, Syntax.Call call, Block block) {
        if (!block.takesAggregates || block.inAggregate) {
            throw source.failure(call.at(), Message.AGGREGATE_MISPLACED.of(call.function()));
        }
        if (call.star()) {
            return new Expr.Aggregate(function, false, null, block, Types.NUMBER);
        }
        Syntax written = arguments(call, 1).get(0);
        int mark = paths.mark();
        block.inAggregate = true;
        Expr argument = function == Builtin.SUM || function == Builtin.AVG
                ? expressions.typed(written, block, Primitive.NUMBER)
                : expressions.value(written, block);
        block.inAggregate = false;
        // SQL would hand such an aggregate to the outer query.
        if (paths.homeSince(mark, block).filter(home -> home != block).isPresent()) {
            throw source.failure(call.at(), Message.AGGREGATE_OF_OUTER.of(call.function()));
        }
        return new Expr.Aggregate(
                function,
                call.distinct(),
                argument,
                block,
                function == Builtin.MIN || function == Builtin.MAX ? argument.types() : Types.NUMBER);
    }

    private Expr withPeriod(
            Builtin function, Syntax.Call call, Block block, int periodIndex, Types result, Primitive... types) {
        List<Syntax> arguments = new ArrayList<>(arguments(call, types.length + 1));
        Syntax unit = arguments.remove(periodIndex);
        String name = unit instanceof Syntax.Path path && path.base() == null ? Syntax.Name.joined(path.names()) : "";
        Period period = Spelled.find(Period.values(), name, language)
                .orElseThrow(() -> source.failure(unit.at(), Message.NOT_A_PERIOD.of(Arrays.asList(Period.values())))
                        .suggesting(name, Spelled.spellings(Period.values(), language)));
        return new Expr.Call(function, typed(arguments, block, types), period, result);
    }

    private List<Expr> typed(List<Syntax> arguments, Block block, Primitive... types) {
        return IntStream.range(0, types.length)
                .mapToObj(index -> expressions.typed(arguments.get(index), block, types[index]))
                .toList();
    }

    private List<Syntax> arguments(Syntax.Call call, int count) {
        if (call.operands().size() != count) {
            throw source.failure(
                    call.at(),
                    Message.ARGUMENT_COUNT.of(
                            call.function(), count, call.operands().size()));
        }
        return call.operands();
    }
}
