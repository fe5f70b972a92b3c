package dev.sito.testing.binary;

import dev.sito.internal.model.Declaration;
import dev.sito.internal.model.Domain;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.Kind;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Table;
import dev.sito.internal.text.Names;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes the predefined items of one object, or the route points of a business process. */
record ItemsWriter(WrittenIds ids, Metadata metadata, Table table) {
    /** The file's suffix and its text. */
    Optional<Map.Entry<String, String>> file() {
        if (items().isEmpty()) {
            return Optional.empty();
        }
        return Optional.ofNullable(
                switch (table.object().kind()) {
                    case CATALOG -> Map.entry(".1c", tree(0, columns(0, 5, List.of())));
                    case CHART_OF_CHARACTERISTIC_TYPES -> Map.entry(".7", tree(1, columns(1, 5, List.of())));
                    case CHART_OF_ACCOUNTS -> Map.entry(".9", tree(2, accountColumns()));
                    case CHART_OF_CALCULATION_TYPES -> Map.entry(".2", table(columns(1, 8, List.of()), rowsUnder("")));
                    case BUSINESS_PROCESS -> Map.entry(".7", flowchart());
                    default -> null;
                });
    }

    private List<Declaration.Item> items() {
        return table.declaration().items();
    }

    private String flowchart() {
        List<Object> shapes = new ArrayList<>(List.of(1, Braces.list(Braces.list(4, 0, "{1,0}", "\"Line\"", 0), 3)));
        for (Declaration.Item point : items()) {
            String named = Braces.list(4, shapes.size(), "{1,0}", Braces.quoted(point.name()), 0);
            shapes.addAll(List.of(5, Braces.list(Braces.list(named, 4, point.id(), 0), 8)));
        }
        return Braces.list(5, "{{1}}", shapes.size() / 2, shapes, shapes.size());
    }

    /** The field of each column by its id, in the order of a row's values. */
    private Map<Integer, String> columns(int first, int last, List<Field> flags) {
        Map<Integer, String> columns = new LinkedHashMap<>();
        IntStream.rangeClosed(first, last).forEach(id -> columns.put(id, ""));
        Table owner = table.section("ExtDimensionTypes")
                .filter(own -> own.fields().containsAll(flags))
                .orElse(table);
        flags.forEach(flag -> columns.put(
                first + columns.size(), ids.of(ids.fullName(owner, flag)).toString()));
        return columns;
    }

    private Map<Integer, String> accountColumns() {
        Map<Integer, String> columns = columns(0, 6, flagsOf(table));
        columns.put(10_000, "");
        return columns;
    }

    private static List<Field> flagsOf(Table table) {
        return table.fields().stream()
                .filter(field -> field.standard() == null && field.domain().equals(Domain.BOOLEAN))
                .toList();
    }

    private String tree(int version, Map<Integer, String> columns) {
        return Braces.list(version, table(columns, List.of(row(List.of(reference(Braces.ZERO)), rowsUnder("")))));
    }

    private static String table(Map<Integer, String> columns, List<String> rows) {
        List<String> described = new ArrayList<>();
        List<Integer> places = new ArrayList<>();
        columns.forEach((id, field) -> {
            places.addAll(List.of(described.size(), id));
            described.add(Braces.list(id, Braces.quoted(field), "{\"Pattern\"}", "\"\"", 0));
        });
        String data = Braces.list(2, columns.size(), places, Braces.list(1, Braces.counted(rows)), -1, rows.size());
        return Braces.list(9, Braces.list(Braces.counted(described)), data);
    }

    private static String row(List<String> values, List<String> children) {
        List<Object> below = children.isEmpty() ? List.of(0) : List.of(1, Braces.list(1, Braces.counted(children)));
        return Braces.list(2, 0, Braces.counted(values), below);
    }

    private List<String> rowsUnder(String parent) {
        return items().stream()
                .filter(item -> Names.same(lastName(field(item, Standard.PARENT)), parent))
                .map(item -> row(values(item), rowsUnder(item.name())))
                .toList();
    }

