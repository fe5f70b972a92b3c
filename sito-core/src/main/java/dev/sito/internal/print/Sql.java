package dev.sito.internal.print;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.sito.internal.layout.Layout;
import dev.sito.internal.model.Value;
import dev.sito.internal.plan.Part;
import dev.sito.internal.plan.Scalar;
import dev.sito.internal.text.Names;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** A statement, what to bind to each of its placeholders, what its result's columns hold, and the large tables in memory that it reads. */
public record Sql(String text, List<Argument> arguments, List<Part> outputs, List<Staged> large) {
    /** Where a dialect {@linkplain Dialect#stagesLargeLists stages them}, the statement reads the list from {@link #table}. */
    public record Staged(String alias, List<Scalar.Argument> columns) {
        /** Two lists share a table only if it suits both. */
        public String table() {
            return Layout.quote("sito.list." + alias + "."
                    + UUID.nameUUIDFromBytes(columns.stream()
                            .map(Scalar::part)
                            .toList()
                            .toString()
                            .getBytes(UTF_8)));
        }

        public String column(int index) {
            return alias + "_" + index;
        }
    }

    /** {@code array} tells a list's items from one value. */
    public record Argument(Scalar.Argument source, boolean array) {
        /** What is bound: one part of a value, or a list of such. {@code parameters} is keyed by folded names. */
        public Value value(Map<String, Value> parameters) {
            if (source instanceof Scalar.Literal literal) {
                return literal.value();
            }
            if (source instanceof Scalar.ListColumn list) {
                return new Value.Items(((Value.ValueTable) requireNonNull(parameters.get(list.table())))
                        .rows().stream()
                                .map(row -> list.column() < 0
                                        ? Value.TRUE
                                        : list.part().from(row.get(list.column())))
                                .toList());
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
