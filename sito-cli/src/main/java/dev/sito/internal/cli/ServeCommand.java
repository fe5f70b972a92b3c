package dev.sito.internal.cli;

import static java.util.Objects.requireNonNull;

import com.zaxxer.hikari.HikariDataSource;
import dev.sito.internal.config.FileDrafts;
import dev.sito.internal.engine.Accounts;
import dev.sito.internal.engine.Engine;
import dev.sito.internal.engine.Login;
import dev.sito.internal.engine.Passwords;
import dev.sito.internal.importing.DataPath;
import dev.sito.internal.infobasefile.InfobaseFile;
import dev.sito.internal.inspect.StoredUsers;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Role;
import dev.sito.internal.restrict.Rights;
import dev.sito.internal.server.ServerMessage;
import dev.sito.internal.server.ServerOptions;
import dev.sito.internal.server.Site;
import dev.sito.internal.server.WebServer;
import dev.sito.internal.store.Account;
import dev.sito.internal.store.Database;
import dev.sito.internal.store.StoreMessage;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Message;
import dev.sito.internal.text.Text;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "serve",
        description = "Start the HTTP API and the web console.",
        footer = {"", "Example:", "  sito serve --demo --edit"})
final class ServeCommand extends Subcommand {
    private static final int PASSWORD_BYTES = 12;
    private static final int USERS_SHOWN = 12;

    @Mixin
    private ColumnsOption columns = new ColumnsOption();

    @Mixin
    private ConfigOption config = new ConfigOption();

    @Option(
            names = {"-d", "--data"},
            paramLabel = "FILE",
            order = 2,
            description = "A file or a folder of data and users, for a server in memory or on an infobase. Repeatable.")
    private List<Path> data = new ArrayList<>();

    @Option(
            names = "--db",
            paramLabel = "URL",
            order = 3,
            description = "A JDBC URL of H2 or PostgreSQL, or the path of an H2 file. Default: in memory.")
    private @Nullable String database;

    @Option(names = "--demo", order = 4, description = "Serve a copy of the console example, with its sample users.")
    private boolean demo;

    @Option(names = "--edit", order = 5, description = "Let administrators save roles to the configuration's files.")
    private boolean edits;

