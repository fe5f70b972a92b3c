package dev.sito.internal.plan;

import dev.sito.internal.text.Budget;
import java.util.List;
import java.util.Objects;

/** Visits every node of a tree, those of its subqueries included. */
public class Walker {
    public void scalar(Scalar scalar) {
        Budget.checkCurrent();
        for (Scalar operand : Trees.operands(scalar)) {
            scalar(operand);
        }
        if (scalar instanceof Scalar.Subquery subquery) {
            relation(subquery.relation());
        }
    }

    public void input(Input input) {
        if (input instanceof Input.Join join) {
            input(join.left());
            input(join.right());
            scalar(join.on());
        } else if (input instanceof Input.Derived derived) {
            relation(derived.relation());
        } else if (input instanceof Input.Filtered filtered) {
            input(filtered.scan());
            scalar(filtered.condition());
        }
    }

    public void relation(Relation relation) {
        Budget.checkCurrent();
        if (relation instanceof Relation.UnionAll union) {
            union.branches().forEach(this::relation);
            return;
        }
        Relation.Select select = (Relation.Select) relation;
        if (select.from() != null) {
            input(select.from());
        }
        scalar(select.where());
        Objects.requireNonNullElse(select.groupBy(), List.<Scalar>of()).forEach(this::scalar);
        Trees.results(select).forEach(this::scalar);
    }
}
