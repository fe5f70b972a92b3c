package dev.sito.internal.cli;

import picocli.CommandLine.Option;

/** The form of a command's output. */
final class FormatOption {
    enum Format {
        TABLE,
        JSON,
        CSV
    }

    @Option(
            names = "--format",
            paramLabel = "table|json|csv",
            order = 80,
            description = "The form of the output. Default: table.")
    private Format format = Format.TABLE;

    Format get() {
        return format;
    }
}
