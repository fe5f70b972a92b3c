package dev.sito.internal.plan;

import static dev.sito.internal.plan.Scalars.call;
import static java.util.Objects.requireNonNull;

import dev.sito.internal.bind.Builtin;
import dev.sito.internal.bind.Expr;
import dev.sito.internal.model.Primitive;
import dev.sito.internal.model.Type;
import dev.sito.internal.model.Types;
import dev.sito.internal.model.Value;
import dev.sito.internal.parse.Syntax;
import dev.sito.internal.plan.Scalar.Reduction;
import dev.sito.internal.text.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lowers expressions to the parts of their values. */
final class ValuePlanner {
    private final Planner planner;

    ValuePlanner(Planner planner) {
        this.planner = planner;
    }

    Scalar condition(Expr value) {
        return parts(value).narrow(Primitive.BOOLEAN);
    }

    Parts parts(Expr value) {
        Parts parts = lower(value);
        Trees.checkSize(walker -> parts.byPart().values().forEach(walker::scalar));
        return parts;
    }

    private Parts lower(Expr value) {
        Budget.checkCurrent();
        if (value instanceof Expr.Constant constant) {
            return Parts.constant(constant.value());
        }
        if (value instanceof Expr.Parameter parameter) {
            return Parts.of(parameter.type(), new Scalar.Slot(parameter.name(), parameter.type()));
        }
        if (value instanceof Expr.FieldOf field) {
            return planner.field(field.occurrence(), field.field());
        }
        if (value instanceof Expr.ColumnOf column) {
            return column(column);
        }
        if (value instanceof Expr.GroupKey key) {
            return parts(key.value()).map(planner.groups(key.block())::key);
        }
        if (value instanceof Expr.OneOf oneOf) {
            return firstNotNull(oneOf.choices(), oneOf.types());
        }
        if (value instanceof Expr.Case choice) {
            return choice(choice);
        }
        if (value instanceof Expr.Aggregate aggregate) {
            return aggregate(aggregate, planner.groups(aggregate.block()));
        }
        if (value instanceof Expr.Call call && call.function() == Builtin.ISNULL) {
            return firstNotNull(call.operands(), call.types());
        }
        return Parts.of(value.types().single(), single(value));
    }

    private Scalar single(Expr value) {
        if (value instanceof Expr.Operation operation) {
            return operation(operation);
        }
        if (value instanceof Expr.Call call) {
            return function(call);
        }
        if (value instanceof Expr.Cast cast) {
            return cast(cast);
        }
        if (value instanceof Expr.Running running) {
            return new Scalar.Window(
                    Reduction.SUM,
                    as(Primitive.NUMBER, running.value()),
                    running.partition().stream()
                            .flatMap(key -> Comparisons.keys(parts(key)).stream())
                            .toList(),
                    running.order().stream()
                            .flatMap(key -> Comparisons.sortKeys(parts(key)).stream())
                            .toList());
        }
        if (value instanceof Expr.Refs refs) {
            return parts(refs.value()).hasType(refs.type());
        }
        if (value instanceof Expr.Like like) {
            return Likes.like(as(Primitive.STRING, like.text()), as(Primitive.STRING, like.pattern()), like.escape());
        }
        return inQuery((Expr.InQuery) value);
    }

    private Parts column(Expr.ColumnOf column) {
        Alias alias = planner.alias(column.occurrence());
        int first = column.occurrence().before(column.index()).stream()
                .mapToInt(before -> Part.of(before.types()).size())
                .sum();
        List<Part> own = Part.of(column.types());
        return Parts.of(column.types(), part -> new Scalar.Output(alias, first + own.indexOf(part), part));
    }

    private Parts firstNotNull(List<Expr> choices, Types types) {
        List<Parts> widened =
                choices.stream().map(choice -> parts(choice).widen(types)).toList();
        return Parts.of(
                types,
                part -> call(
                        Op.COALESCE,
                        widened.stream().map(choice -> choice.get(part)).toList()));
    }

