package dev.sito.internal.importing;

import dev.sito.internal.text.Encoding;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.FileFailures;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A text file of any size, in whichever encoding it has. */
final class TextFile {
    private final Path path;
    private @Nullable Charset charset;

    TextFile(Path path) {
        this.path = path;
    }

    /** Past any byte-order mark. */
    BufferedReader open() throws IOException {
        if (charset == null) {
            charset = Encoding.of(() -> Files.newInputStream(path), toString());
        }
        BufferedReader reader = Files.newBufferedReader(path, charset);
        reader.mark(1);
        if (reader.read() != '\uFEFF') {
            reader.reset();
        }
        return reader;
    }

    Failure unreadable(IOException exception) {
        return FileFailures.unreadable(toString(), exception);
    }

    @Override
    public String toString() {
        return path.toString();
    }
}
