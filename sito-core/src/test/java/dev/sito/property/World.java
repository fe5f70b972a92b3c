package dev.sito.property;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A small database, held in lists, with the session parameters. A change makes a new world. */
final class World {
    enum Special {
        UNDEFINED
    }

    /** References of one table sort by their ids. */
    record Ref(String table, String id) {
        /** Number 0 is the empty reference. The first byte varies widely, since a signed comparison would get it wrong. */
        static Ref of(String table, int number) {
            return new Ref(table, String.format("%02x000000-0000-0000-0000-%012d", number * 37 % 256, number));
        }

        int number() {
            return Integer.parseInt(id.substring(id.lastIndexOf('-') + 1));
        }

        @Override
        public String toString() {
            return table + " " + number();
        }
    }

    final Map<String, Object> settings;
    private final Map<String, List<Map<String, Object>>> tables;

    World(Map<String, Object> settings) {
        this(settings, Map.of());
    }

    private World(Map<String, Object> settings, Map<String, List<Map<String, Object>>> tables) {
        this.settings = settings;
        this.tables = tables;
    }

    List<Map<String, Object>> rows(String table) {
        return tables.getOrDefault(table, List.of());
    }

    boolean isLarge() {
        return rows(Schema.PERMIT).size() > 1_000;
    }

    /** A row whose key is taken is not added. */
    World replacing(String table, Predicate<Map<String, Object>> removed, List<Map<String, Object>> added) {
        boolean sharesKeys = table.equals(Schema.LINES) || table.equals(Schema.STOCK);
        Set<List<Object>> keys = new HashSet<>();
        Map<String, List<Map<String, Object>>> changed = new LinkedHashMap<>(tables);
        changed.put(
                table,
                Stream.concat(rows(table).stream().filter(removed.negate()), added.stream())
                        .filter(row -> sharesKeys || keys.add(Logic.keys(key(table, row))))
                        .toList());
        return new World(settings, changed);
    }

    World adding(String table, List<Map<String, Object>> added) {
        return replacing(table, row -> false, added);
    }

    /** A document takes its lines and its register records with it. */
    World deleting(String table, Map<String, Object> record) {
        World rest = replacing(table, record::equals, List.of());
        Object ref = record.get("Ref");
        return !table.equals(Schema.SALE)
                ? rest
                : rest.replacing(Schema.LINES, line -> line.get("Ref").equals(ref), List.of())
                        .replacing(Schema.STOCK, row -> row.get("Recorder").equals(ref), List.of());
    }

    List<Map<String, Object>> lines(Map<String, Object> sale) {
        return rows(Schema.LINES).stream()
                .filter(line -> line.get("Ref").equals(sale.get("Ref")))
                .toList();
    }

    static List<Object> key(String table, Map<String, Object> row) {
        return Schema.key(table).stream().map(row::get).toList();
    }
}
