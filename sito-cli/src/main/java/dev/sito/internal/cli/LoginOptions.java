package dev.sito.internal.cli;

import dev.sito.internal.engine.Engine;
import dev.sito.internal.engine.Login;
import dev.sito.internal.engine.UserSession;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Who asks. */
final class LoginOptions {
    @Option(
            names = {"-u", "--user"},
            paramLabel = "NAME",
            order = 10,
            description = "A user of the data files.")
    private @Nullable String user;

    @Option(
            names = "--role",
            paramLabel = "NAME",
            order = 11,
            description = "A role, in place of the user's own. Repeatable.")
    private List<String> roles = new ArrayList<>();

    @Option(names = "--privileged", order = 12, description = "Turn rights and restrictions off.")
    private boolean privileged;

    @Option(names = "--filter-only", order = 13, description = "Run every query as if it said ALLOWED.")
    private boolean filterOnly;

    boolean namesNobody() {
        return user == null && roles.isEmpty();
    }

    UserSession session(Engine engine, DataOptions data) {
        return engine.session(new Login(
                user,
                roles.isEmpty() ? null : roles,
                data.sessionParameters(engine.metadata()),
                privileged,
                filterOnly,
                data.specialise()));
    }
}
