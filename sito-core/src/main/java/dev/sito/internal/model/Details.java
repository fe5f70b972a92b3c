package dev.sito.internal.model;

import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What only some kinds of object declare.
 *
 * @param extDimensions how many extra dimensions an account of a chart can have
 * @param characteristic the values that a chart of characteristic types describes
 * @param outsideTotals the dimensions of a register that its totals leave out
 */
public record Details(
        int extDimensions, Domain characteristic, @Nullable Addressing addressing, Set<String> outsideTotals) {
    public static final Details NONE = new Details(0, Domain.of(Types.NONE), null, Set.of());

    /**
     * How a task finds its performers.
     *
     * @param main the attribute that names a performer outright
     * @param dimensions for each addressing attribute, its dimension in the {@code register}
     * @param currentPerformer a session parameter; empty for none
     */
    public record Addressing(
            String main, @Nullable ObjectName register, Map<String, String> dimensions, String currentPerformer) {}
}
