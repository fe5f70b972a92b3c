package dev.sito.internal.plan;

import dev.sito.internal.model.Type;
import dev.sito.internal.model.Value;
import dev.sito.internal.plan.Scalar.Call;
import dev.sito.internal.plan.Scalar.Literal;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Builds scalars, and folds only what three-valued logic decides the same way on every database. */
public final class Scalars {
    public static final Scalar TRUE = new Literal(Part.BOOLEAN, Value.TRUE);
    public static final Scalar FALSE = new Literal(Part.BOOLEAN, Value.FALSE);
    public static final Scalar UNKNOWN = nothing(Part.BOOLEAN);

    private Scalars() {}

    public static Scalar nothing(Part part) {
        return new Literal(part, Value.NULL);
    }

    public static Scalar number(long value) {
        return new Literal(Part.NUMBER, Value.of(value));
    }

    static Scalar number(BigDecimal value) {
        return new Literal(Part.NUMBER, new Value.Num(value));
    }

    public static Scalar string(String value) {
        return new Literal(Part.STRING, Value.of(value));
    }

    public static Scalar tag(Type type) {
        return new Literal(Part.TAG, new Value.OfType(type));
    }

    public static Scalar and(Scalar... operands) {
        return and(List.of(operands));
    }

    public static Scalar and(List<Scalar> operands) {
        return connect(Op.AND, operands, TRUE, FALSE);
    }

    public static Scalar or(Scalar... operands) {
        return or(List.of(operands));
    }

    public static Scalar or(List<Scalar> operands) {
        return connect(Op.OR, operands, FALSE, TRUE);
    }

    public static Scalar not(Scalar operand) {
        return call(Op.NOT, operand);
    }

    public static Scalar isNull(Scalar operand) {
        return call(Op.IS_NULL, operand);
    }

    public static Scalar equal(Scalar left, Scalar right) {
        return call(Op.EQUAL, left, right);
    }

    public static Scalar unlessNull(Scalar witness, Scalar value) {
        return call(Op.UNLESS_NULL, witness, value);
    }

    /** False where the condition is NULL. */
    public static Scalar isTrue(Scalar condition) {
        return call(Op.COALESCE, filter(condition), FALSE);
    }

    public static Scalar exists(Relation relation) {
        boolean empty = relation instanceof Relation.Select select
                && select.where().equals(FALSE)
                && (select.groupBy() == null || !select.groupBy().isEmpty());
        return empty ? FALSE : new Scalar.Exists(relation);
    }

    public static Scalar inArray(Scalar value, Scalar.Argument array) {
        if (value instanceof Literal literal
                && array instanceof Literal known
                && known.value() instanceof Value.Items items) {
            return literal.isNull() ? UNKNOWN : of(items.values().contains(literal.value()));
        }
        return new Scalar.InArray(value, array);
    }

    public static Scalar groupHasRows() {
        return call(Op.LESS, number(0), new Scalar.Aggregate(Scalar.Reduction.COUNT, List.of(), Part.NUMBER));
    }

    public static Scalar call(Op op, Scalar... operands) {
        return call(op, List.of(operands));
    }

    public static Scalar call(Op op, List<Scalar> operands) {
        if (op == Op.AND || op == Op.OR) {
            return op == Op.AND ? and(operands) : or(operands);
        }
        Part part = op.result(operands);
        if (op.passesNull() && operands.stream().anyMatch(Scalars::isNullLiteral)) {
            return nothing(part);
        }
        Scalar first = operands.get(0);
        Scalar folded = switch (op) {
            case NOT ->
                first instanceof Literal ? of(first.equals(FALSE)) : is(first, Op.NOT) ? operand(first, 0) : null;
            case IS_NULL -> foldIsNull(first);
            case UNLESS_NULL -> isNeverNull(first) || first.equals(operands.get(1)) ? operands.get(1) : null;
            case COALESCE -> coalesce(operands, part);
            case EQUAL -> foldEqual(first, operands.get(1));
            case TRUNCATE, GREATEST, LEAST -> foldNumbers(op, operands);
            default -> null;
        };
        return folded == null ? new Call(op, operands, part) : folded;
    }

