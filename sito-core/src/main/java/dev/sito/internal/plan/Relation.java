package dev.sito.internal.plan;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A bag of rows. */
public sealed interface Relation {
    List<Part> parts();

    /** NULL sorts before everything. */
    record SortKey(Scalar value, boolean descending) {}

    /** {@code groupBy} is null where rows are not grouped, and empty where they all make one group. */
    record Select(
            List<Scalar> outputs,
            @Nullable Input from,
            Scalar where,
            @Nullable List<Scalar> groupBy,
            Scalar having,
            List<SortKey> orderBy,
            @Nullable Long limit)
            implements Relation {
        // SQL would take a constant key for a column's number, or refuse it.
        public Select {
            orderBy = orderBy.stream()
                    .filter(key -> !(key.value() instanceof Scalar.Argument))
                    .toList();
            if (groupBy != null && !groupBy.isEmpty()) {
                groupBy = groupBy.stream()
                        .filter(key -> !(key instanceof Scalar.Argument))
                        .distinct()
                        .toList();
                having = groupBy.isEmpty() ? Scalars.and(having, Scalars.groupHasRows()) : having;
            }
        }

        public static Select of(List<Scalar> outputs, @Nullable Input from, Scalar where) {
            return new Select(outputs, from, where, null, Scalars.TRUE, List.of(), null);
        }

        public Select withOutputs(List<Scalar> changed) {
            return new Select(changed, from, where, groupBy, having, orderBy, limit);
        }

        public Select reading(@Nullable Input changedFrom, Scalar changedWhere) {
            return new Select(outputs, changedFrom, changedWhere, groupBy, having, orderBy, limit);
        }

        public Select ordered(List<SortKey> changedOrder, @Nullable Long changedLimit) {
            return new Select(outputs, from, where, groupBy, having, changedOrder, changedLimit);
        }

        @Override
        public List<Part> parts() {
            return outputs.stream().map(Scalar::part).toList();
        }
    }

    record UnionAll(List<Relation> branches) implements Relation {
        @Override
        public List<Part> parts() {
            return branches.get(0).parts();
        }
    }

    /** The same rows, from a query that a database will neither merge into another nor add conditions to. */
    default Relation fenced() {
        if (this instanceof Select select) {
            return select.limit() == null ? select.ordered(select.orderBy(), Long.MAX_VALUE) : select;
        }
        return new UnionAll(
                ((UnionAll) this).branches().stream().map(Relation::fenced).toList());
    }

    /** The columns of this relation, as seen under an alias. */
    default List<Scalar> outputsAs(Alias alias) {
        List<Part> parts = parts();
        return IntStream.range(0, parts.size())
                .<Scalar>mapToObj(index -> new Scalar.Output(alias, index, parts.get(index)))
                .toList();
    }
}
