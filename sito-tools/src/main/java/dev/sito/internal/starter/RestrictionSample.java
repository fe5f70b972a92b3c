package dev.sito.internal.starter;

import dev.sito.internal.inspect.RoleRestriction;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Value;
import dev.sito.internal.plan.RecordCondition;
import dev.sito.internal.plan.Scalar;
import dev.sito.internal.plan.Scalars;
import dev.sito.internal.plan.Trees;
import dev.sito.internal.text.Names;
import dev.sito.internal.text.Scanning;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A few restrictions of each sort, on which to see what a switch does. A sort is the directives, templates and parameters that one names. */
final class RestrictionSample {
    private static final int OF_A_SORT = 3;

    /** A Boolean parameter whose value makes a restriction check less than its other value would. */
    record SwitchedOff(String parameter, Value value, RoleRestriction example) {}

    private final Metadata metadata;
    private final List<RoleRestriction> restrictions;
    private final Map<Map<String, Value>, Long> checkedBySwitches = new HashMap<>();

    RestrictionSample(Metadata metadata, List<RoleRestriction> all) {
        this.metadata = metadata;
        this.restrictions = of(all.stream().filter(RoleRestriction::granted));
    }

    static List<RoleRestriction> of(Stream<RoleRestriction> all) {
        return all
                .collect(Collectors.groupingBy(
                        restriction -> Scanning.markedWords(
                                restriction.restriction().source().text()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .flatMap(alike -> alike.stream().limit(OF_A_SORT))
                .toList();
    }

    /** How many fields the restrictions check with the Booleans among {@code known}, and with a guess for all else. */
    long checkedFields(Map<String, Value> known) {
        Map<String, Value> switches = new HashMap<>(known);
        switches.values().removeIf(value -> !(value instanceof Value.Bool));
        return checkedBySwitches.computeIfAbsent(switches, unused -> {
            Map<String, Value> values = GuessedParameters.byType(metadata);
            values.putAll(switches);
            return restrictions.stream()
                    .mapToLong(restriction -> checked(restriction, values).orElse(0L))
                    .sum();
        });
    }

    /** Looks through {@code all} restrictions. A switch also counts as off if a restriction does not compile with it on. */
    List<SwitchedOff> switchedOff(Set<String> names, Map<String, Value> values, List<RoleRestriction> all) {
        List<SwitchedOff> found = new ArrayList<>();
        for (String name : names) {
            if (values.get(name) instanceof Value.Bool value) {
                Map<String, Value> flipped = new HashMap<>(values);
                flipped.put(name, Value.of(!value.value()));
                String word = "&" + Names.fold(name);
                Stream<RoleRestriction> naming = all.stream()
                        .filter(restriction -> restriction.granted()
                                && Scanning.markedWords(restriction
                                                .restriction()
                                                .source()
                                                .text())
                                        .contains(word));
                Stream.concat(of(naming).stream(), restrictions.stream())
                        .filter(restriction -> checksLess(restriction, values, flipped, value))
                        .findFirst()
                        .ifPresent(example -> found.add(new SwitchedOff(name, value, example)));
            }
        }
        return found;
    }

    private boolean checksLess(
            RoleRestriction restriction, Map<String, Value> values, Map<String, Value> flipped, Value.Bool value) {
        return checked(restriction, values)
                .map(now ->
                        checked(restriction, flipped).map(other -> now < other).orElse(!value.value()))
                .orElse(false);
    }

    /** The fields that are left once all that is known has been folded. Allowing everything counts as -1, below allowing nothing. */
    private Optional<Long> checked(RoleRestriction restriction, Map<String, Value> values) {
        return Attempt.plan(metadata, restriction, values)
                .map(plan -> plan.condition().equals(Scalars.TRUE) ? -1 : checkedFields(plan));
    }

    static long checkedFields(RecordCondition plan) {
        return Trees.outerReads(walker -> walker.scalar(plan.condition())).stream()
                .flatMap(read -> read instanceof Scalar.Column column ? Stream.of(column.field()) : Stream.empty())
                .distinct()
                .count();
    }
}
