package dev.sito.internal.specialise;

import static java.util.Objects.requireNonNull;

import dev.sito.internal.plan.Alias;
import dev.sito.internal.plan.Input;
import dev.sito.internal.plan.Op;
import dev.sito.internal.plan.Part;
import dev.sito.internal.plan.Relation;
import dev.sito.internal.plan.Rewriter;
import dev.sito.internal.plan.Scalar;
import dev.sito.internal.plan.Scalars;
import dev.sito.internal.plan.Trees;
import dev.sito.internal.restrict.Hazards;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Splits each subquery of a condition into what does not depend on the record, which becomes a {@link Lookup}, and what
 * does. In the condition, a read of the lookup's alias stands for it. Any subquery may also stay as it is.
 */
final class LookupPlanner {
    /** A database joins a lone subquery well by itself, so only a small one is worth reading ahead. */
    private static final int OUTERMOST_ROWS = 1_000;

    private static final int NESTED_ROWS = 20_000;
    private static final int MOST_ATTEMPTS = 64;

    private final Set<Set<Alias>> tooLarge;
    private final Map<Alias, Lookup> lookups = new HashMap<>();
    private int attempts;

    LookupPlanner(Set<Set<Alias>> tooLarge) {
        this.tooLarge = tooLarge;
    }

    /** {@code condition} is normalised. */
    Scalar plan(Scalar condition, Normaliser normaliser) {
        attempts = 0;
        return new Scope(normaliser, new Conjunction(List.of(), List.of(), List.of())).condition(condition);
    }

    /** Those that the conditions use, each after the one around it. */
    Map<Alias, Lookup> usedBy(Collection<Scalar> conditions) {
        Map<Alias, Lookup> used = new LinkedHashMap<>();
        for (Scalar condition : conditions) {
            for (Alias alias : Trees.outerAliases(condition)) {
                Lookup lookup = lookups.get(alias);
                if (lookup != null) {
                    used.put(alias, lookup);
                    used.putAll(usedBy(List.of(lookup.test())));
                }
            }
        }
        return used;
    }

    /** A place in the condition. {@code around} gives the rows of the lookups around it, whose columns will be known. */
    private final class Scope extends Rewriter {
        private final Normaliser normaliser;
        private final Conjunction around;
        private final Set<Alias> known;

        Scope(Normaliser normaliser, Conjunction around) {
            this.normaliser = normaliser;
            this.around = around;
            this.known = around.aliases();
        }

        Scalar condition(Scalar condition) {
            if (condition instanceof Scalar.Call call && (call.op() == Op.AND || call.op() == Op.OR)) {
                return Scalars.call(
                        call.op(), call.operands().stream().map(this::condition).toList());
            }
            return condition instanceof Scalar.InQuery in ? membership(in, false) : scalar(condition);
        }

        @Override
        public Scalar scalar(Scalar scalar) {
            if (scalar instanceof Scalar.InQuery in) {
                return membership(in, true);
            }
            if (scalar instanceof Scalar.Exists exists && Conjunction.canHold(exists.relation())) {
                Conjunction subquery = Conjunction.of((Relation.Select) exists.relation());
                return lookup(subquery).or(() -> partly(subquery)).orElseGet(() -> super.scalar(scalar));
            }
            return super.scalar(scalar);
        }

        @Override
        public Relation.Select select(Relation.Select select) {
            return select.reading(
                    select.from(), new Scope(normaliser.inside(select.from()), around).condition(select.where()));
        }

        /** With {@code exact}, NULL has to be told from false. If the subquery stays, it stays an IN. */
        private Scalar membership(Scalar.InQuery in, boolean exact) {
            Scalar found = matching(in.relation(), in.values(), UnaryOperator.identity());
            Scalar unknown = exact
                    ? Scalars.and(matching(in.relation(), in.values(), Scalars::isNull), Scalars.UNKNOWN)
                    : Scalars.FALSE;
            Scalar planned =
                    attempts++ < MOST_ATTEMPTS && !Hazards.canFail(in) ? scalar(Scalars.or(found, unknown)) : in;
            return Subqueries.depth(planned) == 0 ? planned : super.scalar(in);
        }

