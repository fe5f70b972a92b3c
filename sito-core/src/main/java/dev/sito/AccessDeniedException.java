package dev.sito;

import dev.sito.internal.text.Failure;

/** The session's roles do not allow the operation. The message names the right and the table, never a record. */
public final class AccessDeniedException extends SitoException {
    private static final long serialVersionUID = 1;

    AccessDeniedException(Failure failure) {
        super(failure);
    }
}
