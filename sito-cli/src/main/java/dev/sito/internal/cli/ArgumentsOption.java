package dev.sito.internal.cli;

import dev.sito.internal.data.ValueReader;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Value;
import dev.sito.internal.text.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Option;

/** A query's parameters. */
final class ArgumentsOption {
    @Option(
            names = {"-p", "--parameter"},
            paramLabel = "NAME=VALUE",
            order = 21,
            description = "A query parameter, written as in a data file. Repeatable.")
    private List<String> parameters = new ArrayList<>();

    Map<String, Value> values(Metadata metadata) {
        return read(metadata, "-p", parameters);
    }

    static Map<String, Value> read(Metadata metadata, String option, List<String> written) {
        Map<String, Value> arguments = new HashMap<>();
        DataOptions.assignments(option, written)
                .forEach(entry ->
                        arguments.put(Names.fold(entry.name()), new ValueReader(metadata).read(entry.value())));
        return arguments;
    }
}
