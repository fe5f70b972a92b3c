package dev.sito.internal.cli;

import dev.sito.internal.engine.ConnectionString;
import dev.sito.internal.engine.Engine;
import dev.sito.internal.engine.Login;
import dev.sito.internal.engine.UserSession;
import dev.sito.internal.text.Failure;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Who asks for an explanation of somebody's access. */
final class AskerOptions {
    @Option(
            names = "--connect",
            paramLabel = "STRING",
            order = 14,
            description = "On a stored database, the administrator who asks: Usr=NAME;Pwd=PASSWORD.")
    private @Nullable String connection;

    @Option(
            names = "--privileged",
            order = 15,
            description = "On a stored database, ask in a privileged session instead.")
    private boolean privileged;

    UserSession session(Engine engine) {
        if (connection != null) {
            ConnectionString signedIn = ConnectionString.parse(connection);
            engine.authenticate(signedIn.user(), signedIn.password());
            return engine.session(Login.of(signedIn.user()));
        }
        return unnamed(engine, privileged);
    }

    /** Whoever has brought all the data may see all of it. */
    static UserSession unnamed(Engine engine, boolean privileged) {
        if (engine.isStored() && !privileged) {
            throw Failure.denied(DebugMessage.FOR_ADMINISTRATORS.of()).advising(DebugMessage.SAY_WHO_ASKS.of());
        }
        return engine.session(new Login(null, null, Map.of(), true, false, true));
    }
}
