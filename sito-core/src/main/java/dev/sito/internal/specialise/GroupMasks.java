package dev.sito.internal.specialise;

import static java.util.Objects.requireNonNull;

import dev.sito.internal.model.Value;
import dev.sito.internal.plan.Op;
import dev.sito.internal.plan.Part;
import dev.sito.internal.plan.Scalar;
import dev.sito.internal.plan.Scalars;
import dev.sito.internal.specialise.Atom.Member;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Tests many alternatives at once. Each gets a bit, and each id the bits of those that accept it; a record passes if the
 * masks of its columns share a bit. That is one search for each column, where the OR takes one for each alternative.
 */
final class GroupMasks {
    private static final int FEWEST_ALTERNATIVES = 8;
    private static final int BITS = Long.SIZE - 1;
    /** Each id is written twice, and the PostgreSQL driver keeps no statement that is much longer than this makes. */
    private static final int MOST_IDS = 7_000;

    private GroupMasks() {}

    /** {@code condition} is the whole condition of a record, whose columns are therefore not NULL. */
    static Scalar applied(Scalar condition) {
        Map<Boolean, List<Scalar>> alternatives =
                Scalars.disjuncts(condition).stream().collect(Collectors.partitioningBy(GroupMasks::isOfIdLists));
        List<Set<Atom>> terms =
                requireNonNull(alternatives.get(true)).stream().map(Atom::allOf).toList();
        long listed =
                Atom.members(terms).mapToLong(member -> member.values().size()).sum();
        long distinct = Atom.members(terms)
                .flatMap(member -> member.values().stream())
                .distinct()
                .count();
        // Alternatives with few ids in common are better left apart, each for an index to serve.
        if (terms.size() < FEWEST_ALTERNATIVES
                || listed < 2 * distinct
                || distinct * (1 + (terms.size() - 1) / BITS) > MOST_IDS) {
            return condition;
        }
        List<Scalar> tests = new ArrayList<>();
        for (int from = 0; from < terms.size(); from += BITS) {
            tests.add(anyOf(terms.subList(from, Math.min(terms.size(), from + BITS))));
        }
        tests.addAll(requireNonNull(alternatives.get(false)));
        return Scalars.or(tests);
    }

    private static boolean isOfIdLists(Scalar alternative) {
        return Atom.allOf(alternative).stream()
                .allMatch(atom -> atom instanceof Member member
                        && member.key() instanceof Scalar.Column column
                        && column.part() == Part.ID
                        && !column.field().isNullable());
    }

    private static Scalar anyOf(List<Set<Atom>> terms) {
        List<Scalar> conditions = new ArrayList<>();
        List<Scalar> masks = new ArrayList<>();
        for (Scalar key : Atom.members(terms).map(Member::key).distinct().toList()) {
            List<List<Member>> lists = terms.stream()
                    .map(term -> Atom.members(List.of(term))
                            .filter(member -> member.key().equals(key))
                            .toList())
                    .toList();
            Map<Value, Long> byId = new LinkedHashMap<>();
            lists.stream()
                    .flatMap(List::stream)
                    .flatMap(member -> member.values().stream())
                    .forEach(id -> byId.computeIfAbsent(
                            id, unused -> mask(lists, member -> member.values().contains(id) != member.negated())));
            long ofUnlisted = mask(lists, Member::negated);
            Scalar isListed = new Member(key, byId.keySet(), false).scalar();
            if (ofUnlisted == 0) {
                conditions.add(isListed);
            }
            masks.add(new Scalar.Mask(key, byId, ofUnlisted));
        }
        conditions.add(Scalars.call(Op.SHARE_A_BIT, masks));
        return Scalars.and(conditions);
    }

    private static long mask(List<List<Member>> lists, Predicate<Member> accepts) {
        return IntStream.range(0, lists.size())
                .filter(bit -> lists.get(bit).stream().allMatch(accepts))
                .mapToLong(bit -> 1L << bit)
                .sum();
    }
}
