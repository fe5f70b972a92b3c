package dev.sito.internal.cli;

import static java.util.Objects.requireNonNull;

import dev.sito.internal.text.Text;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ParentCommand;

/** What every command has: the streams and the language, which {@link Main} holds. */
abstract class Subcommand implements Callable<Integer> {
    @ParentCommand
    private @Nullable Main main;

    final Main main() {
        return requireNonNull(main);
    }

    final PrintWriter out() {
        return main().out();
    }

    final String say(Text text) {
        return text.in(main().language());
    }
}
