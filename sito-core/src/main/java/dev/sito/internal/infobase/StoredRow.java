package dev.sito.internal.infobase;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.UUID;

/**
 * The current row of a {@link StoredTable}. A value is decoded only when it is asked for, and only while the row is
 * current. Asking a column for what it does not hold fails with the column's name.
 */
public interface StoredRow {
    boolean isNull(int column);

    boolean bool(int column);

    BigDecimal number(int column);

    /** The number in a column that tells a value's type: {@code _TYPE}, {@code _RTRef} or {@code TRef}. */
    long tag(int column);

    LocalDateTime date(int column);

    String string(int column);

    byte[] bytes(int column);

    UUID reference(int column);
}
