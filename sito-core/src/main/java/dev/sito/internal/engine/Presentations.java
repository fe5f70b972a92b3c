package dev.sito.internal.engine;

import static java.util.stream.Collectors.joining;

import dev.sito.internal.model.Value;
import dev.sito.internal.model.Values;
import dev.sito.internal.result.Descriptions;
import dev.sito.internal.result.Result;
import java.util.List;
import java.util.stream.Stream;

/** How values are shown to a user. References are read by ordinary queries with ALLOWED, so a hidden object stays hidden. */
public final class Presentations {
    private final Descriptions descriptions;

    private Presentations(Descriptions descriptions) {
        this.descriptions = descriptions;
    }

    /** Reads the presentations of the references among {@code values}, and in the tables among them. */
    public static Presentations of(UserSession session, Stream<Value> values) {
        List<Value> references = values.flatMap(value -> value instanceof Value.ValueTable table
                        ? table.rows().stream().flatMap(List::stream)
                        : Stream.of(value))
                .filter(Value.Ref.class::isInstance)
                .toList();
        return new Presentations(session.further(reading -> new Descriptions(reading, references)));
    }

    public static Presentations of(UserSession session, Result result) {
        return of(session, result.rows().stream().flatMap(List::stream));
    }

    /** Any value as a person would see it. */
    public String text(Value value) {
        if (value instanceof Value.ValueTable table) {
            return table.rows().stream()
                    .map(row -> row.stream().map(this::text).collect(joining(", ", "[", "]")))
                    .collect(joining(", ", "[", "]"));
        }
        return value instanceof Value.Ref ? descriptions.of(value) : Values.text(value);
    }
}
