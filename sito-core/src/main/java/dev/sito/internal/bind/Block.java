package dev.sito.internal.bind;

import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Value;
import dev.sito.internal.parse.Syntax;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One SELECT: the scope of names while it is bound, and afterwards what its dots added to it. */
public final class Block {
    /** A table under the names that a query can call it by. */
    record Source(Occurrence occurrence, List<String> alias, boolean isRecord) {}

    private record HopKey(Table target, Expr base, @Nullable Object clause) {}

    final @Nullable Block parent;
    final int depth;
    final List<Source> sources = new ArrayList<>();
    /** While an ON is bound, the sources before this index are outside its join. */
    int firstVisible;
    /** The ON being bound. */
    @Nullable
    Syntax joinCondition;

    boolean inCondition;
    boolean inAggregate;
    /** Set from the moment when expressions start to speak of groups and not of rows. */
    @Nullable
    List<Expr> groupKeys;

    /** The keys of the other grouping sets, which are NULL in the rows of this one. */
    List<Expr> absentKeys = List.of();

    boolean takesAggregates;

    private final Map<HopKey, Hop> hops = new LinkedHashMap<>();
    private boolean groupsReadBySubquery;

    Block(@Nullable Block parent) {
        this.parent = parent;
        this.depth = parent == null ? 0 : parent.depth + 1;
    }

    /** In the order in which they depend on each other. */
    public List<Hop> hops() {
        return List.copyOf(hops.values());
    }

    public boolean groupsReadBySubquery() {
        return groupsReadBySubquery;
    }

    Expr groupKey(Expr value, Block reader) {
        if (absentKeys.contains(value)) {
            return new Expr.GroupKey(new Expr.Constant(Value.NULL), this);
        }
        return presentKey(value, reader);
    }

    /** For a value that follows from this set's keys, even if it is also a key of another. */
    Expr presentKey(Expr value, Block reader) {
        groupsReadBySubquery |= reader != this;
        return new Expr.GroupKey(value, this);
    }

    /** Binds something as it would be for the rows of the groups. */
    Expr beforeGrouping(Supplier<Expr> work) {
        boolean before = inAggregate;
        inAggregate = true;
        try {
            return work.get();
        } finally {
            inAggregate = before;
        }
    }

    boolean speaksOfGroups() {
        return groupKeys != null && !inAggregate;
    }

    boolean isGroupKey(Expr value) {
        return groupKeys != null
                && !inAggregate
                && (groupKeys.contains(value) || absentKeys.contains(value) || followsFromRef(value, groupKeys));
    }

    private static boolean followsFromRef(Expr value, List<Expr> keys) {
        return value instanceof Expr.FieldOf field
                && !field.occurrence().table().isSection()
                && field.occurrence()
                        .table()
                        .field(Standard.REF)
                        .filter(ref -> keys.contains(new Expr.FieldOf(field.occurrence(), ref)))
                        .isPresent();
    }

    List<Source> visible() {
        return sources.subList(firstVisible, sources.size());
    }

    /** Two dots from one value are one occurrence. */
    Hop hop(Table target, Expr base, boolean manyRows, Supplier<Occurrence.Stored> create) {
        // A hop made for an ON is joined early. If its base is computed, outer joins may still change that base.
        return hops.computeIfAbsent(
                new HopKey(target, base, isPlain(base) ? null : joinCondition),
                key -> new Hop(create.get(), base, manyRows));
    }

    private static boolean isPlain(Expr value) {
        return value instanceof Expr.Cast cast
                ? isPlain(cast.value())
                : value instanceof Expr.FieldOf || value instanceof Expr.ColumnOf || value instanceof Expr.OneOf;
    }
}
