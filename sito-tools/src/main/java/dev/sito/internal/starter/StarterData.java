package dev.sito.internal.starter;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.sito.internal.model.Field;
import dev.sito.internal.model.Kind;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Value;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Stream;

/** The records of a starter data file. Rows with the same key make one record, in which the earlier row's values win. */
record StarterData(List<Row> rows) {
    static final StarterData NONE = new StarterData(List.of());

    /** The label of the user's own item, and of every record that has to do with the user. */
    static final String MINE = "mine";

    static final String OTHER = "other";

    /** Some fields of a record, or of a line of a tabular section. The others are empty. */
    record Row(Table table, Map<Field, Value> values) {}

    /** A record with the lines of its tabular sections. */
    private record Whole(Map<Field, Value> values, Set<Row> lines) {}

    StarterData plus(Collection<Row> more) {
        return new StarterData(Stream.concat(rows.stream(), more.stream()).toList());
    }

    String yaml(Metadata metadata) {
        Map<Table, Map<List<Value>, Whole>> tables = new LinkedHashMap<>();
        for (Row row : rows) {
            Table table = row.table().main();
            Map<Field, Value> values = new LinkedHashMap<>();
            if (table.object().kind().hasObjects()) {
                values.put(
                        table.ref(),
                        row.values().getOrDefault(row.table().ref(), metadata.labelled(table.object(), MINE)));
            }
            if (!row.table().isSection()) {
                values.putAll(row.values());
            }
            List<Value> key = table.key().stream()
                    .map(field -> values.getOrDefault(field, field.domain().empty()))
                    .toList();
            Whole whole = tables.computeIfAbsent(table, unused -> new LinkedHashMap<>())
                    .computeIfAbsent(key, unused -> new Whole(new LinkedHashMap<>(), new LinkedHashSet<>()));
            values.forEach(whole.values()::putIfAbsent);
            if (row.table().isSection()) {
                whole.lines().add(row);
            }
        }
        StringBuilder text = new StringBuilder();
        tables.forEach((table, records) -> text.append(table(metadata, table, records.values())));
        return text.toString();
    }

    private static String table(Metadata metadata, Table table, Collection<Whole> records) {
        String heading = YamlText.scalar(table.toString()) + ":";
        if (table.object().kind() == Kind.CONSTANT) {
            Field field = table.get(Standard.VALUE);
            Value value = records.iterator()
                    .next()
                    .values()
                    .getOrDefault(field, field.domain().empty());
            return heading + " " + YamlText.value(metadata, value) + "\n";
        }
        return records.stream()
                .map(whole -> "  - " + record(metadata, table, whole) + "\n")
                .collect(joining("", heading + "\n", ""));
    }

    private static String record(Metadata metadata, Table table, Whole whole) {
        StringJoiner members = new StringJoiner(", ", "{", "}");
        Map<Field, Value> values = new LinkedHashMap<>(whole.values());
        if (table.object().kind().hasObjects()) {
            Value.Ref own = (Value.Ref) requireNonNull(values.get(table.ref()));
            String key = YamlText.key(metadata, own);
            members.add("Ref: " + YamlText.scalar(key));
            table.field(Standard.DESCRIPTION)
                    .filter(field -> field.domain().accepts(Value.of(key)))
                    .ifPresent(field -> values.putIfAbsent(field, Value.of(key)));
            table.field(Standard.PARENT).ifPresent(parent -> values.remove(parent, own));
        }
        fields(metadata, values).forEach(members::add);
        for (Table section : table.sections()) {
            List<String> lines = whole.lines().stream()
                    .filter(line -> line.table().equals(section))
                    .map(line -> fields(metadata, line.values()).collect(joining(", ", "{", "}")))
                    .distinct()
                    .toList();
            if (!lines.isEmpty()) {
                members.add(YamlText.scalar(section.sectionName()) + ": " + YamlText.list(lines.stream()));
            }
        }
        return members.toString();
    }

    private static Stream<String> fields(Metadata metadata, Map<Field, Value> values) {
        return values.entrySet().stream()
                .filter(entry -> !entry.getKey().isKeptByEngine()
                        && !entry.getKey().is(Standard.PREDEFINED)
                        && !entry.getKey().is(Standard.PREDEFINED_DATA_NAME))
                .map(entry ->
                        YamlText.scalar(entry.getKey().name()) + ": " + YamlText.value(metadata, entry.getValue()));
    }
}
