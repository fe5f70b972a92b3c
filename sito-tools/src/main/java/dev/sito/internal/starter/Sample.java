package dev.sito.internal.starter;

import dev.sito.internal.data.ValueReader;
import dev.sito.internal.engine.UserSession;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.Kind;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.NamedValue;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Value;
import dev.sito.internal.plan.RecordCondition;
import dev.sito.internal.text.Source;
import java.util.ArrayList;
import java.util.Comparator;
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

    /** Sets of rows to try in turn. In each, the first record meets the restriction, and the second refers to other items. */
    List<List<StarterData.Row>> proposals(Metadata metadata, RecordCondition restriction) {
        List<StarterData.Row> matching = MatchingRows.of(metadata, table, restriction, MatchingRows.Alternatives.ALL);
        StarterData.Row mine = matching.get(0);
        List<StarterData.Row> others = matching.subList(1, matching.size());
        List<StarterData.Row> plainest = Stream.concat(bothRecords(metadata, mine.values()), others.stream())
                .toList();
        // A row that says "restrict by this kind" may turn all the other kinds off, unless they get such a row too. It
        // is a short one.
        Stream<StarterData.Row> forEveryKind = others.stream()
                .filter(row -> forEveryEnumValue(metadata, row).findAny().isPresent())
                .sorted(Comparator.comparing(row -> row.values().size()))
                .limit(1)
                .flatMap(row -> forEveryEnumValue(metadata, row));
        // A restriction that counts rows may need one for each side of an OR.
        Stream<StarterData.Row> forOtherSides =
                MatchingRows.of(metadata, table, restriction, MatchingRows.Alternatives.LAST).stream()
                        .skip(1);
        return Stream.of(Stream.<StarterData.Row>empty(), forEveryKind, forOtherSides)
                .map(more -> Stream.concat(plainest.stream(), more).distinct().toList())
                .distinct()
                .toList();
    }

    private Stream<StarterData.Row> bothRecords(Metadata metadata, Map<Field, Value> matching) {
        Map<Field, Value> mine = new LinkedHashMap<>(matching);
        Map<Field, Value> other = new LinkedHashMap<>();
        List<StarterData.Row> items = new ArrayList<>();
        matching.forEach((field, value) -> {
            if (!field.is(Standard.REF)
                    && value instanceof Value.Ref item
                    && item.object().kind().hasObjects()) {
                other.put(field, metadata.labelled(item.object(), StarterData.OTHER));
                LABELS.forEach(label -> items.add(item(metadata, item.object(), label)));
            }
        });
        mine.put(table.ref(), metadata.labelled(table.object(), StarterData.MINE));
        other.put(table.ref(), metadata.labelled(table.object(), StarterData.OTHER));
        return Stream.concat(
                Stream.of(new StarterData.Row(table, mine), new StarterData.Row(table, other)), items.stream());
    }

    private static Stream<StarterData.Row> forEveryEnumValue(Metadata metadata, StarterData.Row row) {
        List<StarterData.Row> rows = new ArrayList<>();
        for (Field field : row.table().key()) {
            if (row.values().get(field) instanceof Value.Ref value
                    && value.object().kind() == Kind.ENUM) {
                for (NamedValue each : metadata.namedValues(value.object())) {
                    Map<Field, Value> values = new LinkedHashMap<>(row.values());
                    values.put(field, each.reference());
                    rows.add(new StarterData.Row(row.table(), values));
                }
            }
        }
        return rows.stream();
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
