package dev.sito.property;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** An expression twice over: as text for the engine, and as a function for the row-by-row evaluator. */
record Term(String text, List<String> types, Function<Term.Env, Object> value) {
    /** Whether an occurrence's record is hidden from the user. */
    interface Guard {
        Guard OPEN = (occurrence, row) -> false;

        boolean hides(Select.Occurrence occurrence, Map<String, Object> row);
    }

    /** The current row of each occurrence. With {@code removes}, hidden records do not exist; otherwise they only taint. */
    record Env(World world, Guard guard, boolean removes, Map<Select.Occurrence, Select.Row> rows) {
        Env with(Select.Occurrence occurrence, Select.Row row) {
            Map<Select.Occurrence, Select.Row> extended = new HashMap<>(rows);
            extended.put(occurrence, row);
            return new Env(world, guard, removes, extended);
        }
    }

    static Term test(String text, Function<Env, Object> value) {
        return new Term("(" + text + ")", List.of("Boolean"), value);
    }

    Object in(Env env) {
        return value.apply(env);
    }

    boolean is(String type) {
        return types.equals(List.of(type));
    }
}
