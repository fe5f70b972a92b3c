package dev.sito.internal.cli;

import dev.sito.internal.text.Text;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What every command has: the streams and the language, which {@link Main} holds. */
abstract class Subcommand implements Callable<Integer> {
    @Spec
    private @Nullable CommandSpec spec;

    final Main main() {
        return Main.of(spec);
    }

    final PrintWriter out() {
        return main().out();
    }

    final String say(Text text) {
        return text.in(main().language());
    }
}
