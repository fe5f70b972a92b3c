package dev.sito.internal.bind;

import dev.sito.internal.model.Type;
import dev.sito.internal.model.Value;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What {@code &Name} means. The methods fail, naming the parameter, where it has no value. */
public interface Parameters {
    /**
     * Where a parameter stands.
     *
     * @param expected the type that suits the place, if one does
     */
    record Use(Block block, @Nullable Type expected, Sort sort) {}

    enum Sort {
        VALUE,
        /** Inside IN (…). */
        LIST,
        /** In FROM. */
        TABLE
    }

    Value value(String name);

    /** By default the value becomes a part of the plan. */
    default Expr bind(String name, Use use) {
        return new Expr.Constant(value(name));
    }

    /** The temporary tables, by their folded names. */
    default Map<String, BoundQuery.Given> temporaryTables() {
        return Map.of();
    }

    /** A session parameter that a virtual table reads by itself. */
    default Value setting(String name) {
        return value(name);
    }
}
