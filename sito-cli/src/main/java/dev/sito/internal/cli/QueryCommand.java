package dev.sito.internal.cli;

import dev.sito.internal.engine.CallStack;
import dev.sito.internal.engine.Cursor;
import dev.sito.internal.engine.Engine;
import dev.sito.internal.engine.Presentations;
import dev.sito.internal.engine.Request;
import dev.sito.internal.engine.UserSession;
import dev.sito.internal.explain.ShownParameter;
import dev.sito.internal.model.Right;
import dev.sito.internal.model.Value;
import dev.sito.internal.result.Level;
import dev.sito.internal.text.Source;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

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

    @Mixin
    private QueryText text = new QueryText();

    @Option(
            names = "--external",
            order = 0,
            description = "Run it as an external report: in safe mode, and only with the right to open one.")
    private boolean external;

    @Mixin
    private ArgumentsOption parameters = new ArgumentsOption();

    @Mixin
    private DataOptions data = new DataOptions();

    @Mixin
    private LoginOptions login = new LoginOptions();

    @Mixin
    private FormatOption format = new FormatOption();

    @Override
    public Integer call() throws IOException {
        Source query = text.read(main());
        try (Engine engine = data.open()) {
            UserSession session = login.session(engine, data);
            Map<String, Value> arguments = parameters.values(engine.metadata());
            CallStack.Call call = external ? session.enterOutsideCode(Right.INTERACTIVE_OPEN_EXT_REPORTS) : null;
            try (call;
                    Cursor cursor = session.open(Request.of(query, arguments))) {
                print(cursor, session);
            }
            ShownParameter.warning(session.usedParameters()).ifPresent(main()::tell);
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
}
