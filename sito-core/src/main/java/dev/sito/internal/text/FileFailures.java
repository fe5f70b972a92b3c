package dev.sito.internal.text;

import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.util.Objects;

/** Puts into words why a file cannot be used. Java gives the commonest reasons only as the class of an exception. */
public final class FileFailures {
    private FileFailures() {}

    public static Failure unreadable(Object file, Exception exception) {
        return Failure.badInput(
                unwrapped(exception) instanceof NoSuchFileException
                        ? Message.FILE_NOT_FOUND.of(file)
                        : Message.FILE_UNREADABLE.of(file, reason(exception)),
                exception);
    }

    public static Failure unwritable(Object file, Exception exception) {
        return Failure.badInput(Message.FILE_UNWRITABLE.of(file, reason(exception)), exception);
    }

    /** A stream of files or lines wraps an error that it meets on the way, and the wrapper's message is a class name. */
    private static Throwable unwrapped(Throwable exception) {
        Throwable cause = exception.getCause();
        return cause != null
                        && (cause instanceof IOException || cause.toString().equals(exception.getMessage()))
                ? unwrapped(cause)
                : exception;
    }

    /** A text or a string, to be an argument of a message. */
    public static Object reason(Throwable thrown) {
        Throwable exception = unwrapped(thrown);
        if (exception instanceof AccessDeniedException) {
            return Message.FILE_FORBIDDEN.of();
        }
        if (exception instanceof NoSuchFileException missing) {
            return Message.FILE_NOT_FOUND.of(String.valueOf(missing.getFile()));
        }
        if (exception instanceof FileSystemException refusal) {
            return refusal instanceof FileAlreadyExistsException || refusal instanceof NotDirectoryException
                    ? Message.FILE_IN_THE_WAY.of(String.valueOf(refusal.getFile()))
                    : Objects.requireNonNullElse(
                            refusal.getReason(), Message.FILE_REFUSED.of(String.valueOf(refusal.getFile())));
        }
        if (exception instanceof CharacterCodingException) {
            return Message.FILE_ENCODING.of();
        }
        return Objects.requireNonNullElse(
                exception.getMessage(),
                (exception instanceof EOFException ? Message.FILE_CUT_SHORT : Message.FILE_IO_ERROR).of());
    }
}
