package dev.sito.internal.bind;

import dev.sito.internal.model.Domain;
import dev.sito.internal.model.Primitive;
import dev.sito.internal.model.Type;
import dev.sito.internal.model.Types;
import dev.sito.internal.model.Value;
import dev.sito.internal.parse.Syntax;
import dev.sito.internal.parse.Syntax.Operator;
import dev.sito.internal.text.Language;
import dev.sito.internal.text.Message;
import dev.sito.internal.text.Source;
import dev.sito.internal.text.Spelled;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Binds expressions and checks their types. */
final class ExpressionBinder {
    private final Language language;
    private final Source source;
    private final Parameters parameters;
    private final Literals literals;
    private final Paths paths;
    private final Binder queries;
    private final CallBinder calls;

    ExpressionBinder(
            Language language, Source source, Parameters parameters, Literals literals, Paths paths, Binder queries) {
        this.language = language;
        this.source = source;
        this.parameters = parameters;
        this.literals = literals;
        this.paths = paths;
        this.queries = queries;
        this.calls = new CallBinder(language, source, paths, this);
    }

    Expr condition(Syntax syntax, Block block) {
        return typed(syntax, block, Primitive.BOOLEAN);
    }

    /** An expression that can have the type. Where a value turns out to have another, it counts as NULL. */
    Expr typed(Syntax syntax, Block block, Primitive type) {
        return require(value(syntax, block), type, syntax);
    }

    Expr value(Syntax syntax, Block block) {
        Expr value = valueOrList(syntax, block);
        if (value.types().has(Primitive.LIST)) {
            throw source.failure(syntax.at(), Message.LIST_OUTSIDE_IN.of());
        }
        return value;
    }

    boolean holdsAggregate(Syntax syntax) {
        if (syntax instanceof Syntax.Call call
                && Spelled.find(Builtin.values(), call.function(), language)
                        .filter(Builtin::isAggregate)
                        .isPresent()) {
            return true;
        }
        for (Syntax operand : syntax.operands()) {
            if (holdsAggregate(operand)) {
                return true;
            }
        }
        return false;
    }

    private Expr valueOrList(Syntax syntax, Block block) {
        int mark = paths.mark();
        Expr value = bind(syntax, block);
        if (block.speaksOfGroups() && paths.mark() > mark && block.isGroupKey(Exprs.ofRows(value, block))) {
            paths.groupedSince(mark, block);
            return block.groupKey(Exprs.ofRows(value, block), block);
        }
        return value;
    }

    private Expr bind(Syntax syntax, Block block) {
        if (syntax instanceof Syntax.Literal literal) {
            return new Expr.Constant(literal.value());
        }
        if (syntax instanceof Syntax.Parameter parameter) {
            return source.locating(parameter.at(), () -> parameters.bind(parameter.name()));
        }
        if (syntax instanceof Syntax.Path path) {
            return path(path, block);
        }
        if (syntax instanceof Syntax.Operation operation) {
            return operation(operation, block);
        }
        if (syntax instanceof Syntax.Call call) {
            Optional<Value> constant = literals.evaluate(call);
            return constant.isPresent() ? new Expr.Constant(constant.get()) : calls.bind(call, block);
        }
        if (syntax instanceof Syntax.Case choice) {
            return choice(choice, block);
        }
        if (syntax instanceof Syntax.Cast cast) {
            return cast(cast, block);
        }
        if (syntax instanceof Syntax.Refs refs) {
            return new Expr.Refs(value(refs.value(), block), literals.referenceType(refs.table()));
        }
        return inQuery((Syntax.InQuery) syntax, block);
    }

    private Expr path(Syntax.Path path, Block block) {
        if (path.base() == null) {
            return paths.bind(path.names(), block);
        }
        int mark = paths.mark();
        Expr base = value(path.base(), block);
        return paths.follow(base, path.names(), paths.homeSince(mark, block).orElse(block), block);
    }

    private Expr operation(Syntax.Operation operation, Block block) {
        Operator operator = operation.operator();
        List<Syntax> written = operation.operands();
        if (operator == Operator.TUPLE) {
            throw source.failure(operation.at(), Message.TUPLE_OUTSIDE_IN.of());
        }
        if (operator == Operator.LIKE) {
            return like(written, block);
        }
        List<Expr> operands = new ArrayList<>();
        for (Syntax operand : written) {
            operands.add(
                    operator == Operator.IN && !operands.isEmpty()
                            ? valueOrList(operand, block)
                            : value(operand, block));
        }
        Primitive required = switch (operator) {
            case AND, OR, NOT -> Primitive.BOOLEAN;
            case ADD -> isConcatenation(operands) ? Primitive.STRING : Primitive.NUMBER;
            case NEGATE, SUBTRACT, MULTIPLY, DIVIDE -> Primitive.NUMBER;
            default -> null;
        };
        for (int index = 0; required != null && index < operands.size(); index++) {
            require(operands.get(index), required, written.get(index));
        }
        return new Expr.Operation(operator, operands, required == null ? Types.BOOLEAN : Types.of(required));
    }

