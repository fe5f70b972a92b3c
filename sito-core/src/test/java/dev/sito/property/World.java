package dev.sito.property;

import static java.util.stream.Collectors.joining;

import dev.sito.Configuration;
import dev.sito.Undefined;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A small random database, held in lists, and written out as the files that the engine reads. */
final class World {
    enum Special {
        UNDEFINED
    }

    record Ref(String table, String label) {}

    /** A field with its types. {@code String}, {@code Number}, {@code Boolean}, or a table's name. */
    record Column(String name, List<String> types) {}

    static final String ORG = "Catalog.Org";
    static final String ITEM = "Catalog.Item";
    static final String SALE = "Document.Sale";
    static final String LINES = "Document.Sale.Lines";
    static final String GRANT = "InformationRegister.Grant";
    static final String MEMBER = "InformationRegister.Member";
    static final List<String> RESTRICTED = List.of(ORG, ITEM, SALE, GRANT);
    static final List<String> STRINGS = List.of("Аня", "аня", "АНЯ ", "Борис", "bob", "Bob", "іра", "", "o'x\"%");

    static final Map<String, List<Column>> COLUMNS = Map.of(
            ORG, columns("Ref:" + ORG, "Description:String", "Rate:Number"),
            ITEM, columns("Ref:" + ITEM, "Description:String", "IsFolder:Boolean", "Price:Number", "Maker:" + ORG),
            SALE,
                    columns(
                            "Ref:" + SALE,
                            "Org:" + ORG,
                            "Item:" + ITEM,
                            "Basis:" + ORG + "," + ITEM + ",String,Number",
                            "Total:Number",
                            "Note:String",
                            "Paid:Boolean"),
            LINES, columns("Ref:" + SALE, "Item:" + ITEM, "Quantity:Number"),
            GRANT, columns("Team:Number", "Value:" + ORG + "," + ITEM, "Open:Boolean"),
            MEMBER, columns("Team:Number", "Person:String"));

    private static final Map<String, Integer> SIZES = Map.of(ORG, 5, ITEM, 7, SALE, 12);
    /** The numbers are whole, but their scales differ, so that a database has to convert them. */
    private static final String OBJECTS = """
            catalogs:
              Org: {attributes: {Rate: "Number(7,2)"}}
              Item: {hierarchy: folders, attributes: {Price: "Number(6,1)", Maker: Catalog.Org}}
            documents:
              Sale:
                attributes:
                  Org: Catalog.Org
                  Item: Catalog.Item
                  Basis: [Catalog.Org, Catalog.Item, String(20), "Number(6,1)"]
                  Total: Number(5)
                  Note: String
                  Paid: Boolean
                tabularSections: {Lines: {Item: Catalog.Item, Quantity: "Number(8,3)"}}
            informationRegisters:
              Grant: {dimensions: {Team: Number(5), Value: [Catalog.Org, Catalog.Item]}, resources: {Open: Boolean}}
              Member: {dimensions: {Team: Number(5), Person: String(20)}}
            sessionParameters: {Person: String, Limit: Number, Orgs: List, Strict: Boolean, Sale: Document.Sale}
            """;

    final Map<String, Object> settings = new LinkedHashMap<>();
    private final Map<String, List<Map<String, Object>>> rows = new LinkedHashMap<>();
    private final Set<Object> seen = new HashSet<>();
    private final Random random;
    private int version;

    World(Random random) {
        this.random = random;
        for (String table : List.of(ORG, ITEM, SALE)) {
            rows.put(
                    table,
                    IntStream.range(0, SIZES.get(table))
                            .mapToObj(index -> object(table, index))
                            .toList());
        }
        rows.put(
                LINES,
                rows.get(SALE).stream()
                        .flatMap(sale -> IntStream.range(0, random.nextInt(3)).mapToObj(line -> {
                            Map<String, Object> row = row(LINES);
                            row.put("Ref", sale.get("Ref"));
                            return row;
                        }))
                        .toList());
        rows.put(GRANT, withDistinctKeys(GRANT, 22, "Value"));
        rows.put(MEMBER, withDistinctKeys(MEMBER, 16, "Person"));
        settings.put("Person", rows.get(MEMBER).get(0).get("Person"));
        settings.put("Limit", 1 + random.nextInt(3));
        settings.put(
                "Orgs",
                IntStream.range(0, 1 + random.nextInt(5))
                        .mapToObj(index -> value(ORG))
                        .toList());
        settings.put("Sale", new Ref(SALE, "r" + random.nextInt(SIZES.get(SALE))));
        settings.put("Strict", random.nextInt(4) > 0);
    }

    List<Map<String, Object>> rows(String table) {
        return rows.get(table);
    }

