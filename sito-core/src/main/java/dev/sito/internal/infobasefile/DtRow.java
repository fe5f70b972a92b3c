package dev.sito.internal.infobasefile;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.sito.internal.infobase.SchemaField;
import dev.sito.internal.infobase.StoredIds;
import dev.sito.internal.infobase.StoredRow;
import dev.sito.internal.model.Value;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Limits;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;

/**
 * A row of an unload, in which each column is {@code 1,value}, or {@code 0} for NULL. The number 0 stands for every empty
 * value, and a string of one Latin letter, or a chunk of one byte, is written as a number.
 */
final class DtRow implements StoredRow {
    private static final int NULL = -1;
    private static final int CHUNKS = -2;
    private static final int TOO_LARGE = -3;
    private static final int MOST_COLUMNS = 1 << 16;
    private static final long TICKS_PER_SECOND = 10_000;
    private static final long LAST_SECOND =
            Value.EMPTY_DATE.until(LocalDateTime.of(10_000, 1, 1, 0, 0), ChronoUnit.SECONDS) - 1;
    private static final Pattern DECIMAL = Pattern.compile("-?\\d{0,70}\\.?\\d{1,70}");

    private final DtTokens tokens;
    private final List<SchemaField.Column> columns;
    private final ByteSource.Sink keeping = this::keep;
    private byte[] data = new byte[1024];
    private int used;
    private int[] codes = new int[16];
    private int[] ends = new int[16];
    private int count;

    /** {@code columns} are empty for a table that has no schema. */
    DtRow(DtTokens tokens, List<SchemaField.Column> columns) {
        this.tokens = tokens;
        this.columns = columns;
    }

    /** Reads a list of rows, {@code {0,row…}}, that has just opened. Each row must have at least {@code least} columns. */
    void readAll(int least, Runnable reader) {
        tokens.expect(DtTokens.Token.VALUE);
        while (tokens.opensList()) {
            readRow();
            if (count < least || (!columns.isEmpty() && count != columns.size())) {
                throw Failure.badInput(InfobaseFileMessage.COLUMN_COUNT.of(count, least));
            }
            reader.run();
        }
    }

    /** Reads the value that has just begun as a row of one column. */
    DtRow readValue() {
        used = 0;
        count = 0;
        add(value());
        return this;
    }

    boolean isTooLarge(int column) {
        return codes[column] == TOO_LARGE;
    }

    boolean isNumber(int column) {
        return isNumberCode(codes[column]);
    }

    @Override
    public boolean isNull(int column) {
        return codes[column] == NULL;
    }

    @Override
    public boolean bool(int column) {
        return within(column, 0, 1) == 1;
    }

    @Override
    public BigDecimal number(int column) {
        if (isNumber(column)) {
            long magnitude = magnitude(codes[column], start(column), ends[column]);
            BigDecimal value =
                    magnitude >= 0 ? BigDecimal.valueOf(magnitude) : new BigDecimal(Long.toUnsignedString(magnitude));
            return isNegated(codes[column]) ? value.negate() : value;
        }
        String text = text(column);
        if (!DECIMAL.matcher(text).matches()) {
            throw bad(column);
        }
        return new BigDecimal(text);
    }

    @Override
    public long tag(int column) {
        return within(column, 0, 0xFFFFFFFFL);
    }

    @Override
    public LocalDateTime date(int column) {
        return Value.EMPTY_DATE.plusSeconds(
                within(column, 0, LAST_SECOND * TICKS_PER_SECOND + TICKS_PER_SECOND - 1) / TICKS_PER_SECOND);
    }

    @Override
    public String string(int column) {
        String text;
        if (isNumber(column)) {
            long letter = within(column, Byte.MIN_VALUE, Character.MAX_VALUE);
            text = letter == 0 ? "" : String.valueOf((char) (letter < 0 ? letter & 0xFF : letter));
        } else {
            text = text(column);
        }
        int width = column < columns.size() ? columns.get(column).width() : 0;
        return text.length() < width ? text + " ".repeat(width - text.length()) : text;
    }

    @Override
    public byte[] bytes(int column) {
        if (codes[column] != CHUNKS && codes[column] != DtTokens.ZERO) {
            throw bad(column);
        }
        return Arrays.copyOfRange(data, start(column), ends[column]);
    }