    @Option(names = "--port", paramLabel = "N", order = 10, description = "Default: 8080. With 0, any free one.")
    private int port = 8080;

    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            order = 11,
            description = "The address to listen on. Default: 127.0.0.1.")
    private String host = "127.0.0.1";

    @Option(
            names = "--public-url",
            paramLabel = "URL",
            order = 12,
            description = "An address that people reach it by, such as https://sito.example.com. Repeatable.")
    private List<URI> publicUrls = new ArrayList<>();

    @Option(
            names = "--trust-proxy",
            order = 13,
            description = "Take the client's address from the end of X-Forwarded-For.")
    private boolean trustsProxy;

    @Option(
            names = "--queries-as-written",
            order = 20,
            description =
                    "Refuse anyone's query without ALLOWED that meets a hidden record. This reveals that the record exists.")
    private boolean asWritten;

    @Option(
            names = "--max-seconds",
            paramLabel = "N",
            order = 21,
            description = "How long a request may take, its waits included. Default: 30.")
    private int seconds = ServerOptions.SECONDS;

    @Option(
            names = "--max-rows",
            paramLabel = "N",
            order = 22,
            description = "How many rows a request may read. Default: 1000000.")
    private int rows = ServerOptions.ROWS;

    @Option(
            names = "--connections",
            paramLabel = "N",
            order = 23,
            description = "Connections to the database. Default: 20.")
    private int connections = ServerOptions.CONNECTIONS;

    @Override
    public Integer call() throws IOException, InterruptedException {
        ServerOptions options = new ServerOptions(
                host,
                within("--port", port, 0, 65_535),
                publicUrls,
                trustsProxy,
                edits,
                asWritten,
                Duration.ofSeconds(within("--max-seconds", seconds, 1, 86_400)),
                within("--max-rows", rows, 1, Integer.MAX_VALUE),
                within("--connections", connections, 4, 1_000));
        if (demo && (database != null || !data.isEmpty() || !config.path().equals(Path.of(".")))) {
            throw Failure.badInput(ServeMessage.DEMO_ALONE.of());
        }
        if (database != null && !data.isEmpty()) {
            throw Failure.badInput(ServeMessage.DATA_WITH_DB.of());
        }
        if (edits && config.namesInfobase()) {
            throw Failure.badInput(InfobaseCliMessage.NOT_EDITED.of());
        }
        Path path = demo ? demoCopy() : config.path();
        if (edits) {
            FileDrafts.requireEditable(path, config.extensions());
        }
        ServerLog.start(main().err());
        InfobaseFile infobase = config.infobase(main()).orElse(null);
        if (infobase != null && database == null) {
            serveInfobase(infobase, options);
        } else {
            serveDatabase(path, infobase, options);
        }
        return Main.DONE;
    }

    private void serveInfobase(InfobaseFile infobase, ServerOptions options) throws InterruptedException {
        try (Engine engine = infobase.engine()) {
            // The tables that have been loaded stay in the cache only if it is closed.
            Thread closing = new Thread(engine::close);
            Runtime.getRuntime().addShutdownHook(closing);
            try {
                List<Text> hints = fill(engine, data, InfobaseCliMessage.CHANGES_NOT_KEPT.of());
                serve(new Site(infobase.path(), engine), hints, options);
            } finally {
                Runtime.getRuntime().removeShutdownHook(closing);
            }
        }
    }

    /** With an {@code infobase}, the database has a copy of its data. */
    private void serveDatabase(Path path, @Nullable InfobaseFile infobase, ServerOptions options)
            throws InterruptedException {
        String location = Objects.requireNonNullElseGet(
                database, () -> "jdbc:h2:mem:sito-" + UUID.randomUUID() + ";DB_CLOSE_DELAY=-1");
        if (database != null) {
            // A slip in the name must make no new database.
            StoreOptions.openIfSetUp(config.read(main()), location)
                    .orElseThrow(() -> Failure.badInput(StoreMessage.NOT_SET_UP.of()))
                    .close();
        }
        try (HikariDataSource pool = ServerPool.of(location, options)) {
            Site site = infobase == null
                    ? new Site(path, config.extensions(), pool)
                    : new Site(
                            infobase.path(), new Engine(infobase.metadata(), Database.open(infobase.metadata(), pool)));
            if (database == null) {
                List<Path> files = demo ? List.of(path.resolve("data.yaml")) : data;
                serve(site, fill(site.engine(), files, ServeMessage.IN_MEMORY.of()), options);
            } else {
                boolean closed = StoredUsers.of(site.engine()).stream().allMatch(account -> account.password() == null);
                serve(site, closed ? List.of(ServeMessage.NO_PASSWORDS.of()) : List.of(), options);
            }
        }
    }

    /** Until the process is ended. */
    private void serve(Site site, List<Text> hints, ServerOptions options) throws InterruptedException {
        try (WebServer server = WebServer.start(site, options)) {
            if (!WebServer.hasConsole()) {
                main().tell(ServerMessage.NO_CONSOLE.of());
            }
            Stream.concat(
                            Stream.of(ServeMessage.SERVING.of(
                                    site.engine().metadata().name(), server.address())),
                            hints.stream())
                    .forEach(line -> out().println(Terminal.printable(say(line))));
            out().flush();
            main().err().flush();
            Thread.currentThread().join();
        }
    }

    /** Data files and infobases give no passwords, so all the users of this run get one that is made for it. */
    private List<Text> fill(Engine engine, List<Path> files, Text lifetime) {
        Metadata metadata = engine.metadata();
        columns.load(engine, DataPath.open(files), main());
        byte[] secret = new byte[PASSWORD_BYTES];
        new SecureRandom().nextBytes(secret);
        String password = HexFormat.of().formatHex(secret);
        String hash = Passwords.hash(password);
        Accounts accounts = new Accounts(engine.session(new Login(null, null, Map.of(), true, false, true)));
        if (accounts.list().isEmpty() || engine.lacksAdministrator()) {
            // The role with Administration may give no data, which a full-access one beside it does.
            List<String> roles = metadata.readableRoles().stream()
                    .filter(role -> role.setForNewObjects() || Rights.administers(List.of(role)))
                    .map(Role::name)
                    .toList();
            if (!Rights.administers(metadata.roles(roles))) {
                throw Failure.badInput(ServeMessage.NO_USERS.of());
            }
            accounts.add("administrator", account -> account.withRoles(Accounts.roles(metadata, roles)));
        }
        accounts.list().forEach(user -> accounts.change(user.name(), account -> account.withPassword(hash)));
        Map<Boolean, List<String>> users = accounts.list().stream()
                .collect(Collectors.partitioningBy(
                        user -> Account.anyAdministers(metadata, List.of(user)),
                        Collectors.mapping(Account::name, Collectors.toList())));
        return List.of(
                ServeMessage.USERS.of(some(requireNonNull(users.get(true))), some(requireNonNull(users.get(false)))),
                ServeMessage.PASSWORD.of(password),
                lifetime);
    }

    private static List<String> some(List<String> users) {
        return users.isEmpty()
                ? List.of("—")
                : Stream.concat(
                                users.stream().limit(USERS_SHOWN),
                                Stream.ofNullable(users.size() > USERS_SHOWN ? "…" : null))
                        .toList();
    }

    /** So that saving a role leaves the checkout alone. */
    private static Path demoCopy() throws IOException {
        Path folder = Files.createTempDirectory("sito-demo");
        folder.toFile().deleteOnExit();
        for (String file : List.of("sito.yaml", "data.yaml")) {
            try (InputStream stream = requireNonNull(ServeCommand.class.getResourceAsStream("console/" + file))) {
                Files.copy(stream, folder.resolve(file));
            }
            folder.resolve(file).toFile().deleteOnExit();
        }
        return folder;
    }

    private static int within(String option, int value, int least, int most) {
        if (value < least || value > most) {
            throw Failure.badInput(Message.WRONG_VALUE.of(value, option, Message.A_WHOLE_NUMBER.of(least, most)));
        }
        return value;
    }
}
