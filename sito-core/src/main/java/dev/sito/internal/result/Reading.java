package dev.sito.internal.result;

import static java.util.stream.Collectors.joining;

import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Value;
import dev.sito.internal.plan.Selection;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Runs the queries that a statement needs as the statement itself runs: for the same user, with or without ALLOWED. */
public interface Reading {
    Metadata metadata();

    /** The text's one parameter is the list {@code &Values}. */
    List<List<Value>> rows(String text, List<Value> values);

    /** Whether the type's objects are as good as missing: the user cannot read them, and the statement has ALLOWED. */
    boolean lacks(ObjectName type);

    /** For the records whose field {@code by} holds one of the references: that field, and then each of the {@code paths}. */
    default List<List<Value>> records(Collection<Value> references, Standard by, Function<Table, List<String>> paths) {
        List<List<Value>> records = new ArrayList<>();
        references.stream()
                .filter(value -> value instanceof Value.Ref reference
                        && !reference.isEmpty()
                        && reference.object().kind().hasObjects())
                .distinct()
                .collect(Collectors.groupingBy(
                        value -> ((Value.Ref) value).object(), LinkedHashMap::new, Collectors.toList()))
                .forEach((type, own) -> {
                    Table table = metadata().table(type);
                    String key = "T." + by.word().english();
                    if (table.field(by).isPresent() && !paths.apply(table).isEmpty() && !lacks(type)) {
                        String text = "SELECT " + key
                                + paths.apply(table).stream()
                                        .map(path -> ", T." + path)
                                        .collect(joining()) + " FROM " + type + " AS T WHERE " + key + " IN (&Values)";
                        Selection.portions(own).forEach(portion -> records.addAll(rows(text, portion)));
                    }
                });
        return records;
    }
}
