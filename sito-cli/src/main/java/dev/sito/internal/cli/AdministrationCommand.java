package dev.sito.internal.cli;

import dev.sito.internal.engine.Accounts;
import dev.sito.internal.engine.Engine;
import dev.sito.internal.engine.Login;
import dev.sito.internal.model.Metadata;
import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command that needs the Administration right. With no user it runs privileged: the caller holds the database's own credentials. */
abstract class AdministrationCommand extends Subcommand {
    @Option(
            names = {"-u", "--user"},
            paramLabel = "NAME",
            order = 10,
            description = "The administrator to act as, for the audit log. Default: a privileged session with no user.")
    private @Nullable String user;

    @Mixin
    private StoreOptions store = new StoreOptions();

    abstract void run(Accounts accounts, Metadata metadata) throws IOException;

    boolean setsUp() {
        return false;
    }

    @Override
    public final Integer call() throws IOException {
        Metadata metadata = store.metadata();
        try (Engine engine = setsUp() ? store.open(metadata) : store.openExisting(metadata)) {
            run(new Accounts(engine.session(new Login(user, null, Map.of(), user == null, false, true))), metadata);
        }
        return Main.DONE;
    }
}
