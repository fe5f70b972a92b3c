package dev.sito.internal.plan;

import dev.sito.internal.model.Field;
import dev.sito.internal.model.Type;
import dev.sito.internal.model.Value;
import java.util.List;
import java.util.Map;

/** One SQL value, computed for a row. Build them with {@link Scalars}, which folds what is already known. */
public sealed interface Scalar {
    Part part();

    /** A value that an input of a SELECT gives. */
    sealed interface Read extends Scalar {
        Alias alias();
    }

    /** A part of a field of a {@link Input.Scan}. */
    record Column(Alias alias, Field field, Part part) implements Read {}

    /** A column of an {@link Input.Derived} or of {@link Input.Rows}. */
    record Output(Alias alias, int index, Part part) implements Read {}

    /** What reaches the database beside the SQL text. */
    sealed interface Argument extends Scalar {}

    /** {@code value} is as {@link Part#from} gives it. Inside {@link InArray} it is a list of such values. */
    record Literal(Part part, Value value) implements Argument {
        public boolean isNull() {
            return value instanceof Value.Null;
        }
    }

    /** A query's parameter. Inside {@link InArray} it is those items of a list that have the type. */
    record Slot(String name, Type type) implements Argument {
        @Override
        public Part part() {
            return Part.of(type);
        }
    }

    /** One part of a column of a table in memory. With no {@code column}, -1, it only counts the rows. */
    record ListColumn(String table, int column, Part part) implements Argument {}

    record Call(Op op, List<Scalar> operands, Part part) implements Scalar {}

    record When(Scalar condition, Scalar result) {}

    record Case(List<When> branches, Scalar otherwise) implements Scalar {
        @Override
        public Part part() {
            return otherwise.part();
        }
    }

    sealed interface Condition extends Scalar {
        @Override
        default Part part() {
            return Part.BOOLEAN;
        }
    }

    /** The array holds no NULL. A string {@code value} is folded already, and the array's are not. */
    record InArray(Scalar value, Argument array) implements Condition {}

    /** The bits for an id. If {@code otherwise} is 0, the id must also be tested to be one of those listed. */
    record Mask(Scalar id, Map<Value, Long> byId, long otherwise) implements Scalar {
        @Override
        public Part part() {
            return Part.NUMBER;
        }
    }

    sealed interface Subquery extends Condition {
        Relation relation();
    }

    record Exists(Relation relation) implements Subquery {}

    record InQuery(List<Scalar> values, Relation relation) implements Subquery {}

    enum Reduction {
        /** With no operand, counts rows. */
        COUNT,
        /** Counts different rows of operands, among those whose first is not NULL. */
        COUNT_DISTINCT,
        SUM,
        SUM_DISTINCT,
        MIN,
        MAX,
        /** The first operand that is not NULL, with rows ordered by the others: ascending, or descending for LAST. */
        FIRST,
        LAST
    }

    record Aggregate(Reduction reduction, List<Scalar> operands, Part part) implements Scalar {}

    /** SUM or MAX over the rows that agree with this one in the {@code partition}: those up to it in the {@code order}, or all if there is none. */
    record Window(Reduction reduction, Scalar value, List<Scalar> partition, List<Scalar> order) implements Scalar {
        public Window {
            partition =
                    partition.stream().filter(key -> !(key instanceof Argument)).toList();
            order = order.stream().filter(key -> !(key instanceof Argument)).toList();
        }

        @Override
        public Part part() {
            return Part.NUMBER;
        }
    }
}
