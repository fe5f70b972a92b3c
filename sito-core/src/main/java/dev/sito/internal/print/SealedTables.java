package dev.sito.internal.print;

import dev.sito.internal.plan.Alias;
import dev.sito.internal.plan.Input;
import dev.sito.internal.plan.Op;
import dev.sito.internal.plan.Part;
import dev.sito.internal.plan.Relation;
import dev.sito.internal.plan.Rewriter;
import dev.sito.internal.plan.Scalar;
import dev.sito.internal.plan.Scalars;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Leaves H2 exactly one way to read some derived tables, so that it plans each of them once. Their columns are hidden from
 * its indexes. With no condition at all it would plan them twice, so each gets a column that is always true, and is tested for it.
 */
final class SealedTables extends Rewriter {
    private final Set<Alias> sealed;
    private final Rewriter hiding;

    SealedTables(Set<Alias> sealed) {
        this.sealed = sealed;
        this.hiding = new Rewriter() {
            @Override
            public Scalar scalar(Scalar scalar) {
                if (scalar instanceof Scalar.Read read && sealed.contains(read.alias())) {
                    return Scalars.call(Op.UNINDEXED, read);
                }
                return super.scalar(scalar);
            }

            /** A subquery's conditions serve only its own tables, and it has been rewritten already. */
            @Override
            public Relation relation(Relation relation) {
                return relation;
            }
        };
    }

    @Override
    public Relation.Select select(Relation.Select original) {
        Relation.Select select = super.select(original);
        if (select.from() == null) {
            return select;
        }
        List<Scalar> terms = new ArrayList<>(List.of(hiding.scalar(select.where())));
        Input from = sealing(select.from(), terms);
        return select.reading(from, Scalars.and(terms));
    }

    /** The tests of the new columns go to {@code terms}: the nearest WHERE or ON that they may stand in. */
    private Input sealing(Input input, List<Scalar> terms) {
        if (input instanceof Input.Join join) {
            List<Scalar> on = new ArrayList<>(List.of(hiding.scalar(join.on())));
            Input left = sealing(join.left(), join.kind() == Input.JoinKind.INNER ? on : terms);
            Input right = sealing(join.right(), on);
            return new Input.Join(join.kind(), left, right, Scalars.and(on));
        }
        if (input instanceof Input.Derived derived && sealed.contains(derived.alias())) {
            terms.add(new Scalar.Output(
                    derived.alias(), derived.relation().parts().size(), Part.BOOLEAN));
            return new Input.Derived(
                    derived.alias(), withTrueColumn(derived.relation()).fenced());
        }
        return input;
    }

    private static Relation withTrueColumn(Relation relation) {
        if (relation instanceof Relation.Select select) {
            return select.withOutputs(Stream.concat(select.outputs().stream(), Stream.of(Scalars.TRUE))
                    .toList());
        }
        return new Relation.UnionAll(((Relation.UnionAll) relation)
                .branches().stream().map(SealedTables::withTrueColumn).toList());
    }
}