    public static Scalar choice(Scalar condition, Scalar result, Scalar otherwise) {
        return choice(List.of(new Scalar.When(condition, result)), otherwise);
    }

    public static Scalar choice(List<Scalar.When> branches, Scalar otherwise) {
        List<Scalar.When> kept = new ArrayList<>();
        Scalar last = otherwise;
        for (Scalar.When when : branches) {
            Scalar condition = filter(when.condition());
            if (condition.equals(TRUE)) {
                last = when.result();
                break;
            }
            if (!condition.equals(FALSE)) {
                kept.add(new Scalar.When(condition, when.result()));
            }
        }
        while (!kept.isEmpty()
                && last instanceof Literal
                && kept.get(kept.size() - 1).result().equals(last)) {
            kept.remove(kept.size() - 1);
        }
        return kept.isEmpty() ? last : new Scalar.Case(kept, last);
    }

    /** A condition that is true for the same rows, and may be false where this one is NULL. Indexes can serve it. */
    public static Scalar filter(Scalar condition) {
        if (!(condition instanceof Call call)) {
            return isNullLiteral(condition) ? FALSE : condition;
        }
        List<Scalar> operands = call.operands();
        if (call.op() == Op.AND || call.op() == Op.OR) {
            List<Scalar> filters = new ArrayList<>(operands.size());
            for (Scalar operand : operands) {
                filters.add(filter(operand));
            }
            return call.op() == Op.OR ? or(filters) : withoutImpliedChecks(and(filters));
        }
        if (call.op() == Op.UNLESS_NULL) {
            return and(not(isNull(operands.get(0))), filter(operands.get(1)));
        }
        for (int side = 0; side < 2 && call.op() == Op.EQUAL; side++) {
            if (is(operands.get(side), Op.UNLESS_NULL)) {
                return and(
                        filter(equal(operands.get(1 - side), operand(operands.get(side), 1))),
                        not(isNull(operand(operands.get(side), 0))));
            }
        }
        return condition;
    }

    public static List<Scalar> conjuncts(Scalar condition) {
        return terms(condition, Op.AND, TRUE);
    }

    public static List<Scalar> disjuncts(Scalar condition) {
        return terms(condition, Op.OR, FALSE);
    }

    public static boolean is(Scalar scalar, Op op) {
        return scalar instanceof Call call && call.op() == op;
    }

    public static Scalar operand(Scalar call, int index) {
        return ((Call) call).operands().get(index);
    }

    public static boolean isNullLiteral(Scalar scalar) {
        return scalar instanceof Literal literal && literal.isNull();
    }

    /** Whether it is a known number, and no further from zero than the bound. */
    public static boolean isNumberWithin(Scalar scalar, BigDecimal bound) {
        return knownNumber(scalar)
                .filter(number -> number.abs().compareTo(bound) <= 0)
                .isPresent();
    }

    static Optional<BigDecimal> knownNumber(Scalar scalar) {
        return scalar instanceof Literal literal && literal.value() instanceof Value.Num number
                ? Optional.of(number.value())
                : Optional.empty();
    }

    public static boolean isNeverNull(Scalar scalar) {
        return isNeverNull(scalar, read -> false);
    }

    public static boolean isNeverNull(Scalar scalar, Predicate<Scalar.Read> neverNull) {
        Predicate<Scalar> holds = operand -> isNeverNull(operand, neverNull);
        if (scalar instanceof Call call) {
            return switch (call.op()) {
                case IS_NULL -> true;
                case COALESCE -> call.operands().stream().anyMatch(holds);
                default -> call.operands().stream().allMatch(holds);
            };
        }
        if (scalar instanceof Scalar.Case choice) {
            return holds.test(choice.otherwise())
                    && choice.branches().stream().map(Scalar.When::result).allMatch(holds);
        }
        if (scalar instanceof Scalar.InArray in) {
            return holds.test(in.value());
        }
        return scalar instanceof Scalar.Read read
                ? neverNull.test(read)
                : scalar instanceof Scalar.Exists || (scalar instanceof Scalar.Argument && !isNullLiteral(scalar));
    }

