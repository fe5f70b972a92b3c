package dev.sito.internal.scenario;

import static java.util.stream.Collectors.joining;

import dev.sito.internal.data.ValueReader;
import dev.sito.internal.engine.Presentations;
import dev.sito.internal.model.Value;
import dev.sito.internal.result.Result;
import dev.sito.internal.text.Text;
import dev.sito.internal.yaml.Node;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Compares the rows that a case expects with those that its query gave. */
final class RowComparison {
    private static final int SHOWN_ROWS = 10;

    private final ValueReader values;
    private final Presentations presentations;

    RowComparison(ValueReader values, Presentations presentations) {
        this.values = values;
        this.presentations = presentations;
    }

    /** Empty if they are the same. */
    Optional<Text> difference(List<List<Node>> expected, Result result) {
        List<List<Value>> extra = new ArrayList<>(result.rows());
        List<List<Node>> missing = new ArrayList<>();
        // A row that names its references exactly picks first, since a presentation may match several.
        for (List<Node> row : expected.stream()
                .sorted(Comparator.comparing(row -> row.stream().noneMatch(Node.Mapping.class::isInstance)))
                .toList()) {
            IntStream.range(0, extra.size())
                    .filter(index -> matches(row, extra.get(index)))
                    .findFirst()
                    .ifPresentOrElse(extra::remove, () -> missing.add(row));
        }
        if (!missing.isEmpty() || !extra.isEmpty()) {
            return Optional.of(
                    CaseMessage.ROWS_DIFFER.of(shown(missing, RowComparison::written), shown(extra, this::actual)));
        }
        for (int index = 0; result.ordered() && index < expected.size(); index++) {
            if (!matches(expected.get(index), result.rows().get(index))) {
                return Optional.of(CaseMessage.ORDER_DIFFERS.of(
                        index + 1,
                        shown(List.of(expected.get(index)), RowComparison::written),
                        shown(List.of(result.rows().get(index)), this::actual)));
            }
        }
        return Optional.empty();
    }

    private boolean matches(List<Node> expected, List<Value> row) {
        return expected.size() == row.size()
                && IntStream.range(0, row.size()).allMatch(index -> matches(expected.get(index), row.get(index)));
    }

    private boolean matches(Node expected, Value value) {
        if (value instanceof Value.ValueTable table) {
            return expected instanceof Node.Sequence
                    && expected.list().size() == table.rows().size()
                    && IntStream.range(0, table.rows().size())
                            .allMatch(index -> matches(
                                    expected.list().get(index).list(),
                                    table.rows().get(index)));
        }
        if (!(expected instanceof Node.Scalar scalar) || scalar.isNull()) {
            return values.read(expected).equals(value);
        }
        if (value instanceof Value.Date) {
            return ValueReader.date(scalar.value()).equals(Optional.of(value));
        }
        if (value instanceof Value.Num || value instanceof Value.Bool || value instanceof Value.Null) {
            return values.read(scalar).equals(value);
        }
        return (scalar.isPlain() || !(value instanceof Value.Undefined))
                && scalar.value().equals(presentations.text(value));
    }

    private String actual(Value value) {
        String text = presentations.text(value);
        return value instanceof Value.Str || value instanceof Value.Ref ? '"' + text + '"' : text;
    }

    private static String written(Node node) {
        if (node instanceof Node.Scalar scalar) {
            return scalar.isPlain() ? scalar.value() : '"' + scalar.value() + '"';
        }
        return node instanceof Node.Mapping mapping
                ? mapping.entries().stream()
                        .map(entry -> entry.name() + ": " + written(entry.value()))
                        .collect(joining(", ", "{", "}"))
                : node.list().stream().map(RowComparison::written).collect(joining(", ", "[", "]"));
    }

    private static <T> List<Object> shown(List<List<T>> rows, Function<T, String> cell) {
        List<Object> shown = new ArrayList<>();
        rows.stream()
                .limit(SHOWN_ROWS)
                .forEach(row -> shown.add(row.stream().map(cell).collect(joining(", ", "[", "]"))));
        if (rows.isEmpty() || rows.size() > SHOWN_ROWS) {
            shown.add(rows.isEmpty() ? CaseMessage.NONE.of() : CaseMessage.AND_MORE.of(rows.size() - SHOWN_ROWS));
        }
        return shown;
    }
}
