package dev.sito;

import dev.sito.internal.text.Failure;

/** A query, a value, a data file, or the part of the configuration that was needed, is wrong. */
public final class InvalidInputException extends SitoException {
    private static final long serialVersionUID = 1;

    InvalidInputException(Failure failure) {
        super(failure);
    }
}
