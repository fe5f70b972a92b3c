package dev.sito.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.FileSystemLoopException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FileFailuresTest {
    @Test
    void anErrorIsWordedAlikeHoweverItIsWrapped() {
        Map.of(
                        new AccessDeniedException("a/b"), "permission is denied",
                        new FileSystemLoopException("a/b"), "the system refuses to use a/b",
                        new IOException("Input/output error"), "Input/output error",
                        new EOFException(), "it ends too early",
                        new IOException(), "an error of input or output")
                .forEach((error, reason) -> {
                    for (Exception thrown : List.of(
                            error,
                            new UncheckedIOException(error),
                            new DirectoryIteratorException(error),
                            new IOException(error))) {
                        assertThat(FileFailures.unreadable("a", thrown)).hasMessage("Cannot read a: " + reason + ".");
                        assertThat(FileFailures.unwritable("a", thrown)).hasMessage("Cannot write a: " + reason + ".");
                    }
                });
    }
}
