package dev.sito.internal.cli;

import dev.sito.internal.data.ValueReader;
import dev.sito.internal.engine.CallStack;
import dev.sito.internal.engine.Cursor;
import dev.sito.internal.engine.Engine;
import dev.sito.internal.engine.Presentations;
import dev.sito.internal.engine.Request;
import dev.sito.internal.engine.UserSession;
import dev.sito.internal.model.Right;
import dev.sito.internal.model.Value;
import dev.sito.internal.result.Level;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Limits;
import dev.sito.internal.text.Source;
import dev.sito.internal.text.TextFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "query",
        description = "Run a query as a user.",
        footer = {
            "",
            "Example:",
            "  sito query -c examples/trade -d examples/trade/data.yaml -u manager1 \\",
            "    'SELECT ALLOWED Number, Сума FROM Document.ПрибутковаНакладна'"
        })
final class QueryCommand extends Subcommand {
    /** Rows are read, presented and printed this many at a time. */
    private static final int PAGE = 10_000;

    @Parameters(arity = "0..1", paramLabel = "TEXT", description = "The query, or - to read it from standard input.")
    private @Nullable String text;

    @Option(
            names = {"-f", "--file"},
            paramLabel = "FILE",
            order = 0,
            description = "Read the query from a file.")
    private @Nullable Path file;

    @Option(
            names = "--external",
            order = 0,
            description = "Run it as an external report: in safe mode, and only with the right to open one.")
    private boolean external;

    @Option(
            names = {"-p", "--parameter"},
            paramLabel = "NAME=VALUE",
            order = 21,
            description = "A query parameter, written as in a data file. Repeatable.")
    private List<String> parameters = new ArrayList<>();

    @Mixin
    private DataOptions data = new DataOptions();

    @Mixin
    private LoginOptions login = new LoginOptions();

    @Mixin
    private FormatOption format = new FormatOption();

    @Override
    public Integer call() throws IOException {
        Source query = query();
        try (Engine engine = data.open()) {
            UserSession session = login.session(engine, data);
            Map<String, Value> arguments = new HashMap<>();
            DataOptions.assignments("-p", parameters)
                    .forEach(entry ->
                            arguments.put(entry.name(), new ValueReader(engine.metadata()).read(entry.value())));
            CallStack.Call call = external ? session.enterOutsideCode(Right.INTERACTIVE_OPEN_EXT_REPORTS) : null;
            try (call;
                    Cursor cursor = session.open(Request.of(query, arguments))) {
                print(cursor, session);
            }
        }
        return Main.DONE;
    }

    private void print(Cursor cursor, UserSession session) throws IOException {
        RowPrinter printer = null;
        do {
            List<List<Value>> page = new ArrayList<>();
            List<Level> levels = new ArrayList<>();
            while (page.size() < PAGE && cursor.hasNext()) {
                page.add(cursor.next());
                levels.add(cursor.level());
            }
            Presentations presentations =
                    Presentations.of(session, page.stream().flatMap(List::stream));
            // Nothing is printed until the first page is known to be good.
            printer = printer == null
                    ? RowPrinter.start(format.get(), cursor.columns(), cursor.hasTotals(), out(), main().language())
                    : printer;
            printer.print(page, levels, presentations);
        } while (cursor.hasNext() && !out().checkError());
        printer.finish();
    }

    private Source query() throws IOException {
        if (file != null && text == null) {
            return Source.of(file.toString(), 1, TextFiles.read(file));
        }
        if (file != null || text == null) {
            throw Failure.badInput(CliMessage.ONE_QUERY.of());
        }
        return Source.of(
                "query",
                1,
                text.equals("-") ? TextFiles.decode(main().in().readNBytes(Limits.FILE_BYTES), "query") : text);
    }
}
