package dev.sito.internal.plan;

import dev.sito.internal.model.FieldUse;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Totals;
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
     * @param grain whether a register's totals stand in for its records
     */
    record Scan(Alias alias, Table table, List<FieldUse> used, boolean oneOfSeveral, Totals.Grain grain)
            implements Leaf {
        public static Scan of(Table table) {
            return new Scan(new Alias(), table, List.of(), false, Totals.Grain.RECORD);
        }

        public Scan ofRecords() {
            return new Scan(alias, table, used, oneOfSeveral, Totals.Grain.RECORD);
        }

        /** Whether the row is there, as opposed to the NULLs of an outer join; true where that cannot be told. */
        public Scalar present() {
            return (grain == Totals.Grain.RECORD
                            ? Stream.concat(table.key().stream(), table.fields().stream())
                            : table.field(Standard.ACTIVE).stream())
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

    /** Rows whose columns arrive as lists of equal length. The database needs help to join {@code large} ones. */
    record Lists(Alias alias, List<Scalar.Argument> columns, boolean large, boolean holdsLongValues) implements Leaf {
        /** A few of the engine's own keys. */
        static Lists ofKeys(Alias alias, List<Scalar.Argument> columns) {
            return new Lists(alias, columns, false, false);
        }
    }

    enum JoinKind {
        INNER,
        LEFT,
        FULL
    }

    record Join(JoinKind kind, Input left, Input right, Scalar on) implements Input {}
}
