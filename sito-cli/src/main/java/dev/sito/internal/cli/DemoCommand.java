package dev.sito.internal.cli;

import static java.util.Objects.requireNonNull;

import dev.sito.internal.config.Configurations;
import dev.sito.internal.data.DataFile;
import dev.sito.internal.engine.Engine;
import dev.sito.internal.engine.Login;
import dev.sito.internal.engine.Presentations;
import dev.sito.internal.engine.UserSession;
import dev.sito.internal.inspect.RoleRestriction;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Right;
import dev.sito.internal.result.Result;
import dev.sito.internal.store.Database;
import dev.sito.internal.text.Source;
import dev.sito.internal.text.TextFiles;
import dev.sito.internal.yaml.Node;
import dev.sito.internal.yaml.Yaml;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;

@Command(name = "demo", description = "Run one query as three users of the trade example, side by side.")
final class DemoCommand extends Subcommand {
    private static final String TABLE = "Document.ПрибутковаНакладна";
    private static final String QUERY =
            "SELECT ALLOWED Number, Контрагент.Description AS Контрагент, Сума FROM " + TABLE + " ORDER BY Number";
    private static final List<String> USERS = List.of("admin", "manager1", "manager2");
    private static final String GAP = "  │  ";

    @Override
    public Integer call() throws IOException {
        Metadata metadata = Configurations.read(example("sito.yaml"));
        try (Engine engine = new Engine(metadata, Database.inMemory(metadata))) {
            engine.load(DataFile.read(metadata, example("data.yaml")));
            List<UserSession> sessions =
                    USERS.stream().map(user -> engine.session(Login.of(user))).toList();
            out().println(QUERY + "\n");
            printSideBySide(IntStream.range(0, USERS.size())
                    .mapToObj(index -> panel(USERS.get(index), sessions.get(index)))
                    .toList());
            out().println("\n" + say(CliMessage.DEMO_WHY.of()) + "\n");
            UserSession manager = sessions.get(1);
            RoleRestriction.of(metadata, manager.roles()).stream()
                    .filter(restriction -> restriction.right() == Right.READ
                            && restriction.table().toString().equals(TABLE))
                    .forEach(
                            restriction -> out().print(restriction.text(manager).indent(4)));
            out().println("\n" + say(CliMessage.DEMO_NEXT.of()));
            out().println(
                            "    ./sito query -c examples/trade -d examples/trade/data.yaml -u keeper 'SELECT ALLOWED Number, Організація FROM "
                                    + TABLE + "'");
        }
        return Main.DONE;
    }

    private static List<String> panel(String user, UserSession session) {
        Result result = session.list(Source.of("query", 1, QUERY), Map.of());
        List<String> lines = new ArrayList<>(List.of(user + " " + session.roles()));
        lines.addAll(new TextTable(result.columns()).lines(result.rows(), Presentations.of(session, result)::text));
        return lines;
    }

    private void printSideBySide(List<List<String>> panels) {
        for (int line = 0; line < panels.stream().mapToInt(List::size).max().orElse(0); line++) {
            StringJoiner row = new StringJoiner(GAP);
            for (List<String> panel : panels) {
                row.add(Terminal.padded(
                        line < panel.size() ? panel.get(line) : "",
                        panel.stream().mapToInt(Terminal::width).max().orElse(0),
                        false));
            }
            out().println(row.toString().stripTrailing());
        }
    }

    /** The build copies the example beside this class, so that the demo needs no checkout. */
    private static Node example(String file) throws IOException {
        try (InputStream stream = requireNonNull(DemoCommand.class.getResourceAsStream("trade/" + file))) {
            return Yaml.parse(file, TextFiles.decode(stream.readAllBytes(), file));
        }
    }
}
