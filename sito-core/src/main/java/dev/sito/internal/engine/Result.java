package dev.sito.internal.engine;

import dev.sito.internal.model.Value;
import java.util.List;

/** All the rows of a query. {@code ordered} tells whether the query asked for their order. */
public record Result(List<String> columns, List<List<Value>> rows, boolean ordered) {}
