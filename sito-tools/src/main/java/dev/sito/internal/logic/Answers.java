package dev.sito.internal.logic;

import dev.sito.internal.model.Value;
import dev.sito.internal.model.Values;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What is taken to be so of some facts, and what follows from that. */
public final class Answers {
    private record Answer(Formula.Fact fact, boolean holds) {}

    private final Map<String, List<Answer>> given;
    private final Map<String, List<Answer>> bySubject;

    /** What was asked and did not follow from the rest, in order. */
    private final List<Answer> chosen = new ArrayList<>();

    public Answers() {
        this(Map.of());
    }

    private Answers(Map<String, List<Answer>> given) {
        this.given = given;
        this.bySubject = new HashMap<>(given);
    }

    /** The same answers, none of which {@link #next} will change. */
    public Answers copy() {
        return new Answers(Map.copyOf(bySubject));
    }

    /** Decides a formula. An open fact is given its usual answer, which is kept. */
    public boolean ask(Formula formula) {
        if (formula instanceof Formula.Not not) {
            return !ask(not.operand());
        }
        if (formula instanceof Formula.All all) {
            return all.operands().stream().allMatch(this::ask);
        }
        Formula.Fact fact = (Formula.Fact) formula;
        Boolean known = known(fact);
        return known != null ? known : choose(new Answer(fact, usual(fact)));
    }

    /** The next way to answer, or null after the last. Asking the same of each in turn goes through every case. */
    public @Nullable Answers next() {
        for (int last = chosen.size() - 1; last >= 0; last--) {
            Answer answer = chosen.get(last);
            if (answer.holds == usual(answer.fact)) {
                Answers next = new Answers(given);
                chosen.subList(0, last).forEach(next::choose);
                next.choose(new Answer(answer.fact, !answer.holds));
                return next;
            }
        }
        return null;
    }

    /** How many answers were chosen, each of which doubles the cases at most. */
    public int choices() {
        return chosen.size();
    }

    /** Null where the answers leave it open. */
    public @Nullable Boolean known(Formula.Fact fact) {
        for (Answer answer : bySubject.getOrDefault(fact.subject(), List.of())) {
            Boolean follows = follows(answer, fact);
            if (follows != null) {
                return follows;
            }
        }
        return null;
    }

    void put(Formula.Fact fact, boolean holds) {
        List<Answer> answers = new ArrayList<>(bySubject.getOrDefault(fact.subject(), List.of()));
        answers.add(new Answer(fact, holds));
        bySubject.put(fact.subject(), answers);
    }

    private boolean choose(Answer answer) {
        chosen.add(answer);
        put(answer.fact, answer.holds);
        return answer.holds;
    }

    /** A switch is mostly one that turns restrictions on. */
    private static boolean usual(Formula.Fact fact) {
        return fact.value().equals(Value.TRUE);
    }

    private static @Nullable Boolean follows(Answer answer, Formula.Fact fact) {
        Formula.Fact earlier = answer.fact;
        if (earlier.test() == Formula.Test.CONTAINS
                && fact.test() == Formula.Test.CONTAINS
                && earlier.value() instanceof Value.Str one
                && fact.value() instanceof Value.Str other) {
            return (answer.holds ? contains(one.value(), other.value()) : contains(other.value(), one.value()))
                    ? answer.holds
                    : null;
        }
        if (earlier.equals(fact)) {
            return answer.holds;
        }
        if (earlier.test() == Formula.Test.EQUALS && answer.holds) {
            return holdsOf(fact, earlier.value());
        }
        if (fact.test() == Formula.Test.EQUALS) {
            return Objects.equals(holdsOf(earlier, fact.value()), !answer.holds) ? false : null;
        }

        return (isBound(earlier) && isBound(fact)) ? bounded(answer, fact) : null;
    }

    private static @Nullable Boolean bounded(Answer answer, Formula.Fact fact) {
        // Positive where the given bound lies further in the direction that the fact asks about.
        int beyond = Values.compare(answer.fact.value(), fact.value()) * (fact.test() == Formula.Test.GREATER ? 1 : -1);
        boolean alike = answer.fact.test() == fact.test();
        if (alike != answer.holds) {
            return beyond <= 0 ? false : null;
        }
        return beyond > 0 ? true : null;
    }

    private static boolean isBound(Formula.Fact fact) {
        return fact.test() == Formula.Test.LESS || fact.test() == Formula.Test.GREATER;
    }

    private static @Nullable Boolean holdsOf(Formula.Fact fact, Value value) {
        return switch (fact.test()) {
            case HOLDS -> null;
            case EQUALS -> value.equals(fact.value());
            case LESS -> Values.compare(value, fact.value()) < 0;
            case GREATER -> Values.compare(value, fact.value()) > 0;
            case CONTAINS ->
                (value instanceof Value.Str text && fact.value() instanceof Value.Str sought)
                        ? text.value().contains(sought.value())
                        : null;
        };
    }

    /** Templates seek hundreds of texts that differ only near their ends, which a kept hash tells at once. */
    private static boolean contains(String text, String sought) {
        return text.length() == sought.length()
                ? (text.hashCode() == sought.hashCode() && text.equals(sought))
                : (text.length() > sought.length() && text.contains(sought));
    }
}
