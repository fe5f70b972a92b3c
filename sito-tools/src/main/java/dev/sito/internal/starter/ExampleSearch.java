package dev.sito.internal.starter;

import dev.sito.internal.engine.Engine;
import dev.sito.internal.inspect.RoleRestriction;
import dev.sito.internal.model.Kind;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Right;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Targets;
import dev.sito.internal.model.Value;
import dev.sito.internal.plan.RecordCondition;
import dev.sito.internal.restrict.Rights;
import dev.sito.internal.text.Language;
import dev.sito.internal.text.Scanning;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Looks for a role and a document of which the starter's user sees one record and not the other. */
final class ExampleSearch {
    private static final int MOST_TRIALS_OF_A_SORT = 18;
    private static final int MOST_PLANS_OF_A_SORT = 400;

    /**
     * @param data all the records
     * @param seen the labels of those of the sample that the user gets
     * @param switchesOff whether the role or the records have made the configuration turn some restrictions off
     */
    record Example(String role, Sample sample, StarterData data, List<String> seen, boolean switchesOff) {
        boolean showsBothSides() {
            return seen.equals(List.of(StarterData.MINE));
        }
    }

    /** A role, a table to read under it, and the rows to try. */
    private record Candidate(String role, Sample sample, List<StarterData.Row> rows) {}

    private final Metadata metadata;
    private final Supplier<Engine> engines;
    private final GuessedParameters parameters;
    private final UserRecords.Found ofUser;
    private final RestrictionSample restrictions;

    ExampleSearch(
            Metadata metadata,
            Supplier<Engine> engines,
            GuessedParameters parameters,
            UserRecords.Found ofUser,
            RestrictionSample restrictions) {
        this.metadata = metadata;
        this.engines = engines;
        this.parameters = parameters;
        this.ofUser = ofUser;
        this.restrictions = restrictions;
    }

    /** Failing a document, any other table. Failing that, one whose records are both hidden, or both seen. */
    Optional<Example> best() {
        List<Supplier<Stream<Candidate>>> sorts = List.of(
                () -> restricted(kind -> kind == Kind.DOCUMENT),
                () -> restricted(kind -> kind != Kind.DOCUMENT && kind.hasObjects()),
                this::readable);
        List<Example> tried = new ArrayList<>();
        for (Supplier<Stream<Candidate>> sort : sorts) {
            Iterator<Candidate> candidates =
                    sort.get().limit(MOST_TRIALS_OF_A_SORT).iterator();
            while (candidates.hasNext()) {
                Candidate candidate = candidates.next();
                Optional<Example> example = Trial.attempt(() -> run(candidate));
                if (example.filter(found -> found.showsBothSides() && !found.switchesOff())
                        .isPresent()) {
                    return example;
                }
                example.ifPresent(tried::add);
            }
            if (tried.stream().anyMatch(Example::showsBothSides)) {
                break;
            }
        }
        return tried.stream()
                .min(Comparator.comparing((Example example) -> !example.showsBothSides())
                        .thenComparing(example ->
                                List.of(1, 0, 2).indexOf(example.seen().size())));
    }

    private Example run(Candidate candidate) {
        StarterData data = ofUser.data().plus(candidate.rows());
        String text = parameters.yaml(Language.EN) + Trial.users(List.of(candidate.role())) + data.yaml(metadata);
        try (Trial trial = new Trial(engines.get(), text)) {
            List<String> seen = candidate.sample().seenBy(trial.inspector().session());
            Map<String, Value> values = trial.values(ofUser.values().keySet());
            boolean switchesOff = restrictions.checkedFields(values) < restrictions.checkedFields(ofUser.values());
            return new Example(candidate.role(), candidate.sample(), data, seen, switchesOff);
        }
    }

    /** One for each table. The shortest come first, which are likeliest to need few other tables, and last those with no parameter. */
    private Stream<Candidate> restricted(Predicate<Kind> wanted) {
        Set<ObjectName> tried = new HashSet<>();
        Function<RoleRestriction, String> text =
                found -> found.restriction().source().text();
        List<RoleRestriction> inOrder = parameters.restrictions().stream()
                .filter(found -> found.granted()
                        && found.right() == Right.READ
                        && wanted.test(found.table().kind()))
                .sorted(Comparator.comparing((RoleRestriction found) ->
                                Scanning.markedWords(text.apply(found)).isEmpty())
                        .thenComparing(text.andThen(String::length)))
                .toList();
        return inOrder.stream()
                .filter(found -> !tried.contains(found.table()))
                .limit(MOST_PLANS_OF_A_SORT)
                .flatMap(found -> {
                    List<Candidate> candidates = candidates(found);
                    candidates.forEach(unused -> tried.add(found.table()));
                    return candidates.stream();
                });
    }

    private List<Candidate> candidates(RoleRestriction restriction) {
        Optional<RecordCondition> checking = Attempt.plan(metadata, restriction, parameters.values())
                .filter(plan -> RestrictionSample.checkedFields(plan) > 0);
        if (checking.isEmpty()) {
            return List.of();
        }
        Sample sample = new Sample(metadata.table(restriction.table()));
        return sample.proposals(metadata, checking.get()).stream()
                .map(rows -> new Candidate(restriction.role().name(), sample, rows))
                .toList();
    }

    private Stream<Candidate> readable() {
        List<Table> tables = metadata.readableTables().stream()
                .filter(table -> table.object().kind().hasObjects())
                .toList();
        return metadata.readableRoles().stream()
                .flatMap(role -> tables.stream()
                        .filter(table -> new Rights(List.of(role), false).has(Targets.of(table), Right.READ))
                        .limit(1)
                        .map(Sample::new)
                        .map(sample -> new Candidate(role.name(), sample, sample.plain(metadata))));
    }
}
