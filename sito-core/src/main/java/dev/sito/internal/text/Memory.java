package dev.sito.internal.text;

import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A file within Sito's limits may still be too large for the heap. Its size cannot tell: that depends on what it holds. */
public final class Memory {
    private static final int MOST_CAUSES = 20;

    private Memory() {}

    /** Runs {@code work}, whose memory is free again once it has failed, and tells of a full heap as a fault of the input. */
    public static <T extends @Nullable Object> T reading(Object file, Supplier<T> work) {
        try {
            return work.get();
        } catch (OutOfMemoryError error) {
            throw Failure.badInput(
                    Message.FILE_OUT_OF_MEMORY.of(file, Runtime.getRuntime().maxMemory() >> 20), error);
        }
    }

    /** Libraries and other threads pass that error on inside their own. */
    public static boolean ranOut(Throwable problem) {
        return Stream.iterate(problem, Objects::nonNull, Throwable::getCause)
                .limit(MOST_CAUSES)
                .anyMatch(OutOfMemoryError.class::isInstance);
    }
}
