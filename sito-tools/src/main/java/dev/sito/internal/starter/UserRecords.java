package dev.sito.internal.starter;

import dev.sito.internal.bind.Binder;
import dev.sito.internal.bind.Parameters;
import dev.sito.internal.engine.Engine;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.Kind;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Value;
import dev.sito.internal.parse.Parser;
import dev.sito.internal.parse.Statement;
import dev.sito.internal.plan.Planner;
import dev.sito.internal.plan.Relation;
import dev.sito.internal.plan.Trees;
import dev.sito.internal.standardsubsystems.Library;
import dev.sito.internal.standardsubsystems.StarterRecords;
import dev.sito.internal.text.Source;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the records with which a configuration gives the starter's user their session parameters: the user's own item, and
 * constants that turn restrictions on. It watches the queries of the session module and of initializers, proposes what each
 * has not found, and keeps a proposal if the parameters gain by it. No table or module is known by name.
 */
final class UserRecords {
    private static final int MOST_TRIALS = 24;

    /** {@code values} are the parameters that the configuration gives with that data. */
    record Found(StarterData data, Map<String, Value> values) {}

    private record Outcome(Found found, List<List<StarterData.Row>> proposals) {}

    private final Metadata metadata;
    private final Supplier<Engine> engines;
    private final Set<String> names;
    private final RestrictionSample sample;

    /** {@code names} are the parameters that restrictions read. */
    UserRecords(Metadata metadata, Supplier<Engine> engines, Set<String> names, RestrictionSample sample) {
        this.metadata = metadata;
        this.engines = engines;
        this.names = names;
        this.sample = sample;
    }

    Found search() {
        Outcome best = run(StarterData.NONE);
        Set<List<StarterData.Row>> tried = new HashSet<>();
        while (tried.size() < MOST_TRIALS) {
            List<StarterData.Row> proposal = best.proposals().stream()
                    .filter(rows -> !tried.contains(rows))
                    .findFirst()
                    .orElse(null);
            if (proposal == null) {
                break;
            }
            tried.add(proposal);
            Found before = best.found();
            best = Trial.attempt(() -> run(before.data().plus(proposal)))
                    .filter(after -> gains(after.found().values(), before.values()))
                    .orElse(best);
        }
        return best.found();
    }

    /** The library's records are known, so nothing is searched for. With no {@code mode}, the stored one stays. */
    Found ofLibrary(Library library, Library.@Nullable Mode mode) {
        StarterRecords records = library.starterRecords();
        StarterData data = StarterData.NONE.plus(
                rows(records.of(metadata.labelled(records.users(), StarterData.MINE), Trial.USER_ID, mode)));
        Found found = run(data).found();
        List<StarterRecords.Row> more =
                records.missingFor(found.values(), metadata.labelled(records.users(), StarterData.MINE));
        return more.isEmpty() ? found : run(data.plus(rows(more))).found();
    }

    private List<StarterData.Row> rows(List<StarterRecords.Row> records) {
        return records.stream()
                .map(record -> {
                    Table table = metadata.table(record.table());
                    Map<Field, Value> values = new LinkedHashMap<>();
                    new TreeMap<>(record.values())
                            .forEach((name, value) -> values.put(table.requiredField(name), value));
                    return new StarterData.Row(table, values);
                })
                .toList();
    }

    private Outcome run(StarterData data) {
        List<List<StarterData.Row>> proposals = new ArrayList<>();
        try (Trial trial = new Trial(engines.get(), Trial.users(List.of()) + data.yaml(metadata))) {
            trial.inspector().watchParameterQueries((text, arguments, rows) -> {
                if (rows.isEmpty() || rows.equals(List.of(List.of(Value.FALSE)))) {
                    Trial.attempt(() -> proposal(text, arguments, rows)).ifPresent(proposals::add);
                }
            });
            return new Outcome(
                    new Found(data, trial.values(names)),
                    proposals.stream().filter(rows -> !rows.isEmpty()).toList());
        }
    }

    private List<StarterData.Row> proposal(Source text, Parameters arguments, List<List<Value>> result) {
        List<Statement> statements = Parser.batch(text, metadata.language()).statements();
        if (!(statements.get(statements.size() - 1) instanceof Statement.Query last)) {
            return List.of();
        }
        Relation query = Planner.query(
                        metadata,
                        Binder.statement(metadata, text, last, arguments).query())
                .relation();
        if (result.isEmpty()) {
            return MatchingRows.of(metadata, query);
        }
        return Trees.tables(query).stream()
                .filter(table -> table.object().kind() == Kind.CONSTANT)
                .map(constant -> new StarterData.Row(constant, Map.of(constant.get(Standard.VALUE), Value.TRUE)))
                .toList();
    }

    /** Restrictions check more, or they check as much and more parameters lead to the user's records. */
    private boolean gains(Map<String, Value> after, Map<String, Value> before) {
        int checked = Long.compare(sample.checkedFields(after), sample.checkedFields(before));
        return checked > 0 || (checked == 0 && filled(after) > filled(before));
    }

    private long filled(Map<String, Value> values) {
        return values.size()
                + values.values().stream()
                        .flatMap(value -> value instanceof Value.Items list ? list.values().stream() : Stream.of(value))
                        .filter(value -> value instanceof Value.Ref item
                                && item.object().kind().hasObjects()
                                && item.equals(metadata.labelled(item.object(), StarterData.MINE)))
                        .count();
    }
}
