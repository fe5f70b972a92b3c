package dev.sito.internal.access;

import dev.sito.internal.data.Draft;
import dev.sito.internal.data.Entry;
import dev.sito.internal.data.Keys;
import dev.sito.internal.engine.UserSession;
import dev.sito.internal.model.AccessModules;
import dev.sito.internal.model.AccessModules.AccessKind;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.NamedValue;
import dev.sito.internal.model.Right;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Targets;
import dev.sito.internal.model.Value;
import dev.sito.internal.model.Values;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Names;
import dev.sito.internal.text.Source;
import dev.sito.internal.write.Change;
import dev.sito.internal.write.Writer;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The switches and the user groups. */
public final class Groups {
    /** What a group may do with a value, and whether also with what lies under it. */
    public enum Flag {
        VISIBLE,
        READ,
        WRITE,
        INHERITED
    }

    public record Group(String name, List<String> members, List<String> kinds, Map<Value.Ref, Set<Flag>> values) {}

    private final UserSession session;
    private final Metadata metadata;
    private final Writer writer;
    private final Table table;
    private final Table members;
    private final Table kinds;
    private final Table values;

    public Groups(UserSession session) {
        this.session = session;
        this.metadata = session.metadata();
        this.writer = new Writer(session, Map.of());
        if (metadata.modules().kinds().isEmpty()) {
            throw Failure.badInput(AccessMessage.MODULE_OFF.of("accessGroups"));
        }
        this.table = metadata.table(AccessModules.GROUPS);
        this.members = table.requiredSection("Members");
        this.kinds = table.requiredSection("Kinds");
        this.values = table.requiredSection("Values");
    }

    public List<String> kinds() {
        return metadata.modules().kinds().stream().map(AccessKind::name).toList();
    }

    public AccessKind kind(String name) {
        return metadata.modules().kinds().stream()
                .filter(kind -> Names.same(kind.name(), name))
                .findFirst()
                .orElseThrow(() ->
                        Failure.badInput(AccessMessage.UNKNOWN_KIND.of(name)).suggesting(name, kinds()));
    }

    /** With no kind, the main switch. */
    public boolean isOn(@Nullable String kind) {
        Table constant = switchOf(kind);
        return session.records(stored -> stored.read(Keys.of(constant, Map.of()), List.of(Right.READ), false))
                .get(0)
                .is(Standard.VALUE);
    }

    public void turn(@Nullable String kind, boolean on) {
        Table constant = switchOf(kind);
        writer.write(List.of(new Change.Replace(
                constant,
                Map.of(),
                List.of(Entry.complete(constant, Map.of(constant.get(Standard.VALUE), Value.of(on)), Map.of())))));
    }

    /** By name. One that is marked for deletion gives nothing, and is left out. */
    public List<Group> list() {
        return entries(references("NOT DeletionMark", Value.NULL)).stream()
                .map(this::group)
                .sorted(Comparator.comparing(group -> Value.of(group.name()), Values::compare))
                .toList();
    }

    public Group get(String name) {
        return group(existing(name));
    }

    /** It starts with every kind and no value, so that it allows nothing. */
    public void add(String name) {
        Value description = table.get(Standard.DESCRIPTION)
                .domain()
                .checked(Values.checked(Value.of(name)), AccessModules.GROUPS.toString());
        exclusively(() -> {
            if (name.isBlank() || !named(name).isEmpty()) {
                throw Failure.badInput(AccessMessage.GROUP_EXISTS.of(name));
            }
            writer.write(List.of(new Change.Save(
                    Entry.complete(
                            table,
                            Map.of(
                                    table.ref(),
                                    new Value.Ref(table.object(), UUID.randomUUID()),
                                    table.get(Standard.DESCRIPTION),
                                    description),
                            Map.of(kinds, kindRows(kinds()))),
                    true,
                    Change.Mode.WRITE)));
        });
    }

    public void remove(String name) {
        exclusively(() ->
                writer.write(List.of(new Change.Delete(table, existing(name).ref(), null))));
    }

    /** A new member must be a user, so that a slip does not wait for somebody of that name. */
    public void changeMembers(String name, UnaryOperator<List<String>> change) {
        exclusively(() -> {
            Entry stored = existing(name);
            List<String> before = group(stored).members();
            List<String> wanted = change.apply(before);
            List<String> added =
                    wanted.stream().filter(user -> !before.contains(user)).toList();
            session.writingAboutUsers(
                    added,
                    spelled -> replaceRows(
                            stored,
                            members,
                            wanted.stream()
                                    .map(user -> before.contains(user) ? user : spelled.get(added.indexOf(user)))
                                    .distinct()
                                    .map(user -> Map.of(members.requiredField("User"), Value.of(user)))
                                    .toList()));
        });
    }

