package dev.sito.internal.restrict;

import dev.sito.internal.plan.Dates;
import dev.sito.internal.plan.Relation;
import dev.sito.internal.plan.Scalar;
import dev.sito.internal.plan.Trees;
import dev.sito.internal.plan.Walker;
import java.util.List;
import java.util.function.Consumer;

/**
 * Finds what could show a hidden record through an error: a database may test a query's conditions in any order. Some operations
 * fail on certain values. Those that do not can still run out of stack or memory, which {@link Exhaustion} rules out.
 */
public final class Hazards {
    private Hazards() {}

    /**
     * Only what the outermost SELECT computes from its finished rows is safe. Anything else may be computed earlier: a
     * database may sort, group and even aggregate one table before it joins the next.
     */
    static boolean canFailOnUnseenRecord(Relation relation) {
        if (!(relation instanceof Relation.Select select)) {
            return isUnsafe(walker -> walker.relation(relation));
        }
        return isUnsafe(walker -> {
            walker.relation(select.withOutputs(List.of()));
            select.outputs().forEach(output -> walkEarlyParts(output, walker));
        });
    }

    /** Whether a condition must not be tested on a record that may be hidden. */
    public static boolean canFailOnUnseenRecord(Scalar condition) {
        return isUnsafe(walker -> walker.scalar(condition));
    }

    /** Whether some values make it fail, such as a zero divisor. */
    public static boolean canFail(Scalar scalar) {
        return Trees.holds(walker -> walker.scalar(scalar), Hazards::failsItself);
    }

    private static boolean isUnsafe(Consumer<Walker> visit) {
        return Trees.holds(visit, Hazards::failsItself) || Exhaustion.isPossible(visit);
    }

    private static void walkEarlyParts(Scalar output, Walker walker) {
        if (output instanceof Scalar.Subquery || output instanceof Scalar.Aggregate) {
            walker.scalar(output);
        } else {
            Trees.operands(output).forEach(operand -> walkEarlyParts(operand, walker));
        }
    }

    /** An operation counts as able to fail unless it is listed here. */
    private static boolean failsItself(Scalar scalar) {
        if (!(scalar instanceof Scalar.Call call)) {
            return false;
        }
        return switch (call.op()) {
            case AND, OR, NOT, IS_NULL, COALESCE, UNLESS_NULL, EQUAL, LESS, LESS_OR_EQUAL, SHARE_A_BIT -> false;
            // Every number comes in with at most 38 digits. A sum adds one, and both databases hold 100,000.
            case ADD, SUBTRACT, FLOOR, TRUNCATE, GREATEST, LEAST -> false;
            // None of these makes a string more than three times as long, however often it is applied.
            case LENGTH, BYTES, POSITION, TRIM_LEFT, TRIM_RIGHT, UPPER, LOWER, FOLD, ALPHABETICAL -> false;
            // Its pattern is known and well formed, and takes at most one level of recursion.
            case LIKE -> false;
            // Every date comes in with a year from 1 to 9999, and the databases hold thousands more on each side.
            case YEAR, QUARTER, MONTH, DAY_OF_YEAR, DAY, WEEKDAY, HOUR, MINUTE, SECOND, EPOCH -> false;
            case START_OF_MINUTE, START_OF_HOUR, START_OF_DAY, START_OF_WEEK -> false;
            case START_OF_MONTH, START_OF_QUARTER, START_OF_YEAR -> false;
            case ADD_SECONDS, ADD_MONTHS -> !Dates.isShortStep(call);
            default -> true;
        };
    }
}
