package dev.sito.internal.infobasefile;

import dev.sito.internal.infobase.StoredIds;
import dev.sito.internal.infobase.StoredRow;
import dev.sito.internal.model.Value;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Limits;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.UUID;
import java.util.function.Supplier;

/** A record of a {@code 1Cv8.1CD} table, in a buffer that holds several. */
final class FileRow implements StoredRow {
    private static final int DATE_DIGITS = 14;
    private static final int DIGITS_IN_LONG = 18;
    private static final int MOST_DIGITS = Limits.INTEGER_DIGITS + Limits.FRACTION_DIGITS;

    private final RecordLayout.Column[] columns;
    private final byte[] bytes;
    private final ByteBuffer buffer;
    private final Supplier<Blobs> blobs;
    private int start;

    FileRow(RecordLayout layout, byte[] bytes, Supplier<Blobs> blobs) {
        this.columns = layout.columns().toArray(RecordLayout.Column[]::new);
        this.bytes = bytes;
        this.buffer = Pages.littleEndian(bytes);
        this.blobs = blobs;
    }

    void moveTo(int record) {
        start = record;
    }

    @Override
    public boolean isNull(int column) {
        return columns[column].nullable() && buffer.get(start + columns[column].offset() - 1) == 0;
    }

    @Override
    public boolean bool(int column) {
        byte value = buffer.get(at(column, RecordLayout.Type.L));
        if (value != 0 && value != 1) {
            throw bad(column);
        }
        return value == 1;
    }

    /** A nibble for the sign, and one for each digit. */
    @Override
    public BigDecimal number(int column) {
        int at = at(column, RecordLayout.Type.N);
        int length = columns[column].length();
        int sign = digits(column, at, 0, 1) == 0 ? -1 : 1;
        if (length <= DIGITS_IN_LONG) {
            return BigDecimal.valueOf(sign * digits(column, at, 1, length), columns[column].scale());
        }
        if (length > MOST_DIGITS) {
            throw bad(column);
        }
        BigDecimal value = BigDecimal.ZERO;
        for (int done = 0; done < length; done += DIGITS_IN_LONG) {
            int count = Math.min(DIGITS_IN_LONG, length - done);
            value = value.movePointRight(count).add(BigDecimal.valueOf(sign * digits(column, at, 1 + done, count)));
        }
        return value.movePointLeft(columns[column].scale());
    }

    @Override
    public long tag(int column) {
        int at = at(column, RecordLayout.Type.B);
        if (columns[column].length() > Integer.BYTES) {
            throw bad(column);
        }
        long tag = 0;
        for (int index = 0; index < columns[column].length(); index++) {
            tag = (tag << Byte.SIZE) | Byte.toUnsignedInt(buffer.get(at + index));
        }
        return tag;
    }

    /** The digits of yyyyMMddHHmmss. A time with no date has zeros for it, as the empty date does. */
    @Override
    public LocalDateTime date(int column) {
        long digits = digits(column, at(column, RecordLayout.Type.DT), 0, DATE_DIGITS);
        int day = (int) (digits / 1_000_000);
        int time = (int) (digits % 1_000_000);
        try {
            LocalDate date =
                    day == 0 ? Value.EMPTY_DATE.toLocalDate() : LocalDate.of(day / 10_000, day / 100 % 100, day % 100);
            if (date.getYear() == 0) {
                throw bad(column);
            }
            return date.atTime(time / 10_000, time / 100 % 100, time % 100);
        } catch (DateTimeException exception) {
            throw bad(column);
        }
    }

    @Override
    public String string(int column) {
        RecordLayout.Column own = columns[column];
        int at = at(column, own.type());
        return switch (own.type()) {
            case NC -> Utf16.decode(bytes, at, own.length());
            case NVC -> Utf16.decode(bytes, at + 2, count(column, at));
            case NT -> {
                byte[] text = chain(at);
                yield Utf16.decode(text, 0, text.length / 2);
            }
            default -> throw bad(column);
        };
    }

    @Override
    public byte[] bytes(int column) {
        RecordLayout.Column own = columns[column];
        int at = at(column, own.type());
        return switch (own.type()) {
            case B -> Arrays.copyOfRange(bytes, at, at + own.length());
            case VB -> Arrays.copyOfRange(bytes, at + 2, at + 2 + count(column, at));
            case I -> chain(at);
            default -> throw bad(column);
        };
    }

    @Override
    public UUID reference(int column) {
        int at = at(column, RecordLayout.Type.B);
        if (columns[column].length() != StoredIds.BYTES) {
            throw bad(column);
        }
        return StoredIds.read(bytes, at);
    }

    /** The first block of a long value, and its length: enough to read it when the row is no longer current. */
    record Chain(long first, long length) {}

    Chain chainOf(int column) {
        return chainAt(at(column, RecordLayout.Type.I));
    }

    private Chain chainAt(int at) {
        return new Chain(
                Integer.toUnsignedLong(buffer.getInt(at)), Integer.toUnsignedLong(buffer.getInt(at + Integer.BYTES)));
    }

    private byte[] chain(int at) {
        Chain chain = chainAt(at);
        return chain.length() == 0 ? new byte[0] : blobs.get().read(chain.first(), chain.length());
    }

    private int count(int column, int at) {
        int count = Short.toUnsignedInt(buffer.getShort(at));
        if (count > columns[column].length()) {
            throw bad(column);
        }
        return count;
    }

    private long digits(int column, int at, int firstNibble, int count) {
        long value = 0;
        for (int nibble = firstNibble; nibble < firstNibble + count; nibble++) {
            int digit = (bytes[at + nibble / 2] >> (nibble % 2 == 0 ? 4 : 0)) & 0xF;
            if (digit > 9) {
                throw bad(column);
            }
            value = value * 10 + digit;
        }
        return value;
    }

    private int at(int column, RecordLayout.Type type) {
        if (columns[column].type() != type || isNull(column)) {
            throw bad(column);
        }
        return start + columns[column].offset();
    }

    private Failure bad(int column) {
        return Damage.inColumn(columns[column].name());
    }
}
