package dev.sito.internal.cli;

import dev.sito.internal.data.DataFile;
import dev.sito.internal.engine.Engine;
import dev.sito.internal.engine.Login;
import dev.sito.internal.importing.DataPath;
import dev.sito.internal.infobasefile.InfobaseFile;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Value;
import dev.sito.internal.scenario.CaseFile;
import dev.sito.internal.store.Database;
import dev.sito.internal.store.StoreMessage;
import dev.sito.internal.text.Failure;
import dev.sito.internal.yaml.Node;
import dev.sito.internal.yaml.Yaml;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Which configuration, on which database, with which data. */
final class DataOptions {
    /** More than a parsed data file takes of the heap, for each of its bytes. */
    private static final int HEAP_PER_BYTE = 100;

    @Spec(Spec.Target.MIXEE)
    private @Nullable CommandSpec command;

    @Mixin
    private ColumnsOption columns = new ColumnsOption();

    @Mixin
    private ConfigOption config = new ConfigOption();

    @Option(
            names = {"-d", "--data"},
            paramLabel = "FILE",
            order = 2,
            description = "A file or a folder of data: YAML, CSV, xlsx, an XML unload or OData. Repeatable.")
    private List<Path> data = new ArrayList<>();

    @Option(
            names = "--db",
            paramLabel = "URL",
            order = 3,
            description =
                    "A JDBC URL of H2 or PostgreSQL, or the path of an H2 file. Its data is left unchanged. Default: in memory.")
    private @Nullable String database;

    @Option(
            names = {"-s", "--session-parameter"},
            paramLabel = "NAME=VALUE",
            order = 20,
            description = "A session parameter, written as in a data file. Repeatable.")
    private List<String> parameters = new ArrayList<>();

    @Option(
            names = "--no-specialise",
            order = 70,
            description = "Run restrictions as they are written. Slower, with the same results.")
    private boolean literal;

    ConfigOption config() {
        return config;
    }

    boolean specialise() {
        return !literal;
    }

    /** With no data laid over it, a stored database is opened for real, so that its audit log gets the refusals. */
    Engine open() {
        if (database == null || !data.isEmpty()) {
            return open(config, data);
        }
        Metadata metadata = config.read(Main.of(command));
        return StoreOptions.openIfSetUp(metadata, database).orElseGet(() -> engine(config, metadata));
    }

    /** The options win over what the file names. */
    Engine open(CaseFile file) {
        return open(config.orThoseOf(file), data.isEmpty() ? file.data() : data);
    }

    /** Nothing is committed. */
    private Engine open(ConfigOption chosen, List<Path> paths) {
        // The data files are parsed while the configuration is read and the database starts.
        CompletableFuture<List<DataPath>> files = CompletableFuture.supplyAsync(() -> DataPath.open(paths));
        if (mayFillHeap(paths)) {
            // Otherwise the other work might meet the full heap first, and the error would name no file.
            joined(files);
        }
        Engine engine = engine(chosen, chosen.read(Main.of(command)));
        try {
            if (!paths.isEmpty()) {
                columns.load(engine, joined(files), Main.of(command));
            }
            return engine;
        } catch (RuntimeException exception) {
            try (engine) {
                throw exception;
            }
        }
    }

    private static boolean mayFillHeap(List<Path> paths) {
        long bytes = paths.stream().mapToLong(path -> path.toFile().length()).sum();
        return bytes > Runtime.getRuntime().maxMemory() / HEAP_PER_BYTE;
    }

    /** With a database, an infobase gives only the configuration: the data is in the copy that was loaded there. */
    private Engine engine(ConfigOption chosen, Metadata metadata) {
        if (database == null) {
            return chosen.infobase(Main.of(command))
                    .map(InfobaseFile::engine)
                    .orElseGet(() -> new Engine(metadata, Database.inMemory(metadata)));
        }
        Database scratch = Database.scratch(metadata, database);
        if (chosen.infobase(Main.of(command)).isPresent() && !scratch.isStored()) {
            // Its tables would be made empty, and pass for the infobase's.
            try (scratch) {
                throw Failure.badInput(StoreMessage.NOT_SET_UP.of());
            }
        }
        return new Engine(metadata, scratch);
    }

    /** With no {@code roles}, the user has their own. */
    Login login(Metadata metadata, @Nullable String user, List<String> roles) {
        return new Login(user, roles.isEmpty() ? null : roles, sessionParameters(metadata), false, false, specialise());
    }

    Map<String, Value> sessionParameters(Metadata metadata) {
        return DataFile.parameters(metadata, assignments("-s", parameters));
    }

    static List<Node.Entry> assignments(String option, List<String> written) {
        List<Node.Entry> entries = new ArrayList<>();
        for (String assignment : written) {
            int equals = assignment.indexOf('=');
            if (equals < 1) {
                throw Failure.badInput(CliMessage.NOT_AN_ASSIGNMENT.of(option, assignment));
            }
            String name = assignment
                    .substring(assignment.startsWith("&") ? 1 : 0, equals)
                    .strip();
            Node value = Yaml.inline(option + " " + name, assignment.substring(equals + 1));
            entries.add(new Node.Entry(new Node.Scalar(name, Node.Style.PLAIN, value.position()), value));
        }
        return entries;
    }

    private static <T> T joined(CompletableFuture<T> future) {
        try {
            return future.join();
        } catch (CompletionException exception) {
            throw exception.getCause() instanceof Failure failure ? failure : exception;
        }
    }
}