    public void setKinds(String name, Collection<String> wanted) {
        change(name, kinds, group -> kindRows(wanted));
    }

    /** With no flags, the values leave the list. */
    public void allow(String name, Collection<Value.Ref> allowed, Set<Flag> flags) {
        allowed.stream()
                .filter(value -> !values.requiredField("Value").types().has(value.object()))
                .findFirst()
                .ifPresent(value -> {
                    throw Failure.badInput(AccessMessage.NOT_A_VALUE.of(
                            value.object(),
                            metadata.modules().kinds().stream()
                                    .map(AccessKind::listed)
                                    .toList()));
                });
        change(name, values, group -> {
            Map<Value.Ref, Set<Flag>> all = new LinkedHashMap<>(group.values());
            allowed.forEach(value -> all.compute(value, (unused, before) -> flags.isEmpty() ? null : flags));
            return all.entrySet().stream()
                    .map(value -> {
                        Map<Field, Value> row = new HashMap<>(Map.of(values.requiredField("Value"), value.getKey()));
                        value.getValue().forEach(flag -> row.put(values.requiredField(flag.name()), Value.TRUE));
                        return row;
                    })
                    .toList();
        });
    }

    private Table switchOf(@Nullable String kind) {
        return metadata.table(
                kind == null ? AccessModules.MAIN_SWITCH : kind(kind).constant());
    }

    private List<Map<Field, Value>> kindRows(Collection<String> names) {
        return names.stream()
                .map(this::kind)
                .distinct()
                .map(kind -> Map.<Field, Value>of(
                        kinds.requiredField("Kind"), metadata.namedValue(AccessModules.KINDS, kind.name())))
                .toList();
    }

    private void change(String name, Table section, Function<Group, List<Map<Field, Value>>> rows) {
        exclusively(() -> {
            Entry stored = existing(name);
            replaceRows(stored, section, rows.apply(group(stored)));
        });
    }

    private void replaceRows(Entry stored, Table section, List<Map<Field, Value>> rows) {
        Entry changed = new Draft(table, Map.of(), Map.of(section, rows)).over(stored);
        writer.write(List.of(new Change.Save(changed, false, Change.Mode.WRITE)));
    }

    private void exclusively(Runnable work) {
        session.require(Targets.of(table), Right.READ);
        session.writing(writing -> {
            writing.lock(List.of(table), List.of());
            work.run();
            return writing;
        });
    }

    private Entry existing(String name) {
        List<Entry> found = entries(named(name));
        if (found.size() != 1) {
            throw Failure.badInput(AccessMessage.NOT_ONE_GROUP.of(name, found.size()))
                    .suggesting(name, list().stream().map(Group::name).toList());
        }
        return found.get(0);
    }

    private List<Value> named(String name) {
        return references("NOT DeletionMark AND Description = &Name", Values.checked(Value.of(name)));
    }

    private List<Value> references(String condition, Value name) {
        return session
                .list(
                        Source.of("query", 1, "SELECT ALLOWED Ref FROM " + table + " WHERE " + condition),
                        Map.of("Name", name))
                .rows()
                .stream()
                .map(row -> row.get(0))
                .toList();
    }

    private List<Entry> entries(List<Value> references) {
        return session.records(
                stored -> stored.read(Keys.of(table, table.ref(), references), List.of(Right.READ), true));
    }

    private Group group(Entry entry) {
        Map<Value.Ref, Set<Flag>> listed = new LinkedHashMap<>();
        // Of two rows for one value, the flags add up. Where that would make more of them inherited, the first row
        // stands for both.
        for (Entry row : entry.rows(values)) {
            Set<Flag> flags = Arrays.stream(Flag.values())
                    .filter(flag -> row.get(values.requiredField(flag.name())).equals(Value.TRUE))
                    .collect(Collectors.toCollection(() -> EnumSet.noneOf(Flag.class)));
            if (row.get(values.requiredField("Value")) instanceof Value.Ref value) {
                listed.merge(value, flags, (first, more) -> {
                    if (first.contains(Flag.INHERITED) == more.contains(Flag.INHERITED)) {
                        first.addAll(more);
                    }
                    return first;
                });
            }
        }
        return new Group(
                Values.text(entry.get(table.get(Standard.DESCRIPTION))),
                entry.rows(members).stream()
                        .map(row -> Values.text(row.get(members.requiredField("User"))))
                        .toList(),
                metadata.namedValues(AccessModules.KINDS).stream()
                        .filter(kind -> entry.rows(kinds).stream()
                                .anyMatch(row ->
                                        row.get(kinds.requiredField("Kind")).equals(kind.reference())))
                        .map(NamedValue::name)
                        .toList(),
                listed);
    }
}
