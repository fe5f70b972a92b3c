package dev.sito.internal.cli;

import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Limits;
import dev.sito.internal.text.Source;
import dev.sito.internal.text.TextFiles;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Where a query's text comes from. */
final class QueryText {
    @Parameters(arity = "0..1", paramLabel = "TEXT", description = "The query, or - to read it from standard input.")
    private @Nullable String text;

    @Option(
            names = {"-f", "--file"},
            paramLabel = "FILE",
            order = 0,
            description = "Read the query from a file.")
    private @Nullable Path file;

    Source read(Main main) throws IOException {
        if (file != null && text == null) {
            return Source.of(file.toString(), 1, TextFiles.read(file, Limits.QUERY_BYTES));
        }
        if (file != null || text == null) {
            throw Failure.badInput(CliMessage.ONE_QUERY.of());
        }
        return Source.of("query", 1, text.equals("-") ? TextFiles.read(main.in(), "query", Limits.QUERY_BYTES) : text);
    }
}