        private Scalar matching(Relation relation, List<Scalar> values, UnaryOperator<Scalar> test) {
            if (relation instanceof Relation.UnionAll union) {
                return Scalars.or(union.branches().stream()
                        .map(branch -> matching(branch, values, test))
                        .toList());
            }
            Alias alias = new Alias();
            Relation.Select select = Conjunction.canHold(relation)
                    ? (Relation.Select) relation
                    : Relation.Select.of(relation.outputsAs(alias), new Input.Derived(alias, relation), Scalars.TRUE);
            Scalar equal = Scalars.and(IntStream.range(0, values.size())
                    .mapToObj(index ->
                            Scalars.equal(values.get(index), select.outputs().get(index)))
                    .toList());
            return normaliser.exists(select.reading(select.from(), Scalars.and(select.where(), test.apply(equal))));
        }

        private Optional<Scalar> lookup(Conjunction whole) {
            // Reading ahead would compute things for rows that no record leads to, and so could raise new errors.
            boolean canFail = Hazards.canFail(new Scalar.Exists(whole.select(List.of())));
            Optional<Conjunction> closed =
                    canFail || ++attempts > MOST_ATTEMPTS ? Optional.empty() : withClosedJoins(whole);
            if (closed.isEmpty()) {
                return Optional.empty();
            }
            Conjunction subquery = closed.get();
            Set<Alias> own = subquery.aliases();
            Map<Boolean, List<Scalar>> terms =
                    subquery.terms().stream().collect(Collectors.partitioningBy(term -> isClosed(term, own)));
            Conjunction ahead = subquery.where(requireNonNull(terms.get(true)));
            Scalar test = Scalars.and(requireNonNull(terms.get(false)));
            Set<Alias> tables = Subqueries.scans(subquery.from());
            if (tooLarge.contains(tables) || isRecordLike(subquery, test, own)) {
                return Optional.empty();
            }
            Normaliser inside = normaliser.inside(subquery.from());
            Scalar planned = new Scope(inside, around.times(ahead)).condition(inside.condition(test));
            if (subquery.hasNoInputs()) {
                return Optional.of(Scalars.isTrue(Scalars.and(condition(Scalars.and(ahead.terms())), planned)));
            }
            List<Scalar.Read> keys = List.copyOf(Trees.outerReads(walker -> walker.relation(ahead.select(List.of()))));
            if (!keys.isEmpty() && Subqueries.holdsTop(around.select(List.of()))) {
                // The lookup around it is run again to find its keys, and a TOP need not pick the same rows twice.
                return Optional.empty();
            }
            List<Scalar.Read> values = Trees.outerReads(walker -> walker.scalar(test)).stream()
                    .filter(read -> own.contains(read.alias()))
                    .toList();
            List<Scalar> outputs =
                    Stream.<Scalar>concat(keys.stream(), values.stream()).toList();
            int limit = outputs.isEmpty() ? 0 : known.isEmpty() ? OUTERMOST_ROWS : NESTED_ROWS;
            Alias alias = new Alias();
            lookups.put(
                    alias,
                    new Lookup(
                            keys,
                            values,
                            planned,
                            keys.isEmpty() ? ahead.select(outputs) : forEachKey(keys, ahead, outputs),
                            limit,
                            tables));
            return Optional.of(new Scalar.Output(alias, 0, Part.BOOLEAN));
        }

        /** Keeps the tables that are joined to the record, and reads the others ahead: the user's keys, say, and not every object's. */
        private Optional<Scalar> partly(Conjunction subquery) {
            Set<Alias> own = subquery.aliases();
            Set<Alias> linked = subquery.terms().stream()
                    .filter(term -> !isClosed(term, own))
                    .flatMap(term -> Trees.outerAliases(term).stream())
                    .collect(Collectors.toSet());
            Map<Boolean, List<Input>> tables = subquery.tables().stream()
                    .collect(Collectors.partitioningBy(table -> Collections.disjoint(Trees.aliases(table), linked)));
            Conjunction others = new Conjunction(requireNonNull(tables.get(true)), List.of(), List.of());
            Conjunction kept = new Conjunction(requireNonNull(tables.get(false)), List.of(), List.of());
            if (others.hasNoInputs() || kept.hasNoInputs() || !subquery.outers().isEmpty()) {
                return Optional.empty();
            }
            Map<Boolean, List<Scalar>> terms = subquery.terms().stream()
                    .collect(Collectors.partitioningBy(term -> Trees.reads(term, others.aliases())));
            Scope inside = new Scope(normaliser.inside(kept.from()), around);
            return inside.lookup(others.where(requireNonNull(terms.get(true))))
                    .map(found -> Scalars.exists(kept.where(
                                    List.of(inside.condition(Scalars.and(requireNonNull(terms.get(false)))), found))
                            .select(List.of())));
        }

