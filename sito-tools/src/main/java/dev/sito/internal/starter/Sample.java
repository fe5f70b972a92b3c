package dev.sito.internal.starter;

import static java.util.stream.Collectors.joining;

import dev.sito.internal.data.ValueReader;
import dev.sito.internal.engine.UserSession;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Value;
import dev.sito.internal.text.Source;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Stream;

/** Two records of one table: one that refers to what the session parameters do, and one that does not. */
record Sample(Table table, Set<ObjectName> parameterTypes) {
    static final List<String> LABELS = List.of(GuessedParameters.LABEL, "other");

    String records() {
        return YamlText.scalar(table.toString()) + ":\n"
                + LABELS.stream().map(this::record).collect(joining());
    }

    String references(Stream<String> labels) {
        return YamlText.list(labels.map(label -> YamlText.reference(table.object(), label)));
    }

    /** It asks for the two alone, so that predefined items stay out of the answer. */
    String query(boolean allowed) {
        return "SELECT " + (allowed ? "ALLOWED " : "") + "T.Ref FROM " + table + " AS T WHERE T.Ref IN (&Records)";
    }

    /** The labels of the records that a session gets. */
    List<String> seenBy(UserSession session, boolean allowed) {
        ValueReader reader = new ValueReader(session.metadata());
        List<Value> records = LABELS.stream()
                .<Value>map(label -> reader.reference(table.object(), label))
                .toList();
        return session
                .list(Source.of("query", 1, query(allowed)), Map.of("Records", new Value.Items(records)))
                .rows()
                .stream()
                .map(row -> LABELS.get(records.indexOf(row.get(0))))
                .sorted()
                .toList();
    }

    private String record(String label) {
        StringJoiner fields = new StringJoiner(", ", "  - {", "}\n").add("Ref: " + label);
        table.field(Standard.DESCRIPTION)
                .filter(field -> field.domain().accepts(Value.of(label)))
                .ifPresent(field -> fields.add("Description: " + label));
        for (Field field : table.fields()) {
            if ((field.standard() == null || field.is(Standard.OWNER))
                    && field.use().covers(false)) {
                parameterTypes.stream()
                        .filter(field.types()::has)
                        .findFirst()
                        .ifPresent(type ->
                                fields.add(YamlText.scalar(field.name()) + ": " + YamlText.reference(type, label)));
            }
        }
        return fields.toString();
    }
}
