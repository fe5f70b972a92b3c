package dev.sito.property;

import static java.util.stream.Collectors.joining;

import dev.sito.property.World.Ref;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Writes a world as the data file that the engine loads. */
final class DataFiles {
    private DataFiles() {}

    static String of(World world) {
        return written(world, value -> true);
    }

    /** For a person to read: without the references that only make a set large. */
    static String brief(World world) {
        long fillers = world.rows(Schema.PERMIT).stream()
                .filter(row -> Worlds.isFiller(row.get("Value")))
                .count();
        return written(world, value -> !Worlds.isFiller(value))
                + (fillers == 0 ? "" : "# Many and Permit begin with " + fillers + " broken references.\n");
    }

    /** What a change removes and adds. */
    static String difference(World before, World after) {
        StringBuilder text = new StringBuilder();
        for (String table : tables()) {
            List<Map<String, Object>> old = records(before, table);
            List<Map<String, Object>> fresh = records(after, table);
            if (!old.equals(fresh)) {
                old.stream().filter(row -> !fresh.contains(row)).forEach(row -> text.append(change("-", table, row)));
                fresh.stream().filter(row -> !old.contains(row)).forEach(row -> text.append(change("+", table, row)));
            }
        }
        return text.toString();
    }

    static String table(String table, List<Map<String, Object>> records) {
        return records.isEmpty()
                ? ""
                : records.stream().map(row -> "  - " + yaml(row) + "\n").collect(joining("", table + ":\n", ""));
    }

    /** A document's record holds its lines. */
    static List<Map<String, Object>> records(World world, String table) {
        if (!table.equals(Schema.SALE)) {
            return world.rows(table);
        }
        List<Map<String, Object>> sales = new ArrayList<>();
        for (Map<String, Object> row : world.rows(table)) {
            Map<String, Object> sale = new LinkedHashMap<>(row);
            sale.put(
                    "Lines",
                    world.lines(row).stream()
                            .map(line -> Map.of("Item", line.get("Item"), "Quantity", line.get("Quantity")))
                            .toList());
            sales.add(sale);
        }
        return sales;
    }

    static String yaml(Object value) {
        if (value instanceof Map<?, ?> map) {
            return new TreeMap<Object, Object>(map)
                    .entrySet().stream()
                            .map(entry -> entry.getKey() + ": " + yaml(entry.getValue()))
                            .collect(joining(", ", "{", "}"));
        }
        if (value instanceof List<?> list) {
            return list.stream().map(DataFiles::yaml).collect(joining(", ", "[", "]"));
        }
        if (value instanceof Ref ref) {
            return "{" + ref.table() + ": '" + ref.id() + "'}";
        }
        if (value instanceof LocalDateTime date) {
            return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(date);
        }
        if (value instanceof BigDecimal number) {
            return number.toPlainString();
        }
        return value instanceof String text
                ? "'" + text.replace("'", "''") + "'"
                : value == World.Special.UNDEFINED ? "null" : String.valueOf(value);
    }

    private static String written(World world, Predicate<Object> shown) {
        Map<String, Object> settings = new LinkedHashMap<>(world.settings);
        settings.computeIfPresent(
                "Many", (name, orgs) -> ((List<?>) orgs).stream().filter(shown).toList());
        StringBuilder yaml = new StringBuilder("parameters: " + yaml(settings) + "\n");
        for (String table : tables()) {
            yaml.append(table(
                    table,
                    records(world, table).stream()
                            .filter(row -> shown.test(row.get("Value")))
                            .toList()));
        }
        return yaml.toString();
    }

    private static String change(String sign, String table, Map<String, Object> row) {
        return "  " + sign + " " + table + " " + yaml(row) + "\n";
    }

    private static List<String> tables() {
        return Stream.concat(Schema.OBJECTS.stream(), Schema.REGISTERS.stream()).toList();
    }
}
