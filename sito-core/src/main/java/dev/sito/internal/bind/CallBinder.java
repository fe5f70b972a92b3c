package dev.sito.internal.bind;

import dev.sito.internal.model.Primitive;
import dev.sito.internal.model.Types;
import dev.sito.internal.model.Value;
import dev.sito.internal.parse.Syntax;
import dev.sito.internal.text.Language;
import dev.sito.internal.text.Message;
import dev.sito.internal.text.QueryMessage;
import dev.sito.internal.text.Source;
import dev.sito.internal.text.Spelled;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;

/** Binds calls of functions and aggregates. */
final class CallBinder {
    private static final Primitive[] STRING = {Primitive.STRING};
    private static final Primitive[] NUMBER = {Primitive.NUMBER};

    private final Binder binder;
    private final Language language;
    private final Source source;
    private final ExpressionBinder expressions;

    CallBinder(Binder binder, ExpressionBinder expressions) {
        this.binder = binder;
        this.language = binder.metadata.language();
        this.source = binder.source;
        this.expressions = expressions;
    }

    /** A presentation comes back as it is written. */
    Expr bind(Syntax.Call call, Block block) {
        if (binder.origin == Binder.Origin.GENERATED && call.function().equals(Expr.Running.NAME)) {
            return running(call, block);
        }
        Builtin function = Spelled.find(Builtin.values(), call.function(), language)
                .orElseThrow(() -> source.failure(call.at(), Message.UNKNOWN_FUNCTION.of(call.function()))
                        .suggesting(call.function(), Spelled.spellings(Builtin.values(), language)));
        if ((call.star() && (function != Builtin.COUNT || call.distinct()))
                || (call.distinct() && !function.isAggregate())) {
            throw source.failure(call.at(), Message.ONLY_COUNT.of());
        }
        return switch (function) {
            case COUNT, SUM, MIN, MAX, AVG -> aggregate(function, call, block);
            case BEGINOFPERIOD, ENDOFPERIOD -> withPeriod(function, call, block, Types.DATE, Primitive.DATE);
            case DATEADD -> withPeriod(function, call, block, Types.DATE, Primitive.DATE, Primitive.NUMBER);
            case DATEDIFF -> withPeriod(function, call, block, Types.NUMBER, Primitive.DATE, Primitive.DATE);
            case YEAR, QUARTER, MONTH, DAYOFYEAR, DAY, WEEK, WEEKDAY, HOUR, MINUTE, SECOND ->
                plain(function, call, block, Types.NUMBER, Primitive.DATE);
            case SUBSTRING ->
                plain(function, call, block, Types.STRING, Primitive.STRING, Primitive.NUMBER, Primitive.NUMBER);
            case TRIML, TRIMR, TRIMALL, UPPER, LOWER -> plain(function, call, block, Types.STRING, STRING);
            case LEFT, RIGHT -> plain(function, call, block, Types.STRING, Primitive.STRING, Primitive.NUMBER);
            case STRREPLACE ->
                plain(function, call, block, Types.STRING, Primitive.STRING, Primitive.STRING, Primitive.STRING);
            case STRINGLENGTH -> plain(function, call, block, Types.NUMBER, STRING);
            case STRFIND -> plain(function, call, block, Types.NUMBER, Primitive.STRING, Primitive.STRING);
            case ACOS, ASIN, ATAN, COS, SIN, TAN, EXP, LOG, LOG10, SQRT, INT ->
                plain(function, call, block, Types.NUMBER, NUMBER);
            case POW -> plain(function, call, block, Types.NUMBER, Primitive.NUMBER, Primitive.NUMBER);
            case ROUND ->
                plain(
                        function,
                        call,
                        block,
                        Types.NUMBER,
                        call.operands().size() == 1 ? NUMBER : new Primitive[] {Primitive.NUMBER, Primitive.NUMBER});
            case VALUETYPE -> new Expr.Call(function, any(arguments(call, 1), block), null, Types.of(Primitive.TYPE));
            case UUID -> new Expr.Call(function, any(arguments(call, 1), block), null, Types.of(Primitive.UUID));
            case STOREDDATASIZE ->
                new Expr.Call(
                        function,
                        any(arguments(call, Math.max(1, call.operands().size())), block),
                        null,
                        Types.NUMBER);
            case STRING, PRESENTATION, REFPRESENTATION ->
                new Expr.Presentation(any(arguments(call, 1), block).get(0), function == Builtin.REFPRESENTATION);
            case ISNULL -> {
                List<Expr> operands = expressions.alike(arguments(call, 2), block);
                yield new Expr.Call(
                        function,
                        operands,
                        null,
                        operands.get(0).types().union(operands.get(1).types()));
            }
            case GROUPEDBY -> groupedBy(call, block);
            case RECORDAUTONUMBER ->
                throw source.failure(call.at(), QueryMessage.AUTONUMBER_MISPLACED.of(call.function()));
            case VALUE, TYPE, DATETIME, POINT_IN_TIME ->
                throw new IllegalStateException(function + " is bound elsewhere");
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
        int mark = binder.paths.mark();
        block.inAggregate = true;
        Expr argument = function == Builtin.SUM || function == Builtin.AVG
                ? expressions.typed(written, block, Primitive.NUMBER)
                : expressions.value(written, block);
        block.inAggregate = false;
        // SQL would hand such an aggregate to the outer query.
        if (binder.paths.homeSince(mark, block).filter(home -> home != block).isPresent()) {
            throw source.failure(call.at(), Message.AGGREGATE_OF_OUTER.of(call.function()));
        }
        return new Expr.Aggregate(
                function,
                call.distinct(),
                argument,
                block,
                function == Builtin.MIN || function == Builtin.MAX ? argument.types() : Types.NUMBER);
    }

    /** Each grouping set is bound apart, so the answer is known. */
    private Expr groupedBy(Syntax.Call call, Block block) {
        Syntax written = arguments(call, 1).get(0);
        boolean speaksOfGroups = block.takesAggregates && !block.inAggregate;
        block.inAggregate = true;
        Expr key = expressions.value(written, block);
        block.inAggregate = !speaksOfGroups;
        if (!speaksOfGroups || !block.isGroupKey(key)) {
            throw source.failure(call.at(), QueryMessage.NOT_A_GROUP_KEY.of(call.function()));
        }
        return new Expr.Constant(Value.of(!block.absentKeys.contains(key)));
    }

    /** Takes the value, how many of the rest divide the rows, and then those that order them. */
    private Expr running(Syntax.Call call, Block block) {
        List<Expr> operands = any(call.operands(), block);
        int ordered = 2
                + ((Value.Num) ((Expr.Constant) operands.get(1)).value())
                        .value()
                        .intValueExact();
        return new Expr.Running(
                operands.get(0), operands.subList(2, ordered), operands.subList(ordered, operands.size()));
    }

    private Expr withPeriod(Builtin function, Syntax.Call call, Block block, Types result, Primitive... types) {
        List<Syntax> arguments = new ArrayList<>(arguments(call, types.length + 1));
        Period period = binder.literals.period(arguments.remove(function.periodIndex()));
        return new Expr.Call(function, typed(arguments, block, types), period, result);
    }

    private Expr plain(Builtin function, Syntax.Call call, Block block, Types result, Primitive... types) {
        return new Expr.Call(function, typed(arguments(call, types.length), block, types), null, result);
    }

    private List<Expr> any(List<Syntax> arguments, Block block) {
        return arguments.stream()
                .map(argument -> expressions.value(argument, block))
                .toList();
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
