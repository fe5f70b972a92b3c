package dev.sito.internal.specialise;

import dev.sito.internal.plan.Input;
import dev.sito.internal.plan.Relation;
import dev.sito.internal.plan.Rewriter;
import dev.sito.internal.plan.Scalar;
import dev.sito.internal.plan.Scalars;
import dev.sito.internal.plan.Trees;
import dev.sito.internal.restrict.Hazards;
import java.util.List;
import java.util.Set;

/** Copies a query's own conditions behind a barrier where they cannot fail, so that an index can still serve them. */
final class Barriers extends Rewriter {
    @Override
    public Relation.Select select(Relation.Select original) {
        Relation.Select select = super.select(original);
        return select.from() == null
                ? select
                : select.reading(narrowed(select.from(), Scalars.conjuncts(select.where())), select.where());
    }

    private static Input narrowed(Input input, List<Scalar> terms) {
        if (input instanceof Input.Join join && join.kind() != Input.JoinKind.FULL) {
            return new Input.Join(
                    join.kind(),
                    narrowed(join.left(), terms),
                    join.kind() == Input.JoinKind.INNER ? narrowed(join.right(), terms) : join.right(),
                    join.on());
        }
        if (!(input instanceof Input.Filtered filtered) || !filtered.barrier()) {
            return input;
        }
        Scalar harmless = Scalars.and(terms.stream()
                .filter(term -> Trees.outerAliases(term).equals(Set.of(filtered.alias()))
                        && !Hazards.canFailOnUnseenRecord(term)
                        && !Trees.holds(walker -> walker.scalar(term), Scalar.Subquery.class::isInstance))
                .toList());
        if (Hazards.canFailOnUnseenRecord(harmless)) {
            // Each term is small enough, and all together are not.
            return input;
        }
        return new Input.Filtered(filtered.scan(), Scalars.and(harmless, filtered.condition()), true);
    }
}
