package dev.sito.internal.infobase;

import dev.sito.internal.data.Entry;
import dev.sito.internal.model.Declaration;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Primitive;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Value;
import dev.sito.internal.model.Values;
import dev.sito.internal.text.Failure;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns the rows of one stored table into records of one of the configuration's tables. */
final class RowDecoding {
    private static final Map<String, String> SIDES = Map.of("", "", "Dr", "Dt", "Cr", "Ct");
    private static final Pattern EXT_DIMENSION = Pattern.compile("ExtDimension(Dr|Cr|)(\\d+)");
    private static final int UUID_LENGTH = 36;

    private final Metadata metadata;
    private final StoredTables tables;
    private final Table table;
    private final Scan scan;
    private final Map<Field, Function<StoredRow, Value>> readers = new LinkedHashMap<>();

    /** The readers in {@code given} stand for fields that the stored table does not hold. */
    RowDecoding(
            Metadata metadata,
            StoredTables tables,
            Table table,
            Scan scan,
            Map<Field, Function<StoredRow, Value>> given) {
        this.metadata = metadata;
        this.tables = tables;
        this.table = table;
        this.scan = scan;
        for (Field field : table.fields()) {
            readers.put(field, given.containsKey(field) ? given.get(field) : reader(field));
        }
    }

    /** For {@code ExtDimensionDr1}, it is {@code ValueDt1}. */
    static String extDimensionName(Field field) {
        Matcher name = EXT_DIMENSION.matcher(field.name());
        return name.matches() ? "Value" + SIDES.get(name.group(1)) + name.group(2) : field.name();
    }

    Entry decode(StoredRow row) {
        Map<Field, Value> values = new HashMap<>(2 * readers.size());
        readers.forEach((field, reader) -> values.put(field, fitted(field, reader.apply(row))));
        Entry entry = new Entry(table, values, Map.of());
        if (table.declaration().has(Declaration.Trait.HAS_FOLDERS)) {
            boolean folder = entry.is(Standard.IS_FOLDER);
            values.replaceAll((field, value) -> field.use().covers(folder) ? value : Value.NULL);
        }
        if (table.object().kind().hasObjects()
                && !table.isSection()
                && entry.ref().isEmpty()) {
            throw Failure.badInput(InfobaseMessage.EMPTY_REFERENCE.of());
        }
        return entry;
    }

    private Function<StoredRow, Value> reader(Field field) {
        StoredField.References references = new ReferenceTypes(metadata, tables, field);
        Standard standard = field.standard();
        if (standard != null && standard != Standard.VALUE) {
            return new StandardFields(metadata, table, scan).reader(field, standard, references);
        }
        StoredField stored = scan.find(storedName(field)).orElseThrow(() -> scan.missing(field));
        if (field.types().has(Primitive.UUID)) {
            return row -> asUuid(stored.read(row, references), stored);
        }
        return row -> stored.read(row, references);
    }

    private String storedName(Field field) {
        if (field.purpose() == Field.Purpose.EXT_DIMENSION) {
            return extDimensionName(field);
        }
        // A constant's value has the constant's UUID, and each side of an entry's field adds a suffix to the field's.
        String id = field.is(Standard.VALUE)
                ? table.identity().id()
                : field.identity().id();
        int end = Math.min(id.length(), UUID_LENGTH);
        return tables.name(id.substring(0, end), "Fld", field) + SIDES.getOrDefault(id.substring(end), "");
    }

    private static Value asUuid(Value value, StoredField stored) {
        if (!(value instanceof Value.Binary binary)) {
            return value;
        }
        byte[] bytes = binary.base64().isEmpty() ? new byte[StoredIds.BYTES] : binary.bytes();
        if (bytes.length != StoredIds.BYTES) {
            throw stored.bad();
        }
        return new Value.Id(StoredIds.read(bytes, 0));
    }

    /** Sito has NULL only in folders, and a field of one type has no Undefined. */
    private static Value fitted(Field field, Value value) {
        if (value instanceof Value.Null || value instanceof Value.Undefined) {
            return field.domain().empty();
        }
        // The length of a string binds those who write it, and is no reason to refuse what is there.
        boolean fits = value instanceof Value.Str
                ? field.types().has(Primitive.STRING)
                : field.domain().accepts(value);
        if (!fits) {
            throw Failure.badInput(InfobaseMessage.UNFIT_VALUE.of(field));
        }
        return value instanceof Value.Num ? Values.checked(value) : value;
    }
}