    private Parts choice(Expr.Case choice) {
        Parts subject = choice.subject() == null ? null : parts(choice.subject());
        List<Scalar> conditions = new ArrayList<>();
        List<Parts> results = new ArrayList<>();
        for (Expr.When when : choice.branches()) {
            conditions.add(
                    subject == null
                            ? condition(when.condition())
                            : Comparisons.equal(subject, parts(when.condition())));
            results.add(parts(when.result()).widen(choice.types()));
        }
        Parts otherwise = parts(choice.otherwise()).widen(choice.types());
        return Parts.of(
                choice.types(),
                part -> Scalars.choice(
                        IntStream.range(0, results.size())
                                .mapToObj(index -> new Scalar.When(
                                        conditions.get(index),
                                        results.get(index).get(part)))
                                .toList(),
                        otherwise.get(part)));
    }

    private Scalar operation(Expr.Operation operation) {
        List<Expr> operands = operation.operands();
        if (operation.operator() == Syntax.Operator.IN) {
            return in(parts(operands.get(0)), operands.subList(1, operands.size()));
        }
        List<Parts> all = new ArrayList<>();
        for (Expr operand : operands) {
            all.add(parts(operand));
        }
        Parts first = all.get(0);
        Parts last = all.get(all.size() - 1);
        Type type = operation.types().single();
        return switch (operation.operator()) {
            case AND, OR, NOT, SUBTRACT, MULTIPLY, DIVIDE ->
                call(
                        Op.valueOf(operation.operator().name()),
                        all.stream().map(operand -> operand.narrow(type)).toList());
            case ADD -> call(type == Primitive.STRING ? Op.CONCAT : Op.ADD, first.narrow(type), last.narrow(type));
            case NEGATE -> call(Op.SUBTRACT, Scalars.number(0), first.narrow(type));
            case EQUAL -> Comparisons.equal(first, last);
            case NOT_EQUAL -> Scalars.not(Comparisons.equal(first, last));
            case LESS -> Comparisons.less(first, last, false);
            case LESS_OR_EQUAL -> Comparisons.less(first, last, true);
            case GREATER -> Comparisons.less(last, first, false);
            case GREATER_OR_EQUAL -> Comparisons.less(last, first, true);
            case BETWEEN -> Scalars.and(Comparisons.less(all.get(1), first, true), Comparisons.less(first, last, true));
            case IS_NULL -> Scalars.isNull(first.witness());
            case IN, LIKE, TUPLE -> throw new IllegalStateException(operation.operator() + " has its own node");
        };
    }

    private Scalar in(Parts value, List<Expr> items) {
        List<Value> constants = new ArrayList<>();
        List<Scalar> alternatives = new ArrayList<>();
        for (Expr item : items) {
            if (item instanceof Expr.Constant constant) {
                constants.addAll(
                        constant.value() instanceof Value.Items list ? list.values() : List.of(constant.value()));
            } else if (item instanceof Expr.ListParameter list) {
                alternatives.add(Comparisons.in(
                        value,
                        list.itemTypes(),
                        list.holdsNull(),
                        (type, key) -> new Scalar.InArray(key, new Scalar.Slot(list.name(), type))));
            } else {
                alternatives.add(Comparisons.equal(value, parts(item)));
            }
        }
        alternatives.add(Comparisons.in(value, constants));
        return Scalars.or(alternatives);
    }

    private Scalar inQuery(Expr.InQuery in) {
        List<Parts> values = in.values().stream().map(this::parts).toList();
        Function<List<Parts>, List<Scalar>> keys = row -> {
            List<Scalar> scalars = new ArrayList<>();
            for (int index = 0; index < row.size(); index++) {
                List<Part> parts = Comparisons.distinguishing(
                        values.get(index).types(),
                        in.query().columns().get(index).types());
                for (Part part : parts.isEmpty() ? List.of(Part.TAG) : parts) {
                    scalars.add(Comparisons.key(row.get(index), part));
                }
            }
            return scalars;
        };
        Scalar member = new Scalar.InQuery(keys.apply(values), planner.relation(in.query(), keys));
        if (values.size() == 1) {
            return member;
        }
        // The databases disagree on rows that are partly NULL. Here a NULL on the left gives NULL, and one on the right
        // no match.
        return values.stream()
                .map(Parts::witness)
                .reduce(Scalars.isTrue(member), (result, witness) -> Scalars.unlessNull(witness, result));
    }

