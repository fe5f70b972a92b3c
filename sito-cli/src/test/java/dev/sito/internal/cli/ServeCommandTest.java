package dev.sito.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sito.testing.Catalogues;
import dev.sito.testing.Fixtures;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ServeCommandTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--demo --db x | takes no -c, -d or --db",
                "--db x -d y | sito load",
                "--demo --port 70000 | --port",
                "--demo --connections 1 | --connections",
                "--demo --public-url sito.test/path | is not an address"
            })
    void badOptionsAreRefused(String options, String message) {
        Run run = Run.of(("serve " + options).split(" ", -1));
        assertThat(run.status()).isEqualTo(Main.BAD_INPUT);
        assertThat(run.err()).contains(message);
    }

    @Test
    void aSlipInTheDatabaseOrATakenPortIsNamed() throws IOException {
        assertThat(Run.of(
                                "serve",
                                "-c",
                                Fixtures.TRADE.toString(),
                                "--db",
                                folder.resolve("slip").toString())
                        .err())
                .contains("slip.mv.db");
        assertThat(folder).isEmptyDirectory();
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            assertThat(Run.of("serve", "--demo", "--port", String.valueOf(taken.getLocalPort()))
                            .err())
                    .contains("Give another --port");
        }
        Catalogues.assertTranslated(ServeMessage.values());
    }
}
