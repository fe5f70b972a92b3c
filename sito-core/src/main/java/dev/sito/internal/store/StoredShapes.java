package dev.sito.internal.store;

import dev.sito.internal.layout.Shape;
import dev.sito.internal.model.Table;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The structure that a database was made for: each shape's definition by its name, and which of the tables exist yet. */
public record StoredShapes(Map<String, String> definitions, Set<String> made) {
    public static StoredShapes read(Transaction transaction) {
        StoredShapes stored = new StoredShapes(new TreeMap<>(), new HashSet<>());
        transaction.query("SELECT \"name\", \"definition\", \"made\" FROM \"sito.tables\"", row -> {
            stored.definitions.put(row.getString(1), row.getString(2));
            return row.getBoolean(3) && stored.made.add(row.getString(1));
        });
        return stored;
    }

    public static void replace(Transaction transaction, List<Shape> shapes, Set<String> made) {
        transaction.update("DELETE FROM \"sito.tables\"");
        transaction.batch("INSERT INTO \"sito.tables\" VALUES (?, ?, ?)", shapes, shape ->
                new Object[] {shape.name(), shape.definition(), made.contains(shape.name())});
    }

    static boolean isMade(Transaction transaction, Table table) {
        return !transaction
                .query("SELECT 1 FROM \"sito.tables\" WHERE \"name\" = ? AND \"made\"", row -> true, table.toString())
                .isEmpty();
    }

    /** True for exactly one of those who try. */
    static boolean markMade(Transaction transaction, Table table) {
        return transaction.update(
                        "UPDATE \"sito.tables\" SET \"made\" = TRUE WHERE \"name\" = ? AND NOT \"made\"",
                        table.toString())
                == 1;
    }

    /** Each object comes before its tabular sections. */
    public List<Shape> shapes() {
        return definitions.entrySet().stream()
                .map(entry -> Shape.parse(entry.getKey(), entry.getValue()))
                .toList();
    }

    /** The names of the shapes that only one side has, or that the two define differently. */
    public List<String> differingFrom(List<Shape> shapes) {
        Map<String, String> rest = new TreeMap<>(definitions);
        List<String> differing = new ArrayList<>();
        shapes.stream()
                .filter(shape -> !shape.definition().equals(rest.remove(shape.name())))
                .forEach(shape -> differing.add(shape.name()));
        differing.addAll(rest.keySet());
        return differing;
    }
}
