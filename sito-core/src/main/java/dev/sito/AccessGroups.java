package dev.sito;

import static java.util.Objects.requireNonNull;

import dev.sito.internal.access.Groups;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * The switches and user groups of the ready-made module. Each method needs the right to the records that it reads or writes, which roles with
 * Administration have. Each throws {@link InvalidInputException} for a group, a kind or a user that does not exist.
 */
public final class AccessGroups {
    /** What a group may do with a value. */
    public enum Flag {
        /** Its code and description can be read, but it cannot be loaded. */
        VISIBLE,
        /** It can be read, and so can what refers to it. */
        READ,
        /** It can be written, and so can what refers to it. Changing a record needs {@link #READ} too. */
        WRITE,
        /** The other flags also hold of what lies under it. */
        INHERITED
    }

    private final Session session;

    AccessGroups(Session session) {
        this.session = session;
    }

    /** Returns the kinds of access that the configuration declares. */
    public List<String> kinds() {
        return call(Groups::kinds);
    }

    /** Returns whether access is restricted at the record level at all. */
    public boolean isRestricting() {
        return call(groups -> groups.isOn(null));
    }

    /** Sets the main switch. This session follows it at once, and every other fails with {@link ConflictException} until it is opened anew. */
    public void setRestricting(boolean on) {
        run(groups -> groups.turn(null, on));
    }

    /** Returns whether a kind's own switch is on. */
    public boolean isRestricting(String kind) {
        return call(groups -> groups.isOn(requireNonNull(kind)));
    }

    /** Sets a kind's own switch, with the same effect on sessions as the main one. */
    public void setRestricting(String kind, boolean on) {
        run(groups -> groups.turn(requireNonNull(kind), on));
    }

    /** Returns the user groups as they are now, by name. */
    public List<UserGroup> list() {
        return call(Groups::list).stream().map(UserGroup::new).toList();
    }

    /** Adds a group that every kind restricts. It has no members and no values, so it allows nothing. */
    public void add(String group) {
        run(groups -> groups.add(group));
    }

    /** Removes a group. */
    public void remove(String group) {
        run(groups -> groups.remove(group));
    }

    /** Replaces a group's members. Like every change of a group, it holds for each session's next operation. */
    public void setMembers(String group, Collection<String> users) {
        run(groups -> groups.changeMembers(group, before -> List.copyOf(users)));
    }

    /** Says which kinds restrict a group. Of any other, it allows every value. */
    public void setKinds(String group, Collection<String> kinds) {
        run(groups -> groups.setKinds(group, kinds));
    }

    /** Lists values in a group with these flags, in place of any that they had. With no flags they leave the list. */
    public void allow(String group, Collection<Reference> values, Flag... flags) {
        run(groups -> groups.allow(
                group,
                values.stream()
                        .map(value -> JavaValues.object(session.state().metadata(), value))
                        .toList(),
                Arrays.stream(flags)
                        .map(flag -> Groups.Flag.valueOf(flag.name()))
                        .collect(Collectors.toSet())));
    }

    private <T> T call(Function<Groups, T> work) {
        return Errors.translating(() -> work.apply(new Groups(session.state())));
    }

    private void run(Consumer<Groups> work) {
        Errors.running(() -> work.accept(new Groups(session.state())));
    }
}
