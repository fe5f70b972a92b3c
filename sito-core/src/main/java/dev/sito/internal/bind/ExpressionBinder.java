package dev.sito.internal.bind;

import dev.sito.internal.model.Domain;
import dev.sito.internal.model.Primitive;
import dev.sito.internal.model.Type;
import dev.sito.internal.model.Types;
import dev.sito.internal.model.Value;
import dev.sito.internal.parse.Syntax;
import dev.sito.internal.parse.Syntax.Operator;
import dev.sito.internal.text.Budget;
import dev.sito.internal.text.Language;
import dev.sito.internal.text.Message;
import dev.sito.internal.text.QueryMessage;
import dev.sito.internal.text.Source;
import dev.sito.internal.text.Spelled;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Binds expressions and checks their types. */
final class ExpressionBinder {
    private final Language language;
    private final Source source;
    private final Parameters parameters;
    private final Literals literals;
    private final Paths paths;
    private final Binder binder;
    private final CallBinder calls;
    private final Memberships memberships;

    ExpressionBinder(Binder binder) {
        this.language = binder.metadata.language();
        this.source = binder.source;
        this.parameters = binder.parameters;
        this.literals = binder.literals;
        this.paths = binder.paths;
        this.binder = binder;
        this.calls = new CallBinder(binder, this);
        this.memberships = new Memberships(binder);
    }

    List<BoundStatement.Seeds> hierarchies() {
        return memberships.hierarchies();
    }

    Expr condition(Syntax syntax, Block block) {
        return typed(syntax, block, Primitive.BOOLEAN);
    }

    /** An expression that can have the type. Where a value turns out to have another, it counts as NULL. */
    Expr typed(Syntax syntax, Block block, Primitive type) {
        return require(beside(syntax, block, Types.of(type)), type, syntax);
    }

    Expr value(Syntax syntax, Block block) {
        return beside(syntax, block, Types.NONE);
    }

    /** A value that is to meet one of the {@code expected} types, which tell what a parameter with no value might be. */
    Expr beside(Syntax syntax, Block block, Types expected) {
        return single(asText(bind(syntax, block, expected, Parameters.Sort.VALUE), block, syntax.at()), syntax);
    }

    /** Values that meet each other. */
    List<Expr> alike(List<Syntax> written, Block block) {
        List<Optional<Expr>> others = written.stream()
                .map(operand -> operand instanceof Syntax.Parameter
                        ? Optional.<Expr>empty()
                        : Optional.of(value(operand, block)))
                .toList();
        Types expected = Types.union(
                others.stream().flatMap(Optional::stream).map(Expr::types).toList());
        return IntStream.range(0, written.size())
                .mapToObj(index -> others.get(index).orElseGet(() -> beside(written.get(index), block, expected)))
                .toList();
    }

    /** What stands inside IN (…), after {@code value}. It may be a list or a table. */
    Expr listItem(Syntax syntax, Block block, Expr value) {
        return asText(bind(syntax, block, value.types(), Parameters.Sort.LIST), block, syntax.at());
    }

    /** For a whole column. */
    Expr valueOrPresentation(Syntax syntax, Block block) {
        return single(bind(syntax, block, Types.NONE, Parameters.Sort.VALUE), syntax);
    }

    /** Makes the database work a presentation out. Any other value stays as it is. */
    Expr asText(Expr value, Block block, int at) {
        if (!(value instanceof Expr.Presentation presentation)) {
            return value;
        }
        return new Texts(binder, block, Exprs.home(presentation.value()).orElse(block), at).of(presentation);
    }

    boolean holdsAggregate(Syntax syntax) {
        if (syntax instanceof Syntax.Call call && isAggregate(call)) {
            return true;
        }
        for (Syntax operand : syntax.operands()) {
            if (holdsAggregate(operand)) {
                return true;
            }
        }
        return false;
    }

    boolean isAggregate(Syntax.Call call) {
        return function(call).filter(Builtin::isAggregate).isPresent();
    }

    boolean isAutonumber(Syntax syntax) {
        return syntax instanceof Syntax.Call call
                && call.operands().isEmpty()
                && function(call).equals(Optional.of(Builtin.RECORDAUTONUMBER));
    }

    int periodIndex(Syntax.Call call) {
        return function(call).map(Builtin::periodIndex).orElse(-1);
    }

