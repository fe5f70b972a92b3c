package dev.sito.internal.branches;

import static java.util.Objects.requireNonNull;

import dev.sito.internal.inspect.RoleRestriction;
import dev.sito.internal.logic.Answers;
import dev.sito.internal.logic.Formula;
import dev.sito.internal.logic.Solver;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Expands one restriction again and again, each time towards as many untried branches as can be taken together. */
final class Explorer {
    private static final int MOST_RUNS = 64;

    private record Stop(Expansion expansion, Answers answers, Expansion.Stretch where, boolean prose) {
        Survey.Fault fault() {
            return new Survey.Fault(
                    answers, where.branch().depth == 0 ? "" : where.branch().toString());
        }
    }

    private final Expander expander;
    private final Branch root = new Branch();
    private final Set<Branch> seen = new HashSet<>();
    private final Set<Branch> settled = new HashSet<>();
    private final Set<Branch> blocked = new HashSet<>();
    private final List<Variant> variants = new ArrayList<>();
    private final List<String> compiledTexts = new ArrayList<>();
    private final Map<Branch, Stop> stops = new LinkedHashMap<>();

    Explorer(Unknowns unknowns, RoleRestriction restriction) {
        expander = new Expander(unknowns, restriction);
    }

    Survey survey() {
        Answers answers = new Answers();
        for (int run = 0; answers != null && run < MOST_RUNS; run++) {
            run(answers);
            answers = next();
        }
        // Prose that settings choose is the author's own message. Prose that arguments choose reports a wrong call.
        Map<Boolean, List<Survey.Fault>> faults = stops.values().stream()
                .filter(stop -> !stop.prose || variants.isEmpty() || (stop.where.fixed() && !isUnfit(stop)))
                .sorted(Comparator.comparing(stop -> stop.prose && !stop.where.fixed()))
                .collect(
                        Collectors.partitioningBy(this::isUnfit, Collectors.mapping(Stop::fault, Collectors.toList())));
        Map<Boolean, List<String>> left = root.descendants().stream()
                .filter(branch -> !settled.contains(branch))
                .collect(Collectors.partitioningBy(
                        branch -> Solver.isImpossible(branch.path),
                        Collectors.mapping(Branch::toString, Collectors.toList())));
        return new Survey(
                variants,
                requireNonNull(faults.get(false)),
                requireNonNull(faults.get(true)),
                requireNonNull(left.get(true)),
                requireNonNull(left.get(false)));
    }

    private void run(Answers answers) {
        Expansion expansion = expander.expand(answers, root);
        seen.addAll(expansion.taken());
        Optional<Variant> variant = Variant.of(expansion, answers);
        if (variant.isPresent()) {
            variants.add(variant.get());
            compiledTexts.add(expansion.text());
            settled.addAll(expansion.taken());
            return;
        }
        Expansion.Stretch where = expansion.fault();
        stops.putIfAbsent(where.branch(), new Stop(expansion, answers, where, expansion.isProse()));
        for (Branch branch = where.branch(); branch != null; branch = branch.parent) {
            settled.add(branch);
        }
    }

    /** Keeps clear of the branches that have failed, since one of those would hide what the others come to. */
    private @Nullable Answers next() {
        Formula clear = Formula.all(
                stops.keySet().stream().map(branch -> Formula.not(branch.path)).toList());
        List<Branch> open = root.descendants().stream()
                .filter(branch -> !settled.contains(branch))
                .toList();
        Answers aimed = null;
        Answers complete = null;
        for (Branch branch : open) {
            if (blocked.contains(branch)
                    || (complete != null && Solver.rest(branch.path, complete).equals(Formula.TRUE))) {
                continue;
            }
            Answers towards = Solver.satisfy(branch.path, aimed == null ? new Answers() : aimed)
                    .orElse(null);
            Answers found = towards == null
                    ? null
                    : towards.equals(aimed)
                            ? complete
                            : Solver.satisfy(clear, towards).orElse(null);
            if (found == null && aimed == null) {
                found = Solver.satisfy(Formula.all(branch.path, clear), new Answers())
                        .orElse(null);
                towards = found;
            }
            if (found != null) {
                clear = Solver.rest(clear, requireNonNull(towards));
                aimed = towards;
                complete = found;
            } else if (aimed == null) {
                blocked.add(branch);
            }
        }
        return complete != null
                ? complete.copy()
                : open.stream()
                        .filter(branch -> !seen.contains(branch))
                        .flatMap(branch -> Solver.satisfy(branch.path, new Answers()).stream())
                        .findFirst()
                        .orElse(null);
    }

    /** A template may have a branch for each shape of table, and rely on the session to name the right one. */
    private boolean isUnfit(Stop stop) {
        List<Formula.Fact> facts = Formula.facts(stop.where.branch().path).toList();
        Set<String> searched = facts.stream()
                .filter(fact -> fact.test() == Formula.Test.CONTAINS)
                .map(Formula.Fact::subject)
                .collect(Collectors.toSet());
        boolean anotherCompiles = variants.stream()
                .filter(Variant::readsRecord)
                .anyMatch(variant -> facts.stream()
                        .allMatch(fact -> searched.contains(fact.subject())
                                || stop.answers.known(fact) == null
                                || Objects.equals(
                                        stop.answers.known(fact),
                                        variant.answers().known(fact))));
        if (searched.isEmpty()
                || !anotherCompiles
                || stop.expansion.isRefused()
                || !stop.expansion.isFaultInTemplate()) {
            return false;
        }
        String name = stop.expansion.ownNameAtFault();
        Pattern whole = Pattern.compile("(?<![\\p{L}\\d_\"])" + Pattern.quote(name) + "(?![\\p{L}\\d_\"])");
        return name.isEmpty()
                || compiledTexts.stream().anyMatch(text -> whole.matcher(text).find());
    }
}
