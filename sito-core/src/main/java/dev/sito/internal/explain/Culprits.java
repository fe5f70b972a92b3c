package dev.sito.internal.explain;

import dev.sito.internal.engine.Inspector;
import dev.sito.internal.engine.Request;
import dev.sito.internal.model.FieldUse;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Value;
import dev.sito.internal.plan.Comparisons;
import dev.sito.internal.plan.Input;
import dev.sito.internal.plan.Scalar;
import dev.sito.internal.plan.Scalars;
import dev.sito.internal.restrict.Suspects;
import dev.sito.internal.restrict.Verdicts;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Message;
import dev.sito.internal.text.Text;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Finds the forbidden records that contribute to a query, by running it with only some of them counted as forbidden. */
public final class Culprits {
    private static final int MOST_RECORDS = 5;
    private static final int MOST_RUNS = 150;

    /** {@code complete} tells that there are no others. */
    public record Found(Table table, List<Explanation> records, boolean complete) {}

    /** A query that is not {@code refused} has no tables. Nor has one that lacks a right, which {@code summary} then names. */
    public record Report(boolean refused, Text summary, List<Found> tables, List<ShownParameter> parameters) {}

    private final Inspector inspector;
    private final Request request;
    private final boolean ignoresAllowed;
    private int runs;

    /** With {@code ignoresAllowed}, every statement is taken as one without it. */
    Culprits(Inspector inspector, Request request, boolean ignoresAllowed) {
        this.inspector = inspector;
        this.request = request;
        this.ignoresAllowed = ignoresAllowed;
    }

    public static Report of(Inspector inspector, Request request) {
        return new Culprits(inspector, request, false).report();
    }

    private Report report() {
        Metadata metadata = inspector.session().metadata();
        Map<ObjectName, Set<FieldUse>> used = new HashMap<>();
        Map<ObjectName, Found> tables = new LinkedHashMap<>();
        while (true) {
            Failure refusal = refusal(scan -> {
                        used.computeIfAbsent(scan.table().object(), unused -> new LinkedHashSet<>())
                                .addAll(Verdicts.fieldsOf(scan));
                        return Scalars.of(!tables.containsKey(scan.table().object()));
                    })
                    .orElse(null);
            if (refusal == null) {
                return new Report(
                        !tables.isEmpty(),
                        tables.isEmpty() ? WhyMessage.QUERY_PASSES.of() : WhyMessage.QUERY_FAILS.of(tables.keySet()),
                        List.copyOf(tables.values()),
                        ShownParameter.usedBy(inspector.session()));
            }
            if (!refusal.problem().phrase().equals(Message.FORBIDDEN_RECORD)) {
                return new Report(
                        true,
                        WhyMessage.QUERY_LACKS_RIGHT.of(refusal.problem()),
                        List.copyOf(tables.values()),
                        ShownParameter.usedBy(inspector.session()));
            }
            Table table =
                    metadata.table((ObjectName) refusal.problem().arguments().get(1));

            List<FieldUse> fields = List.copyOf(used.getOrDefault(table.object(), Set.of()));
            Set<List<Value>> readable = new HashSet<>(inspector.readable(table, fields));
            List<List<Value>> found = among(
                    table,
                    inspector.allKeys(table).stream()
                            .filter(key -> !readable.contains(key))
                            .toList(),
                    MOST_RECORDS + 1);
            Explainer explainer = new Explainer(inspector);
            tables.put(
                    table.object(),
                    new Found(
                            table,
                            found.stream()
                                    .limit(MOST_RECORDS)
                                    .map(key -> explainer.ofReading(new RecordKey(table, key), fields))
                                    .toList(),
                            found.size() <= MOST_RECORDS && runs < MOST_RUNS));
        }
    }

    /** Up to {@code most} of some records, which are in the order of their keys, that contribute. */
    List<List<Value>> among(Table table, List<List<Value>> keys, int most) {
        runs = 0;
        List<List<Value>> found = new ArrayList<>();
        Deque<List<List<Value>>> ranges = new ArrayDeque<>(keys.isEmpty() ? List.of() : List.of(keys));
        while (!ranges.isEmpty() && found.size() < most && runs++ < MOST_RUNS) {
            List<List<Value>> range = ranges.pop();
            if (refusal(scan -> scan.table().main().equals(table)
                            ? Comparisons.between(scan, range.get(0), range.get(range.size() - 1))
                            : Scalars.FALSE)
                    .isPresent()) {
                if (range.size() == 1) {
                    found.add(range.get(0));
                } else {
                    ranges.push(range.subList(range.size() / 2, range.size()));
                    ranges.push(range.subList(0, range.size() / 2));
                }
            }
        }
        return found;
    }

    private Optional<Failure> refusal(Function<Input.Scan, Scalar> counted) {
        return inspector.refusal(request, new Suspects() {
            @Override
            public Scalar among(Input.Scan scan) {
                return counted.apply(scan);
            }

            @Override
            public boolean ignoresAllowed() {
                return ignoresAllowed;
            }
        });
    }
}
