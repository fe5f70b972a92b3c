package dev.sito.internal.print;

import static java.util.Objects.requireNonNull;

import dev.sito.internal.model.Value;
import dev.sito.internal.plan.Part;
import dev.sito.internal.plan.Scalar;
import dev.sito.internal.text.Names;
import java.util.List;
import java.util.Map;

/** A statement, what to bind to each of its placeholders, and what its result's columns hold. */
public record Sql(String text, List<Argument> arguments, List<Part> outputs) {
    /** {@code array} tells a list's items from one value. */
    public record Argument(Scalar.Argument source, boolean array) {
        /** What is bound: one part of a value, or a list of such. {@code parameters} is keyed by folded names. */
        public Value value(Map<String, Value> parameters) {
            if (source instanceof Scalar.Literal literal) {
                return literal.value();
            }
            Scalar.Slot slot = (Scalar.Slot) source;
            Value given = requireNonNull(parameters.get(Names.fold(slot.name())));
            return given instanceof Value.Items list
                    ? new Value.Items(list.values().stream()
                            .filter(item -> slot.type().equals(item.type()))
                            .map(slot.part()::from)
                            .toList())
                    : slot.part().from(given);
        }
    }
}
