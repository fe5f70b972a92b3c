package dev.sito.internal.restrict;

import dev.sito.internal.model.Value;
import dev.sito.internal.plan.Relation;
import dev.sito.internal.plan.Scalar;
import dev.sito.internal.plan.Trees;
import java.math.BigDecimal;
import java.util.List;

/** Finds what could show a hidden record through an error: a database may test a query's conditions in any order. */
public final class Hazards {
    private static final long SAFE_SECONDS = 366L * 24 * 60 * 60;
    private static final long SAFE_MONTHS = 12;

    private Hazards() {}

    /**
     * Only what the outermost SELECT computes from its finished rows is safe. Anything else may be computed earlier: a
     * database may sort, group and even aggregate one table before it joins the next.
     */
    static boolean canFailOnUnseenRecord(Relation relation) {
        if (!(relation instanceof Relation.Select select)) {
            return Trees.holds(walker -> walker.relation(relation), Hazards::failsItself);
        }
        Relation early = select.withOutputs(List.of());
        return Trees.holds(walker -> walker.relation(early), Hazards::failsItself)
                || Trees.holds(
                        walker -> select.outputs().forEach(walker::scalar),
                        scalar -> (scalar instanceof Scalar.Subquery || scalar instanceof Scalar.Aggregate)
                                && canFail(scalar));
    }

    public static boolean canFail(Scalar scalar) {
        return Trees.holds(walker -> walker.scalar(scalar), Hazards::failsItself);
    }

    /** An operation counts as able to fail unless it is listed here. */
    private static boolean failsItself(Scalar scalar) {
        if (!(scalar instanceof Scalar.Call call)) {
            return false;
        }
        return switch (call.op()) {
            case AND,
                    OR,
                    NOT,
                    IS_NULL,
                    COALESCE,
                    UNLESS_NULL,
                    EQUAL,
                    LESS,
                    LESS_OR_EQUAL,
                    SHARE_A_BIT,
                    ADD,
                    SUBTRACT,
                    FLOOR,
                    TRUNCATE,
                    LENGTH,
                    BYTES,
                    POSITION,
                    TRIM_LEFT,
                    TRIM_RIGHT,
                    UPPER,
                    LOWER,
                    FOLD,
                    ALPHABETICAL,
                    LIKE,
                    YEAR,
                    QUARTER,
                    MONTH,
                    DAY_OF_YEAR,
                    DAY,
                    WEEKDAY,
                    HOUR,
                    MINUTE,
                    SECOND,
                    EPOCH,
                    START_OF_MINUTE,
                    START_OF_HOUR,
                    START_OF_DAY,
                    START_OF_MONTH,
                    START_OF_QUARTER,
                    START_OF_YEAR -> false;
            // No query may nest deeply enough for steps of a year to leave the databases' range of dates.
            case ADD_SECONDS -> !isWithin(call.operands().get(1), SAFE_SECONDS);
            case ADD_MONTHS -> !isWithin(call.operands().get(1), SAFE_MONTHS);
            default -> true;
        };
    }

    private static boolean isWithin(Scalar amount, long bound) {
        return amount instanceof Scalar.Literal literal
                && literal.value() instanceof Value.Num number
                && number.value().abs().compareTo(BigDecimal.valueOf(bound)) <= 0;
    }
}
