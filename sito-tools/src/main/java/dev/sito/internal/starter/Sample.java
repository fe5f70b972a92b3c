package dev.sito.internal.starter;

import dev.sito.internal.data.ValueReader;
import dev.sito.internal.engine.UserSession;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Value;
import dev.sito.internal.plan.RecordCondition;
import dev.sito.internal.text.Source;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Two records of one table: one that has to do with the user, and one that has not. */
record Sample(Table table) {
    static final List<String> LABELS = List.of(StarterData.MINE, StarterData.OTHER);

    /** The two records with nothing filled in. */
    List<StarterData.Row> plain(Metadata metadata) {
        return LABELS.stream()
                .map(label -> item(metadata, table.object(), label))
                .toList();
    }

    /** The first meets the restriction, with the rows that this takes. The second refers to other items in its place. */
    List<StarterData.Row> meeting(Metadata metadata, RecordCondition restriction) {
        List<StarterData.Row> matching = MatchingRows.of(metadata, table, restriction);
        Map<Field, Value> mine = new LinkedHashMap<>(matching.get(0).values());
        Map<Field, Value> other = new LinkedHashMap<>();
        List<StarterData.Row> items = new ArrayList<>();
        mine.forEach((field, value) -> {
            if (!field.is(Standard.REF)
                    && value instanceof Value.Ref item
                    && item.object().kind().hasObjects()) {
                other.put(field, metadata.labelled(item.object(), StarterData.OTHER));
                LABELS.forEach(label -> items.add(item(metadata, item.object(), label)));
            }
        });
        mine.put(table.ref(), metadata.labelled(table.object(), StarterData.MINE));
        other.put(table.ref(), metadata.labelled(table.object(), StarterData.OTHER));
        return Stream.of(
                        List.of(new StarterData.Row(table, mine), new StarterData.Row(table, other)),
                        items,
                        matching.subList(1, matching.size()))
                .flatMap(List::stream)
                .toList();
    }

    String references(Stream<String> labels) {
        return YamlText.list(labels.map(label -> YamlText.reference(table.object(), label)));
    }

    /** It asks for the two alone, so that predefined items stay out of the answer. */
    String query(boolean allowed) {
        return "SELECT " + (allowed ? "ALLOWED " : "") + "T.Ref FROM " + table + " AS T WHERE T.Ref IN (&Records)";
    }

    /** The labels of the records that a session gets with ALLOWED. */
    List<String> seenBy(UserSession session) {
        ValueReader reader = new ValueReader(session.metadata());
        List<Value> records = LABELS.stream()
                .<Value>map(label -> reader.reference(table.object(), label))
                .toList();
        return session
                .list(Source.of("query", 1, query(true)), Map.of("Records", new Value.Items(records)))
                .rows()
                .stream()
                .map(row -> LABELS.get(records.indexOf(row.get(0))))
                .sorted()
                .toList();
    }

    private static StarterData.Row item(Metadata metadata, ObjectName type, String label) {
        Table table = metadata.table(type);
        return new StarterData.Row(table, Map.of(table.ref(), metadata.labelled(type, label)));
    }
}
