package dev.sito.internal.specialise;

import dev.sito.internal.model.Value;
import dev.sito.internal.plan.Alias;
import dev.sito.internal.plan.Scalar;
import dev.sito.internal.restrict.Restricted;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** One query's restrictions, split into the access data to read and what is then left to test of each record. Immutable. */
public final class Specialiser {
    /** The specialised plan, or else another specialiser to try, which leaves what proved too large to the database. */
    public sealed interface Outcome {}

    public record Done(Restricted plan) implements Outcome {}

    public record Retry(Specialiser next) implements Outcome {}

    private final Restricted literal;
    private final Set<Set<Alias>> tooLarge;
    private final Map<Alias, Scalar> conditions = new LinkedHashMap<>();
    private final Map<Alias, Lookup> lookups;
    private final LookupQuery query;
    private final boolean singleRecords;

    public Specialiser(Restricted literal) {
        this(literal, Set.of());
    }

    private Specialiser(Restricted literal, Set<Set<Alias>> tooLarge) {
        this.literal = literal;
        this.tooLarge = tooLarge;
        Set<Alias> single = SingleRecords.of(literal.relation());
        LookupPlanner planner = new LookupPlanner(tooLarge);
        literal.conditions().forEach((record, condition) -> {
            Normaliser normaliser = new Normaliser(Set.of(record));
            Scalar normalised = Alternatives.simplified(normaliser.condition(condition));
            conditions.put(record, single.contains(record) ? normalised : planner.plan(normalised, normaliser));
        });
        this.lookups = planner.usedBy(conditions.values());
        this.query = new LookupQuery(lookups);
        this.singleRecords = single.containsAll(conditions.keySet());
    }

    /** Whether each restriction is tested on one record at most. Then there is no {@link #accessQuery}. */
    public boolean testsSingleRecords() {
        return singleRecords;
    }

    /** The statement whose rows {@link #facts} takes. It must run in the snapshot that the query will run in. */
    public Optional<Restricted> accessQuery() {
        return lookups.isEmpty() ? Optional.empty() : Optional.of(literal.accessData(query.relation()));
    }

    public Facts facts(Iterator<Value[]> rows) {
        return query.read(rows);
    }

    /** {@code withMasks} tells whether the database can test many alternatives at once. */
    public Outcome apply(Facts facts, boolean withMasks) {
        if (facts.tooLarge() != null) {
            return leavingOut(facts.tooLarge());
        }
        try {
            Map<Alias, Scalar> filled = new HashMap<>();
            conditions.forEach((record, condition) -> {
                Normaliser normaliser = new Normaliser(Set.of(record));
                Scalar left =
                        Alternatives.simplified(normaliser.condition(new Filling(lookups, facts).scalar(condition)));
                filled.put(record, withMasks ? GroupMasks.applied(left) : left);
            });
            return new Done(literal.withEquivalent(filled).rewritten(new Barriers()::relation));
        } catch (Filling.TooLarge overflow) {
            return leavingOut(overflow.tables);
        }
    }

    private Outcome leavingOut(Set<Alias> tables) {
        Set<Set<Alias>> more = new HashSet<>(tooLarge);
        more.add(tables);
        return new Retry(new Specialiser(literal, more));
    }
}
