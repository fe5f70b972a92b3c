package dev.sito.internal.print;

import dev.sito.internal.plan.Alias;
import dev.sito.internal.plan.Input;
import dev.sito.internal.plan.Relation;
import dev.sito.internal.plan.Scalar;
import dev.sito.internal.plan.Scalars;
import dev.sito.internal.plan.Trees;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A derived table that reads nothing from outside, and the conditions on its outputs that were taken out of it. */
record Lifted(Relation relation, List<Scalar> conditions) {
    /** Empty unless the table is a plain SELECT that is correlated in its WHERE alone. */
    static Optional<Lifted> from(Input.Derived derived) {
        if (!(derived.relation() instanceof Relation.Select select)
                || select.groupBy() != null
                || select.limit() != null) {
            return Optional.empty();
        }
        Set<Alias> own = Trees.aliases(select.from());
        List<Scalar> outputs = new ArrayList<>(select.outputs());
        List<Scalar> kept = new ArrayList<>();
        List<Scalar> lifted = new ArrayList<>();
        for (Scalar term : Scalars.conjuncts(select.where())) {
            if (own.containsAll(Trees.outerAliases(term))) {
                kept.add(term);
                continue;
            }
            lifted.add(Trees.substitute(term, read -> {
                if (!own.contains(read.alias())) {
                    return read;
                }
                if (!outputs.contains(read)) {
                    outputs.add(read);
                }
                return new Scalar.Output(derived.alias(), outputs.indexOf(read), read.part());
            }));
        }
        Relation rest = Relation.Select.of(outputs, select.from(), Scalars.and(kept));
        return Trees.isCorrelated(rest) ? Optional.empty() : Optional.of(new Lifted(rest, lifted));
    }
}
