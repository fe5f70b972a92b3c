package dev.sito.internal.store;

import dev.sito.internal.data.Entry;
import dev.sito.internal.data.PredefinedItems;
import dev.sito.internal.model.Kind;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Table;
import java.util.List;
import java.util.Map;

/** The records that a new table starts with: predefined items, and a constant's one row. */
final class Seeds {
    private Seeds() {}

    static List<Entry> of(Metadata metadata, Table table) {
        if (table.object().kind() == Kind.CONSTANT) {
            return List.of(Entry.complete(table, Map.of(), Map.of()));
        }
        List<Entry> items = PredefinedItems.of(metadata, table.main());
        return table.isSection()
                ? items.stream().flatMap(item -> item.rows(table).stream()).toList()
                : items;
    }
}
