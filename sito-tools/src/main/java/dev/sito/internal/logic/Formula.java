package dev.sito.internal.logic;

import dev.sito.internal.model.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A statement that is true or false. Build them with the static methods, which fold what is known. */
public sealed interface Formula {
    Formula TRUE = new All(List.of());
    Formula FALSE = new Not(new All(List.of()));

    enum Test {
        /** Nothing is known of what the subject means. */
        HOLDS,
        EQUALS,
        LESS,
        GREATER,
        CONTAINS
    }

    /** Something about a {@code subject}, which stands for the same value wherever it is spelled the same. */
    record Fact(String subject, Test test, Value value) implements Formula {}

    record Not(Formula operand) implements Formula {}

    record All(List<Formula> operands) implements Formula {}

    static Formula of(boolean value) {
        return value ? TRUE : FALSE;
    }

    static Fact opaque(String subject) {
        return new Fact(subject, Test.HOLDS, Value.TRUE);
    }

    /** Numbers and dates are equal by being neither less nor greater, so that bounds can prove it. */
    static Formula equal(String subject, Value value) {
        return isOrdered(value)
                ? not(any(new Fact(subject, Test.LESS, value), new Fact(subject, Test.GREATER, value)))
                : new Fact(subject, Test.EQUALS, value);
    }

    static boolean isOrdered(Value value) {
        return value instanceof Value.Num || value instanceof Value.Date;
    }

    static Formula not(Formula operand) {
        return operand instanceof Not not ? not.operand() : new Not(operand);
    }

    static Formula all(Formula... operands) {
        return all(List.of(operands));
    }

    static Formula all(List<Formula> operands) {
        List<Formula> kept = new ArrayList<>();
        for (Formula operand : operands) {
            if (operand.equals(FALSE)) {
                return FALSE;
            }
            kept.addAll(operand instanceof All all ? all.operands() : List.of(operand));
        }
        return kept.size() == 1 ? kept.get(0) : new All(kept);
    }

    static Formula any(Formula... operands) {
        return any(List.of(operands));
    }

    static Formula any(List<Formula> operands) {
        return not(all(operands.stream().map(Formula::not).toList()));
    }

    static boolean isKnown(Formula formula) {
        return formula.equals(TRUE) || formula.equals(FALSE);
    }

    static Stream<Fact> facts(Formula formula) {
        if (formula instanceof Not not) {
            return facts(not.operand());
        }
        return formula instanceof All all ? all.operands().stream().flatMap(Formula::facts) : Stream.of((Fact) formula);
    }
}
