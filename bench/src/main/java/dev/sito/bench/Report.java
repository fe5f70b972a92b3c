package dev.sito.bench;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Prints each row of figures as it comes, and keeps all of them in {@code bench/target/NAME.json}. */
final class Report {
    private final Path file;
    private final List<Map<String, Object>> rows = new ArrayList<>();

    Report(String name) {
        file = Path.of("bench/target", name + ".json");
    }

    /** {@code figures} are names and values in turn. */
    static Map<String, Object> row(String workload, Object... figures) {
        Map<String, Object> row = new LinkedHashMap<>(Map.of("workload", workload));
        for (int index = 0; index < figures.length; index += 2) {
            row.put(
                    figures[index].toString(),
                    figures[index + 1] instanceof Double time
                            ? BigDecimal.valueOf(time).setScale(3, RoundingMode.HALF_UP)
                            : figures[index + 1]);
        }
        return row;
    }

    void add(Map<String, Object> row) throws IOException {
        rows.add(row);
        System.out.println(row.entrySet().stream()
                .map(figure -> figure.getKey().equals("workload")
                        ? "%-24s".formatted(figure.getValue())
                        : figure.getKey() + "=" + figure.getValue())
                .collect(joining("  ")));
        new ObjectMapper().writerWithDefaultPrettyPrinter().writeValue(file.toFile(), rows);
    }
}
