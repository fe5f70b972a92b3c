package dev.sito.internal.starter;

import static java.util.Objects.requireNonNull;

import dev.sito.internal.inspect.RoleRestriction;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Setting;
import dev.sito.internal.model.Value;
import dev.sito.internal.model.Values;
import dev.sito.internal.preprocess.Preprocessor;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Looks for session parameters with which restrictions compile. Templates search string parameters for their own version,
 * for kinds of access and so on, and leave prose in the text where they find none. So the text that was last sought before
 * an error is the one to add. No template is known by name.
 */
final class ParameterSearch {
    /** Further back lie the searches that turn a restriction off, which would make anything compile. */
    private static final int NEAREST = 3;

    private static final int MOST_STEPS = 64;

    record Found(Map<String, Value> values, List<Attempt> attempts) {
        /** The parameters that conditions read. */
        Set<String> asked() {
            return attempts.stream()
                    .flatMap(attempt -> attempt.asked().stream())
                    .collect(Collectors.toCollection(LinkedHashSet::new));
        }

        /**
         * Both have tried the same restrictions. The value with which they check more wins, and only then the one with which
         * more compile: a value that turns a restriction off would make a broken one compile too.
         */
        boolean beats(Found other, String switched) {
            int moreFields = IntStream.range(0, attempts.size())
                    .filter(index -> attempts.get(index).compiles()
                            && other.attempts.get(index).compiles())
                    .map(index -> attempts.get(index).fields()
                            - other.attempts.get(index).fields())
                    .sum();
            if (checksWith(switched) != other.checksWith(switched)) {
                return checksWith(switched);
            }
            return moreFields != 0 ? moreFields > 0 : compiled() > other.compiled();
        }

        private boolean checksWith(String switched) {
            return attempts.stream()
                    .anyMatch(attempt -> attempt.fields() > 0 && attempt.asked().contains(switched));
        }

        private long compiled() {
            return attempts.stream().filter(Attempt::compiles).count();
        }
    }

    private record Step(Map<String, Value> values, Attempt attempt) {}

    private final Metadata metadata;
    private final List<RoleRestriction> restrictions;
    private final Set<String> fixed;

    /** The {@code fixed} parameters keep the values that they start with. */
    ParameterSearch(Metadata metadata, List<RoleRestriction> restrictions, Set<String> fixed) {
        this.fixed = fixed;
        this.metadata = metadata;
        this.restrictions = restrictions;
    }

    Found from(Map<String, Value> start) {
        return complete(restrictions, withBestSwitches(start));
    }

    /** Tries the other value of each Boolean that a condition reads, on a few restrictions of each sort. */
    private Map<String, Value> withBestSwitches(Map<String, Value> start) {
        List<RoleRestriction> sample = RestrictionSample.of(restrictions.stream()
                .filter(restriction -> restriction.restriction().source().text().contains("#")));
        Map<String, Value> values = start;
        Found best = complete(sample, values);
        Set<String> tried = new HashSet<>(fixed);
        while (true) {
            String name = best.asked().stream()
                    .filter(asked -> Value.TRUE.equals(start.get(asked)) && !tried.contains(asked))
                    .findFirst()
                    .orElse(null);
            if (name == null) {
                return values;
            }
            tried.add(name);
            Map<String, Value> switched = with(values, name, Value.FALSE);
            Found found = complete(sample, switched);
            if (found.beats(best, name)) {
                best = found;
                values = switched;
            }
        }
    }

    private Found complete(List<RoleRestriction> some, Map<String, Value> start) {
        Map<String, Value> values = start;
        List<Attempt> attempts = new ArrayList<>();
        for (RoleRestriction restriction : some) {
            Step step = mend(restriction, values);
            values = step.values();
            attempts.add(step.attempt());
        }
        return new Found(values, attempts);
    }

    /** Of a restriction that never compiles, only what brought it furthest is kept, so that its own fault is the one to show. */
    private Step mend(RoleRestriction restriction, Map<String, Value> values) {
        Step step = new Step(values, Attempt.of(metadata, restriction, values));
        Step furthest = step;
        for (int count = 0; count < MOST_STEPS && !misses(step).isEmpty(); count++) {
            Step next = next(restriction, step);
            if (next.attempt().compiles()) {
                return next.attempt().fields() > 0
                                || next.attempt().reached() > step.attempt().reached()
                        ? next
                        : furthest;
            }
            if (next.attempt().reached() < step.attempt().reached()) {
                break;
            }
            step = next;
            furthest = step.attempt().reached() > furthest.attempt().reached() ? step : furthest;
        }
        return furthest;
    }

    /** The first addition that makes it compile and still look at its record; failing that, the nearest. */
    private Step next(RoleRestriction restriction, Step from) {
        List<Step> tried = new ArrayList<>();
        for (Preprocessor.Miss miss : misses(from)) {
            Setting.SessionParameter parameter = metadata.sessionParameter(miss.setting());
            Value longer = Value.of(Values.text(requireNonNull(from.values().get(parameter.name()))) + miss.sought());
            Map<String, Value> values =
                    parameter.domain().accepts(longer) ? with(from.values(), parameter.name(), longer) : from.values();
            Step step = new Step(values, Attempt.of(metadata, restriction, values));
            if (step.attempt().fields() > 0) {
                return step;
            }
            tried.add(step);
        }
        return tried.get(0);
    }

    private List<Preprocessor.Miss> misses(Step step) {
        return step.attempt().misses().stream()
                .limit(NEAREST)
                .filter(miss -> !fixed.contains(
                        metadata.sessionParameter(miss.setting()).name()))
                .toList();
    }

    private static Map<String, Value> with(Map<String, Value> values, String name, Value value) {
        Map<String, Value> changed = new LinkedHashMap<>(values);
        changed.put(name, value);
        return changed;
    }
}
