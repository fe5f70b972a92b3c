package dev.sito.internal.data;

import static java.util.Objects.requireNonNull;

import dev.sito.internal.model.Field;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Value;
import dev.sito.internal.model.Values;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Message;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One record with a value for every field, and the rows of its tabular sections. */
public record Entry(Table table, Map<Field, Value> values, Map<Table, List<Entry>> sections) {
    private static final int VALUE_BYTES = 100;

    /** Fills in what is left out. A folder gets NULL in the fields that only items have, and the reverse. */
    public static Entry complete(Table table, Map<Field, Value> given, Map<Table, List<Map<Field, Value>>> givenRows) {
        boolean folder = table.field(Standard.IS_FOLDER)
                .map(given::get)
                .filter(Value.TRUE::equals)
                .isPresent();
        Map<Field, Value> values = new HashMap<>();
        for (Field field : table.fields()) {
            Value value = given.getOrDefault(field, Value.NULL);
            boolean unset = value instanceof Value.Null;
            if (!field.use().covers(folder) && !unset && !value.equals(emptyOf(field))) {
                throw Failure.badInput((folder ? Message.FIELD_OF_ITEMS : Message.FIELD_OF_FOLDERS).of(field));
            }
            values.put(
                    field,
                    field.use().covers(folder) ? aligned(table, field, unset ? emptyOf(field) : value) : Value.NULL);
        }
        Map<Table, List<Entry>> sections = new HashMap<>();
        givenRows.forEach((section, rows) -> {
            List<Entry> numbered = new ArrayList<>();
            for (Map<Field, Value> row : rows) {
                Map<Field, Value> owned = new HashMap<>(row);
                owned.put(section.ref(), requireNonNull(values.get(table.ref())));
                owned.put(section.get(Standard.LINE_NUMBER), Value.of(numbered.size() + 1L));
                numbered.add(complete(section, owned, Map.of()));
            }
            sections.put(section, numbered);
        });
        return new Entry(table, values, sections);
    }

    public static Value emptyOf(Field field) {
        return field.is(Standard.ACTIVE) ? Value.TRUE : field.domain().empty();
    }

    /** An information register keeps only the start of a record's period. */
    public static Value aligned(Table table, Field field, Value value) {
        return field.is(Standard.PERIOD) && value instanceof Value.Date date
                ? new Value.Date(table.declaration().periodicity().start(date.value()))
                : value;
    }

    /** Random, so that an object that is deleted and made again cannot pass for its earlier self. */
    public static Value newVersion() {
        return Value.of(Base64.getEncoder()
                .encodeToString(ByteBuffer.allocate(Long.BYTES)
                        .putLong(ThreadLocalRandom.current().nextLong())
                        .array()));
    }

    public Value get(Field field) {
        return requireNonNull(values.get(field));
    }

    public List<Value> get(List<Field> fields) {
        return fields.stream().map(this::get).toList();
    }

    public Value.Ref ref() {
        return (Value.Ref) get(table.ref());
    }

    /** False where the table has no such field. */
    public boolean is(Standard flag) {
        return table.field(flag).map(this::get).filter(Value.TRUE::equals).isPresent();
    }

    public Entry with(Field field, Value value) {
        Map<Field, Value> changed = new HashMap<>(values);
        changed.put(field, value);
        return new Entry(table, changed, sections);
    }

    /** With no rows in each tabular section that it leaves out. */
    public Entry withAllSections() {
        return new Entry(
                table, values, table.sections().stream().collect(Collectors.toMap(section -> section, this::rows)));
    }

    public List<Entry> rows(Table section) {
        return sections.getOrDefault(section, List.of());
    }

    /** About how many bytes of memory its own values take. */
    public long weight() {
        long weight = 0;
        for (Value value : values.values()) {
            int text = value instanceof Value.Str string ? string.value().length() : 0;
            int base64 = value instanceof Value.Binary binary ? binary.base64().length() : 0;
            weight += VALUE_BYTES + 2L * (text + base64);
        }
        return weight;
    }

    public Map<Field, Value> key() {
        return table.key().stream().collect(Collectors.toMap(field -> field, this::get));
    }

    /** From a value for each field, in their order. */
    public static Entry of(Table table, List<Value> row) {
        Map<Field, Value> values = new HashMap<>();
        IntStream.range(0, row.size())
                .forEach(index -> values.put(table.fields().get(index), row.get(index)));
        return new Entry(table, values, Map.of());
    }

    /** Records of one table, or rows of any tabular sections of one object. */
    public static List<Entry> inKeyOrder(List<Entry> entries) {
        return entries.stream()
                .map(entry -> Map.entry(entry.get(entry.table.key()).toArray(Value[]::new), entry))
                .sorted((left, right) -> Arrays.compare(left.getKey(), right.getKey(), Values::compare))
                .map(Map.Entry::getValue)
                .toList();
    }
}
