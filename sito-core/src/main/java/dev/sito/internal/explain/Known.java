package dev.sito.internal.explain;

import static java.util.Objects.requireNonNull;

import dev.sito.internal.engine.Inspector;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.Value;
import dev.sito.internal.plan.Alias;
import dev.sito.internal.plan.Input;
import dev.sito.internal.plan.Part;
import dev.sito.internal.plan.Parts;
import dev.sito.internal.plan.Relation;
import dev.sito.internal.plan.Rewriter;
import dev.sito.internal.plan.RowDecoder;
import dev.sito.internal.plan.Scalar;
import dev.sito.internal.plan.Scalars;
import dev.sito.internal.plan.Trees;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The values that a record and the rows around a condition give it. The database works out the rest. */
record Known(Inspector inspector, Map<Scalar.Read, Value> reads) {
    Scalar fill(Scalar scalar) {
        return filling().scalar(scalar);
    }

    Rewriter filling() {
        return Trees.substitution(read ->
                reads.containsKey(read) ? new Scalar.Literal(read.part(), requireNonNull(reads.get(read))) : read);
    }

    /** Null for NULL. */
    @Nullable
    Boolean holds(Scalar condition) {
        Scalar filled = fill(condition);
        Value value = filled instanceof Scalar.Literal literal
                ? literal.value()
                : inspector.outputs(Relation.Select.of(List.of(filled), null, Scalars.TRUE))
                        .get(0)[0];
        return value instanceof Value.Bool bool ? bool.value() : null;
    }

    /** These values with those of each row of a SELECT, whose outputs are reads. */
    List<Known> rows(Relation.Select select) {
        return inspector.outputs(filling().relation(select)).stream()
                .map(row -> {
                    Map<Scalar.Read, Value> more = new HashMap<>(reads);
                    IntStream.range(0, select.outputs().size())
                            .forEach(index ->
                                    more.put((Scalar.Read) select.outputs().get(index), row[index]));
                    return new Known(inspector, more);
                })
                .toList();
    }

    long count(Input from, Scalar where) {
        Scalar count = new Scalar.Aggregate(Scalar.Reduction.COUNT, List.of(), Part.NUMBER);
        return ((Value.Num) inspector.outputs(filling()
                                .relation(new Relation.Select(
                                        List.of(count), from, where, List.of(), Scalars.TRUE, List.of(), null)))
                        .get(0)[0])
                .value()
                .longValueExact();
    }

    /** Empty where the field's table is not among the rows. */
    Optional<Value> value(Alias alias, Field field) {
        List<Scalar> parts = Parts.column(alias, field).scalars();
        return !reads.keySet().containsAll(parts)
                ? Optional.empty()
                : Optional.of(new RowDecoder(List.of(field.types()))
                        .decode(parts.stream().map(reads::get).toArray(Value[]::new))
                        .get(0));
    }

    /** These values, and NULL for those columns of a missing row that have none. */
    Known withNulls(List<Scalar> columns) {
        Map<Scalar.Read, Value> more = new HashMap<>(reads);
        columns.forEach(column -> more.putIfAbsent((Scalar.Read) column, Value.NULL));
        return new Known(inspector, more);
    }

    /** Only the values of some tables that are not NULL. */
    Known only(Predicate<Alias> wanted) {
        Map<Scalar.Read, Value> some = new HashMap<>(reads);
        some.entrySet()
                .removeIf(entry -> !wanted.test(entry.getKey().alias()) || entry.getValue() instanceof Value.Null);
        return new Known(inspector, some);
    }
}
