package dev.sito.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** A real pgbouncer in transaction mode before the tests' PostgreSQL. All its clients take turns on a few server connections. */
public final class PgBouncer implements AutoCloseable {
    private final Process process;
    private final int port;
    private final String direct;

    /** Without pgbouncer the test is skipped, unless the build requires it. */
    public PgBouncer(Path folder, String direct, int serverConnections) throws IOException, InterruptedException {
        this.direct = direct;
        Path program = program();
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        // It refuses to run as root, and the other user must be able to read its files.
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxr-xr-x"));
        Path settings = Fixtures.write(folder, "pgbouncer.ini", """
                [databases]
                postgres = host=127.0.0.1 port=%d user=postgres connect_query='SET search_path = %s'
                [pgbouncer]
                listen_addr = 127.0.0.1
                listen_port = %d
                unix_socket_dir =
                auth_type = any
                pool_mode = transaction
                default_pool_size = %d
                server_round_robin = 1
                ignore_startup_parameters = extra_float_digits, search_path, options
                %s
                """.formatted(
                        Relay.portOf(direct),
                        TestDatabase.schema(direct),
                        port,
                        serverConnections,
                        System.getProperty("user.name").equals("root") ? "user = nobody" : ""));
        Path log = folder.resolve("pgbouncer.log");
        process = new ProcessBuilder(program.toString(), settings.toString())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        while (!listens()) {
            assertThat(process.isAlive()).as(Files.readString(log)).isTrue();
            Thread.sleep(20);
        }
    }

    /** The database's URL, through this pooler. */
    public String url() {
        return direct.replaceFirst("//[^/]*/", "//127.0.0.1:" + port + "/");
    }

    private boolean listens() throws IOException {
        try {
            new Socket(InetAddress.getLoopbackAddress(), port).close();
            return true;
        } catch (ConnectException notYet) {
            return false;
        }
    }

    private static Path program() {
        Path found = Stream.concat(Stream.of(System.getenv("PATH").split(":", -1)), Stream.of("/usr/sbin"))
                .map(folder -> Path.of(folder, "pgbouncer"))
                .filter(Files::isExecutable)
                .findFirst()
                .orElse(null);
        if (found == null) {
            assertThat(Boolean.getBoolean("sito.pgbouncer.required"))
                    .as("pgbouncer is required, and absent")
                    .isFalse();
            String message = "SKIPPED: this test needs pgbouncer on PATH";
            System.err.println(message);
            Assumptions.abort(message);
        }
        return found;
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
