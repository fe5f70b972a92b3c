package dev.sito.internal.infobase;

import dev.sito.internal.binary.Brace;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A table of the stored schema, or a subtable: the rows of a tabular section.
 *
 * @param name such as {@code Reference12}, or {@code VT13} for a subtable
 * @param storedName such as {@code _Reference12_VT13}
 * @param fields in the order of an unload. A subtable's begin with those that the schema leaves out: its {@link #OWNER},
 *     the independent separators and the row's key
 * @param separators the names of the fields that put a row of this table, or of its owner, in a data area
 */
public record SchemaTable(
        String name,
        String storedName,
        List<SchemaField> fields,
        List<SchemaTable> subtables,
        List<String> separators) {
    /** The name of a subtable's field that refers to the owner. */
    public static final String OWNER = "Owner";

    private static final int FIELDS = 4;
    private static final int SUBTABLES = 5;
    private static final int SEPARATORS = 9;
    private static final int INDEPENDENT_SEPARATORS = 10;

    /** From {@code {"Reference7","N",7,"",{count,field…},{count,subtable…},{indexes},…}}. */
    static SchemaTable of(Brace table, int schema) {
        String name = StoredSchema.text(table.get(0));
        Iterator<String> storedNames = storedNames(table, schema).iterator();
        String storedName = storedNames.next();
        List<SchemaField> fields = fieldsOf(table);
        List<String> separators = fieldNames(table, SEPARATORS);
        List<SchemaField> leading = new ArrayList<>();
        leading.add(implied(OWNER, "_" + name + "_IDRRef", SchemaField.Content.REFERENCE, name));
        for (String separator : fieldNames(table, INDEPENDENT_SEPARATORS)) {
            fields.stream().filter(field -> field.name().equals(separator)).forEach(leading::add);
        }
        leading.add(implied("KeyField", "_KeyField", SchemaField.Content.BYTES, ""));
        List<SchemaTable> subtables = new ArrayList<>();
        for (Brace subtable : table.get(SUBTABLES).countedToEnd(0)) {
            String own = StoredSchema.text(subtable.get(0));
            List<SchemaField> all =
                    Stream.concat(leading.stream(), fieldsOf(subtable).stream()).toList();
            subtables.add(new SchemaTable(own, storedNames.next(), all, List.of(), separators));
        }
        return new SchemaTable(name, storedName, fields, List.copyOf(subtables), separators);
    }

    /** The table's own, and then its subtables'. */
    static List<String> storedNames(Brace table, int schema) {
        String name = "_" + StoredSchema.text(table.get(0));
        Stream<String> subtables = table.get(SUBTABLES).countedToEnd(0).stream()
                .map(subtable -> name + "_" + StoredSchema.text(subtable.get(0)));
        return Stream.concat(Stream.of(name), subtables)
                .map(own -> schema == 0 ? own : own + "X" + schema)
                .toList();
    }

    public Optional<SchemaField> field(String wanted) {
        return fields.stream().filter(field -> field.name().equals(wanted)).findFirst();
    }

    public List<SchemaField.Column> columns() {
        return fields.stream().flatMap(field -> field.columns().stream()).toList();
    }

    private static List<SchemaField> fieldsOf(Brace table) {
        return table.get(FIELDS).countedToEnd(0).stream().map(SchemaField::of).toList();
    }

    /** From {@code {count,{{count,"Fld731"…}}…}}, which the oldest schemas lack. */
    private static List<String> fieldNames(Brace table, int place) {
        return place < table.size() ? strings(table.get(place)).distinct().toList() : List.of();
    }

    private static Stream<String> strings(Brace item) {
        return item.isString()
                ? Stream.of(item.string())
                : item.items().stream().flatMap(SchemaTable::strings);
    }

    private static SchemaField implied(String name, String column, SchemaField.Content content, String target) {
        return new SchemaField(name, false, List.of(new SchemaField.Column(column, content, 0)), target);
    }
}
