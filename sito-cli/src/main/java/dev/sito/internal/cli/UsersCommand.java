package dev.sito.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sito.internal.data.DataFile;
import dev.sito.internal.engine.Accounts;
import dev.sito.internal.engine.Passwords;
import dev.sito.internal.engine.UserParameters;
import dev.sito.internal.engine.UserSession;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Value;
import dev.sito.internal.store.Account;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Names;
import java.io.BufferedReader;
import java.io.Console;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "users",
        description = "List and change the users of a database.",
        synopsisSubcommandLabel = "COMMAND",
        subcommands = {
            UsersCommand.ListUsers.class,
            UsersCommand.AddUser.class,
            UsersCommand.SetUser.class,
            UsersCommand.RemoveUser.class
        },
        footer = {
            "",
            "Example:",
            "  sito users add olena --role СвоїКонтрагенти --password -c examples/trade --db target/trade"
        })
final class UsersCommand {
    private static final String PASSWORD_HELP =
            "Ask for a password, or without a terminal read it from standard input.";

    private static final String PARAMETER_HELP =
            "A session parameter of the user's own, written as in a data file. Repeatable.";

    private UsersCommand() {}

    /** A password is never an argument, where other users of the machine could read it. */
    private static String passwordHash(Main main) throws IOException {
        Console console = Terminal.console().orElse(null);
        if (console == null) {
            return Passwords.hash(
                    Objects.toString(new BufferedReader(new InputStreamReader(main.in(), UTF_8)).readLine(), ""));
        }
        char[] typed = console.readPassword("%s ", CliMessage.PASSWORD.of().in(main.language()));
        if (typed == null
                || !Arrays.equals(
                        typed,
                        console.readPassword(
                                "%s ", CliMessage.PASSWORD_AGAIN.of().in(main.language())))) {
            throw Failure.badInput(CliMessage.PASSWORDS_DIFFER.of());
        }
        return Passwords.hash(new String(typed));
    }

    /** The user and their parameters are stored together, or not at all. */
    private static void store(
            UserSession session, String user, Runnable account, List<String> assignments, List<String> removed) {
        Map<String, Value> values = DataFile.parameters(session.metadata(), DataOptions.assignments("-s", assignments));
        session.writing(writing -> {
            account.run();
            if (!values.isEmpty() || !removed.isEmpty()) {
                new UserParameters(session).change(user, values, removed);
            }
            return writing;
        });
    }

    @Command(name = "list", description = "List the users and their roles.")
    static final class ListUsers extends AdministrationCommand {
        @Mixin
        private FormatOption format = new FormatOption();

        @Override
        boolean onlyReads() {
            return true;
        }

        @Override
        void run(Accounts accounts, Metadata metadata) throws IOException {
            new Listing(
                            List.of("name", "roles", "disabled", "hasPassword"),
                            accounts.list().stream()
                                    .map(account -> Arrays.<@Nullable Object>asList(
                                            account.name(),
                                            account.roles().keySet(),
                                            account.disabled(),
                                            account.password() != null))
                                    .toList())
                    .print(format.get(), out());
        }
    }

    @Command(name = "add", description = "Add a user. The first must be an administrator.")
    static final class AddUser extends StoredCommand {
        @Parameters(paramLabel = "NAME", description = "The new user.")
        private String name = "";

        @Option(names = "--role", paramLabel = "NAME", order = 30, description = "A role of the user's. Repeatable.")
        private List<String> roles = new ArrayList<>();

        @Option(names = "--password", order = 31, description = PASSWORD_HELP)
        private boolean withPassword;

        @Option(
                names = {"-s", "--session-parameter"},
                paramLabel = "NAME=VALUE",
                order = 32,
                description = PARAMETER_HELP)
        private List<String> parameters = new ArrayList<>();

        @Option(
                names = "--id",
                paramLabel = "UUID",
                order = 33,
                description = "The UUID by which the configuration knows the user. Default: a new one.")
        private @Nullable String id;

        @Override
        boolean setsUp() {
            return true;
        }

