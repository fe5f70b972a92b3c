package dev.sito.internal.specialise;

import static java.util.Objects.requireNonNull;

import dev.sito.internal.model.Value;
import dev.sito.internal.plan.Alias;
import dev.sito.internal.plan.Rewriter;
import dev.sito.internal.plan.Scalar;
import dev.sito.internal.plan.Scalars;
import dev.sito.internal.plan.Trees;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Replaces each lookup of a condition with the OR of its test over the rows that were read. */
final class Filling extends Rewriter {
    private static final int MOST_ROWS = 200_000;
    private static final int MOST_NODES = 5_000;

    /** The condition would be too long to build, or to be fast. */
    @SuppressWarnings("serial")
    static final class TooLarge extends RuntimeException {
        final Set<Alias> tables;

        TooLarge(Set<Alias> tables) {
            super(null, null, false, false);
            this.tables = tables;
        }
    }

    private final Map<Alias, Lookup> lookups;
    private final Facts facts;
    private final Map<Scalar, Scalar.Literal> known = new HashMap<>();
    private int rows;

    Filling(Map<Alias, Lookup> lookups, Facts facts) {
        this.lookups = lookups;
        this.facts = facts;
    }

    @Override
    public Scalar scalar(Scalar scalar) {
        if (!(scalar instanceof Scalar.Read read)) {
            return super.scalar(scalar);
        }
        Lookup lookup = lookups.get(read.alias());
        return lookup == null ? Objects.requireNonNullElse(known.get(read), scalar) : filled(read.alias(), lookup);
    }

    private Scalar filled(Alias alias, Lookup lookup) {
        List<Scalar> alternatives = new ArrayList<>();
        for (List<Value> row : facts.of(
                alias,
                lookup.keys().stream()
                        .map(key -> requireNonNull(known.get(key)).value())
                        .toList())) {
            if (++rows > MOST_ROWS) {
                throw new TooLarge(lookup.tables());
            }
            for (int index = 0; index < row.size(); index++) {
                known.put(
                        lookup.values().get(index),
                        new Scalar.Literal(lookup.values().get(index).part(), row.get(index)));
            }
            alternatives.add(Scalars.filter(scalar(lookup.test())));
        }
        lookup.values().forEach(known::remove);
        Scalar any = Alternatives.simplified(Scalars.or(alternatives));
        if (Trees.isLarger(walker -> walker.scalar(any), MOST_NODES)) {
            throw new TooLarge(lookup.tables());
        }
        return Scalars.isTrue(any);
    }
}
