package dev.sito.internal.diff;

import dev.sito.internal.branches.Expander;
import dev.sito.internal.branches.Expansion;
import dev.sito.internal.branches.Unknowns;
import dev.sito.internal.inspect.RoleRestriction;
import dev.sito.internal.logic.Answers;
import dev.sito.internal.logic.Proofs;
import dev.sito.internal.plan.RecordCondition;
import dev.sito.internal.restrict.Outline;
import dev.sito.internal.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compares what two sets of restrictions allow, for every outcome of their conditions and every type of their settings. */
public final class Comparer {
    private static final int MOST_CHOICES = 12;
    private static final int MOST_CHARACTERS = 6_000_000;
    private static final int MOST_PLANS = 2_000;

    private record Case(List<Expansion> before, List<Expansion> after) {}

    public record Outcome(Verdict verdict, Text reason) {}

    /** What one side comes to in one case. With no {@code conditions} it fails each query; it is {@code broken} unless that is by design. */
    private record Side(@Nullable List<RecordCondition> conditions, boolean broken) {
        static Side of(List<Expansion> expansions, Answers types, boolean likeliestTypes) {
            List<RecordCondition> conditions = new ArrayList<>();
            for (Expansion expansion : expansions) {
                Outline outline = expansion.outline(types).orElse(null);
                if (outline == null) {
                    return new Side(null, likeliestTypes && !expansion.isProse());
                }
                conditions.add(outline.planned());
            }
            return new Side(conditions, false);
        }
    }

    private final Unknowns older;
    private final Unknowns newer;
    private final int mostCases;
    private final boolean sameNames;
    private int plans;
    private boolean widens;
    private boolean narrows;
    private @Nullable Text doubt;

    /**
     * For one comparison. It gives up after {@code mostCases} outcomes of the conditions.
     *
     * @param sameNames whether each name in the texts means the same on both sides, so that equal texts need no proof
     */
    public Comparer(Unknowns older, Unknowns newer, int mostCases, boolean sameNames) {
        this.sameNames = sameNames;
        this.older = older;
        this.newer = newer;
        this.mostCases = mostCases;
    }

    /** A record must meet all the restrictions of a side, so a side with none allows everything. */
    public Outcome compare(List<RoleRestriction> before, List<RoleRestriction> after) {
        boolean oneWay = before.isEmpty() || after.isEmpty();
        for (Case each : cases(expanders(older, before), expanders(newer, after))) {
            if (!(oneWay && (widens || narrows))) {
                compareExpanded(each.before, each.after);
            }
        }
        if (doubt == null && !widens && !narrows) {
            return new Outcome(Verdict.SAME, DiffMessage.REWORDED.of());
        }
        if (oneWay) {
            return before.isEmpty()
                    ? new Outcome(Verdict.NARROWER, DiffMessage.RESTRICTED.of())
                    : new Outcome(Verdict.WIDER, DiffMessage.UNRESTRICTED.of());
        }
        if (doubt != null || (widens && narrows)) {
            return new Outcome(Verdict.UNDECIDED, Objects.requireNonNullElse(doubt, DiffMessage.NEITHER.of()));
        }
        return widens
                ? new Outcome(Verdict.WIDER, DiffMessage.LOOSER.of())
                : new Outcome(Verdict.NARROWER, DiffMessage.STRICTER.of());
    }

    /** Expanding is the cheaper part, and shows first whether the cases can be gone through at all. */
    private List<Case> cases(List<Expander> before, List<Expander> after) {
        List<Case> cases = new ArrayList<>();
        List<Expander> both = Stream.concat(before.stream(), after.stream()).toList();
        int count = 0;
        for (Answers own = new Answers(); own != null && isWithinLimits(++count, own, both); own = own.next()) {
            List<Optional<List<String>>> sketches = sketch(before, own);
            if (sketches.equals(sketch(after, own))
                    && sameNames
                    && sketches.stream().allMatch(Optional::isPresent)) {
                continue;
            }
            for (Answers all = own.copy(); all != null; all = all.next()) {
                cases.add(new Case(expand(before, all), expand(after, all)));
                if (!isWithinLimits(cases.size(), all, both)) {
                    return List.of();
                }
            }
        }
        return cases;
    }

    private boolean isWithinLimits(int cases, Answers answers, List<Expander> expanders) {
        if (cases > mostCases
                || answers.choices() > MOST_CHOICES
                || expanders.stream().mapToLong(Expander::work).sum() > MOST_CHARACTERS) {
            doubt = DiffMessage.TOO_MANY_CASES.of();
        }
        return doubt == null;
    }

    private static List<Expander> expanders(Unknowns unknowns, List<RoleRestriction> restrictions) {
        return restrictions.stream()
                .map(restriction -> new Expander(unknowns, restriction))
                .toList();
    }

    private static List<Optional<List<String>>> sketch(List<Expander> side, Answers answers) {
        return side.stream().map(expander -> expander.sketch(answers)).toList();
    }

    private static List<Expansion> expand(List<Expander> side, Answers answers) {
        return side.stream().map(expander -> expander.expand(answers)).toList();
    }

    private void compareExpanded(List<Expansion> before, List<Expansion> after) {
        Answers types = new Answers();
        for (int count = 0; types != null && doubt == null && !(widens && narrows); count++) {
            Side was = Side.of(before, types, count == 0);
            Side now = Side.of(after, types, count == 0);
            if (++plans > MOST_PLANS) {
                doubt = DiffMessage.TOO_MANY_CASES.of();
            } else if (was.broken || now.broken) {
                // The platform may well run what Sito cannot.
                doubt = (!now.broken
                                ? DiffMessage.OLD_IS_BROKEN
                                : was.broken ? DiffMessage.BOTH_ARE_BROKEN : DiffMessage.NEW_IS_BROKEN)
                        .of();
            } else if (was.conditions != null && now.conditions != null) {
                widens = widens || !Proofs.imply(now.conditions, was.conditions);
                narrows = narrows || !Proofs.imply(was.conditions, now.conditions);
            } else {
                widens |= now.conditions != null;
                narrows |= was.conditions != null;
            }
            types = types.next();
        }
    }
}
