package dev.sito.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.zaxxer.hikari.HikariDataSource;
import dev.sito.Configuration;
import dev.sito.Session;
import dev.sito.Sito;
import dev.sito.internal.server.ServerOptions;
import dev.sito.testing.Fixtures;
import dev.sito.testing.TestDatabase;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ServerPoolTest {
    @TempDir
    Path folder;

    /** The pool tests only a connection that has been idle, which on a busy server none is. */
    @Test
    void anH2FileThatHasShutDownIsOpenedAgainWithoutAPause() {
        Fixtures.write(folder, "sito.yaml", "name: One\ncatalogs: {Items: {predefined: [First]}}\n");
        try (HikariDataSource pool = ServerPool.of(folder.resolve("base").toString(), ServerOptions.local());
                Sito sito = Sito.open(Configuration.read(folder), pool)) {
            Session session = sito.session().privileged().open();
            TestDatabase.execute(pool.getJdbcUrl(), "SHUTDOWN IMMEDIATELY");
            for (int attempt = 0; attempt < ServerOptions.CONNECTIONS; attempt++) {
                Throwable unused =
                        catchThrowable(() -> session.query("SELECT 1").list());
            }
            assertThat(session.query("SELECT Ref FROM Catalog.Items").list()).hasSize(1);
        }
    }
}
