package dev.sito.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sito.internal.engine.Engine;
import dev.sito.internal.inspect.Completions;
import dev.sito.internal.text.Limits;
import dev.sito.internal.text.TextFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import org.jline.reader.Candidate;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.DefaultParser;
import org.jline.terminal.TerminalBuilder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "shell",
        description = "Run queries one after another, as one user or another, and ask why.",
        footer = {"", "Example:", "  sito shell -c examples/trade -d examples/trade/data.yaml -u manager1"})
final class ShellCommand extends Subcommand {
    @Option(
            names = "--history",
            paramLabel = "FILE",
            order = 30,
            description = "Where typed lines are kept. Default: .sito_history in the home folder.")
    private Path history = Path.of(System.getProperty("user.home"), ".sito_history");

    @Mixin
    private ArgumentsOption arguments = new ArgumentsOption();

    @Mixin
    private DataOptions data = new DataOptions();

    @Mixin
    private LoginOptions login = new LoginOptions();

    @Override
    public Integer call() throws IOException {
        try (Engine engine = data.open()) {
            Shell shell = new Shell(
                    main(), engine, login.login(engine, data), login.signsIn(), arguments.values(engine.metadata()));
            return Terminal.console().isPresent() ? converse(shell) : runScript(shell);
        }
    }

    /** Exits as the worst of its steps would. */
    private int runScript(Shell shell) throws IOException {
        int status = Main.DONE;
        Iterator<String> lines =
                TextFiles.read(main().in(), "input", Limits.FILE_BYTES).lines().iterator();
        while (lines.hasNext() && !shell.hasEnded()) {
            status = Math.max(status, shell.accept(lines.next()));
        }
        return Math.max(status, shell.finish());
    }

    private int converse(Shell shell) throws IOException {
        try (org.jline.terminal.Terminal terminal =
                TerminalBuilder.builder().system(true).encoding(UTF_8).build()) {
            DefaultParser words = new DefaultParser() {
                @Override
                public boolean isDelimiterChar(CharSequence buffer, int at) {
                    return !Completions.isPartOfWord(buffer.charAt(at));
                }
            };
            LineReader reader = LineReaderBuilder.builder()
                    .terminal(terminal)
                    .parser(words.escapeChars(null).quoteChars(new char[0]))
                    .variable(LineReader.HISTORY_FILE, history)
                    .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
                    .option(LineReader.Option.CASE_INSENSITIVE, true)
                    .completer((unused, line, candidates) -> shell.completions(
                                    line.line(), line.word().substring(0, line.wordCursor()))
                            .forEach(word -> candidates.add(new Candidate(word, word, null, null, null, null, false))))
                    .build();
            main().tell(DebugMessage.SHELL_WELCOME.of());
            while (!shell.hasEnded()) {
                out().flush();
                main().err().flush();
                try {
                    shell.accept(
                            reader.readLine(Terminal.oneLine(shell.prompt()).replace("%", "%%")));
                } catch (UserInterruptException interrupted) {
                    shell.forgetTyped();
                } catch (EndOfFileException ended) {
                    break;
                }
            }
        }
        return Main.DONE;
    }
}
