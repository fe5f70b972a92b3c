package dev.sito.internal.data;

import static java.util.Objects.requireNonNull;

import dev.sito.internal.model.Field;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Value;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Message;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** One record with a value for every field, and the rows of its tabular sections. */
public record Entry(Table table, Map<Field, Value> values, Map<Table, List<Entry>> sections) {
    /** Fills in what is left out. A folder gets NULL in the fields that only items have, and the reverse. */
    public static Entry complete(Table table, Map<Field, Value> given, Map<Table, List<Map<Field, Value>>> givenRows) {
        boolean folder = table.field(Standard.IS_FOLDER)
                .map(given::get)
                .filter(Value.TRUE::equals)
                .isPresent();
        Map<Field, Value> values = new HashMap<>();
        for (Field field : table.fields()) {
            Value empty =
                    field.is(Standard.ACTIVE) ? Value.TRUE : field.domain().empty();
            Value value = given.getOrDefault(field, empty);
            if (!field.use().covers(folder) && !value.equals(empty)) {
                throw Failure.badInput((folder ? Message.FIELD_OF_ITEMS : Message.FIELD_OF_FOLDERS).of(field));
            }
            values.put(field, field.use().covers(folder) ? value : Value.NULL);
        }
        Map<Table, List<Entry>> sections = new HashMap<>();
        givenRows.forEach((section, rows) -> {
            List<Entry> numbered = new ArrayList<>();
            for (Map<Field, Value> row : rows) {
                Map<Field, Value> owned = new HashMap<>(row);
                owned.put(section.ref(), requireNonNull(values.get(table.ref())));
                owned.put(section.field(Standard.LINE_NUMBER).orElseThrow(), Value.of(numbered.size() + 1L));
                numbered.add(complete(section, owned, Map.of()));
            }
            sections.put(section, numbered);
        });
        return new Entry(table, values, sections);
    }

    public Value get(Field field) {
        return requireNonNull(values.get(field));
    }

    public List<Entry> rows(Table section) {
        return sections.getOrDefault(section, List.of());
    }
}