        /** The rows of {@code ahead} for each distinct key that the lookups around it give. */
        private Relation.Select forEachKey(List<Scalar.Read> keys, Conjunction ahead, List<Scalar> outputs) {
            Relation.Select all = around.drivenBy(Input.Rows.unit()).select(List.copyOf(keys));
            Input.Derived distinct = new Input.Derived(
                    new Alias(),
                    new Relation.Select(
                            all.outputs(), all.from(), all.where(), all.outputs(), Scalars.TRUE, List.of(), null));
            Rewriter renaming = Trees.substitution(read ->
                    keys.contains(read) ? new Scalar.Output(distinct.alias(), keys.indexOf(read), read.part()) : read);
            Conjunction renamed = new Conjunction(
                    ahead.tables(),
                    ahead.outers().stream()
                            .map(outer -> new Conjunction.Outer(outer.input(), renaming.scalar(outer.on())))
                            .toList(),
                    renaming.scalars(ahead.terms()));
            return renamed.drivenBy(distinct).select(renaming.scalars(outputs));
        }

        /**
         * The same subquery with no join that depends on the record. {@code A LEFT JOIN B ON c WHERE w} has a row if, for
         * some row of A, a B meets both c and w, or no B meets c and w holds of NULLs.
         */
        private Optional<Conjunction> withClosedJoins(Conjunction subquery) {
            Set<Alias> own = subquery.aliases();
            List<Conjunction.Outer> outers = subquery.outers();
            if (!subquery.tables().stream().allMatch(Subqueries::standsAlone)) {
                return Optional.empty();
            }
            if (outers.stream().allMatch(outer -> Subqueries.standsAlone(outer.input()) && isClosed(outer.on(), own))) {
                return Optional.of(subquery);
            }
            Conjunction.Outer last = outers.get(outers.size() - 1);
            Set<Alias> joined = Trees.aliases(last.input());
            Map<Boolean, List<Scalar>> terms =
                    subquery.terms().stream().collect(Collectors.partitioningBy(term -> Trees.reads(term, joined)));
            Scalar afterJoin = Scalars.and(requireNonNull(terms.get(true)));
            if (Subqueries.depth(afterJoin) > 0) {
                // It would be copied into both cases, and again for each further join.
                return Optional.empty();
            }
            Function<Scalar, Scalar> some =
                    condition -> normaliser.exists(Relation.Select.of(List.of(), last.input(), condition));
            List<Scalar> rest = new ArrayList<>(requireNonNull(terms.get(false)));
            if (!afterJoin.equals(Scalars.TRUE)) {
                rest.add(Scalars.or(
                        some.apply(Scalars.and(last.on(), afterJoin)),
                        Scalars.and(
                                Scalars.not(some.apply(last.on())),
                                Conjunction.withoutRowOf(last.input(), afterJoin))));
            }
            return withClosedJoins(new Conjunction(subquery.tables(), outers.subList(0, outers.size() - 1), rest));
        }

        /** A table that is joined to the record and has a restriction's worth of subqueries on it is better treated as a record. */
        private boolean isRecordLike(Conjunction subquery, Scalar test, Set<Alias> own) {
            return Scalars.conjuncts(test).stream()
                            .anyMatch(term -> Subqueries.depth(term) == 0 && Trees.reads(term, own))
                    && subquery.terms().stream().anyMatch(term -> Subqueries.depth(term) > 1 && isClosed(term, own));
        }

        private boolean isClosed(Scalar term, Set<Alias> own) {
            return Trees.outerAliases(term).stream().allMatch(alias -> own.contains(alias) || known.contains(alias));
        }
    }
}
