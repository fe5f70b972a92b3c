package dev.sito.internal.store;

import dev.sito.internal.layout.Layout;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.Table;
import dev.sito.internal.plan.Part;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Decides which indexes a table gets. Strings are in none: queries compare them folded, which no plain index serves. */
final class Indexes {
    /** Half of what PostgreSQL allows. */
    private static final int MOST_COLUMNS = 16;

    private Indexes() {}

    /** Empty where the key cannot be one: then {@link #secondary} has what of it can be indexed. */
    static List<Layout.Column> primaryKey(Table table) {
        List<Layout.Column> key = Layout.columns(table.key());
        return key.equals(indexable(table.key())) ? key : List.of();
    }

    static List<List<Layout.Column>> secondary(Table table) {
        Set<List<Layout.Column>> indexes = new LinkedHashSet<>();
        if (primaryKey(table).isEmpty()) {
            indexes.add(indexable(table.key()));
        }
        for (Field field : table.fields()) {
            boolean leadsKey = !table.key().isEmpty() && table.key().get(0).equals(field);
            boolean dimension = field.purpose() == Field.Purpose.DIMENSION
                    && !field.types().references().isEmpty();
            if (!leadsKey && (field.indexed() || dimension)) {
                indexes.add(indexable(List.of(field)));
            }
        }
        return indexes.stream().filter(index -> !index.isEmpty()).toList();
    }

    private static List<Layout.Column> indexable(List<Field> fields) {
        return Layout.columns(fields).stream()
                .filter(column -> column.part() != Part.STRING && column.part() != Part.BINARY)
                .limit(MOST_COLUMNS)
                .toList();
    }
}
