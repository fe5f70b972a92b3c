package dev.sito.internal.text;

import java.util.List;

/** An entry of a message catalogue: an enum constant with its English text, where {0} is the first argument. */
public interface Phrase {
    String name();

    String english();

    Class<?> getDeclaringClass();

    default Text of(Object... arguments) {
        return new Text(this, List.of(arguments));
    }
}
