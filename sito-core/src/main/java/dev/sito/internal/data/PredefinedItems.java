package dev.sito.internal.data;

import dev.sito.internal.model.Declaration;
import dev.sito.internal.model.Domain;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.Kind;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Value;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The records that a configuration's predefined items stand for. */
public final class PredefinedItems {
    private PredefinedItems() {}

    /** The records that a new table starts with: predefined items, and a constant's one row. */
    public static List<Entry> firstRecords(Metadata metadata, Table table) {
        if (table.object().kind() == Kind.CONSTANT) {
            return List.of(Entry.complete(table, Map.of(), Map.of()));
        }
        List<Entry> items = of(metadata, table.main());
        return table.isSection()
                ? items.stream().flatMap(item -> item.rows(table).stream()).toList()
                : items;
    }

    public static List<Entry> of(Metadata metadata, Table table) {
        if (!table.object().kind().hasPredefinedItems()) {
            return List.of();
        }
        List<Entry> entries = new ArrayList<>();
        for (Declaration.Item item : metadata.items(table.object())) {
            try {
                entries.add(entry(metadata, table, item));
            } catch (Failure failure) {
                throw failure.at(item.place());
            }
        }
        return entries;
    }

    private static Entry entry(Metadata metadata, Table table, Declaration.Item item) {
        Map<Field, Value> values = values(metadata, table, item.fields());
        values.put(table.ref(), new Value.Ref(table.object(), item.id()));
        values.put(table.get(Standard.DATA_VERSION), Entry.newVersion());
        values.put(table.get(Standard.PREDEFINED), Value.TRUE);
        values.put(table.get(Standard.PREDEFINED_DATA_NAME), Value.of(item.name()));
        Map<Table, List<Map<Field, Value>>> rows = new HashMap<>();
        item.rows()
                .forEach((name, texts) -> table.section(name)
                        .ifPresent(section -> rows.put(
                                section,
                                texts.stream()
                                        .map(row -> values(metadata, section, row))
                                        .toList())));
        return Entry.complete(table, values, rows);
    }

    private static Map<Field, Value> values(Metadata metadata, Table table, Map<String, String> texts) {
        Map<Field, Value> values = new HashMap<>();
        texts.forEach((name, text) -> {
            // A dump keeps an item's code after the catalog has lost its Code, and does not cut it to a new length.
            if (metadata.isDump() && table.field(name).isEmpty()) {
                return;
            }
            Field field = table.requiredField(name);
            Domain domain = metadata.isDump() ? Domain.of(field.types()) : field.domain();
            values.put(
                    field,
                    named(metadata, field, text)
                            .orElseGet(() -> new ValueReader(metadata).fromText(text, domain, field.name())));
        });
        return values;
    }

    /** A dump names another table's item in full: {@code ChartOfCharacteristicTypes.X.Item}. */
    private static Optional<Value> named(Metadata metadata, Field field, String text) {
        List<String> parts = Names.split(text);
        return parts.size() != 3
                ? Optional.empty()
                : metadata.objects()
                        .find(parts.get(0), parts.get(1))
                        .filter(field.types()::has)
                        .map(type -> metadata.namedValue(type, parts.get(2)));
    }
}
