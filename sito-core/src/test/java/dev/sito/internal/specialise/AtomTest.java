package dev.sito.internal.specialise;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sito.internal.model.Value;
import dev.sito.internal.plan.Alias;
import dev.sito.internal.plan.Part;
import dev.sito.internal.plan.Scalar;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Generated restrictions seldom have two negated lists of which one holds the other, so every such pair is tried here. */
class AtomTest {
    private static final Scalar KEY = new Scalar.Output(new Alias(), 0, Part.NUMBER);
    private static final Value A = Value.of(1);
    private static final Value B = Value.of(2);
    private static final Value UNLISTED = Value.of(3);

    @Test
    void oneListImpliesAnotherOfItsSignExactlyWhenItPassesNoOtherValue() {
        for (boolean negated : List.of(false, true)) {
            List<Atom.Member> lists = Stream.of(Set.of(A), Set.of(B), Set.of(A, B))
                    .map(values -> new Atom.Member(KEY, values, negated))
                    .toList();
            for (Atom.Member first : lists) {
                for (Atom.Member second : lists) {
                    boolean follows =
                            Stream.of(A, B, UNLISTED).allMatch(value -> !passes(first, value) || passes(second, value));
                    assertThat(first.implies(second))
                            .as("%s, %s", first, second)
                            .isEqualTo(follows);
                }
            }
        }
    }

    private static boolean passes(Atom.Member list, Value value) {
        return list.values().contains(value) != list.negated();
    }
}