        @Override
        void run(UserSession session) throws IOException {
            Map<String, String> stored = Accounts.roles(session.metadata(), roles);
            UUID own = id == null ? UUID.randomUUID() : DataFile.userId(id);
            String hash = withPassword ? passwordHash(main()) : null;
            UnaryOperator<Account> details =
                    account -> account.withId(own).withRoles(stored).withPassword(hash);
            store(session, name, () -> new Accounts(session).add(name, details), parameters, List.of());
            out().println(say(CliMessage.ADDED.of(name)));
        }
    }

    @Command(name = "set", description = "Change a user's roles, password or session parameters, or disable them.")
    static final class SetUser extends StoredCommand {
        @Parameters(paramLabel = "NAME", description = "The user to change.")
        private String name = "";

        @Option(
                names = "--role",
                paramLabel = "NAME",
                order = 30,
                description = "A role, in place of all that the user has. Repeatable.")
        private List<String> roles = new ArrayList<>();

        @Option(names = "--add-role", paramLabel = "NAME", order = 31, description = "One more role. Repeatable.")
        private List<String> added = new ArrayList<>();

        @Option(
                names = "--remove-role",
                paramLabel = "NAME",
                order = 32,
                description = "A role to take away. Repeatable.")
        private List<String> removed = new ArrayList<>();

        @Option(names = "--password", order = 33, description = PASSWORD_HELP)
        private boolean withPassword;

        @Option(
                names = "--no-password",
                order = 34,
                description = "Remove the password, so that nobody can sign in as the user.")
        private boolean noPassword;

        @Option(names = "--disable", order = 35, description = "Refuse the user everything, in open sessions too.")
        private boolean disable;

        @Option(names = "--enable", order = 36, description = "Undo --disable.")
        private boolean enable;

        @Option(
                names = {"-s", "--session-parameter"},
                paramLabel = "NAME=VALUE",
                order = 37,
                description = PARAMETER_HELP)
        private List<String> parameters = new ArrayList<>();

        @Option(
                names = "--remove-parameter",
                paramLabel = "NAME",
                order = 38,
                description = "A session parameter whose own value to take away. Repeatable.")
        private List<String> removedParameters = new ArrayList<>();

        @Override
        void run(UserSession session) throws IOException {
            boolean changesParameters = !parameters.isEmpty() || !removedParameters.isEmpty();
            boolean changesRoles = !roles.isEmpty() || !added.isEmpty() || !removed.isEmpty();
            if ((withPassword && noPassword)
                    || (disable && enable)
                    || !(changesRoles || changesParameters || withPassword || noPassword || disable || enable)) {
                throw Failure.badInput(CliMessage.WHAT_TO_SET.of());
            }
            String hash = withPassword ? passwordHash(main()) : null;
            UnaryOperator<Account> change = account -> account.withRoles(changedRoles(account, session.metadata()))
                    .withDisabled(disable || (account.disabled() && !enable))
                    .withPassword(withPassword || noPassword ? hash : account.password());
            store(session, name, () -> new Accounts(session).change(name, change), parameters, removedParameters);
            out().println(say(CliMessage.CHANGED.of(name)));
        }

        private Map<String, String> changedRoles(Account account, Metadata metadata) {
            Map<String, String> changed =
                    new LinkedHashMap<>(roles.isEmpty() ? account.roles() : Accounts.roles(metadata, roles));
            changed.putAll(Accounts.roles(metadata, added));
            for (String role : removed) {
                // A slip must not pass for a role that has been taken away.
                if (!changed.keySet().removeIf(own -> Names.same(own, role))) {
                    throw Failure.badInput(CliMessage.NO_SUCH_ROLE_OF.of(role, account.name()))
                            .suggesting(role, changed.keySet());
                }
            }
            return changed;
        }
    }

    @Command(name = "remove", description = "Remove a user.")
    static final class RemoveUser extends AdministrationCommand {
        @Parameters(paramLabel = "NAME", description = "The user to remove.")
        private String name = "";

        @Override
        void run(Accounts accounts, Metadata metadata) {
            accounts.remove(name);
            out().println(say(CliMessage.REMOVED.of(name)));
        }
    }
}
