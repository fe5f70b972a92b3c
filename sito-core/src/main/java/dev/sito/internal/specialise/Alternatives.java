package dev.sito.internal.specialise;

import static java.util.Objects.requireNonNull;

import dev.sito.internal.model.Value;
import dev.sito.internal.plan.Comparisons;
import dev.sito.internal.plan.Op;
import dev.sito.internal.plan.Part;
import dev.sito.internal.plan.Scalar;
import dev.sito.internal.plan.Scalars;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Shortens a tree of AND and OR: equalities become lists, and an alternative that another covers is dropped. Every step
 * holds in three-valued logic.
 */
final class Alternatives {
    /** Finding what is covered compares every pair. */
    private static final int MOST_COMPARED = 300;

    private static final int FEWEST_REGROUPED = 8;
    private static final int MOST_GROWTH = 4;

    private sealed interface Atom {
        Scalar scalar();

        default boolean implies(Atom other) {
            return equals(other);
        }
    }

    private record Other(Scalar scalar) implements Atom {}

    private record Member(Scalar key, Set<Value> values, boolean negated) implements Atom {
        @Override
        public Scalar scalar() {
            Scalar among = Comparisons.inParts(key, key.part(), List.copyOf(values));
            if (values.size() == 1 && key.part() != Part.ID) {
                among = Scalars.equal(
                        key,
                        Comparisons.key(
                                new Scalar.Literal(key.part(), values.iterator().next())));
            }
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

    private Alternatives() {}

    static Scalar simplified(Scalar condition) {
        if (Scalars.is(condition, Op.NOT)
                && Scalars.operand(condition, 0) instanceof Scalar.Call call
                && (call.op() == Op.AND || call.op() == Op.OR)) {
            return simplified(Scalars.call(
                    call.op() == Op.AND ? Op.OR : Op.AND,
                    call.operands().stream().map(Scalars::not).toList()));
        }
        if (!(condition instanceof Scalar.Call call) || (call.op() != Op.AND && call.op() != Op.OR)) {
            return atom(condition).scalar();
        }
        Scalar flat = Scalars.call(
                call.op(),
                call.operands().stream().map(Alternatives::simplified).toList());
        List<Set<Atom>> terms = terms(flat);
        // Ids before their tags, so that the list is of the values of one type.
        for (Scalar key : members(terms)
                .map(Member::key)
                .distinct()
                .sorted(Comparator.comparing(key -> key.part() == Part.TAG))
                .toList()) {
            terms = merged(terms, key);
        }
        return scalar(uncovered(terms));
    }

    /**
     * Regroups many alternatives by the column that has the fewest values: fifty groups over twenty organizations become twenty
     * alternatives, of which a record enters one. The lists grow, so this pays only where many records are tested.
     */
    static Scalar regrouped(Scalar condition) {
        List<Set<Atom>> terms = terms(condition);
        if (terms.size() < FEWEST_REGROUPED) {
            return condition;
        }
        Map<Scalar, Set<Value>> valuesByKey = new LinkedHashMap<>();
        members(terms)
                .filter(member -> !member.negated())
                .forEach(member -> valuesByKey
                        .computeIfAbsent(member.key(), unused -> new HashSet<>())
                        .addAll(member.values()));
        List<Scalar> keys = valuesByKey.keySet().stream()
                .filter(key -> key.part() != Part.TAG)
                .sorted(Comparator.comparing(
                        key -> requireNonNull(valuesByKey.get(key)).size()))
                .toList();
        if (keys.size() < 2 || requireNonNull(valuesByKey.get(keys.get(0))).size() > terms.size()) {
            return condition;
        }
        List<Set<Atom>> split = terms.stream()
                .flatMap(term -> listOf(term, keys.get(0))
                        .map(list -> list.values().stream()
                                .map(value -> with(without(term, list), new Member(list.key(), Set.of(value), false))))
                        .orElseGet(() -> Stream.of(term)))
                .toList();
        for (int index = keys.size() - 1; index >= 0; index--) {
            split = merged(split, keys.get(index));
        }
        return split.size() < terms.size() && size(split) <= MOST_GROWTH * size(terms) ? scalar(split) : condition;
    }

    private static List<Set<Atom>> terms(Scalar condition) {
        return Scalars.disjuncts(condition).stream()
                .<Set<Atom>>map(alternative -> Scalars.conjuncts(alternative).stream()
                        .map(Alternatives::atom)
                        .collect(Collectors.toCollection(LinkedHashSet::new)))
                .distinct()
                .toList();
    }

    private static Scalar scalar(List<Set<Atom>> terms) {
        return Scalars.or(terms.stream()
                .map(term -> Scalars.and(term.stream().map(Atom::scalar).toList()))
                .toList());
    }

    private static Stream<Member> members(Collection<Set<Atom>> terms) {
        return terms.stream()
                .flatMap(Set::stream)
                .filter(Member.class::isInstance)
                .map(Member.class::cast);
    }

    private static int size(List<Set<Atom>> terms) {
        return members(terms).mapToInt(member -> member.values().size()).sum();
    }

    private static Optional<Member> listOf(Set<Atom> term, Scalar key) {
        return members(List.of(term))
                .filter(member -> !member.negated() && member.key().equals(key))
                .findFirst();
    }

    private static Set<Atom> with(Set<Atom> term, Atom added) {
        Set<Atom> changed = new LinkedHashSet<>(term);
        changed.add(added);
        return changed;
    }

    private static Set<Atom> without(Set<Atom> term, Atom removed) {
        Set<Atom> changed = new LinkedHashSet<>(term);
        changed.remove(removed);
        return changed;
    }

    /** Alternatives that differ only in the values of one key become one. */
    private static List<Set<Atom>> merged(List<Set<Atom>> terms, Scalar key) {
        List<Set<Atom>> result = new ArrayList<>();
        Map<Set<Atom>, Set<Value>> valuesByRest = new LinkedHashMap<>();
        for (Set<Atom> term : terms) {
            listOf(term, key)
                    .ifPresentOrElse(
                            list -> valuesByRest
                                    .computeIfAbsent(without(term, list), unused -> new LinkedHashSet<>())
                                    .addAll(list.values()),
                            () -> result.add(term));
        }
        valuesByRest.forEach((rest, values) -> result.add(with(rest, new Member(key, values, false))));
        return result;
    }

    private static List<Set<Atom>> uncovered(List<Set<Atom>> terms) {
        if (terms.size() > MOST_COMPARED) {
            return terms;
        }
        List<Set<Atom>> kept = new ArrayList<>();
        for (Set<Atom> term : terms) {
            if (kept.stream().noneMatch(other -> implies(term, other))) {
                kept.removeIf(other -> implies(other, term));
                kept.add(term);
            }
        }
        return kept;
    }

    private static boolean implies(Set<Atom> term, Set<Atom> other) {
        return other.stream().allMatch(wanted -> term.stream().anyMatch(atom -> atom.implies(wanted)));
    }

    private static Atom atom(Scalar scalar) {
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
}
