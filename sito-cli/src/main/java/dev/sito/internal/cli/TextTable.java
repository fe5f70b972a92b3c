package dev.sito.internal.cli;

import static java.util.stream.Collectors.joining;

import dev.sito.internal.model.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Lays rows out in columns. A later page can only widen them. */
final class TextTable {
    private static final String GAP = "  ";
    private static final String MIDNIGHT = "T00:00:00";

    private final List<String> columns;
    private final int[] widths;
    private boolean headed;

    TextTable(List<String> columns) {
        this.columns = columns;
        this.widths = columns.stream().mapToInt(Terminal::width).toArray();
    }

    List<String> lines(List<List<Value>> page, Function<Value, String> presentations) {
        List<List<String>> cells = page.stream()
                .map(row ->
                        row.stream().map(value -> cell(value, presentations)).toList())
                .toList();
        cells.forEach(row ->
                Arrays.setAll(widths, column -> Math.max(widths[column], Terminal.width(row.get(column)))));
        List<String> lines = new ArrayList<>();
        if (!headed) {
            lines.add(line(column -> Terminal.padded(columns.get(column), widths[column], false)));
            lines.add(line(column -> "─".repeat(widths[column])));
            headed = true;
        }
        for (int index = 0; index < page.size(); index++) {
            List<Value> row = page.get(index);
            List<String> texts = cells.get(index);
            lines.add(line(column ->
                    Terminal.padded(texts.get(column), widths[column], row.get(column) instanceof Value.Num)));
        }
        return lines;
    }

    private String line(IntFunction<String> cell) {
        return IntStream.range(0, widths.length)
                .mapToObj(cell)
                .collect(joining(GAP))
                .stripTrailing();
    }

    private static String cell(Value value, Function<Value, String> presentations) {
        String text = presentations.apply(value);
        return value instanceof Value.Date ? text.replace(MIDNIGHT, "").replace('T', ' ') : Terminal.oneLine(text);
    }
}
