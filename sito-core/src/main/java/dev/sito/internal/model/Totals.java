package dev.sito.internal.model;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What a register's stored totals hold: the sums of its active records, for each value of the key. */
public record Totals(List<Field> key, List<Field> sums) {
    private static final Set<Standard> KEPT =
            EnumSet.of(Standard.RECORD_TYPE, Standard.ACCOUNT, Standard.ACCOUNT_DR, Standard.ACCOUNT_CR);

    /** How much one row of a register stands for. Totals have its own columns, so the same conditions serve for each. */
    public enum Grain {
        RECORD,
        /** Period is the start of the month. */
        MONTH,
        /** Period is empty. */
        ALL_TIME
    }

    /** Whether the platform lets a restriction on this kind of register use only dimensions. */
    public static boolean restrictsByDimensions(Kind kind) {
        return kind == Kind.ACCUMULATION_REGISTER || kind == Kind.ACCOUNTING_REGISTER;
    }

    /** Only a register that has balances has totals. */
    public static Optional<Totals> of(Table table) {
        if (table.object().kind() != Kind.ACCOUNTING_REGISTER
                && !(table.object().kind() == Kind.ACCUMULATION_REGISTER
                        && table.declaration().has(Declaration.Trait.KEEPS_BALANCE))) {
            return Optional.empty();
        }
        return Optional.of(new Totals(
                table.fields().stream()
                        .filter(field -> (field.isDimension() || KEPT.contains(field.standard()))
                                && !table.declaration()
                                        .details()
                                        .outsideTotals()
                                        .contains(field.listedAs()))
                        .toList(),
                table.fields().stream().filter(Field::isSummed).toList()));
    }
}
