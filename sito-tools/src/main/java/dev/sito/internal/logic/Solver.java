package dev.sito.internal.logic;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Looks for answers that make a formula true, within a fixed amount of work. */
public final class Solver {
    private static final int MOST_STEPS = 400_000;
    private static final int DEEPEST = 400;

    private int steps;
    private boolean gaveUp;

    private Solver() {}

    /** Some answers that include the {@code given} ones. Empty where there are none, or none were found. */
    public static Optional<Answers> satisfy(Formula formula, Answers given) {
        return Optional.ofNullable(new Solver().search(formula, given, 0));
    }

    /** What is left of a formula once some answers are put in. */
    public static Formula rest(Formula formula, Answers given) {
        return new Solver().simplified(formula, given);
    }

    /** True only where it is proved. */
    public static boolean isImpossible(Formula formula) {
        Solver solver = new Solver();
        return solver.search(formula, new Answers(), 0) == null && !solver.gaveUp;
    }

    private @Nullable Answers search(Formula formula, Answers given, int depth) {
        Formula rest = simplified(formula, given);
        if (Formula.isKnown(rest)) {
            return rest.equals(Formula.TRUE) ? given : null;
        }
        gaveUp |= steps > MOST_STEPS || depth > DEEPEST;
        if (gaveUp) {
            return null;
        }
        Answers forced = given.copy();
        if (force(rest, forced)) {
            return search(rest, forced, depth + 1);
        }
        boolean wanted = true;
        Formula first = rest;
        while (!(first instanceof Formula.Fact)) {
            wanted ^= first instanceof Formula.Not;
            first = first instanceof Formula.Not not
                    ? not.operand()
                    : ((Formula.All) first).operands().get(0);
        }
        for (boolean holds : List.of(wanted, !wanted)) {
            Answers tried = given.copy();
            tried.put((Formula.Fact) first, holds);
            Answers found = search(rest, tried, depth + 1);
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    /** Takes the answers for which the formula leaves no choice, and tells whether there were any. */
    private static boolean force(Formula formula, Answers answers) {
        boolean any = false;
        for (Formula term : formula instanceof Formula.All all ? all.operands() : List.of(formula)) {
            if ((term instanceof Formula.Not not ? not.operand() : term) instanceof Formula.Fact fact
                    && answers.known(fact) == null) {
                answers.put(fact, term instanceof Formula.Fact);
                any = true;
            }
        }
        return any;
    }

    private Formula simplified(Formula formula, Answers answers) {
        return simplified(formula, answers, new IdentityHashMap<>());
    }

    /** The branches of one chain repeat the same facts, and {@code seen} spares looking each up again. */
    private Formula simplified(Formula formula, Answers answers, IdentityHashMap<Formula.Fact, Formula> seen) {
        steps++;
        if (formula instanceof Formula.Fact fact) {
            return seen.computeIfAbsent(fact, unused -> {
                Boolean known = answers.known(fact);
                return known == null ? fact : Formula.of(known);
            });
        }
        if (formula instanceof Formula.Not not) {
            return Formula.not(simplified(not.operand(), answers, seen));
        }
        List<Formula> operands = new ArrayList<>();
        for (Formula operand : ((Formula.All) formula).operands()) {
            Formula rest = simplified(operand, answers, seen);
            if (rest.equals(Formula.FALSE)) {
                return rest;
            }
            operands.add(rest);
        }
        return Formula.all(operands);
    }
}
