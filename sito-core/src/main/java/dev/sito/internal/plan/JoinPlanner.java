package dev.sito.internal.plan;

import static java.util.Objects.requireNonNull;

import dev.sito.internal.bind.Block;
import dev.sito.internal.bind.BoundQuery;
import dev.sito.internal.bind.Expr;
import dev.sito.internal.bind.Hop;
import dev.sito.internal.bind.Occurrence;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Message;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Lowers one FROM clause, with a left join for each table that a dot leads to. */
final class JoinPlanner {
    private final Planner planner;

    /** Hops that are not joined yet, each after those it starts from. */
    private final Map<Alias, Hop> pending = new LinkedHashMap<>();
    /** Hops through tabular sections, which would repeat a row if they were joined. */
    private final Map<Alias, Hop> existential = new LinkedHashMap<>();

    JoinPlanner(Planner planner, Block block, boolean duplicatesAreHarmless) {
        this.planner = planner;

        block.hops()
                .forEach(hop -> (hop.manyRows() && !duplicatesAreHarmless ? existential : pending)
                        .put(planner.alias(hop.target()), hop));
    }

    Input input(BoundQuery.From from) {
        if (from instanceof Occurrence occurrence) {
            return planner.leaf(occurrence);
        }
        BoundQuery.Join join = (BoundQuery.Join) from;
        Input left = input(join.left());
        Input right = input(join.right());
        Scalar on = condition(join.on());
        for (Hop hop : neededBy(on, pending)) {
            Set<Alias> start = Trees.outerAliases(link(hop));
            if (Collections.disjoint(start, Trees.aliases(right))) {
                left = joined(left, hop);
            } else if (Collections.disjoint(start, Trees.aliases(left))) {
                right = joined(right, hop);
            } else {
                throw Failure.badInput(Message.UNSUPPORTED.of(Message.DOT_ACROSS_JOIN.of()));
            }
            pending.remove(planner.alias(hop.target()));
        }
        return switch (join.type()) {
            case INNER -> new Input.Join(Input.JoinKind.INNER, left, right, on);
            case LEFT -> new Input.Join(Input.JoinKind.LEFT, left, right, on);
            case RIGHT -> new Input.Join(Input.JoinKind.LEFT, right, left, on);
            case FULL -> new Input.Join(Input.JoinKind.FULL, left, right, on);
        };
    }

    @Nullable
    Input withRemainingHops(@Nullable Input from) {
        Input result = from;
        for (Hop hop : pending.values()) {
            result = joined(result == null ? Input.Rows.unit() : result, hop);
        }
        pending.clear();
        return result;
    }

    /** A WHERE or an ON. Its terms that go through a tabular section hold if they do for some one row. */
    Scalar condition(@Nullable Expr condition) {
        Scalar whole = condition == null
                ? Scalars.TRUE
                : Scalars.filter(planner.values().condition(condition));
        if (existential.isEmpty()) {
            return whole;
        }
        existential.values().forEach(hop -> planner.leaf(hop.target())); // Even a term that folds away needs its right.
        Map<Boolean, List<Scalar>> terms = Scalars.conjuncts(whole).stream()
                .collect(Collectors.partitioningBy(term -> Trees.reads(term, existential.keySet())));
        Scalar inSections = Scalars.and(requireNonNull(terms.get(true)));
        Input rows = Input.Rows.unit();
        for (Hop hop : neededBy(inSections, existential)) {
            rows = joined(rows, hop);
        }
        Scalar someRow = rows instanceof Input.Join
                ? new Scalar.Exists(Relation.Select.of(List.of(), rows, inSections))
                : Scalars.TRUE;
        return Scalars.and(Scalars.and(requireNonNull(terms.get(false))), someRow);
    }

    /** The hops among {@code candidates} that a condition reads, or that those start from. */
    private List<Hop> neededBy(Scalar condition, Map<Alias, Hop> candidates) {
        List<Hop> needed = new ArrayList<>(candidates.values());
        if (needed.isEmpty()) {
            return needed;
        }
        Set<Alias> read = Trees.outerAliases(condition);
        for (int index = needed.size() - 1; index >= 0; index--) {
            if (read.contains(planner.alias(needed.get(index).target()))) {
                read.addAll(Trees.outerAliases(link(needed.get(index))));
            } else {
                needed.remove(index);
            }
        }
        return needed;
    }

    private Input joined(Input from, Hop hop) {
        return new Input.Join(Input.JoinKind.LEFT, from, planner.leaf(hop.target()), link(hop));
    }

    private Scalar link(Hop hop) {
        // A cast to the target's type says nothing that the comparison with its Ref does not.
        Expr base = hop.base() instanceof Expr.Cast cast ? cast.value() : hop.base();
        return Scalars.filter(Comparisons.equal(
                planner.field(hop.target(), hop.target().table().ref()),
                planner.values().parts(base)));
    }
}
