package dev.sito.internal.plan;

import dev.sito.internal.data.Keys;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The plan that picks records by {@link Keys}: the same for any values, given whether there are {@code several} rows of them. */
public record Selection(Table table, List<Field> fields, boolean several) {
    public static Selection of(Keys keys) {
        return new Selection(keys.table(), keys.fields(), keys.values().size() != 1);
    }

    /** {@code scan} is of the table, or of one of its tabular sections if the records are picked by Ref. */
    public Relation.Select select(Input.Scan scan, List<Scalar> outputs) {
        List<Field> own = scan.table().isSection() ? List.of(scan.table().ref()) : fields;
        Alias given = new Alias();
        List<Scalar.Argument> slots = new ArrayList<>();
        List<Scalar> equalities = new ArrayList<>();
        for (Field field : own) {
            for (Scalar column : Parts.column(scan.alias(), field).scalars()) {
                Scalar.Slot slot = new Scalar.Slot(
                        String.valueOf(slots.size()), column.part().carrier());
                Scalar wanted = several ? new Scalar.Output(given, slots.size(), column.part()) : slot;
                equalities.add(Scalars.equal(Comparisons.key(column), Comparisons.key(wanted)));
                slots.add(slot);
            }
        }
        // A left join whose row must be there makes H2 start from the values.
        return several
                ? Relation.Select.of(
                        outputs,
                        new Input.Join(
                                Input.JoinKind.LEFT, Input.Lists.ofKeys(given, slots), scan, Scalars.and(equalities)),
                        scan.present())
                : Relation.Select.of(outputs, scan, Scalars.and(equalities));
    }

    /** The values for the plan's parameters. */
    public Map<String, Value> arguments(List<List<Value>> rows) {
        Map<String, Value> arguments = new HashMap<>();
        for (int index = 0; index < fields.size(); index++) {
            int position = index;
            for (Part part : Part.of(fields.get(index).types())) {
                List<Value> values =
                        rows.stream().map(row -> part.from(row.get(position))).toList();
                arguments.put(String.valueOf(arguments.size()), several ? new Value.Items(values) : values.get(0));
            }
        }
        return arguments;
    }

    /** Cuts a list to the size that one statement can take. */
    public static <T> List<List<T>> portions(List<T> items) {
        return IntStream.iterate(0, from -> from < items.size(), from -> from + Comparisons.LONGEST_ARRAY)
                .mapToObj(from -> items.subList(from, Math.min(items.size(), from + Comparisons.LONGEST_ARRAY)))
                .toList();
    }
}
