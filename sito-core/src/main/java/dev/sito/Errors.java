package dev.sito;

import dev.sito.internal.text.Failure;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Turns the engine's failures into the public exceptions. */
final class Errors {
    private Errors() {}

    static <T extends @Nullable Object> T translating(Supplier<T> work) {
        try {
            return work.get();
        } catch (Failure failure) {
            throw switch (failure.reason()) {
                case BAD_INPUT -> new InvalidInputException(failure);
                case DENIED -> new AccessDeniedException(failure);
                case CONFLICT -> new ConflictException(failure);
                case DATABASE -> new DatabaseException(failure);
            };
        }
    }

    static void running(Runnable work) {
        translating(() -> {
            work.run();
            return true;
        });
    }
}
