package dev.sito.internal.specialise;

import dev.sito.internal.model.Value;
import dev.sito.internal.plan.Op;
import dev.sito.internal.plan.Part;
import dev.sito.internal.plan.Scalar;
import dev.sito.internal.plan.Scalars;
import dev.sito.internal.restrict.Hazards;
import dev.sito.internal.specialise.Atom.Member;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Shortens a tree of AND and OR: equalities become lists, and an alternative that another covers is dropped. Every step
 * holds in three-valued logic.
 */
final class Alternatives {
    /** Finding what is covered compares every pair. */
    private static final int MOST_COMPARED = 300;

    /** A database tests these in order. A short list of allowed values rejects the most records for the least work. */
    private static final Comparator<Atom> CHEAPEST_FIRST = Comparator.comparingInt(
            atom -> atom instanceof Member member && !member.negated() && member.key() instanceof Scalar.Read
                    ? member.values().size()
                    : Integer.MAX_VALUE);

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
            return Atom.of(condition).scalar();
        }
        Scalar flat = Scalars.call(
                call.op(),
                call.operands().stream().map(Alternatives::simplified).toList());
        if (Hazards.canFail(flat)) {
            // Its author may count on the order, as in: x <> 0 AND 1 / x > 1.
            return flat;
        }
        List<Set<Atom>> terms =
                Scalars.disjuncts(flat).stream().map(Atom::allOf).distinct().toList();
        // Ids before their tags, so that the list is of the values of one type.
        for (Scalar key : Atom.members(terms)
                .map(Member::key)
                .distinct()
                .sorted(Comparator.comparing(key -> key.part() == Part.TAG))
                .toList()) {
            terms = merged(terms, key);
        }
        return Scalars.or(uncovered(terms).stream()
                .map(term -> Scalars.and(
                        term.stream().sorted(CHEAPEST_FIRST).map(Atom::scalar).toList()))
                .toList());
    }

    /** Alternatives that differ only in the values of one key become one. */
    private static List<Set<Atom>> merged(List<Set<Atom>> terms, Scalar key) {
        List<Set<Atom>> result = new ArrayList<>();
        Map<Set<Atom>, Set<Value>> valuesByRest = new LinkedHashMap<>();
        for (Set<Atom> term : terms) {
            Optional<Member> list = Atom.members(List.of(term))
                    .filter(member -> !member.negated() && member.key().equals(key))
                    .findFirst();
            if (list.isEmpty()) {
                result.add(term);
                continue;
            }
            Set<Atom> rest = new LinkedHashSet<>(term);
            rest.remove(list.get());
            valuesByRest
                    .computeIfAbsent(rest, unused -> new LinkedHashSet<>())
                    .addAll(list.get().values());
        }
        valuesByRest.forEach((rest, values) -> {
            Set<Atom> term = new LinkedHashSet<>(rest);
            term.add(new Member(key, values, false));
            result.add(term);
        });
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
}
