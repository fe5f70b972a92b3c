package dev.sito.internal.infobase;

import dev.sito.internal.model.Value;
import dev.sito.internal.model.Values;
import dev.sito.internal.text.Failure;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;

/** Finds the values that an infobase's separators have, by reading their columns. */
final class AreaSearch {
    private final StoredTables tables;

    AreaSearch(StoredTables tables) {
        this.tables = tables;
    }

    /**
     * Each separator's values, by its field's name. Most rows of an infobase belong to a document, as its tabular sections or
     * its records, and are in that document's area. So they are read only for a separator that has no value elsewhere.
     */
    Map<String, List<String>> values() {
        return tables.base().remembered("areas", this::search).stream()
                .map(line -> line.split("=", 2))
                .collect(Collectors.groupingBy(
                        pair -> pair[0], TreeMap::new, Collectors.mapping(pair -> pair[1], Collectors.toList())));
    }

    /** Strings that the platform takes as equal name one area. */
    static String text(Value value) {
        return Values.text(Values.key(value));
    }

    private List<String> search() {
        Map<String, Set<Value>> found = new ConcurrentHashMap<>();
        search((table, separator) -> table.field("Recorder").isEmpty(), found);
        Set<String> known = Set.copyOf(found.keySet());
        search((table, separator) -> table.field("Recorder").isPresent() && !known.contains(separator), found);
        return found.entrySet().stream()
                .flatMap(own -> own.getValue().stream().map(value -> own.getKey() + "=" + text(value)))
                .distinct()
                .sorted(Comparator.comparing(String::length).thenComparing(Comparator.naturalOrder()))
                .toList();
    }

    private void search(BiPredicate<SchemaTable, String> wanted, Map<String, Set<Value>> found) {
        tables.ofRecords().parallelStream().forEach(name -> {
            try {
                for (SchemaTable table : tables.named(name)) {
                    tables.separatorsOf(table).stream()
                            .filter(separator -> wanted.test(table, separator))
                            .forEach(separator -> read(table, separator, found));
                }
            } catch (Failure damaged) {
                // Such a table fails again when a question needs it. Until then it must not stop the other tables.
                if (damaged.isOfDatabase()) {
                    throw damaged;
                }
            }
        });
    }

    private void read(SchemaTable table, String separator, Map<String, Set<Value>> found) {
        Scan scan = tables.scan(table);
        StoredField field = scan.field(separator);
        Set<Value> own = new HashSet<>();
        scan.forEach(row -> {
            Value value = field.read(row);
            if (own.add(value)) {
                found.computeIfAbsent(separator, unused -> ConcurrentHashMap.newKeySet())
                        .add(value);
            }
        });
    }
}
