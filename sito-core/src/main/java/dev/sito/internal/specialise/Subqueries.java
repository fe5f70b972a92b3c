package dev.sito.internal.specialise;

import dev.sito.internal.plan.Alias;
import dev.sito.internal.plan.Input;
import dev.sito.internal.plan.Relation;
import dev.sito.internal.plan.Scalar;
import dev.sito.internal.plan.Trees;
import dev.sito.internal.plan.Walker;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What planning lookups needs to know of a subquery. */
final class Subqueries {
    private Subqueries() {}

    static boolean standsAlone(Input input) {
        return Trees.outerReads(walker -> walker.input(input)).isEmpty();
    }

    /** The aliases that planning never makes anew. */
    static Set<Alias> scans(@Nullable Input from) {
        return from == null
                ? Set.of()
                : Trees.leavesAtAnyDepth(walker -> walker.input(from)).stream()
                        .filter(leaf ->
                                !(leaf instanceof Input.Derived) && !(leaf instanceof Input.Rows rows && rows.isUnit()))
                        .map(Input.Leaf::alias)
                        .collect(Collectors.toSet());
    }

    static boolean holdsTop(Relation relation) {
        boolean[] found = {false};
        new Walker() {
            @Override
            public void relation(Relation visited) {
                found[0] |= visited instanceof Relation.Select select && select.limit() != null;
                super.relation(visited);
            }
        }.relation(relation);
        return found[0];
    }

    static int depth(Scalar scalar) {
        int[] depths = {0, 0};
        new Walker() {
            @Override
            public void scalar(Scalar visited) {
                int step = visited instanceof Scalar.Subquery ? 1 : 0;
                depths[0] += step;
                depths[1] = Math.max(depths[1], depths[0]);
                super.scalar(visited);
                depths[0] -= step;
            }
        }.scalar(scalar);
        return depths[1];
    }
}
