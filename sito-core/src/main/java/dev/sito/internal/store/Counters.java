package dev.sito.internal.store;

import dev.sito.internal.data.Entry;
import dev.sito.internal.layout.Layout;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.Primitive;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Value;
import dev.sito.internal.model.Values;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.LocalDateTime;
import java.util.Collection;
import java.util.List;

/** The last automatic code or number of each table and period. The caller holds the table's lock. */
public final class Counters {
    private static final String WHERE = " WHERE \"table\" = ? AND \"period\" = ?";

    /** {@code width} counts leading zeros too; it is 0 where there is no number to take it from. */
    public record Count(BigInteger last, int width) {
        public static final Count NONE = new Count(BigInteger.ZERO, 0);

        /** {@link #NONE} for a value that is not all digits. */
        public static Count of(Value value) {
            String text = Values.text(value).strip();
            return text.matches("[0-9]{1,38}") ? new Count(new BigInteger(text), text.length()) : NONE;
        }

        public Count max(Count other) {
            return other.last.compareTo(last) > 0 ? other : this;
        }
    }

    private final Transaction transaction;
    private final Layout layout;
    private final Table table;
    private final Field field;

    public Counters(Transaction transaction, Layout layout, Table table, Field field) {
        this.transaction = transaction;
        this.layout = layout;
        this.table = table;
        this.field = field;
    }

    /** Makes the next number be worked out from the records again. */
    public static void forget(Transaction transaction, Collection<String> tables) {
        transaction.batch(
                "DELETE FROM \"sito.counters\" WHERE \"table\" = ?", List.copyOf(tables), name -> new Object[] {name});
    }

    /** The start of the period that a record's number counts in. */
    public LocalDateTime periodOf(Entry entry) {
        return isPeriodic()
                ? table.declaration().periodicity().start(((Value.Date) entry.get(table.get(Standard.DATE))).value())
                : Value.EMPTY_DATE;
    }

    public Count last(LocalDateTime period) {
        return transaction
                .query(
                        "SELECT \"last\", \"width\" FROM \"sito.counters\"" + WHERE,
                        row -> new Count(row.getBigDecimal(1).toBigInteger(), row.getInt(2)),
                        table.toString(),
                        period)
                .stream()
                .findFirst()
                .orElseGet(() -> {
                    Count count = greatestStored(period);
                    transaction.update(
                            "INSERT INTO \"sito.counters\" VALUES (?, ?, ?, ?)",
                            table.toString(),
                            period,
                            new BigDecimal(count.last()),
                            count.width());
                    return count;
                });
    }

    public void raise(LocalDateTime period, Count count) {
        BigDecimal last = new BigDecimal(count.last());
        transaction.update(
                "UPDATE \"sito.counters\" SET \"last\" = ?, \"width\" = ?" + WHERE + " AND \"last\" < ?",
                last,
                count.width(),
                table.toString(),
                period,
                last);
    }

    private Count greatestStored(LocalDateTime period) {
        String column = layout.quoted(Layout.columns(List.of(field)).get(0));
        String digits = "TRIM(CAST(" + (field.types().has(Primitive.NUMBER) ? "FLOOR(" + column + ")" : column)
                + " AS VARCHAR))";
        String inPeriod =
                isPeriodic() ? " AND DATE_TRUNC('" + table.declaration().periodicity() + "', \"date\") = ?" : "";
        return transaction
                .query(
                        "SELECT " + digits + " FROM " + Layout.quoted(table) + " WHERE " + digits + " ~ '^[0-9]{1,38}$'"
                                + inPeriod + " ORDER BY CAST(" + digits
                                + " AS NUMERIC(38)) DESC FETCH FIRST 1 ROWS ONLY",
                        row -> Count.of(Value.of(row.getString(1))),
                        isPeriodic() ? new Object[] {period} : new Object[0])
                .stream()
                .findFirst()
                .orElse(Count.NONE);
    }

    private boolean isPeriodic() {
        return table.declaration().periodicity().isCalendar();
    }
}