    @Override
    public UUID reference(int column) {
        int start = start(column);
        if (codes[column] == DtTokens.UUID) {
            ByteBuffer guid = ByteBuffer.wrap(data, start, StoredIds.BYTES).order(ByteOrder.LITTLE_ENDIAN);
            long first = Integer.toUnsignedLong(guid.getInt());
            long second = Short.toUnsignedLong(guid.getShort());
            long third = Short.toUnsignedLong(guid.getShort());
            return new UUID(
                    (first << 32) | (second << 16) | third,
                    guid.order(ByteOrder.BIG_ENDIAN).getLong());
        }
        if (codes[column] == CHUNKS && ends[column] - start == StoredIds.BYTES) {
            return StoredIds.read(data, start);
        }
        if (codes[column] != DtTokens.ZERO) {
            throw bad(column);
        }
        return Value.EMPTY_ID;
    }

    private void readRow() {
        used = 0;
        count = 0;
        for (DtTokens.Token flag = tokens.next(); flag != DtTokens.Token.CLOSE; flag = tokens.next()) {
            if (flag != DtTokens.Token.VALUE || tokens.code() > DtTokens.ZERO + 1 || count == MOST_COLUMNS) {
                throw tokens.unexpected(flag);
            }
            if (tokens.code() == DtTokens.ZERO) {
                add(NULL);
                continue;
            }
            DtTokens.Token value = tokens.next();
            add(
                    switch (value) {
                        case VALUE -> value();
                        case OPEN -> chunks();
                        case CLOSE, END -> throw tokens.unexpected(value);
                    });
        }
    }

    /** Returns its code. */
    private int value() {
        if (tokens.length() > Limits.FILE_BYTES - used) {
            return TOO_LARGE;
        }
        tokens.copyValue(keeping);
        return tokens.code();
    }

    /** Joins the chunks of {@code {0,chunk…}}. */
    private int chunks() {
        int start = used;
        boolean fits = true;
        tokens.expect(DtTokens.Token.VALUE);
        for (DtTokens.Token chunk = tokens.next(); chunk != DtTokens.Token.CLOSE; chunk = tokens.next()) {
            int code = tokens.code();
            if (chunk != DtTokens.Token.VALUE || !(isNumberCode(code) || code >= DtTokens.FIRST_BYTES)) {
                throw tokens.unexpected(chunk);
            }
            int at = used;
            fits = fits && value() != TOO_LARGE;
            if (fits && isNumberCode(code)) {
                long magnitude = magnitude(code, at, used);
                used = at;
                keep(new byte[] {(byte) (isNegated(code) ? -magnitude : magnitude)}, 0, 1);
            }
        }
        used = fits ? used : start;
        return fits ? CHUNKS : TOO_LARGE;
    }

    private void keep(byte[] bytes, int offset, int length) {
        if (used + length > data.length) {
            data = Arrays.copyOf(data, Math.max(used + length, Math.min(2 * data.length, Limits.FILE_BYTES)));
        }
        System.arraycopy(bytes, offset, data, used, length);
        used += length;
    }

    private void add(int code) {
        if (count == codes.length) {
            codes = Arrays.copyOf(codes, 2 * count);
            ends = Arrays.copyOf(ends, 2 * count);
        }
        codes[count] = code;
        ends[count++] = used;
    }

    private int start(int column) {
        return column == 0 ? 0 : ends[column - 1];
    }

    private String text(int column) {
        int length = ends[column] - start(column);
        if (codes[column] < DtTokens.FIRST_UTF16) {
            throw bad(column);
        }
        return codes[column] >= DtTokens.FIRST_BYTES
                ? new String(data, start(column), length, ISO_8859_1)
                : Utf16.decode(data, start(column), length / 2);
    }

    private long within(int column, long least, long most) {
        long magnitude = isNumber(column) ? magnitude(codes[column], start(column), ends[column]) : -1;
        long value = isNegated(codes[column]) ? -magnitude : magnitude;
        if (magnitude < 0 || value < least || value > most) {
            throw bad(column);
        }
        return value;
    }

    private long magnitude(int code, int start, int end) {
        long magnitude = code < DtTokens.FIRST_WIDE_NUMBER ? code - DtTokens.ZERO : 0;
        for (int index = end - 1; index >= start; index--) {
            magnitude = (magnitude << Byte.SIZE) | Byte.toUnsignedInt(data[index]);
        }
        return magnitude;
    }

    private static boolean isNumberCode(int code) {
        return code >= DtTokens.ZERO && code <= DtTokens.LAST_NUMBER;
    }

    private static boolean isNegated(int code) {
        return code > DtTokens.FIRST_WIDE_NUMBER && code % 2 == 0;
    }

    private Failure bad(int column) {
        String name = column < columns.size() ? columns.get(column).name() : String.valueOf(column + 1);
        return isTooLarge(column) ? Damage.tooLarge(name) : Damage.inColumn(name);
    }
}
