package dev.sito.internal.engine;

import dev.sito.internal.model.Value;
import dev.sito.internal.result.TableSpace;
import dev.sito.internal.text.Names;
import dev.sito.internal.text.Source;
import java.util.HashMap;
import java.util.Map;

/**
 * A query's text, with what it is to run on.
 *
 * @param arguments by folded names
 * @param readsSettings whether a parameter is a setting, as in the queries that initialize one
 */
public record Request(Source text, Map<String, Value> arguments, TableSpace tables, boolean readsSettings) {
    public static Request of(Source text, Map<String, Value> arguments) {
        Map<String, Value> folded = new HashMap<>();
        arguments.forEach((name, value) -> folded.put(Names.fold(name), value));
        return new Request(text, folded, new TableSpace(), false);
    }

    public Request using(TableSpace manager) {
        return new Request(text, arguments, manager, readsSettings);
    }
}
