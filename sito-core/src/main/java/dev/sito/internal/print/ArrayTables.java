package dev.sito.internal.print;

import static java.util.stream.Collectors.joining;

import dev.sito.internal.plan.Alias;
import dev.sito.internal.plan.Comparisons;
import dev.sito.internal.plan.Part;
import dev.sito.internal.plan.Relation;
import dev.sito.internal.plan.Rewriter;
import dev.sito.internal.plan.Scalar;
import dev.sito.internal.plan.Trees;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * H2 correlates a subquery but not a derived table. Where the correlated conditions cannot be {@link Lifted}, the rows become an array,
 * and the table its positions: slow, since each read computes the array again, but right for any query.
 */
final class ArrayTables {
    private final Dialect dialect;
    private final Map<Alias, String> arrays = new HashMap<>();

    ArrayTables(Dialect dialect) {
        this.dialect = dialect;
    }

    /** Once H2 has to convert one field of a row, it gives that field's type to all that follow. So none is left to convert. */
    String row(List<String> outputs, List<Part> parts) {
        return outputs.isEmpty()
                ? "ROW(1) AS r"
                : IntStream.range(0, outputs.size())
                        .mapToObj(index -> "CAST(" + outputs.get(index) + " AS " + dialect.type(parts.get(index)) + ")")
                        .collect(joining(", ", "ROW(", ") AS r"));
    }

    /** {@code rows} selects a {@link #row}. The table holds only with the condition that is added to {@code conditions}. */
    String table(Alias alias, String name, String rows, List<String> conditions) {
        String array = "ARRAY(" + rows + ")";
        arrays.put(alias, array);
        conditions.add(name + ".x <= CARDINALITY(" + array + ")");
        return "SYSTEM_RANGE(1, " + Comparisons.LONGEST_ARRAY + ") " + name;
    }

    /** A subquery is printed again for its marks, under the same aliases, and may not need an array both times. */
    void forget(Alias alias) {
        arrays.remove(alias);
    }

    Optional<String> read(Scalar.Output output, String name) {
        return Optional.ofNullable(arrays.get(output.alias()))
                .map(array -> "(" + array + "[" + name + ".x]).C" + (output.index() + 1));
    }

    /** Inside an expression H2 knows a key of GROUP BY only if it is a column, which an element is not. So MIN picks it. */
    Relation.Select withKeysPicked(Relation.Select select) {
        if (select.groupBy() == null) {
            return select;
        }
        Set<Alias> own = Trees.aliases(select.from());
        if (Collections.disjoint(own, arrays.keySet())) {
            return select;
        }
        Rewriter picking = new Rewriter() {
            @Override
            public Scalar scalar(Scalar scalar) {
                if (scalar instanceof Scalar.Output key
                        && own.contains(key.alias())
                        && arrays.containsKey(key.alias())) {
                    return new Scalar.Aggregate(Scalar.Reduction.MIN, List.of(key), key.part());
                }
                return scalar instanceof Scalar.Aggregate ? scalar : super.scalar(scalar);
            }
        };
        return new Relation.Select(
                picking.scalars(select.outputs()),
                select.from(),
                select.where(),
                select.groupBy(),
                picking.scalar(select.having()),
                select.orderBy().stream()
                        .map(key -> new Relation.SortKey(picking.scalar(key.value()), key.descending()))
                        .toList(),
                select.limit());
    }
}
