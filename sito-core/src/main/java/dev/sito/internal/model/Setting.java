package dev.sito.internal.model;

import dev.sito.internal.text.Source;
import org.jspecify.annotations.Nullable;

/** A value that restrictions read as {@code &Name}. */
public sealed interface Setting {
    String name();

    record SessionParameter(
            String name, Domain domain, @Nullable Source initializer) implements Setting {}

    /** An option that is kept anywhere but in a constant has no {@code constant}, and no single value. */
    record FunctionalOption(String name, @Nullable ObjectName constant) implements Setting {}
}
