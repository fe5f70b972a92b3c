package dev.sito.internal.branches;

import dev.sito.internal.inspect.RoleRestriction;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Right;
import dev.sito.internal.model.Value;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The surveys of a configuration's restrictions. Copies of one restriction in many roles share theirs. Safe for threads. */
public final class Surveys {
    private record Key(ObjectName table, Right right, Imprints.Imprint imprint) {}

    private final Unknowns unknowns;
    private final Imprints imprints;
    private final Map<Key, Survey> known = new ConcurrentHashMap<>();

    /** {@code given} fixes some session parameters, by their declared names. */
    public Surveys(Metadata metadata, Map<String, Value> given) {
        unknowns = Unknowns.likely(metadata, given);
        imprints = new Imprints(metadata.language());
    }

    public Unknowns unknowns() {
        return unknowns;
    }

    public Imprints imprints() {
        return imprints;
    }

    public Survey of(RoleRestriction restriction) {
        Key key = key(restriction);
        Survey survey = known.get(key);
        if (survey == null) {
            survey = new Explorer(unknowns, restriction).survey();
            known.put(key, survey);
        }
        return survey;
    }

    /** Does the work for many at once, on all processors. */
    public void prepare(List<RoleRestriction> restrictions) {
        Queue<RoleRestriction> rest = new ConcurrentLinkedQueue<>(restrictions.stream()
                .collect(Collectors.toMap(
                        this::key, restriction -> restriction, (first, second) -> first, LinkedHashMap::new))
                .values());
        // They differ a thousandfold in cost, so each worker takes the next as it comes.
        IntStream.range(0, Runtime.getRuntime().availableProcessors())
                .parallel()
                .forEach(worker ->
                        Stream.generate(rest::poll).takeWhile(Objects::nonNull).forEach(this::of));
    }

    private Key key(RoleRestriction restriction) {
        return new Key(restriction.table(), restriction.right(), imprints.of(restriction));
    }
}