    private Scalar cast(Expr.Cast cast) {
        Scalar value = as(cast.type(), cast.value());
        List<Integer> sizes = cast.sizes();
        if (sizes.isEmpty() || sizes.get(0) == 0) {
            return value;
        }
        return cast.type() == Primitive.STRING
                ? call(Op.SUBSTRING, value, Scalars.number(1), Scalars.number(sizes.get(0)))
                : call(
                        Op.ROUND,
                        value,
                        Scalars.number(sizes.get(0)),
                        Scalars.number(sizes.size() > 1 ? sizes.get(1) : 0));
    }

    private Scalar function(Expr.Call call) {
        List<Expr> operands = call.operands();
        Expr first = operands.get(0);
        return switch (call.function()) {
            case BEGINOFPERIOD -> Dates.begin(as(Primitive.DATE, first), requireNonNull(call.period()));
            case ENDOFPERIOD -> Dates.end(as(Primitive.DATE, first), requireNonNull(call.period()));
            case DATEADD ->
                Dates.add(
                        as(Primitive.DATE, first),
                        requireNonNull(call.period()),
                        as(Primitive.NUMBER, operands.get(1)));
            case DATEDIFF ->
                Dates.difference(
                        as(Primitive.DATE, first), as(Primitive.DATE, operands.get(1)), requireNonNull(call.period()));
            default ->
                Functions.of(call.function(), operands.stream().map(this::parts).toList());
        };
    }

    private Parts aggregate(Expr.Aggregate aggregate, Groups groups) {
        if (aggregate.argument() == null) {
            return Parts.of(Primitive.NUMBER, groups.aggregate(Reduction.COUNT, List.of(), Part.NUMBER));
        }
        Parts argument = parts(aggregate.argument());
        BiFunction<Reduction, List<Scalar>, Scalar> number =
                (reduction, operands) -> groups.aggregate(reduction, operands, Part.NUMBER);
        List<Scalar> addend = List.of(argument.narrow(Primitive.NUMBER));
        Reduction sum = aggregate.distinct() ? Reduction.SUM_DISTINCT : Reduction.SUM;
        return switch (aggregate.function()) {
            case COUNT ->
                Parts.of(
                        Primitive.NUMBER,
                        aggregate.distinct() && !argument.types().isEmpty()
                                ? number.apply(Reduction.COUNT_DISTINCT, Comparisons.keys(argument))
                                : number.apply(Reduction.COUNT, List.of(argument.witness())));
            case SUM -> Parts.of(Primitive.NUMBER, number.apply(sum, addend));
            // With nothing to count the sum is NULL, and so is the quotient.
            case AVG ->
                Parts.of(
                        Primitive.NUMBER,
                        call(
                                Op.DIVIDE,
                                number.apply(sum, addend),
                                number.apply(
                                        aggregate.distinct() ? Reduction.COUNT_DISTINCT : Reduction.COUNT, addend)));
            default -> extreme(argument, aggregate.function() == Builtin.MIN, groups);
        };
    }

    private static Parts extreme(Parts value, boolean least, Groups groups) {
        if (!value.types().isMany() && !value.types().has(Primitive.STRING)) {
            return value.map(
                    scalar -> groups.aggregate(least ? Reduction.MIN : Reduction.MAX, List.of(scalar), scalar.part()));
        }
        List<Scalar> order = Comparisons.sortKeys(value);
        return value.map(scalar -> groups.aggregate(
                least ? Reduction.FIRST : Reduction.LAST,
                Stream.of(List.of(scalar), order, List.of(scalar))
                        .flatMap(List::stream)
                        .toList(),
                scalar.part()));
    }

    private Scalar as(Type type, Expr value) {
        return parts(value).narrow(type);
    }
}
