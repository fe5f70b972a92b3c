package dev.sito.internal.cli;

import dev.sito.internal.engine.Engine;
import dev.sito.internal.importing.DataPath;
import dev.sito.internal.importing.Import;
import dev.sito.internal.importing.UnknownColumns;
import java.util.List;
import picocli.CommandLine.Option;

/** What a command that loads data does with unknown columns. */
final class ColumnsOption {
    @Option(
            names = "--ignore-unknown-columns",
            order = 69,
            description = "Load data files without the columns that name no field, and list those.")
    private boolean ignores;

    UnknownColumns get() {
        return ignores ? UnknownColumns.IGNORE : UnknownColumns.REFUSE;
    }

    /** Says on standard error what was left out. */
    void load(Engine engine, List<DataPath> files, Main main) {
        Import.load(engine, files, get()).forEach(main::tell);
    }
}
