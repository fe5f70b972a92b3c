package dev.sito.internal.store;

import dev.sito.internal.layout.Layout;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Totals;
import dev.sito.internal.model.Types;
import dev.sito.internal.plan.Part;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Decides which indexes a table gets. */
public final class Indexes {
    /** Half of what PostgreSQL allows. */
    private static final int MOST_COLUMNS = 16;
    /** At four bytes each, these fit in an entry of a PostgreSQL index. */
    private static final int LONGEST_STRING = 600;

    private static final Set<Standard> SEARCHED = EnumSet.of(Standard.CODE, Standard.NUMBER, Standard.DESCRIPTION);

    private Indexes() {}

    /** Whether a field that a restriction uses gets an index of its own. */
    public static boolean serve(Table table, Field field) {
        List<Layout.Column> columns = Layout.columns(List.of(field));
        return Stream.concat(Stream.of(primaryKey(table)), secondary(table, Set.of(field)).stream())
                .anyMatch(index -> !index.isEmpty() && columns.contains(index.get(0)));
    }

    /** Empty where the key cannot be one: then {@link #secondary} has what of it can be indexed. */
    static List<Layout.Column> primaryKey(Table table) {
        List<Layout.Column> key = indexable(table.key());
        return key.size() == Layout.columns(table.key()).size() ? key : List.of();
    }

    /** A string is only ever alone in an index, which has to be on its folded form: queries compare nothing else. */
    static List<List<Layout.Column>> secondary(Table table, Set<Field> restricted) {
        Set<List<Layout.Column>> indexes = new LinkedHashSet<>();
        if (primaryKey(table).isEmpty()) {
            indexes.add(indexable(table.key()));
        }
        for (Field field : table.fields()) {
            boolean leadsKey = !table.key().isEmpty() && table.key().get(0).equals(field);
            boolean wanted = field.indexed()
                    || field.purpose() == Field.Purpose.DIMENSION
                    || restricted.contains(field)
                    || SEARCHED.stream().anyMatch(field::is);
            if (wanted
                    && field.types().equals(Types.STRING)
                    && field.domain().length() > 0
                    && field.domain().length() <= LONGEST_STRING) {
                indexes.add(Layout.columns(List.of(field)));
            } else if (wanted && !leadsKey && !field.types().equals(Types.BOOLEAN)) {
                indexes.add(indexable(List.of(field)));
            }
        }
        return indexes.stream().filter(index -> !index.isEmpty()).toList();
    }

    static List<List<Layout.Column>> ofTotals(Table table, Totals totals, Totals.Grain grain) {
        return Stream.concat(
                        totals.key().stream()
                                .filter(field -> !field.is(Standard.RECORD_TYPE)
                                        && !field.types().equals(Types.BOOLEAN)),
                        table.field(Standard.PERIOD).filter(period -> grain == Totals.Grain.MONTH).stream())
                .map(field -> indexable(List.of(field)))
                .filter(index -> !index.isEmpty())
                .toList();
    }

    private static List<Layout.Column> indexable(List<Field> fields) {
        // An id comes before its tag: H2 takes any first column for a selective one, and a tag is not.
        return fields.stream()
                .flatMap(field -> Layout.columns(List.of(field)).stream()
                        .sorted(Comparator.comparing(column -> column.part() != Part.ID)))
                .filter(column -> column.part() != Part.STRING && column.part() != Part.BINARY)
                .limit(MOST_COLUMNS)
                .toList();
    }
}
