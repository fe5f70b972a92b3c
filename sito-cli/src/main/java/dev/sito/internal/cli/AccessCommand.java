package dev.sito.internal.cli;

import dev.sito.internal.access.Groups;
import dev.sito.internal.access.References;
import dev.sito.internal.data.ValueReader;
import dev.sito.internal.engine.Presentations;
import dev.sito.internal.engine.UserSession;
import dev.sito.internal.model.AccessModules;
import dev.sito.internal.model.Value;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Names;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "access",
        description = "Administer access groups and closing dates.",
        synopsisSubcommandLabel = "COMMAND",
        subcommands = {
            AccessCommand.Switch.class,
            AccessCommand.ListGroups.class,
            AccessCommand.Add.class,
            AccessCommand.Change.class,
            AccessCommand.Remove.class,
            AccessCommand.Allow.class,
            AssignCommand.class,
            DateCommands.ListDates.class,
            DateCommands.Close.class,
            DateCommands.Reopen.class
        })
final class AccessCommand {
    enum State {
        ON,
        OFF
    }

    @Command(name = "switch", description = "Turn a switch on or off, and show them all.")
    static final class Switch extends StoredCommand {
        @Parameters(index = "0", arity = "0..1", paramLabel = "on|off")
        private @Nullable State state;

        @Parameters(index = "1..*", paramLabel = "KIND", description = "Kinds of access. With none, the main switch.")
        private List<String> kinds = new ArrayList<>();

        @Option(names = "--all", order = 30, description = "The main switch and every kind's.")
        private boolean all;

        @Mixin
        private FormatOption format = new FormatOption();

        @Override
        void run(UserSession session) throws IOException {
            Groups groups = new Groups(session);
            if (state != null) {
                session.writing(writing -> {
                    if (all || kinds.isEmpty()) {
                        groups.turn(null, state == State.ON);
                    }
                    (all ? groups.kinds() : kinds).forEach(kind -> groups.turn(kind, state == State.ON));
                    return writing;
                });
            }
            List<List<@Nullable Object>> rows =
                    new ArrayList<>(List.of(Arrays.<@Nullable Object>asList("*", groups.isOn(null))));
            groups.kinds().forEach(kind -> rows.add(Arrays.asList(kind, groups.isOn(kind))));
            new Listing(List.of("kind", "on"), rows).print(format.get(), out());
        }
    }

    @Command(name = "groups", description = "List the user groups, or the values of one.")
    static final class ListGroups extends StoredCommand {
        @Parameters(arity = "0..1", paramLabel = "GROUP")
        private @Nullable String name;

        @Mixin
        private FormatOption format = new FormatOption();

        @Override
        void run(UserSession session) throws IOException {
            Groups groups = new Groups(session);
            if (name == null) {
                new Listing(
                                List.of("name", "members", "kinds", "values"),
                                groups.list().stream()
                                        .map(group -> Arrays.<@Nullable Object>asList(
                                                group.name(),
                                                group.members(),
                                                group.kinds(),
                                                group.values().size()))
                                        .toList())
                        .print(format.get(), out());
                return;
            }
            Map<Value.Ref, Set<Groups.Flag>> values = groups.get(name).values();
            Presentations presentations =
                    Presentations.of(session, values.keySet().stream().map(Value.class::cast));
            new Listing(
                            List.of("type", "value", "id", "flags"),
                            values.entrySet().stream()
                                    .map(value -> Arrays.<@Nullable Object>asList(
                                            value.getKey().object().toString(),
                                            presentations.text(value.getKey()),
                                            value.getKey().id().toString(),
                                            value.getValue().stream()
                                                    .map(flag -> Names.fold(flag.name()))
                                                    .toList()))
                                    .toList())
                    .print(format.get(), out());
        }
    }

    @Command(name = "set", description = "Change a group's members, or the kinds that restrict it.")
    static class Change extends StoredCommand {
        @Parameters(paramLabel = "GROUP")
        String name = "";

        @Option(names = "--member", paramLabel = "USER", order = 30, description = "Add a member. Repeatable.")
        private List<String> added = new ArrayList<>();