    private static boolean isConcatenation(List<Expr> operands) {
        return operands.stream()
                .anyMatch(operand -> operand.types().has(Primitive.STRING)
                        && !operand.types().has(Primitive.NUMBER));
    }

    private Expr like(List<Syntax> operands, Block block) {
        Expr text = typed(operands.get(0), block, Primitive.STRING);
        Expr pattern = knownText(operands.get(1))
                .<Expr>map(known -> new Expr.Constant(Value.of(known)))
                .orElseGet(() -> typed(operands.get(1), block, Primitive.STRING));
        if (operands.size() == 2) {
            return new Expr.Like(text, pattern, "");
        }
        return new Expr.Like(
                text,
                pattern,
                knownText(operands.get(2))
                        .filter(escape -> escape.length() == 1)
                        .orElseThrow(() -> source.failure(operands.get(2).at(), Message.BAD_ESCAPE.of())));
    }

    /** A string made of literals and parameters alone. Knowing a pattern lets the plan choose the fastest way to match. */
    private Optional<String> knownText(Syntax syntax) {
        if (syntax instanceof Syntax.Operation sum && sum.operator() == Operator.ADD) {
            return knownText(sum.operands().get(0))
                    .flatMap(left -> knownText(sum.operands().get(1)).map(right -> left + right));
        }
        Value value = syntax instanceof Syntax.Literal literal ? literal.value() : Value.NULL;
        if (syntax instanceof Syntax.Parameter parameter) {
            value = source.locating(parameter.at(), () -> parameters.value(parameter.name()));
        }
        return value instanceof Value.Str string ? Optional.of(string.value()) : Optional.empty();
    }

    private Expr choice(Syntax.Case choice, Block block) {
        Expr subject = choice.subject() == null ? null : value(choice.subject(), block);
        List<Expr.When> branches = new ArrayList<>();
        for (Syntax.When when : choice.branches()) {
            branches.add(new Expr.When(
                    subject == null ? condition(when.condition(), block) : value(when.condition(), block),
                    value(when.result(), block)));
        }
        Expr otherwise = choice.otherwise() == null ? new Expr.Constant(Value.NULL) : value(choice.otherwise(), block);
        return new Expr.Case(
                subject,
                branches,
                otherwise,
                Types.union(branches.stream().map(when -> when.result().types()).toList())
                        .union(otherwise.types()));
    }

    private Expr cast(Syntax.Cast cast, Block block) {
        Expr value = value(cast.value(), block);
        Type type = literals.type(cast.type().names());
        List<Integer> sizes = cast.type().sizes();
        boolean fits = sizes.isEmpty()
                || (type == Primitive.STRING && sizes.size() == 1)
                || (type == Primitive.NUMBER
                        && sizes.size() <= 2
                        && Domain.isNumberSize(sizes.get(0), sizes.size() == 2 ? sizes.get(1) : 0));
        if (!fits) {
            throw source.failure(cast.type().names().get(0).at(), Message.BAD_SIZES.of(type, sizes));
        }
        if (type instanceof Primitive
                && !value.types().has(type)
                && !value.types().isEmpty()
                && !value.types().has(Primitive.UNDEFINED)) {
            throw source.failure(cast.at(), Message.CAST_DOES_NOT_CONVERT.of(value.types(), type));
        }
        return new Expr.Cast(value, type, sizes);
    }

    private Expr inQuery(Syntax.InQuery in, Block block) {
        List<Expr> values =
                in.operands().stream().map(operand -> value(operand, block)).toList();
        BoundQuery query = queries.query(in.query(), block);
        if (query.columns().size() != values.size()) {
            throw source.failure(in.at(), Message.IN_WIDTH.of(query.columns().size(), values.size()));
        }
        return new Expr.InQuery(values, query);
    }

    private Expr require(Expr value, Primitive type, Syntax syntax) {
        if (!value.types().has(type) && !value.types().isEmpty()) {
            throw source.failure(syntax.at(), Message.WRONG_TYPE.of(type, value.types()));
        }
        return value;
    }
}
