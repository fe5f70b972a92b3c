package dev.sito.internal.infobase;

import dev.sito.internal.model.Value;
import dev.sito.internal.text.Failure;
import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Puts a field's value together from the columns of a row. */
public final class StoredField {
    /** Gives the reference to a record of the table with some number. */
    public interface References {
        Value of(long table, UUID id);
    }

    /** For where the type is known, or does not matter. */
    public static final References AS_IDS = (table, id) -> new Value.Id(id);

    private static final int UNDEFINED = 1;
    private static final int BOOLEAN = 2;
    private static final int NUMBER = 3;
    private static final int DATE = 4;
    private static final int STRING = 5;
    private static final int BYTES = 6;
    private static final int REFERENCE = 8;
    private static final char REPLACEMENT = '\uFFFD';
    private static final Pattern TABLE_NUMBER = Pattern.compile("\\D+(\\d{1,10})(X\\d+)?");

    private final SchemaField field;
    private final Map<SchemaField.Content, Integer> columns = new EnumMap<>(SchemaField.Content.class);
    private final SchemaField.Column last;
    private final long target;

    StoredField(Scan scan, SchemaField field) {
        this.field = field;
        if (field.columns().isEmpty()) {
            throw scan.missing(field.name());
        }

        for (SchemaField.Column column : field.columns()) {
            int place = scan.table().column(column.name());
            if (place < 0) {
                throw scan.missing(column.name());
            }
            columns.put(column.content(), place);
        }
        last = field.columns().get(field.columns().size() - 1);
        Matcher number = TABLE_NUMBER.matcher(field.target());
        target = number.matches() ? Long.parseLong(number.group(1)) : 0;
    }

    /** A reference comes as its id. */
    public Value read(StoredRow row) {
        return read(row, AS_IDS);
    }

    public Value read(StoredRow row, References references) {
        int tag = columns.getOrDefault(SchemaField.Content.TYPE, -1);
        if (row.isNull(tag < 0 ? column(last.content()) : tag)) {
            if (!field.nullable()) {
                throw bad();
            }
            return Value.NULL;
        }
        if (tag < 0) {
            return part(row, last.content(), references);
        }
        return switch ((int) row.tag(tag)) {
            case UNDEFINED -> Value.UNDEFINED;
            case BOOLEAN -> part(row, SchemaField.Content.BOOLEAN, references);
            case NUMBER -> part(row, SchemaField.Content.NUMBER, references);
            case DATE -> part(row, SchemaField.Content.DATE, references);
            case STRING -> part(row, SchemaField.Content.STRING, references);
            case BYTES -> part(row, SchemaField.Content.BYTES, references);
            case REFERENCE -> part(row, SchemaField.Content.REFERENCE, references);
            default -> throw bad();
        };
    }

    /** Of a reference, or of a field that holds a UUID. */
    public UUID id(StoredRow row) {
        return row.reference(column(last.content()));
    }

    public byte[] bytes(StoredRow row) {
        return row.bytes(column(SchemaField.Content.BYTES));
    }

    public BigDecimal number(StoredRow row) {
        return row.number(column(SchemaField.Content.NUMBER));
    }

    boolean bool(StoredRow row) {
        return row.bool(column(SchemaField.Content.BOOLEAN));
    }

    Failure bad() {
        return Failure.badInput(InfobaseMessage.BAD_VALUE.of("_" + field.name()));
    }

    private Value part(StoredRow row, SchemaField.Content content, References references) {
        int column = column(content);
        return switch (content) {
            case BOOLEAN -> Value.of(row.bool(column));
            case NUMBER -> new Value.Num(row.number(column));
            case DATE -> new Value.Date(row.date(column));
            case STRING -> Value.of(storable(row.string(column)));
            case BYTES -> Value.Binary.of(row.bytes(column));
            case REFERENCE -> reference(row, row.reference(column), references);
            case TYPE, TABLE -> throw bad();
        };
    }

    private Value reference(StoredRow row, UUID id, References references) {
        int tableColumn = columns.getOrDefault(SchemaField.Content.TABLE, -1);
        long table = tableColumn < 0 ? target : row.tag(tableColumn);
        return tableColumn >= 0 && table == 0 && id.equals(Value.EMPTY_ID) ? Value.UNDEFINED : references.of(table, id);
    }

    private int column(SchemaField.Content content) {
        Integer column = columns.get(content);
        if (column == null) {
            throw bad();
        }
        return column;
    }

    /** The platform keeps any UTF-16 units, and PostgreSQL refuses a zero and half of a surrogate pair. */
    private static String storable(String text) {
        for (int index = 0; index < text.length(); index++) {
            if (text.charAt(index) == 0 || Character.isSurrogate(text.charAt(index))) {
                int[] points = text.codePoints()
                        .map(point ->
                                point == 0 || Character.getType(point) == Character.SURROGATE ? REPLACEMENT : point)
                        .toArray();
                return new String(points, 0, points.length);
            }
        }
        return text;
    }
}
