package dev.sito.internal.cli;

import dev.sito.internal.engine.Login;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.text.Failure;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Whom a question is about. {@link AskerOptions} says who asks it. */
final class UserOptions {
    @Option(
            names = {"-u", "--user"},
            paramLabel = "NAME",
            order = 10,
            description = "The user whom the question is about.")
    private @Nullable String user;

    @Option(
            names = "--role",
            paramLabel = "NAME",
            order = 11,
            description = "A role, in place of the user's own. Repeatable.")
    private List<String> roles = new ArrayList<>();

    void requireSomebody() {
        if (user == null && roles.isEmpty()) {
            throw Failure.badInput(DebugMessage.WHOSE_ACCESS.of());
        }
    }

    Login login(Metadata metadata, DataOptions data) {
        return data.login(metadata, user, roles);
    }
}
