package dev.sito;

import org.jspecify.annotations.Nullable;

/**
 * A block of code with a result. What it throws comes out of the method that runs it.
 *
 * @param <T> the result
 * @param <X> the checked exception, if any
 */
@FunctionalInterface
public interface Work<T extends @Nullable Object, X extends Exception> {
    /** Runs the block. */
    T get() throws X;
}
