package dev.sito.internal.specialise;

import dev.sito.internal.model.Standard;
import dev.sito.internal.plan.Alias;
import dev.sito.internal.plan.Input;
import dev.sito.internal.plan.Op;
import dev.sito.internal.plan.Part;
import dev.sito.internal.plan.Relation;
import dev.sito.internal.plan.Scalar;
import dev.sito.internal.plan.Scalars;
import dev.sito.internal.plan.Trees;
import dev.sito.internal.plan.Walker;
import java.util.HashSet;
import java.util.Set;

/** Finds the scans of which a query reads at most one record. Testing that one costs less than reading access data ahead. */
final class SingleRecords extends Walker {
    private final Set<Alias> single = new HashSet<>();

    private SingleRecords() {}

    static Set<Alias> of(Relation relation) {
        SingleRecords finder = new SingleRecords();
        finder.relation(relation);
        return finder.single;
    }

    @Override
    public void relation(Relation relation) {
        if (relation instanceof Relation.Select select) {
            note(select.where(), Trees.aliases(select.from()));
        }
        super.relation(relation);
    }

    @Override
    public void input(Input input) {
        super.input(input);
        if (input instanceof Input.Join join && join.kind() != Input.JoinKind.FULL) {
            note(join.on(), Trees.aliases(join.kind() == Input.JoinKind.INNER ? join : join.right()));
        }
    }

    private void note(Scalar condition, Set<Alias> filtered) {
        for (Scalar term : Scalars.conjuncts(condition)) {
            for (int side = 0; side < 2 && Scalars.is(term, Op.EQUAL); side++) {
                if (Scalars.operand(term, side) instanceof Scalar.Column column
                        && column.field().is(Standard.REF)
                        && column.part() == Part.ID
                        && filtered.contains(column.alias())
                        && single.containsAll(Trees.outerAliases(Scalars.operand(term, 1 - side)))) {
                    single.add(column.alias());
                }
            }
        }
    }
}
