package dev.sito.internal.explain;

import dev.sito.internal.engine.Inspector;
import dev.sito.internal.engine.Rehearsal;
import dev.sito.internal.engine.Request;
import dev.sito.internal.model.FieldUse;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Value;
import dev.sito.internal.restrict.Verdicts;
import dev.sito.internal.result.Result;
import dev.sito.internal.result.TableSpace;
import dev.sito.internal.text.Failure;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Why two sessions get different results from one query.
 *
 * @param causes the tables that one of them reads more of
 */
public record Comparison(Side first, Side second, List<Cause> causes) {
    private static final int EXAMPLES = 3;

    /** {@code own} are the rows that the other does not get. A side with a {@code refusal} has none. */
    public record Side(String name, @Nullable Failure refusal, int rows, Result own) {}

    /** {@code hidden} records are readable to the other side, and not to this {@code user}. The examples contribute to the query, where any do. */
    public record Cause(String user, Table table, int hidden, List<Explanation> examples) {}

    public static Comparison of(Inspector first, Inspector second, Request request) {
        Outcome one = Outcome.of(first, request);
        Outcome other = Outcome.of(second, request);
        Comparison comparison = new Comparison(one.beside(other), other.beside(one), new ArrayList<>());
        if (!comparison.isSame()) {
            Map<Table, Set<FieldUse>> used = new LinkedHashMap<>();
            Rehearsal.scans(first.session().metadata(), request.text())
                    .forEach(scan -> used.computeIfAbsent(scan.table().main(), unused -> new LinkedHashSet<>())
                            .addAll(Verdicts.fieldsOf(scan)));
            used.forEach((table, fields) -> {
                cause(second, first, table, List.copyOf(fields), request).ifPresent(comparison.causes::add);
                cause(first, second, table, List.copyOf(fields), request).ifPresent(comparison.causes::add);
            });
        }
        return comparison;
    }

    public boolean isSame() {
        return first.own.rows().isEmpty()
                && second.own.rows().isEmpty()
                && (first.refusal == null) == (second.refusal == null);
    }

    private static Optional<Cause> cause(
            Inspector user, Inspector other, Table table, List<FieldUse> fields, Request request) {
        Set<List<Value>> readable = new HashSet<>(user.readable(table, fields));
        List<List<Value>> hidden = other.readable(table, fields).stream()
                .filter(key -> !readable.contains(key))
                .toList();
        if (hidden.isEmpty()) {
            return Optional.empty();
        }
        List<List<Value>> examples = new Culprits(user, request, true).among(table, hidden, EXAMPLES);
        Explainer explainer = new Explainer(user);
        return Optional.of(new Cause(
                nameOf(user),
                table,
                hidden.size(),
                examples.stream()
                        .map(key -> explainer.ofReading(new RecordKey(table, key), fields))
                        .toList()));
    }

    private static String nameOf(Inspector inspector) {
        return Objects.requireNonNullElse(
                inspector.session().user(), inspector.session().roles().toString());
    }

    private record Outcome(String name, @Nullable Failure refusal, Result result) {
        static Outcome of(Inspector inspector, Request request) {
            try {
                return new Outcome(
                        nameOf(inspector),
                        null,
                        inspector.session().list(request.using(new TableSpace().become(request.tables()))));
            } catch (Failure failure) {
                if (failure.reason() != Failure.Reason.DENIED) {
                    throw failure;
                }
                return new Outcome(nameOf(inspector), failure, new Result(List.of(), List.of(), false));
            }
        }

        Side beside(Outcome other) {
            Map<List<Value>, Integer> theirs = new HashMap<>();
            other.result.rows().forEach(row -> theirs.merge(row, 1, Integer::sum));
            return new Side(
                    name,
                    refusal,
                    result.rows().size(),
                    new Result(
                            result.columns(),
                            result.rows().stream()
                                    .filter(row -> theirs.merge(row, -1, Integer::sum) < 0)
                                    .toList(),
                            result.ordered()));
        }
    }
}