    private Optional<Builtin> function(Syntax.Call call) {
        return Spelled.find(Builtin.values(), call.function(), language);
    }

    private Expr single(Expr value, Syntax syntax) {
        if (value.types().has(Primitive.LIST) || value.types().has(Primitive.TABLE)) {
            throw source.failure(syntax.at(), Message.LIST_OUTSIDE_IN.of());
        }
        return value;
    }

    private Expr bind(Syntax syntax, Block block, Types expected, Parameters.Sort sort) {
        if (syntax instanceof Syntax.Parameter parameter) {
            Type type = expected.all().stream()
                    .filter(candidate -> candidate != Primitive.UNDEFINED)
                    .min(Type.ORDER)
                    .orElse(null);
            return source.locating(
                    parameter.at(), () -> parameters.bind(parameter.name(), new Parameters.Use(block, type, sort)));
        }
        int mark = paths.mark();
        Expr value = bind(syntax, block);
        if (block.speaksOfGroups() && paths.mark() > mark) {
            // A presentation that is a key of the grouping was bound there as its text.
            Expr ofRows = value instanceof Expr.Presentation && paths.hasUngroupedSince(mark, block)
                    ? block.beforeGrouping(() -> asText(Exprs.ofRows(value, block), block, syntax.at()))
                    : Exprs.ofRows(value, block);
            if (block.isGroupKey(ofRows)) {
                paths.groupedSince(mark, block);
                return block.groupKey(ofRows, block);
            }
        }
        return value;
    }

    private Expr bind(Syntax syntax, Block block) {
        Budget.checkCurrent();
        if (syntax instanceof Syntax.Literal literal) {
            return new Expr.Constant(literal.value());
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
        if (syntax instanceof Syntax.InHierarchy in) {
            return memberships.inHierarchy(in, block);
        }
        Syntax.InQuery in = (Syntax.InQuery) syntax;
        return memberships.inQuery(values(in.operands(), block), binder.query(in.query(), block), in.at());
    }

    private List<Expr> values(List<Syntax> written, Block block) {
        return written.stream().map(operand -> value(operand, block)).toList();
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
        if (operator == Operator.IN) {
            return in(operation, block);
        }
        List<Expr> operands = switch (operator) {
            case AND, OR, NOT ->
                written.stream()
                        .map(operand -> beside(operand, block, Types.BOOLEAN))
                        .toList();
            case NEGATE, SUBTRACT, MULTIPLY, DIVIDE ->
                written.stream()
                        .map(operand -> beside(operand, block, Types.NUMBER))
                        .toList();
            default -> alike(written, block);
        };
        boolean pointsInTime = operands.stream().anyMatch(PointsInTime::is);
        for (int index = 0; pointsInTime && index < operands.size(); index++) {
            // It would be greater than every date.
            if (operands.get(index).types().has(Primitive.DATE)) {
                throw source.failure(written.get(index).at(), QueryMessage.POINT_IS_NOT_DATE.of());
            }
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

    private Expr in(Syntax.Operation in, Block block) {
        Syntax first = in.operands().get(0);
        boolean tuple = first instanceof Syntax.Operation operation && operation.operator() == Operator.TUPLE;
        List<Expr> values = values(tuple ? first.operands() : List.of(first), block);
        List<Expr> operands = new ArrayList<>(values.subList(0, 1));
        for (Syntax item : in.operands().subList(1, in.operands().size())) {
            Expr bound =
                    tuple ? bind(item, block, Types.NONE, Parameters.Sort.TABLE) : listItem(item, block, values.get(0));
            if (bound instanceof Expr.TableParameter parameter && in.operands().size() == 2) {
                return memberships.inTable(values, parameter.table(), block, in.at());
            }
            if (tuple || bound instanceof Expr.TableParameter) {
                throw source.failure(item.at(), Message.TUPLE_OUTSIDE_IN.of());
            }
            operands.add(bound);
        }
        return new Expr.Operation(Operator.IN, operands, Types.BOOLEAN);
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
                    subject == null
                            ? condition(when.condition(), block)
                            : beside(when.condition(), block, subject.types()),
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

    Expr require(Expr value, Primitive type, Syntax syntax) {
        if (!value.types().has(type) && !value.types().isEmpty()) {
            throw source.failure(syntax.at(), Message.WRONG_TYPE.of(type, value.types()));
        }
        return value;
    }
}
