package dev.sito.internal.check;

import static java.util.stream.Collectors.joining;

import dev.sito.internal.branches.Expansion;
import dev.sito.internal.branches.Survey;
import dev.sito.internal.inspect.RoleRestriction;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.restrict.Outline;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Message;
import dev.sito.internal.text.Phrase;
import dev.sito.internal.text.Place;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Broken files, and restrictions that do not compile in some branch. */
record CompileRules(Review review) {
    private static final int CONDITIONS_SHOWN = 2;

    /** Returns how many restrictions compile. */
    int apply() {
        for (Failure problem : review.metadata.problems()) {
            // The model's own catalogue is not public.
            Rule rule = switch (problem.problem().phrase().name()) {
                case "UNKNOWN_TEMPLATE" -> Rule.MISSING_TEMPLATE;
                case "MISSING_LINK", "MISSING_IN_TYPE" -> Rule.MISSING_OBJECT;
                default -> Rule.BROKEN_SOURCE;
            };
            review.add(Finding.of(rule, problem, Place.of("", 0), ""));
        }
        Set<ObjectName> unreadable = review.metadata.unreadableTables().keySet();
        return (int) review.restrictions.stream()
                .filter(restriction -> !unreadable.contains(restriction.table()) && compiles(restriction))
                .count();
    }

    private boolean compiles(RoleRestriction restriction) {
        Survey survey = review.surveys.of(restriction);
        String within =
                Review.subject(restriction).stream().map(Object::toString).collect(joining(" "));
        Optional<Failure> failure = listFailure(restriction).or(() -> first(restriction, survey.broken()));
        if (failure.isPresent()) {
            broken(restriction, failure.get(), within, survey);
            return false;
        }
        first(restriction, survey.unfit())
                .ifPresent(unfit -> review.add(
                        Rule.UNFIT_BRANCH,
                        restriction,
                        "",
                        CheckMessage.UNFIT_BRANCH,
                        survey.unfit().size(),
                        survey.unfit().get(0).condition(),
                        unfit.problem()));
        skipped(restriction, survey.dead(), "dead", CheckMessage.DEAD_BRANCH);
        skipped(restriction, survey.unreached(), "unreached", CheckMessage.UNREACHED_BRANCH);
        return true;
    }

    private void skipped(RoleRestriction restriction, List<String> conditions, String sort, CheckMessage message) {
        if (!conditions.isEmpty()) {
            List<Object> subject = Stream.concat(Review.subject(restriction).stream(), Stream.of(sort))
                    .toList();
            review.add(Finding.of(
                    Rule.UNREACHED_BRANCH,
                    Review.place(restriction),
                    sort,
                    message,
                    subject,
                    conditions.size(),
                    conditions.stream().distinct().limit(CONDITIONS_SHOWN).toList()));
        }
    }

    private void broken(RoleRestriction restriction, Failure failure, String within, Survey survey) {
        Phrase problem = failure.problem().phrase();
        Rule rule = problem.equals(Message.UNKNOWN_TEMPLATE)
                ? Rule.MISSING_TEMPLATE
                : problem.equals(Message.UNKNOWN_OBJECT) ? Rule.MISSING_OBJECT : Rule.BROKEN_RESTRICTION;
        Finding finding = Finding.of(rule, failure, Review.place(restriction), within);
        if (rule == Rule.MISSING_TEMPLATE
                && review.findings().stream()
                        .anyMatch(told -> told.rule() == rule
                                && told.file().equals(finding.file())
                                && told.line() == finding.line())) {
            return;
        }
        String condition = survey.broken().isEmpty() || survey.variants().isEmpty()
                ? ""
                : survey.broken().get(0).condition();
        review.add(
                condition.isEmpty()
                        ? finding
                        : new Finding(
                                rule,
                                finding.file(),
                                finding.line(),
                                CheckMessage.IN_BRANCH.of(failure, condition),
                                finding.subject(),
                                finding.group()));
    }

    private Optional<Failure> listFailure(RoleRestriction restriction) {
        try {
            Outline.checkList(review.metadata.table(restriction.table()), restriction.restriction());
            return Optional.empty();
        } catch (Failure failure) {
            return Optional.of(failure.within(
                    Message.IN_RESTRICTION.of(restriction.role(), restriction.right(), restriction.table())));
        }
    }

    /** A survey may be that of a copy in another role, so the failure is met again, in this one's files. */
    private Optional<Failure> first(RoleRestriction restriction, List<Survey.Fault> faults) {
        return faults.stream()
                .findFirst()
                .flatMap(fault -> new Expansion(
                                review.surveys.unknowns(),
                                restriction,
                                fault.answers().copy())
                        .failure());
    }
}
