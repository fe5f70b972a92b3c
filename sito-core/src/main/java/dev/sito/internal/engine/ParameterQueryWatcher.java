package dev.sito.internal.engine;

import dev.sito.internal.bind.Parameters;
import dev.sito.internal.model.Value;
import dev.sito.internal.text.Source;
import java.util.List;

/** Hears of each query that is run to give a session parameter its value. */
public interface ParameterQueryWatcher {
    /** {@code rows} are those of the last statement. */
    void ran(Source text, Parameters arguments, List<List<Value>> rows);
}
