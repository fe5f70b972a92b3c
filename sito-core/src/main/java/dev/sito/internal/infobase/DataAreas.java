package dev.sito.internal.infobase;

import dev.sito.internal.model.Separator;
import dev.sito.internal.model.Type;
import dev.sito.internal.model.Value;
import dev.sito.internal.model.Values;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Names;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the rows of one data area. An infobase may hold the data of many companies, told apart by separators: columns
 * that each separated table has. Where a separator has more than one value, the caller must say which is wanted.
 */
final class DataAreas {
    private static final int LISTED = 20;

    private final StoredTables tables;
    private final String wanted;
    private final Supplier<List<Separator>> declared;

    /** What the caller has chosen, by the separators' fields. */
    private final Map<String, String> given = new HashMap<>();

    private @Nullable Map<String, List<String>> values;
    private @Nullable Map<String, String> names;

    /**
     * @param wanted empty, or a value for every separator, or a list such as {@code Company=5,Branch=2}
     * @param declared gives the separators' names, which are needed only to talk to the caller
     */
    DataAreas(StoredTables tables, String wanted, Supplier<List<Separator>> declared) {
        this.tables = tables;
        this.wanted = wanted.strip();
        this.declared = declared;
        if (!this.wanted.isEmpty()) {
            (this.wanted.contains("=") ? List.of(this.wanted.split(",", -1)) : List.of(this.wanted))
                    .forEach(this::choose);
        }
    }

    String wanted() {
        return wanted;
    }

    boolean areSeveral() {
        return values().values().stream().anyMatch(own -> own.size() > 1);
    }

    /** Whether a row is in the area, by the separators that the table itself has. */
    Predicate<StoredRow> filter(Scan scan) {
        Predicate<StoredRow> inArea = row -> true;
        for (String separator : tables.separatorsOf(scan.schema())) {
            String area = chosen(separator);
            // A subtable may lack the column. Its own table must not.
            if (scan.schema().field(separator).isPresent()
                    || scan.schema().field(SchemaTable.OWNER).isEmpty()) {
                inArea = inArea.and(filter(separator, scan.field(separator), area));
            }
        }
        return inArea;
    }

    /** Whether a subtable lacks a separator that leaves rows out, so that only its owner can say where a row belongs. */
    boolean needsOwner(SchemaTable subtable) {
        return tables.separatorsOf(subtable).stream()
                .filter(separator -> subtable.field(separator).isEmpty())
                .anyMatch(
                        separator -> valuesOf(separator).stream().anyMatch(value -> !value.equals(chosen(separator))));
    }

    /** Whether a row of a system table is for the whole infobase, or else for the chosen area. */
    Predicate<StoredRow> sharedOrInArea(Scan scan) {
        return row -> tables.separatorsOf(scan.schema()).stream().allMatch(separator -> {
            Value own = scan.field(separator).read(row);
            return isEmpty(own) || AreaSearch.text(own).equals(chosen(separator));
        });
    }

    private Predicate<StoredRow> filter(String separator, StoredField field, String area) {
        return row -> {
            String own = AreaSearch.text(field.read(row));
            if (!own.equals(area) && !given.containsKey(separator)) {
                // The search has not read this table, so nobody has been asked about this area.
                throw several(separator, List.of(own, area));
            }
            return own.equals(area);
        };
    }

    private String chosen(String separator) {
        String chosen = given.get(separator);
        if (chosen != null) {
            return chosen;
        }
        List<String> own = valuesOf(separator);
        if (own.size() > 1) {
            throw several(separator, own);
        }
        return own.isEmpty() ? "" : own.get(0);
    }

    private Failure several(String separator, List<String> own) {
        String example = (wanted.isEmpty() ? "" : wanted + "," + name(separator) + "=") + own.get(1);
        return Failure.badInput(InfobaseMessage.SEVERAL_AREAS.of(name(separator), some(own)))
                .advising(InfobaseMessage.CHOOSE_AREA.of(example));
    }

    /** {@code item} is {@code 5} or {@code Company=5}. */
    private void choose(String item) {
        if (values().isEmpty()) {
            throw Failure.badInput(InfobaseMessage.NO_AREAS.of());
        }
        int equals = item.indexOf('=');
        String name = item.substring(0, Math.max(equals, 0)).strip();
        String value = AreaSearch.text(Value.of(item.substring(equals + 1).strip()));
        List<String> meant = values().keySet().stream()
                .filter(separator -> name.isEmpty() || Names.same(name, name(separator)))
                .toList();
        if (meant.stream().noneMatch(separator -> valuesOf(separator).contains(value))) {
            List<String> all = values().keySet().stream()
                    .flatMap(separator -> valuesOf(separator).stream().map(own -> name(separator) + "=" + own))
                    .toList();
            throw Failure.badInput(InfobaseMessage.UNKNOWN_AREA.of(item, some(all)));
        }
        meant.forEach(separator -> given.put(separator, value));
    }

    private List<String> valuesOf(String separator) {
        return values().getOrDefault(separator, List.of());
    }

    private synchronized Map<String, List<String>> values() {
        if (values == null) {
            values = new AreaSearch(tables).values();
        }
        return values;
    }

    private synchronized String name(String separator) {
        if (names == null) {
            names = declared.get().stream()
                    .collect(Collectors.toMap(own -> own.identity().id(), Separator::name, (first, second) -> first));
        }
        return tables.names().id(separator).map(names::get).orElse(separator);
    }

    private static List<String> some(List<String> all) {
        return all.size() > LISTED
                ? Stream.concat(all.stream().limit(LISTED), Stream.of("…")).toList()
                : all;
    }

    private static boolean isEmpty(Value value) {
        Type type = value.type();
        return type == null || Values.key(value).equals(Value.emptyOf(type));
    }
}
