package dev.sito.internal.check;

import dev.sito.internal.engine.Engine;
import dev.sito.internal.engine.Rehearsal;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.sources.FoundQuery;
import dev.sito.internal.sources.QueryFinder;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Place;
import dev.sito.internal.text.QueryMessage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Compiles the queries in a configuration's sources, and has the database plan their SQL.
 *
 * @param whole the texts that neither are {@code assembled} by code, nor read a temporary table made {@code outside} them
 * @param compiled how many of those compile
 */
public record QueryCheck(int whole, int compiled, int assembled, int outside, List<Finding> findings) {
    /** {@code restricted} are the objects on which some role restricts Read. */
    public static QueryCheck of(Engine engine, Set<ObjectName> restricted) {
        List<Finding> findings = new ArrayList<>();
        int compiled = 0;
        Consumer<Failure> unreadable =
                failure -> findings.add(Finding.of(Rule.BROKEN_SOURCE, failure, Place.of("", 0), ""));
        for (FoundQuery query : QueryFinder.in(engine.metadata(), unreadable)) {
            Optional<Finding> finding = check(engine, query, restricted);
            finding.ifPresent(findings::add);
            compiled += finding.isEmpty() || finding.get().rule() == Rule.REPORT_WITHOUT_ALLOWED ? 1 : 0;
        }
        Function<Rule, Integer> count = rule -> (int)
                findings.stream().filter(finding -> finding.rule() == rule).count();
        return new QueryCheck(
                compiled + count.apply(Rule.BROKEN_QUERY),
                compiled,
                count.apply(Rule.ASSEMBLED_QUERY),
                count.apply(Rule.OUTSIDE_TABLE),
                findings);
    }

    private static Optional<Finding> check(Engine engine, FoundQuery query, Set<ObjectName> restricted) {
        Place start = query.text().place(0);
        String file = start.steps().get(0).file();
        String subject = file + " " + Finding.digest(query.text().text().replaceAll("[\\s|]+", " "));
        if (query.assembly() != null) {
            return Optional.of(
                    Finding.at(Rule.ASSEMBLED_QUERY, start, CheckMessage.ASSEMBLED.of(query.assembly()), subject, ""));
        }
        try {
            List<ObjectName> unguarded = Rehearsal.of(engine, query.text()).stream()
                    .filter(restricted::contains)
                    .toList();
            return query.ofReport() && !unguarded.isEmpty()
                    ? Optional.of(Finding.at(
                            Rule.REPORT_WITHOUT_ALLOWED,
                            start,
                            CheckMessage.REPORT_WITHOUT_ALLOWED.of(unguarded),
                            subject,
                            file))
                    : Optional.empty();
        } catch (Failure failure) {
            return Optional.of(
                    failure.problem().phrase().equals(QueryMessage.UNKNOWN_TEMPORARY)
                            ? Finding.at(
                                    Rule.OUTSIDE_TABLE,
                                    failure.place().orElse(start),
                                    CheckMessage.OUTSIDE_TABLE.of(
                                            failure.problem().arguments().get(0)),
                                    subject,
                                    "")
                            : Finding.of(Rule.BROKEN_QUERY, failure, start, subject));
        }
    }
}