    public static Scalar of(boolean value) {
        return value ? TRUE : FALSE;
    }

    private static List<Scalar> terms(Scalar condition, Op op, Scalar neutral) {
        if (condition instanceof Call call && call.op() == op) {
            return call.operands();
        }
        return condition.equals(neutral) ? List.of() : List.of(condition);
    }

    private static Scalar connect(Op op, List<Scalar> operands, Scalar neutral, Scalar deciding) {
        List<Scalar> kept = new ArrayList<>();
        for (Scalar operand : operands) {
            if (operand.equals(deciding)) {
                return deciding;
            }
            kept.addAll(terms(operand, op, neutral));
        }
        if (kept.stream().allMatch(Scalars::isNullLiteral)) {
            return kept.isEmpty() ? neutral : UNKNOWN;
        }
        return kept.size() == 1 ? kept.get(0) : new Call(op, kept, Part.BOOLEAN);
    }

    /** Drops "x IS NOT NULL" beside "x = y". */
    private static Scalar withoutImpliedChecks(Scalar conjunction) {
        List<Scalar> conjuncts = conjuncts(conjunction);
        Set<Scalar> implied = new HashSet<>();
        for (Scalar conjunct : conjuncts) {
            if (conjunct instanceof Call call && call.op() == Op.EQUAL) {
                call.operands().stream()
                        .filter(Scalar.Read.class::isInstance)
                        .forEach(read -> implied.add(not(isNull(read))));
            }
        }
        return and(conjuncts.stream()
                .filter(conjunct ->
                        !is(conjunct, Op.NOT) || !is(operand(conjunct, 0), Op.IS_NULL) || !implied.contains(conjunct))
                .toList());
    }

    private static @Nullable Scalar foldIsNull(Scalar operand) {
        if (isNullLiteral(operand) || isNeverNull(operand)) {
            return of(isNullLiteral(operand));
        }
        return is(operand, Op.UNLESS_NULL) ? or(isNull(operand(operand, 0)), isNull(operand(operand, 1))) : null;
    }

    private static @Nullable Scalar foldEqual(Scalar left, Scalar right) {
        if (left instanceof Literal first && right instanceof Literal second) {
            return of(first.value().equals(second.value()));
        }
        if (left.equals(TRUE) || right.equals(TRUE)) {
            return left.equals(TRUE) ? right : left;
        }
        return left.equals(FALSE) || right.equals(FALSE) ? not(left.equals(FALSE) ? right : left) : null;
    }

    private static @Nullable Scalar foldNumbers(Op op, List<Scalar> operands) {
        List<BigDecimal> known = operands.stream()
                .flatMap(operand -> knownNumber(operand).stream())
                .toList();
        if (known.size() < operands.size()) {
            return null;
        }
        return number(
                switch (op) {
                    case GREATEST -> Collections.max(known);
                    case LEAST -> Collections.min(known);
                    default -> known.get(0).setScale(0, RoundingMode.DOWN);
                });
    }

    private static Scalar coalesce(List<Scalar> operands, Part part) {
        List<Scalar> kept = new ArrayList<>();
        for (Scalar operand : operands) {
            if (!isNullLiteral(operand)) {
                kept.add(operand);
            }
            if (isNeverNull(operand)) {
                break;
            }
        }
        if (kept.size() <= 1) {
            return kept.isEmpty() ? nothing(part) : kept.get(0);
        }
        return new Call(Op.COALESCE, kept, part);
    }
}