    /** The references of all the objects that there have ever been, also in a write that was undone. */
    Set<Object> everSeen(String table) {
        rows(table).forEach(row -> seen.add(row.get("Ref")));
        return seen.stream().filter(ref -> ((Ref) ref).table().equals(table)).collect(Collectors.toSet());
    }

    void replace(String table, Predicate<Map<String, Object>> removed, List<Map<String, Object>> added) {
        Stream.concat(rows(table).stream(), added.stream())
                .filter(row -> row.containsKey("Ref"))
                .forEach(row -> seen.add(row.get("Ref")));
        rows.put(
                table,
                Stream.concat(rows(table).stream().filter(removed.negate()), added.stream())
                        .toList());
        version++;
    }

    /** Changes whenever the rows do. */
    int version() {
        return version;
    }

    /** Returns the way back to the rows as they are now. */
    Runnable remember() {
        Map<String, List<Map<String, Object>>> earlier = new HashMap<>(rows);
        return () -> {
            rows.putAll(earlier);
            version++;
        };
    }

    static Object toEngine(Configuration configuration, Object value) {
        if (value instanceof List<?> list) {
            return list.stream().map(item -> toEngine(configuration, item)).toList();
        }
        if (value instanceof Ref ref) {
            return configuration.reference(ref.table(), ref.label());
        }
        return value instanceof Integer number
                ? BigDecimal.valueOf(number)
                : value == Special.UNDEFINED ? Undefined.VALUE : value;
    }

    /** References are now and then empty or broken. */
    Object value(String type) {
        return switch (type) {
            case "String" -> STRINGS.get(random.nextInt(STRINGS.size()));
            case "Number" -> random.nextInt(5);
            case "Boolean" -> random.nextBoolean();
            default -> new Ref(type, random.nextInt(12) == 0 ? "" : "r" + random.nextInt(SIZES.get(type) + 1));
        };
    }

    String configuration(String roles) {
        return OBJECTS + "roles:\n" + roles;
    }

    String data() {
        StringBuilder yaml = new StringBuilder("parameters: " + yaml(settings) + "\n");
        for (String table : List.of(ORG, ITEM, SALE, GRANT, MEMBER)) {
            yaml.append(table).append(":\n");
            for (Map<String, Object> row : rows.get(table)) {
                Map<String, Object> written = new LinkedHashMap<>(row);
                if (table.equals(SALE)) {
                    written.put(
                            "Lines",
                            rows.get(LINES).stream()
                                    .filter(line -> line.get("Ref").equals(row.get("Ref")))
                                    .map(line -> new TreeMap<>(
                                            Map.of("Item", line.get("Item"), "Quantity", line.get("Quantity"))))
                                    .toList());
                }
                yaml.append("  - ").append(yaml(written)).append('\n');
            }
        }
        return yaml.toString();
    }

    static String yaml(Object value) {
        if (value instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .map(entry -> entry.getKey() + ": " + yaml(entry.getValue()))
                    .collect(joining(", ", "{", "}"));
        }
        if (value instanceof List<?> list) {
            return list.stream().map(World::yaml).collect(joining(", ", "[", "]"));
        }
        if (value instanceof Ref ref) {
            return "{" + ref.table() + ": '" + ref.label() + "'}";
        }
        return value instanceof String text
                ? "'" + text.replace("'", "''") + "'"
                : value == Special.UNDEFINED ? "null" : String.valueOf(value);
    }

    private Map<String, Object> object(String table, int index) {
        Map<String, Object> row = row(table);
        row.put("Ref", new Ref(table, "r" + index));
        if (table.equals(ITEM)) {
            row.put("IsFolder", index == 0);
            if (index == 0) {
                row.put("Price", null);
                row.put("Maker", null);
            }
        }
        return row;
    }

    Map<String, Object> row(String table) {
        Map<String, Object> row = new LinkedHashMap<>();
        for (Column column : COLUMNS.get(table)) {
            List<String> types = column.types();
            row.put(
                    column.name(),
                    types.size() > 1 && random.nextInt(8) == 0
                            ? Special.UNDEFINED
                            : value(types.get(random.nextInt(types.size()))));
        }
        return row;
    }

    private List<Map<String, Object>> withDistinctKeys(String table, int attempts, String second) {
        Set<List<Object>> keys = new HashSet<>();
        return IntStream.range(0, attempts)
                .mapToObj(index -> row(table))
                .filter(row -> keys.add(List.of(row.get("Team"), Logic.key(row.get(second)))))
                .toList();
    }

    private static List<Column> columns(String... columns) {
        return Arrays.stream(columns)
                .map(column -> column.split(":", -1))
                .map(parts -> new Column(parts[0], List.of(parts[1].split(",", -1))))
                .toList();
    }
}
