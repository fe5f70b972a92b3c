package dev.sito.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Language;
import dev.sito.internal.text.Memory;
import dev.sito.internal.text.Text;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** Starts the command that the arguments name, and turns what it throws into a message and an exit status. */
@Command(
        name = "sito",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        description = "Runs 1C queries as a user, under that user's roles and row-level restrictions.",
        subcommands = {
            InitCommand.class,
            QueryCommand.class,
            ShellCommand.class,
            WhyCommand.class,
            WhoCommand.class,
            CompareCommand.class,
            ExpandCommand.class,
            ParametersCommand.class,
            TestCommand.class,
            CheckCommand.class,
            DiffCommand.class,
            RightsCommand.class,
            RefsCommand.class,
            LoadCommand.class,
            ExportCommand.class,
            MigrateCommand.class,
            UsersCommand.class,
            AccessCommand.class,
            AuditCommand.class,
            ServeCommand.class,
            CacheCommand.class,
            DemoCommand.class,
            CompletionCommand.class
        },
        synopsisSubcommandLabel = "COMMAND",
        sortOptions = false,
        abbreviateSynopsis = true,
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {"0:done", "1:failed cases, or findings", "2:bad input", "3:access denied", "4:anything else"})
public final class Main {
    static final int DONE = 0;
    static final int FAILED_CASES = 1;
    static final int BAD_INPUT = 2;
    static final int DENIED = 3;
    static final int OTHER = 4;

    @Option(
            names = "--lang",
            paramLabel = "en|uk|ru",
            scope = CommandLine.ScopeType.INHERIT,
            order = 90,
            description = "The language of messages. Default: the locale's.")
    private @Nullable Language language;

    @Option(
            names = "--debug",
            scope = CommandLine.ScopeType.INHERIT,
            order = 91,
            description = "Show the stack trace of an error.")
    private boolean debug;

    private final InputStream in;
    private final PrintWriter out;
    private final PrintWriter err;

    private Main(InputStream in, PrintWriter out, PrintWriter err) {
        this.in = in;
        this.out = out;
        this.err = err;
    }

    public static void main(String[] arguments) {
        // H2 folds case by the default locale's rules, and Turkish ones would differ from PostgreSQL's.
        System.setProperty(
                "sito.locale",
                System.getProperty("sito.locale", Locale.getDefault().getLanguage()));
        Locale.setDefault(Locale.ROOT);
        System.exit(run(System.in, writer(FileDescriptor.out), writer(FileDescriptor.err), arguments));
    }

    static int run(InputStream in, PrintWriter out, PrintWriter err, String... arguments) {
        Main main = new Main(in, out, err);
        CommandLine line = new CommandLine(main)
                .setOut(out)
                .setErr(err)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setParameterExceptionHandler((exception, unused) -> main.misuse(exception))
                .setExecutionExceptionHandler((exception, command, parsed) -> main.report(exception));
        try {
            return line.execute(arguments);
        } catch (VirtualMachineError | ExceptionInInitializerError error) {
            return main.report(error);
        } finally {
            out.flush();
            err.flush();
        }
    }

    /** Of the command line that a command is part of. */
    static Main of(@Nullable CommandSpec command) {
        return (Main) Objects.requireNonNull(command).root().userObject();
    }

    InputStream in() {
        return in;
    }

    PrintWriter out() {
        return out;
    }

    PrintWriter err() {
        return err;
    }

    /** Says something on standard error that is no result and no error. */
    void tell(Text text) {
        out.flush();
        err.println(Terminal.printable(text.in(language())));
    }

    Language language() {
        String locale = System.getProperty("sito.locale", "");
        return language != null
                ? language
                : Language.ofCode(locale.substring(0, Math.min(2, locale.length())))
                        .orElse(Language.EN);
    }

    /** Tells of a problem on standard error, and returns the exit status for it. */
    int report(Throwable problem) {
        out.flush();
        err.println(Terminal.printable(describe(problem)));
        if (debug) {
            problem.printStackTrace(err);
        }
        err.flush();
        if (!(problem instanceof Failure failure)) {
            return OTHER;
        }
        return switch (failure.reason()) {
            case BAD_INPUT -> BAD_INPUT;
            case DENIED -> DENIED;
            case CONFLICT, DATABASE -> OTHER;
        };
    }

    private String describe(Throwable problem) {
        boolean outOfMemory = Memory.ranOut(problem);
        if (problem instanceof Failure failure && !(outOfMemory && failure.isOfDatabase())) {
            return failure.describe(language());
        }
        return (outOfMemory ? CliMessage.OUT_OF_MEMORY.of() : CliMessage.INTERNAL_ERROR.of(problem.toString()))
                .in(language());
    }

    private int misuse(CommandLine.ParameterException exception) {
        CommandLine command = exception.getCommandLine();
        err.println(exception.getMessage());
        if (!command.getSubcommands().isEmpty()) {
            command.usage(err);
        } else {
            CommandLine.UnmatchedArgumentException.printSuggestions(exception, err);
            err.println(CliMessage.SEE_HELP
                    .of(command.getCommandSpec().qualifiedName())
                    .in(language()));
        }
        return BAD_INPUT;
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), UTF_8)));
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "sito " + Objects.toString(Main.class.getPackage().getImplementationVersion(), "(not packaged)")
            };
        }
    }
}
