package dev.sito.internal.starter;

import dev.sito.internal.engine.Engine;
import dev.sito.internal.inspect.RoleRestriction;
import dev.sito.internal.model.Kind;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Right;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Targets;
import dev.sito.internal.restrict.Rights;
import dev.sito.internal.text.Language;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Looks for a role and a document of which the starter's user sees one record and not the other. */
final class ExampleSearch {
    private static final int MOST_TRIALS_OF_A_KIND = 12;
    private static final int MOST_PLANS_OF_A_KIND = 400;

    /** {@code data} has all the records, and {@code seen} the labels of those of the sample that the user gets. */
    record Example(String role, Sample sample, StarterData data, List<String> seen) {}

    /** A role, a table to read under it, and the rows to try. */
    private record Candidate(String role, Sample sample, List<StarterData.Row> rows) {}

    private final Metadata metadata;
    private final Supplier<Engine> engines;
    private final GuessedParameters parameters;
    private final StarterData ofUser;

    ExampleSearch(Metadata metadata, Supplier<Engine> engines, GuessedParameters parameters, StarterData ofUser) {
        this.metadata = metadata;
        this.engines = engines;
        this.parameters = parameters;
        this.ofUser = ofUser;
    }

    /** Failing a document, any other table. Failing that, one whose records are both hidden, or both seen. */
    Optional<Example> best() {
        List<Supplier<Stream<Candidate>>> sorts = List.of(
                () -> restricted(kind -> kind == Kind.DOCUMENT),
                () -> restricted(kind -> kind != Kind.DOCUMENT && kind.hasObjects()),
                this::readable);
        List<Example> others = new ArrayList<>();
        for (Supplier<Stream<Candidate>> sort : sorts) {
            Iterator<Candidate> candidates =
                    sort.get().limit(MOST_TRIALS_OF_A_KIND).iterator();
            while (candidates.hasNext()) {
                Candidate candidate = candidates.next();
                Optional<Example> example = Trial.attempt(() -> run(candidate));
                if (example.filter(found -> found.seen().equals(List.of(StarterData.MINE)))
                        .isPresent()) {
                    return example;
                }
                example.ifPresent(others::add);
            }
        }
        return others.stream()
                .min(Comparator.comparing(
                        example -> List.of(1, 0, 2).indexOf(example.seen().size())));
    }

    private Example run(Candidate candidate) {
        StarterData data = ofUser.plus(candidate.rows());
        String text = parameters.yaml(Language.EN) + Trial.users(List.of(candidate.role())) + data.yaml(metadata);
        try (Trial trial = new Trial(engines.get(), text)) {
            return new Example(
                    candidate.role(),
                    candidate.sample(),
                    data,
                    candidate.sample().seenBy(trial.inspector().session()));
        }
    }

    /** The shortest first, which are likeliest to need few other tables, and one for each table. */
    private Stream<Candidate> restricted(Predicate<Kind> wanted) {
        Set<ObjectName> tried = new HashSet<>();
        return parameters.restrictions().stream()
                .filter(found -> found.granted()
                        && found.right() == Right.READ
                        && wanted.test(found.table().kind()))
                .sorted(Comparator.comparing(
                        found -> found.restriction().source().text().length()))
                .toList()
                .stream()
                .filter(found -> !tried.contains(found.table()))
                .limit(MOST_PLANS_OF_A_KIND)
                .flatMap(found -> candidate(found).stream())
                .filter(candidate -> tried.add(candidate.sample().table().object()));
    }

    private Optional<Candidate> candidate(RoleRestriction restriction) {
        return Attempt.plan(metadata, restriction, parameters.values())
                .filter(plan -> RestrictionSample.checkedFields(plan) > 0)
                .flatMap(plan -> Trial.attempt(() -> {
                    Sample sample = new Sample(metadata.table(restriction.table()));
                    return new Candidate(restriction.role().name(), sample, sample.meeting(metadata, plan));
                }));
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
