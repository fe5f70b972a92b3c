package dev.sito.internal.plan;

import dev.sito.internal.model.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Several SELECTs as one statement, so that they cost one round trip and see the same data. */
public final class Bundle {
    /** The statement's columns after the first, which numbers the SELECT. The SELECTs share those of one kind. */
    private final List<Part> columns = new ArrayList<>();

    private final List<int[]> positions = new ArrayList<>();

    /** {@code outputs} has the parts that each SELECT gives. */
    public Bundle(List<List<Part>> outputs) {
        for (List<Part> parts : outputs) {
            Set<Integer> taken = new HashSet<>();
            positions.add(
                    parts.stream().mapToInt(part -> 1 + freeColumn(part, taken)).toArray());
        }
    }

    public Relation relation(List<Relation.Select> selects) {
        List<Relation> branches = new ArrayList<>();
        for (Relation.Select select : selects) {
            List<Scalar> outputs = new ArrayList<>(List.of(Scalars.number(branches.size())));
            columns.forEach(part -> outputs.add(Scalars.nothing(part)));
            int[] own = positions.get(branches.size());
            IntStream.range(0, own.length)
                    .forEach(index -> outputs.set(own[index], select.outputs().get(index)));
            branches.add(select.withOutputs(outputs));
        }
        return new Relation.UnionAll(branches);
    }

    /** Which SELECT a row of the statement comes from. */
    public int numberOf(Value[] row) {
        return ((Value.Num) row[0]).value().intValue();
    }

    /** The row as its own SELECT would give it. */
    public Value[] unpack(Value[] row) {
        int[] own = positions.get(numberOf(row));
        Value[] outputs = new Value[own.length];
        Arrays.setAll(outputs, index -> row[own[index]]);
        return outputs;
    }

    private int freeColumn(Part part, Set<Integer> taken) {
        for (int index = 0; index < columns.size(); index++) {
            if (columns.get(index) == part && taken.add(index)) {
                return index;
            }
        }
        columns.add(part);
        taken.add(columns.size() - 1);
        return columns.size() - 1;
    }
}
