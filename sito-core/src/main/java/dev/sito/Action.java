package dev.sito;

/**
 * A block of code with no result. What it throws comes out of the method that runs it.
 *
 * @param <X> the checked exception, if any
 */
@FunctionalInterface
public interface Action<X extends Exception> {
    /** Runs the block. */
    void run() throws X;
}
