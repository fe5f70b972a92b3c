package dev.sito.internal.print;

import dev.sito.internal.plan.Alias;
import dev.sito.internal.plan.Input;
import dev.sito.internal.plan.Relation;
import dev.sito.internal.plan.Rewriter;
import dev.sito.internal.plan.Scalar;
import dev.sito.internal.plan.Walker;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * PostgreSQL merges a derived table into its query by copying a column's expression to each place that reads it. So
 * {@code SELECT x + x AS x} doubles with each level, and nothing can cancel that. A table with a large column is fenced instead.
 */
final class PostgresPlanning {
    private static final int LARGEST_MERGED = 200;

    /** The nodes of each derived column, with the tables below it merged. One that is absent counts as 1. */
    private final Map<Scalar.Output, Long> sizes = new HashMap<>();

    private final Set<Alias> fenced = new HashSet<>();

    private PostgresPlanning() {}

    static Relation bounded(Relation relation) {
        PostgresPlanning planning = new PostgresPlanning();
        new Walker() {
            @Override
            public void input(Input input) {
                super.input(input);
                if (input instanceof Input.Derived derived) {
                    planning.measure(derived.alias(), derived.relation());
                }
            }
        }.relation(relation);
        return planning.fenced.isEmpty() ? relation : planning.withFences(relation);
    }

    private void measure(Alias alias, Relation relation) {
        if (relation instanceof Relation.UnionAll union) {
            union.branches().forEach(branch -> measure(alias, branch));
        } else if (relation instanceof Relation.Select select) {
            for (int index = 0; index < select.outputs().size(); index++) {
                Scalar output = select.outputs().get(index);
                long size = size(output);
                sizes.merge(new Scalar.Output(alias, index, output.part()), size, Math::max);
                if (size > LARGEST_MERGED) {
                    fenced.add(alias);
                }
            }
        }
    }

    private long size(Scalar output) {
        long[] size = {0};
        new Walker() {
            @Override
            public void scalar(Scalar scalar) {
                size[0] += scalar instanceof Scalar.Output column && !fenced.contains(column.alias())
                        ? sizes.getOrDefault(column, 1L)
                        : 1;
                super.scalar(scalar);
            }
        }.scalar(output);
        return size[0];
    }

    private Relation withFences(Relation relation) {
        return new Rewriter() {
            @Override
            public Input input(Input input) {
                return input instanceof Input.Derived derived && fenced.contains(derived.alias())
                        ? new Input.Derived(
                                derived.alias(), relation(derived.relation()).fenced())
                        : super.input(input);
            }
        }.relation(relation);
    }
}