        @Option(
                names = "--remove-member",
                paramLabel = "USER",
                order = 31,
                description = "Remove a member. Repeatable.")
        private List<String> removed = new ArrayList<>();

        @Option(
                names = "--kind",
                paramLabel = "KIND",
                order = 32,
                description = "Only these kinds restrict it. Repeatable.")
        private List<String> kinds = new ArrayList<>();

        @Option(names = "--no-kinds", order = 33, description = "No kind restricts it: its members see everything.")
        private boolean none;

        void prepare(Groups groups) {}

        CliMessage outcome() {
            return CliMessage.CHANGED;
        }

        @Override
        final void run(UserSession session) {
            if (none && !kinds.isEmpty()) {
                throw Failure.badInput(AccessCliMessage.KINDS_OR_NONE.of());
            }
            Groups groups = new Groups(session);
            session.writing(writing -> {
                prepare(groups);
                groups.changeMembers(name, members -> {
                    removed.stream()
                            .filter(user -> members.stream().noneMatch(member -> Names.same(member, user)))
                            .findFirst()
                            .ifPresent(user -> {
                                throw Failure.badInput(AccessCliMessage.NOT_A_MEMBER.of(user, name))
                                        .suggesting(user, members);
                            });
                    return Stream.concat(
                                    members.stream()
                                            .filter(member ->
                                                    removed.stream().noneMatch(user -> Names.same(member, user))),
                                    added.stream())
                            .toList();
                });
                if (none || !kinds.isEmpty()) {
                    groups.setKinds(name, kinds);
                }
                return writing;
            });
            out().println(say(outcome().of(name)));
        }
    }

    @Command(name = "add", description = "Add a user group. Unless it is told otherwise, every kind restricts it.")
    static final class Add extends Change {
        @Override
        void prepare(Groups groups) {
            groups.add(name);
        }

        @Override
        CliMessage outcome() {
            return CliMessage.ADDED;
        }
    }

    @Command(name = "remove", description = "Remove a user group.")
    static final class Remove extends StoredCommand {
        @Parameters(paramLabel = "GROUP")
        private String name = "";

        @Override
        void run(UserSession session) {
            new Groups(session).remove(name);
            out().println(say(CliMessage.REMOVED.of(name)));
        }
    }

    @Command(
            name = "allow",
            description = "List values in a group, or take them off its list.",
            footer = {"", "Example:", "  sito access allow Sales Counterparties Buyers --flags read,write --db …"})
    static final class Allow extends StoredCommand {
        @Parameters(index = "0", paramLabel = "GROUP")
        private String name = "";

        @Parameters(index = "1", paramLabel = "KIND")
        private String kind = "";

        @Parameters(
                index = "2..*",
                arity = "1..*",
                paramLabel = "VALUE",
                description = "A label, UUID, code or description; '' for an empty field.")
        private List<String> values = new ArrayList<>();

        @Option(
                names = "--flags",
                split = ",",
                paramLabel = "FLAG",
                order = 30,
                description = "Of visible, read, write and inherited. Default: read.")
        private List<Groups.Flag> flags = new ArrayList<>();

        @Option(names = "--remove", order = 31, description = "Take the values off the list.")
        private boolean remove;

        @Override
        void run(UserSession session) {
            Groups groups = new Groups(session);
            AccessModules.AccessKind own = groups.kind(kind);
            Set<Value.Ref> listed = groups.get(name).values().keySet();
            // A value that has been deleted since can still be taken off by its UUID.
            groups.allow(
                    name,
                    values.stream()
                            .map(key -> Optional.of(new ValueReader(session.metadata()).reference(own.listed(), key))
                                    .filter(listed::contains)
                                    .orElseGet(() -> References.find(session, own.listed(), key)))
                            .toList(),
                    remove ? Set.of() : flags.isEmpty() ? Set.of(Groups.Flag.READ) : Set.copyOf(flags));
            out().println(say(CliMessage.CHANGED.of(name)));
            if (!remove && !groups.get(name).kinds().contains(own.name())) {
                main().tell(AccessCliMessage.KIND_IGNORED.of(own.name(), name));
            }
        }
    }
}
