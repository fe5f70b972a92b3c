package dev.sito.internal.check;

import dev.sito.internal.engine.Engine;
import dev.sito.internal.inspect.RoleRestriction;
import dev.sito.internal.inspect.StoredUsers;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Right;
import dev.sito.internal.model.Value;
import dev.sito.internal.sources.RolePlaces;
import dev.sito.internal.store.Account;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * All that is found in a configuration, worst first.
 *
 * @param compiled how many of the {@code restrictions} have no broken branch
 * @param accepted how many findings a baseline has taken out
 */
public record Check(int restrictions, int compiled, QueryCheck queries, List<Finding> findings, int accepted) {
    /** The users are those of the engine's database. {@code given} fixes some session parameters, by their declared names. */
    public static Check of(Engine engine, RolePlaces places, Map<String, Value> given, boolean withQueries) {
        Review review = new Review(engine.metadata(), places, given);
        int compiled = new CompileRules(review).apply();
        new ConditionRules(review).apply();
        new IndexRule(review).apply();
        new PairRules(review).apply();
        List<Account> users = StoredUsers.of(engine);
        new AcrossRolesRules(review).apply(users);
        new ModuleRules(review).apply(engine, users);
        new RightRules(review).apply();
        Set<ObjectName> restricted = review.inForce().stream()
                .filter(own -> own.right() == Right.READ)
                .map(RoleRestriction::table)
                .collect(Collectors.toSet());
        QueryCheck queries = withQueries ? QueryCheck.of(engine, restricted) : new QueryCheck(0, 0, 0, 0, List.of());
        Set<List<Object>> told = new HashSet<>();
        return new Check(
                review.restrictions.size(),
                compiled,
                queries,
                Stream.concat(review.findings().stream(), queries.findings().stream())
                        .filter(finding -> told.add(List.of(finding.rule(), finding.subject(), finding.line())))
                        .sorted(Comparator.comparing(Finding::rule))
                        .toList(),
                0);
    }

    public Check without(Set<Rule> rules) {
        return new Check(
                restrictions,
                compiled,
                queries,
                findings.stream()
                        .filter(finding -> !rules.contains(finding.rule()))
                        .toList(),
                accepted);
    }

    public Check beyond(Baseline baseline) {
        List<Finding> fresh =
                findings.stream().filter(finding -> !baseline.holds(finding)).toList();
        return new Check(restrictions, compiled, queries, fresh, accepted + findings.size() - fresh.size());
    }

    /** The findings that have one cause or one remedy, together. */
    public List<List<Finding>> groups() {
        return List.copyOf(findings.stream()
                .collect(Collectors.groupingBy(
                        finding -> List.of(finding.rule(), finding.group()), LinkedHashMap::new, Collectors.toList()))
                .values());
    }

    public boolean hasAny(Rule.Severity orWorse) {
        return findings.stream().anyMatch(finding -> finding.rule().severity().compareTo(orWorse) <= 0);
    }
}