    private List<String> values(Declaration.Item item) {
        List<String> values = new ArrayList<>(List.of(reference(item.id())));
        Kind kind = table.object().kind();
        if (kind == Kind.CATALOG || kind == Kind.CHART_OF_CHARACTERISTIC_TYPES) {
            values.add(flag(field(item, Standard.IS_FOLDER)));
        }
        if (kind == Kind.CATALOG) {
            values.add(reference(Braces.ZERO));
        }
        Stream.of(item.name(), field(item, Standard.CODE), field(item, Standard.DESCRIPTION))
                .forEach(text -> values.add(string(text)));
        if (kind == Kind.CHART_OF_ACCOUNTS) {
            int type = List.of("Passive", "ActivePassive").indexOf(lastName(field(item, Standard.ACCOUNT_TYPE))) + 1;
            values.addAll(
                    List.of(Braces.list("\"N\"", type), flag(field(item, Standard.OFF_BALANCE)), extDimensions(item)));
            flagsOf(table).forEach(flag -> values.add(flag(item.fields().get(flag.name()))));
            values.add(string(field(item, Standard.ORDER)));
        } else if (kind == Kind.CHART_OF_CALCULATION_TYPES) {
            values.add(flag(field(item, Standard.ACTION_PERIOD_IS_BASIC)));
            values.add(calculationTypes(item, Standard.DISPLACING_CALCULATION_TYPES, 1));
            values.add(calculationTypes(item, Standard.BASE_CALCULATION_TYPES, 2));
            values.add(calculationTypes(item, Standard.LEADING_CALCULATION_TYPES, 2));
        }
        return values;
    }

    private String extDimensions(Declaration.Item account) {
        List<Field> flags =
                table.section("ExtDimensionTypes").map(ItemsWriter::flagsOf).orElse(List.of());
        List<String> rows = new ArrayList<>();
        for (Map<String, String> row : account.rows().getOrDefault("ExtDimensionTypes", List.of())) {
            List<String> values = new ArrayList<>(List.of(
                    itemOf(table.declaration().links(), row.get("ExtDimensionType")), flag(row.get("TurnoversOnly"))));
            flags.forEach(flag -> values.add(flag(row.get(flag.name()))));
            rows.add(row(values, List.of()));
        }
        return nested(columns(0, 1, flags), rows);
    }

    private String calculationTypes(Declaration.Item item, Standard section, int columns) {
        List<String> rows = new ArrayList<>();
        for (Map<String, String> row : item.rows().getOrDefault(section.word().english(), List.of())) {
            String type = itemOf(metadata.objects().of(Kind.CHART_OF_CALCULATION_TYPES), row.get("CalculationType"));
            rows.add(row(columns == 1 ? List.of(type) : List.of(reference(Braces.ZERO), type), List.of()));
        }
        return nested(columns(1, columns, List.of()), rows);
    }

    /** {@code name} may have its chart before it. */
    private String itemOf(List<ObjectName> charts, String name) {
        return charts.stream()
                .filter(chart -> !name.contains(".") || name.contains("." + chart.name() + "."))
                .flatMap(chart -> metadata.findNamedValue(chart, lastName(name)).stream())
                .map(item -> reference(item.id()))
                .findFirst()
                .orElseThrow();
    }

    private static String nested(Map<Integer, String> columns, List<String> rows) {
        return Braces.list("\"#\"", "acf6192e-81ca-46ef-93a6-5a6968b78663", table(columns, rows));
    }

    private String field(Declaration.Item item, Standard standard) {
        return item.fields().entrySet().stream()
                .filter(field -> standard.word().matches(field.getKey(), metadata.language()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse("");
    }

    private static String lastName(String dotted) {
        return dotted.substring(dotted.lastIndexOf('.') + 1);
    }

    private static String reference(UUID id) {
        return Braces.list("\"#\"", "ae135932-4f94-44df-92c1-c91f15a92848", Braces.list(1, id));
    }

    private static String flag(String text) {
        return Braces.list("\"B\"", "true".equals(text));
    }

    private static String string(String text) {
        return Braces.list("\"S\"", Braces.quoted(text));
    }
}
