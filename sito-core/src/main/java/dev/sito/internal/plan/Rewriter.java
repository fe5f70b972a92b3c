package dev.sito.internal.plan;

import dev.sito.internal.text.Budget;
import java.util.ArrayList;
import java.util.List;

/** Rebuilds a tree, folding as it goes. Override a method to change what it makes of a node. */
public class Rewriter {
    public Scalar scalar(Scalar scalar) {
        Budget.checkCurrent();
        if (scalar instanceof Scalar.Call call) {
            return Scalars.call(call.op(), scalars(call.operands()));
        }
        if (scalar instanceof Scalar.Case choice) {
            List<Scalar.When> branches = new ArrayList<>();
            for (Scalar.When when : choice.branches()) {
                branches.add(new Scalar.When(scalar(when.condition()), scalar(when.result())));
            }
            return Scalars.choice(branches, scalar(choice.otherwise()));
        }
        if (scalar instanceof Scalar.InArray in) {
            return Scalars.inArray(scalar(in.value()), in.array());
        }
        if (scalar instanceof Scalar.Mask mask) {
            return new Scalar.Mask(scalar(mask.id()), mask.byId(), mask.otherwise());
        }
        if (scalar instanceof Scalar.Exists exists) {
            return Scalars.exists(relation(exists.relation()));
        }
        if (scalar instanceof Scalar.InQuery in) {
            return new Scalar.InQuery(scalars(in.values()), relation(in.relation()));
        }
        if (scalar instanceof Scalar.Window window) {
            return new Scalar.Window(
                    window.reduction(), scalar(window.value()), scalars(window.partition()), scalars(window.order()));
        }
        if (scalar instanceof Scalar.Aggregate aggregate) {
            return new Scalar.Aggregate(aggregate.reduction(), scalars(aggregate.operands()), aggregate.part());
        }
        return scalar;
    }

    public Input input(Input input) {
        if (input instanceof Input.Join join) {
            return new Input.Join(
                    join.kind(), input(join.left()), input(join.right()), Scalars.filter(scalar(join.on())));
        }
        if (input instanceof Input.Derived derived) {
            return new Input.Derived(derived.alias(), relation(derived.relation()));
        }
        if (input instanceof Input.Filtered filtered) {
            return new Input.Filtered(
                    filtered.scan(), Scalars.filter(scalar(filtered.condition())), filtered.barrier());
        }
        return input;
    }

    public Relation relation(Relation relation) {
        if (relation instanceof Relation.UnionAll union) {
            return new Relation.UnionAll(
                    union.branches().stream().map(this::relation).toList());
        }
        return select((Relation.Select) relation);
    }

    public Relation.Select select(Relation.Select select) {
        Input from = select.from() == null ? null : input(select.from());
        return new Relation.Select(
                scalars(select.outputs()),
                from,
                Scalars.filter(scalar(select.where())),
                select.groupBy() == null ? null : scalars(select.groupBy()),
                Scalars.filter(scalar(select.having())),
                select.orderBy().stream()
                        .map(key -> new Relation.SortKey(scalar(key.value()), key.descending()))
                        .toList(),
                select.limit());
    }

    public final List<Scalar> scalars(List<Scalar> scalars) {
        List<Scalar> rewritten = new ArrayList<>(scalars.size());
        for (Scalar scalar : scalars) {
            rewritten.add(scalar(scalar));
        }
        return rewritten;
    }
}
