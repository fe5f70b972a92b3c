package dev.sito.internal.plan;

import dev.sito.internal.model.FieldUse;
import dev.sito.internal.model.Table;
import java.util.List;
import java.util.stream.Stream;

/** What a SELECT reads. */
public sealed interface Input {
    /** An input with one alias: anything but a join. */
    sealed interface Leaf extends Input {
        Alias alias();
    }

    /**
     * All the records of a stored table.
     *
     * @param used the fields that the query's text uses from this occurrence
     * @param oneOfSeveral whether it was reached through a reference of several types
     */
    record Scan(Alias alias, Table table, List<FieldUse> used, boolean oneOfSeveral) implements Leaf {
        public static Scan of(Table table) {
            return new Scan(new Alias(), table, List.of(), false);
        }

        /** Whether the row is there, as opposed to the NULLs of an outer join; true where that cannot be told. */
        public Scalar present() {
            return Stream.concat(table.key().stream(), table.fields().stream())
                    .filter(field -> !field.isNullable())
                    .findFirst()
                    .map(field -> Scalars.not(
                            Scalars.isNull(Parts.column(alias, field).witness())))
                    .orElse(Scalars.TRUE);
        }
    }

    /** The records that meet a condition. Behind a {@code barrier}, nothing outside is computed for the others. */
    record Filtered(Scan scan, Scalar condition, boolean barrier) implements Leaf {
        @Override
        public Alias alias() {
            return scan.alias();
        }
    }

    record Derived(Alias alias, Relation relation) implements Leaf {}

    /** Rows given in the plan itself; at least one. */
    record Rows(Alias alias, List<List<Scalar>> rows) implements Leaf {
        public static Rows unit() {
            return new Rows(new Alias(), List.of(List.of(Scalars.TRUE)));
        }

        public boolean isUnit() {
            return rows.equals(List.of(List.of(Scalars.TRUE)));
        }
    }

    /** Rows whose columns arrive as lists of equal length. */
    record Lists(Alias alias, List<Scalar.Slot> columns) implements Leaf {}

    enum JoinKind {
        INNER,
        LEFT,
        FULL
    }

    record Join(JoinKind kind, Input left, Input right, Scalar on) implements Input {}
}
