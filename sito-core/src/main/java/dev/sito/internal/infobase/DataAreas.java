package dev.sito.internal.infobase;

import static java.util.Objects.requireNonNull;

import dev.sito.internal.model.Separator;
import dev.sito.internal.model.Type;
import dev.sito.internal.model.Value;
import dev.sito.internal.model.Values;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Names;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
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
    private @Nullable Map<String, List<String>> values;
    private @Nullable Map<String, String> chosen;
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
            chosen();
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
        for (String separator : separators(scan.schema())) {
            Optional<StoredField> field = scan.find(separator);
            if (field.isPresent()) {
                inArea = inArea.and(filter(separator, field.get()));
            }
        }
        return inArea;
    }

    /** Whether a subtable lacks a separator that tells areas apart, so that only its owner can say where a row belongs. */
    boolean needsOwner(SchemaTable subtable) {
        return subtable.separators().stream()
                .anyMatch(separator -> subtable.field(separator).isEmpty()
                        && values().getOrDefault(separator, List.of()).size() > 1);
    }

    /** Whether a row of a system table is for the whole infobase, or else for the chosen area. */
    Predicate<StoredRow> sharedOrInArea(Scan scan) {
        List<StoredField> fields =
                separators(scan.schema()).stream().map(scan::field).toList();
        return row -> fields.stream().allMatch(field -> isEmpty(field.read(row)))
                || separators(scan.schema()).stream()
                        .allMatch(name -> text(scan.field(name).read(row)).equals(chosen().get(name)));
    }

    private Predicate<StoredRow> filter(String separator, StoredField field) {
        String area = chosen().get(separator);
        Set<String> known = Set.copyOf(values().getOrDefault(separator, List.of()));
        return row -> {
            String own = text(field.read(row));
            if (!known.contains(own)) {
                // The search for areas has not seen this row, so nobody has been asked about its area.
                throw field.bad();
            }
            return own.equals(area);
        };
    }

    private List<String> separators(SchemaTable table) {
        Stream<String> byName =
                tables.separators().stream().filter(name -> table.field(name).isPresent());
        return Stream.concat(table.separators().stream().filter(name -> name.startsWith("Fld")), byName)
                .distinct()
                .toList();
    }

    /** Each separator's values, by its field's name. This reads one column of every separated table. */
    private synchronized Map<String, List<String>> values() {
        if (values == null) {
            values = tables.base().remembered("areas", this::search).stream()
                    .map(line -> line.split("=", 2))
                    .collect(Collectors.groupingBy(
                            pair -> pair[0], TreeMap::new, Collectors.mapping(pair -> pair[1], Collectors.toList())));
        }
        return values;
    }

    private List<String> search() {
        return tables.ofRecords().parallelStream()
                .flatMap(name -> valuesIn(name).stream())
                .distinct()
                .sorted(Comparator.comparing(String::length).thenComparing(Comparator.naturalOrder()))
                .toList();
    }

    private List<String> valuesIn(String name) {
        Map<String, Set<Value>> found = new HashMap<>();
        try {
            for (SchemaTable table : tables.named(name)) {
                for (String separator : separators(table)) {
                    Scan scan = tables.scan(table);
                    StoredField field = scan.field(separator);
                    Set<Value> own = found.computeIfAbsent(separator, unused -> new HashSet<>());
                    scan.forEach(row -> own.add(field.read(row)));
                }
            }
        } catch (Failure damaged) {
            // Such a table fails again when a question needs it. Until then it must not stop the other tables.
            if (damaged.isOfDatabase()) {
                throw damaged;
            }
        }
        return found.entrySet().stream()
                .flatMap(own -> own.getValue().stream().map(value -> own.getKey() + "=" + text(value)))
                .toList();
    }

    private synchronized Map<String, String> chosen() {
        if (chosen == null) {
            Map<String, String> all = new HashMap<>(named());
            values().forEach((separator, own) -> all.computeIfAbsent(separator, unused -> only(separator, own)));
            chosen = all;
        }
        return chosen;
    }

    private String only(String separator, List<String> own) {
        if (own.size() > 1) {
            String example = (wanted.isEmpty() ? "" : wanted + "," + name(separator) + "=") + own.get(1);
            throw Failure.badInput(InfobaseMessage.SEVERAL_AREAS.of(name(separator), some(own)))
                    .advising(InfobaseMessage.CHOOSE_AREA.of(example));
        }
        return own.get(0);
    }

    /** What the caller has asked for, by the separators' fields. */
    private Map<String, String> named() {
        Map<String, String> named = new HashMap<>();
        if (wanted.isEmpty()) {
            return named;
        }
        if (values().isEmpty()) {
            throw Failure.badInput(InfobaseMessage.NO_AREAS.of());
        }
        for (String item : wanted.contains("=") ? wanted.split(",", -1) : new String[] {wanted}) {
            int equals = item.indexOf('=');
            String name = item.substring(0, Math.max(equals, 0)).strip();
            String value = text(Value.of(item.substring(equals + 1).strip()));
            List<String> meant = values().keySet().stream()
                    .filter(separator -> name.isEmpty() || Names.same(name, name(separator)))
                    .toList();
            if (meant.stream()
                    .noneMatch(
                            separator -> requireNonNull(values().get(separator)).contains(value))) {
                throw Failure.badInput(InfobaseMessage.UNKNOWN_AREA.of(item, some(all())));
            }
            meant.forEach(separator -> named.put(separator, value));
        }
        return named;
    }

    private List<String> all() {
        return values().entrySet().stream()
                .flatMap(own -> own.getValue().stream().map(value -> name(own.getKey()) + "=" + value))
                .toList();
    }

    private String name(String separator) {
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

    /** Strings that the platform takes as equal name one area. */
    private static String text(Value value) {
        return Values.text(Values.key(value));
    }

    private static boolean isEmpty(Value value) {
        Type type = value.type();
        return type == null || Values.key(value).equals(Value.emptyOf(type));
    }
}
