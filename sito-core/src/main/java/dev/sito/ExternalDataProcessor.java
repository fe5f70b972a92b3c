package dev.sito;

import org.jspecify.annotations.Nullable;

/**
 * Code from outside the application. {@link Session#runExternal} runs it in safe mode.
 *
 * @param <T> its result
 */
@FunctionalInterface
public interface ExternalDataProcessor<T extends @Nullable Object> {
    /** Does the work, as the session's user. */
    T run(Session session);
}
