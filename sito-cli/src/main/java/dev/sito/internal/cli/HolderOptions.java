package dev.sito.internal.cli;

import static java.util.stream.Collectors.joining;

import dev.sito.internal.engine.Engine;
import dev.sito.internal.engine.Login;
import dev.sito.internal.model.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Whose roles to look at, where no session is needed. */
final class HolderOptions {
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
            description = "A role, in place of the user's own. Repeatable: the roles are taken together.")
    private List<String> roles = new ArrayList<>();

    /** Empty where the options name nobody. */
    Optional<List<Role>> roles(Engine engine) {
        return user == null && roles.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        engine.session(new Login(user, roles.isEmpty() ? null : roles, Map.of(), false, false, false))
                                .roles());
    }

    String name(List<Role> held) {
        return user != null && roles.isEmpty()
                ? user
                : held.stream().map(Role::name).collect(joining(" + "));
    }
}
