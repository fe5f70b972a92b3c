package dev.sito;

import dev.sito.internal.text.Failure;

/** The database could not be reached, or has failed. The cause is the driver's exception. */
public final class DatabaseException extends SitoException {
    private static final long serialVersionUID = 1;

    DatabaseException(Failure failure) {
        super(failure);
    }
}
