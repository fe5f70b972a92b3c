package dev.sito.internal.cli;

import dev.sito.internal.engine.ConnectionString;
import dev.sito.internal.engine.Engine;
import dev.sito.internal.engine.Login;
import dev.sito.internal.engine.UserSession;
import dev.sito.internal.text.Failure;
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
            description = "A user of the database or of the data files.")
    private @Nullable String user;

    @Option(
            names = "--role",
            paramLabel = "NAME",
            order = 11,
            description = "A role, in place of the user's own. Repeatable.")
    private List<String> roles = new ArrayList<>();

    @Option(
            names = {"--privileged", "/UsePrivilegedMode"},
            order = 12,
            description = "Turn rights and restrictions off.")
    private boolean privileged;

    @Option(names = "--filter-only", order = 13, description = "Run every query as if it said ALLOWED.")
    private boolean filterOnly;

    @Option(
            names = "--connect",
            paramLabel = "STRING",
            order = 14,
            description = "Sign in with Usr=NAME;Pwd=PASSWORD, and perhaps prmod=1, in place of --user.")
    private @Nullable String connection;

    boolean namesNobody() {
        return user == null && roles.isEmpty() && connection == null;
    }

    boolean signsIn() {
        return connection != null;
    }

    UserSession session(Engine engine, DataOptions data) {
        return engine.session(login(engine, data));
    }

    /** Checks the password, if there is one. */
    Login login(Engine engine, DataOptions data) {
        ConnectionString signedIn = connection == null ? null : ConnectionString.parse(connection);
        if (signedIn != null) {
            if (user != null || !roles.isEmpty()) {
                throw Failure.badInput(CliMessage.CONNECT_ALONE.of());
            }
            engine.authenticate(signedIn.user(), signedIn.password());
        }
        return new Login(
                signedIn == null ? user : signedIn.user(),
                roles.isEmpty() ? null : roles,
                data.sessionParameters(engine.metadata()),
                privileged || (signedIn != null && signedIn.privileged()),
                filterOnly,
                data.specialise());
    }
}
