package dev.sito;

import dev.sito.internal.text.Failure;

/**
 * Another transaction was in the way: the object has changed since it was loaded, its key is taken, or a lock could not
 * be had. The operation has changed nothing, and may pass if its whole transaction is tried again.
 */
public final class ConflictException extends SitoException {
    private static final long serialVersionUID = 1;

    ConflictException(Failure failure) {
        super(failure);
    }
}
