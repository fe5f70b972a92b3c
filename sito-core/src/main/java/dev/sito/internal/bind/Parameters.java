package dev.sito.internal.bind;

import dev.sito.internal.model.Value;

/** What {@code &Name} means. Both methods fail, naming the parameter, where it has no value. */
public interface Parameters {
    Value value(String name);

    /** By default the value becomes a part of the plan. */
    default Expr bind(String name) {
        return new Expr.Constant(value(name));
    }
}
