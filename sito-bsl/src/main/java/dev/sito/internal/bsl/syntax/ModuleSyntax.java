package dev.sito.internal.bsl.syntax;

import dev.sito.internal.text.Source;
import java.util.List;
import java.util.stream.Stream;

/**
 * A parsed module.
 *
 * @param source as it was written; the offsets in the tree are its own
 * @param body the module's variables, and the statements that follow its methods
 */
public record ModuleSyntax(Source source, List<Method> methods, Body body) {
    /** The bodies of all the methods, and then the module's own. Fails at the first syntax error among them. */
    public List<Body> bodies() {
        return Stream.concat(methods.stream().map(Method::body), Stream.of(body))
                .toList();
    }
}
