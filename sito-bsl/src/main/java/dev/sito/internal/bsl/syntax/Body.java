package dev.sito.internal.bsl.syntax;

import java.util.List;
import java.util.Set;

/**
 * The code of a method, of a module's own statements, or of a text given to Execute.
 *
 * @param declared the variables that Var declares
 * @param assigned the keys of all the names that its statements assign to
 */
public record Body(List<Name> declared, List<Statement> statements, Set<String> assigned) {}
