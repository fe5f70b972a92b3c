package dev.sito.internal.specialise;

import dev.sito.internal.model.Value;
import dev.sito.internal.plan.Comparisons;
import dev.sito.internal.plan.Op;
import dev.sito.internal.plan.Part;
import dev.sito.internal.plan.Scalar;
import dev.sito.internal.plan.Scalars;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One of the conditions that an AND joins. */
sealed interface Atom {
    Scalar scalar();

    default boolean implies(Atom other) {
        return equals(other);
    }

    record Other(Scalar scalar) implements Atom {}

    /** A value is, or is not, among some known ones. */
    record Member(Scalar key, Set<Value> values, boolean negated) implements Atom {
        @Override
        public Scalar scalar() {
            Scalar among = values.size() == 1 && key.part() != Part.ID
                    ? Scalars.equal(
                            key,
                            Comparisons.key(new Scalar.Literal(
                                    key.part(), values.iterator().next())))
                    : Comparisons.inParts(key, key.part(), List.copyOf(values));
            return negated ? Scalars.not(among) : among;
        }

        @Override
        public boolean implies(Atom other) {
            return other instanceof Member member
                    && member.negated == negated
                    && member.key.equals(key)
                    && (negated ? values.containsAll(member.values) : member.values.containsAll(values));
        }
    }

    static Atom of(Scalar scalar) {
        boolean negated = Scalars.is(scalar, Op.NOT);
        Scalar test = negated ? Scalars.operand(scalar, 0) : scalar;
        if (test instanceof Scalar.InArray in
                && in.array() instanceof Scalar.Literal array
                && array.value() instanceof Value.Items items) {
            return new Member(in.value(), new LinkedHashSet<>(items.values()), negated);
        }
        for (int side = 0; side < 2 && Scalars.is(test, Op.EQUAL); side++) {
            Scalar value = Scalars.operand(test, side);
            if ((Scalars.is(value, Op.FOLD) ? Scalars.operand(value, 0) : value) instanceof Scalar.Literal literal) {
                return new Member(Scalars.operand(test, 1 - side), Set.of(literal.value()), negated);
            }
        }
        return new Other(scalar);
    }

    static Set<Atom> allOf(Scalar conjunction) {
        return Scalars.conjuncts(conjunction).stream()
                .map(Atom::of)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    static Stream<Member> members(Collection<Set<Atom>> terms) {
        return terms.stream()
                .flatMap(Set::stream)
                .filter(Member.class::isInstance)
                .map(Member.class::cast);
    }
}
