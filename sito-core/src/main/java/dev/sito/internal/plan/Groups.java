package dev.sito.internal.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The grouping of one SELECT, and how the values of its groups are read. */
final class Groups {
    private final @Nullable Input from;
    private final Scalar where;
    private final List<Scalar> keys;
    private final boolean keyed;
    private final Set<Alias> own;
    /** H2 lets no subquery hold an aggregate of the query around it, so then the groups become a derived table. */
    private final @Nullable Alias derived;

    private final List<Scalar> exposed = new ArrayList<>();

    Groups(@Nullable Input from, Scalar where, List<Scalar> keys, boolean keyed, boolean readBySubquery) {
        this.from = from;
        this.where = where;
        this.own = Trees.aliases(from);
        this.keys = keys.stream().filter(key -> Trees.reads(key, own)).toList();
        this.keyed = keyed;
        this.derived = readBySubquery ? new Alias() : null;
    }

    /**
     * A scalar that is the same in all the rows of a group, or differs only in case. MIN picks it: SQL could not match
     * a repeated expression that has parameters, and both databases then show the same spelling.
     */
    Scalar key(Scalar value) {
        if (!Trees.reads(value, own)) {
            return value;
        }
        return value instanceof Scalar.Read && keys.contains(value)
                ? expose(value)
                : aggregate(Scalar.Reduction.MIN, List.of(value), value.part());
    }

    Scalar aggregate(Scalar.Reduction reduction, List<Scalar> operands, Part part) {
        return expose(new Scalar.Aggregate(reduction, operands, part));
    }

    Relation.Select select(List<Scalar> outputs, Scalar having) {
        Scalar notEmpty = keyed && keys.isEmpty() ? Scalars.groupHasRows() : Scalars.TRUE;
        if (derived == null) {
            return new Relation.Select(outputs, from, where, keys, Scalars.and(having, notEmpty), List.of(), null);
        }
        return Relation.Select.of(
                outputs,
                new Input.Derived(derived, new Relation.Select(exposed, from, where, keys, notEmpty, List.of(), null)),
                having);
    }

    private Scalar expose(Scalar value) {
        if (derived == null) {
            return value;
        }
        if (!exposed.contains(value)) {
            exposed.add(value);
        }
        return new Scalar.Output(derived, exposed.indexOf(value), value.part());
    }
}
