package dev.sito.internal.server;

import com.zaxxer.hikari.HikariDataSource;
import dev.sito.internal.data.DataFile;
import dev.sito.internal.engine.Accounts;
import dev.sito.internal.engine.Login;
import dev.sito.internal.engine.Passwords;
import dev.sito.internal.text.TextFiles;
import dev.sito.testing.Fixtures;
import dev.sito.testing.TestDatabase;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/** The console's example, served from a copy of its file. */
final class Company implements AutoCloseable {
    static final String PASSWORD = "пароль 1";
    static final Path EXAMPLE = Fixtures.ROOT.resolve("examples/console");
    static final String NUMBERS = "SELECT Number FROM Document.Накладна ORDER BY Number";
    private static final String HASH = Passwords.hash(PASSWORD);

    final String url;
    final Path file;
    final WebServer server;
    final Client anyone;
    final Site site;
    final HikariDataSource pool;

    Company(TestDatabase database, Path folder, ServerOptions options) {
        this(database.newUrl(), folder, options);
    }

    Company(String url, Path folder, ServerOptions options) {
        this.url = url;
        pool = TestDatabase.pool(url);
        pool.setMaximumPoolSize(options.connections());
        file = Fixtures.write(folder, "sito.yaml", TextFiles.read(EXAMPLE.resolve("sito.yaml")));
        site = new Site(folder, List.of(), pool);
        site.engine().load(DataFile.read(site.engine().metadata(), EXAMPLE.resolve("data.yaml")));
        Accounts accounts = new Accounts(site.engine().session(Login.of("admin")));
        accounts.list().forEach(user -> accounts.change(user.name(), account -> account.withPassword(HASH)));
        server = WebServer.start(site, options);
        anyone = Client.of(server.address());
    }

    static ServerOptions options(boolean edits, boolean asWritten, int seconds, int rows) {
        return new ServerOptions(
                "127.0.0.1",
                0,
                List.of(java.net.URI.create("https://sito.test")),
                false,
                edits,
                asWritten,
                Duration.ofSeconds(seconds),
                rows,
                6);
    }

    @Override
    public void close() {
        server.close();
        pool.close();
    }

    /** Serves the example on a database that is set up, and prints its address. It ends with the process that started it. */
    public static void main(String[] arguments) throws IOException {
        try (HikariDataSource own = TestDatabase.pool(arguments[0]);
                WebServer started =
                        WebServer.start(new Site(EXAMPLE, List.of(), own), options(false, false, 30, 1_000_000))) {
            System.out.println(started.address());
            System.in.readAllBytes();
        }
    }
}
