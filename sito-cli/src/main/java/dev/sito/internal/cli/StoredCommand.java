package dev.sito.internal.cli;

import dev.sito.internal.engine.Engine;
import dev.sito.internal.engine.Login;
import dev.sito.internal.engine.UserSession;
import dev.sito.internal.infobasefile.InfobaseFile;
import dev.sito.internal.model.Metadata;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command on a stored database. With no user it runs privileged: the caller holds the database's own credentials. */
abstract class StoredCommand extends Subcommand {
    @Option(
            names = {"-u", "--user"},
            paramLabel = "NAME",
            order = 10,
            description = "The user to act as, with their rights. Default: a privileged session with no user.")
    private @Nullable String user;

    @Mixin
    private StoreOptions store = new StoreOptions();

    abstract void run(UserSession session) throws IOException;

    /** Whether it makes sense on an infobase itself, with no database. */
    boolean onlyReads() {
        return false;
    }

    boolean setsUp() {
        return false;
    }

    @Override
    public final Integer call() throws IOException {
        try (Engine engine = open()) {
            run(engine.session(new Login(user, null, Map.of(), user == null, false, true)));
        }
        return Main.DONE;
    }

    private Engine open() {
        Optional<InfobaseFile> infobase = onlyReads() ? store.infobaseAlone() : Optional.empty();
        if (infobase.isPresent()) {
            return infobase.get().engine();
        }
        Metadata metadata = store.metadata();
        return setsUp() ? store.open(metadata) : store.openExisting(metadata);
    }
}
