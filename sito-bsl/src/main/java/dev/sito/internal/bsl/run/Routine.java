package dev.sito.internal.bsl.run;

import dev.sito.internal.bsl.syntax.Method;
import dev.sito.internal.text.Source;

/**
 * A method, with the module and the layer that it belongs to.
 *
 * @param layer 0 for the first text of the module, and more for each later extension's
 */
record Routine(LinkedModule module, int layer, Source source, Method method) {
    boolean is(Method.Modifier modifier) {
        return method.header().is(modifier);
    }
}
