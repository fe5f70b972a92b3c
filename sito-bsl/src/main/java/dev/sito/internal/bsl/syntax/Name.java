package dev.sito.internal.bsl.syntax;

import dev.sito.internal.text.Names;

/**
 * A name in a module.
 *
 * @param key the form in which names are compared
 * @param at its offset in the module's text
 */
public record Name(String text, String key, int at) {
    /** For a name that code has computed, and that stands nowhere. */
    public static Name of(String text) {
        return new Name(text, Names.fold(text), 0);
    }

    @Override
    public String toString() {
        return text;
    }
}
