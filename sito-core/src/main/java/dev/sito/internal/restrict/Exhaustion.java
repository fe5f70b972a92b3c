package dev.sito.internal.restrict;

import dev.sito.internal.model.Values;
import dev.sito.internal.plan.Input;
import dev.sito.internal.plan.Op;
import dev.sito.internal.plan.Part;
import dev.sito.internal.plan.Scalar;
import dev.sito.internal.plan.Trees;
import dev.sito.internal.plan.Walker;
import dev.sito.internal.text.Limits;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Finds a tree that could exhaust a database's stack or memory on one record. For example, UPPER never fails on a value,
 * but a thousand of them over a very long string do. Any other tree takes a few megabytes for a record at most.
 */
final class Exhaustion extends Walker {
    private static final int SAFE_DEPTH = 100;
    private static final int SAFE_STEPS = 500;

    /** Each makes a copy of a string, and PostgreSQL frees none of them before the next record. */
    private static final Set<Op> COPYING =
            EnumSet.of(Op.TRIM_LEFT, Op.TRIM_RIGHT, Op.UPPER, Op.LOWER, Op.FOLD, Op.ALPHABETICAL);

    private int steps;
    private int copiesAround;
    private boolean found;
    private boolean readsLongField;
    private boolean copiesOutput;

    private Exhaustion() {}

    static boolean isPossible(Consumer<Walker> visit) {
        if (Trees.exceeds(visit, Integer.MAX_VALUE, SAFE_DEPTH)) {
            return true;
        }
        Exhaustion search = new Exhaustion();
        visit.accept(search);
        // A subquery's column may hold any of the fields that are read.
        return search.found || search.steps > SAFE_STEPS || (search.copiesOutput && search.readsLongField);
    }

    @Override
    public void scalar(Scalar scalar) {
        boolean copies = scalar instanceof Scalar.Call call && COPYING.contains(call.op());
        boolean movesDate = scalar instanceof Scalar.Call call && call.part() == Part.DATE;
        steps += copies || movesDate ? 1 : 0;
        found |= isLongArgument(scalar instanceof Scalar.InArray in ? in.array() : scalar);
        if (scalar instanceof Scalar.Read read && read.part() == Part.STRING) {
            readsLongField |= isLongField(read);
            found |= copiesAround > 0 && isLongField(read);
            copiesOutput |= copiesAround > 0 && read instanceof Scalar.Output;
        }
        copiesAround += copies ? 1 : 0;
        super.scalar(scalar);
        copiesAround -= copies ? 1 : 0;
    }

    /** H2 turns a correlated table into an array for each record, and fails if its rows or its numbers do not fit in one. */
    @Override
    public void input(Input input) {
        if (input instanceof Input.Derived
                || (input instanceof Input.Join join && join.kind() == Input.JoinKind.FULL)) {
            found = found || !Trees.outerReads(walker -> walker.input(input)).isEmpty();
        }
        found |= input instanceof Input.Lists lists && lists.holdsLongValues();
        super.input(input);
    }

    /** A query's long parameter reaches the plan as a literal. */
    private static boolean isLongArgument(Scalar scalar) {
        return scalar instanceof Scalar.Literal literal && Values.length(literal.value()) > Limits.SHORT_STRING;
    }

    private static boolean isLongField(Scalar.Read read) {
        return read instanceof Scalar.Column column
                && (column.field().domain().length() == 0
                        || column.field().domain().length() > Limits.SHORT_STRING);
    }
}
