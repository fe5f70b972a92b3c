package dev.sito.internal.diff;

import static java.util.stream.Collectors.joining;

import dev.sito.internal.data.Keys;
import dev.sito.internal.engine.Engine;
import dev.sito.internal.engine.Inspector;
import dev.sito.internal.engine.Login;
import dev.sito.internal.engine.Presentations;
import dev.sito.internal.engine.UserSession;
import dev.sito.internal.inspect.StoredUsers;
import dev.sito.internal.model.FieldUse;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Right;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Targets;
import dev.sito.internal.model.Value;
import dev.sito.internal.model.Values;
import dev.sito.internal.plan.Input;
import dev.sito.internal.restrict.Rights;
import dev.sito.internal.restrict.Verdicts;
import dev.sito.internal.store.Account;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs both versions on the same data, to list the records that each user gains and loses. */
public final class RecordDiff {
    public enum Effect {
        GAINED,
        LOST,
        /** One of the versions fails for this user. */
        FAILED;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** {@code fields} is empty for all. {@code shown} is the record's presentation, or what has failed. */
    public record Shift(
            String user,
            ObjectName table,
            Right right,
            List<String> fields,
            Effect effect,
            List<String> key,
            Text shown) {}

    /** An engine with the data loaded, and the session parameters that win over its own. */
    public record Version(Engine engine, Map<String, Value> parameters) {
        UserSession session(@Nullable String user) {
            return engine.session(new Login(user, null, parameters, false, false, true)); }

/** A call and not a privileged session, each of which would be a line in a stored database's audit log. */
Presentations names(Set<List<Value>> keys) {
UserSession session = session(null);
return session.calls().within(CallStack.Sort.PRIVILEGED, () -> Presentations.of(session, keys.stream().flatMap(List::stream)));
}
    }

    private record Difference(Set<List<Value>> gained, Set<List<Value>> lost) {}

    private final Version older;
    private final Version newer;
    private final List<Shift> shifts = new ArrayList<>();

    private RecordDiff(Version older, Version newer) {
        this.older = older;
        this.newer = newer;
    }

    /** Looks at the tables that the {@code changes} name. */
    public static List<Shift> of(Version older, Version newer, List<Change> changes) {
        return of(
                older,
                newer,
                changes.stream().map(Change::object).toList(),
                StoredUsers.of(newer.engine).stream().map(Account::name).toList());
    }

    /** For some users, and the tables among some objects. */
    public static List<Shift> of(Version older, Version newer, List<String> objects, List<String> users) {
        RecordDiff diff = new RecordDiff(older, newer);
        List<String> tables = objects.stream()
                .distinct()
                .sorted()
                .filter(name -> Stream.of(older, newer).anyMatch(version -> diff.hasRecords(version, name)))
                .toList();
        for (String user : users) {
            Inspector before = new Inspector(older.session(user));
            Inspector after = new Inspector(newer.session(user));
            for (String table : tables) {
                Stream.of(Right.READ, Right.INSERT, Right.UPDATE, Right.DELETE)
                        .forEach(right -> diff.compare(user, before, after, table, right));
            }
        }
        return diff.shifts;
    }

    private boolean hasRecords(Version version, String name) {
        return tableOf(version.engine.metadata(), name)
                .filter(table -> new Inspector(version.session(null)).count(Keys.of(table, Map.of())) > 0)
                .isPresent();
    }

    private void compare(String user, Inspector before, Inspector after, String name, Right right) {
        Table table = tableOf(newer.engine.metadata(), name)
                .or(() -> tableOf(older.engine.metadata(), name))
                .orElseThrow();
        boolean listed = right == Right.READ && (hasLists(before.session(), name) || hasLists(after.session(), name));
        List<String> fields = listed
                ? Verdicts.allFields(table).stream()
                        .map(RestrictionDiff::nameOf)
                        .toList()
                : List.of("");
        Map<Difference, List<String>> differences = new LinkedHashMap<>();
        try {
            for (String field : fields) {
                Set<List<Value>> was = new LinkedHashSet<>(allowed(before, name, right, field));
                Set<List<Value>> now = new LinkedHashSet<>(allowed(after, name, right, field));
                differences
                        .computeIfAbsent(
                                new Difference(without(now, was), without(was, now)), unused -> new ArrayList<>())
                        .add(field);
            }
        } catch (Failure failure) {
            if (failure.isOfDatabase()) {
                throw failure;
            }
            shifts.add(new Shift(
                    user,
                    table.object(),
                    right,
                    List.of(),
                    Effect.FAILED,
                    List.of(),
                    DiffMessage.AS_IS.of(failure.problem())));
            return;
        }
        differences.forEach((difference, own) -> {
            for (Effect effect : List.of(Effect.GAINED, Effect.LOST)) {
                Set<List<Value>> keys = effect == Effect.GAINED ? difference.gained : difference.lost;
                if (!keys.isEmpty()) {
                    Presentations names = (effect == Effect.GAINED ? newer : older).names(keys);
                    keys.forEach(key -> shifts.add(new Shift(
                            user,
                            table.object(),
                            right,
                            differences.size() == 1 ? List.of() : own,
                            effect,
                            key.stream().map(Values::text).toList(),
                            DiffMessage.AS_IS.of(
                                    key.isEmpty()
                                            ? table.object().name()
                                            : key.stream().map(names::text).collect(joining(" / "))))));
                }
            }
        });
    }

    private static boolean hasLists(UserSession session, String name) {
        return session.metadata().objects().find(name).stream()
                .flatMap(object -> session.roles().stream()
                        .flatMap(role -> role.grant(object, Right.READ).restrictions().stream()))
                .anyMatch(restriction -> !restriction.fields().isEmpty());
    }

    /** Insert is tried on the stored records, as if each were new. */
    private static List<List<Value>> allowed(Inspector user, String name, Right right, String field) {
        Table table = tableOf(user.session().metadata(), name).orElse(null);
        if (table == null || !user.session().can(Targets.of(table), right)) {
            return List.of();
        }
        if (right == Right.READ) {
            List<FieldUse> used = field.isEmpty()
                    ? Verdicts.fieldsOf(Input.Scan.of(table))
                    : Verdicts.allFields(table).stream()
                            .filter(use -> RestrictionDiff.nameOf(use).equals(field))
                            .toList();
            return used.isEmpty() && !field.isEmpty() ? List.of() : user.readable(table, used);
        }
        List<List<Value>> keys = user.allKeys(table);
        for (Right needed : Rights.restricting(Targets.of(table), right)) {
            keys = passing(user, table, keys, needed);
        }
        return keys;
    }

    /** The check of a write only counts the records that fail it, so a mixed set is tried again in halves. */
    private static List<List<Value>> passing(Inspector user, Table table, List<List<Value>> keys, Right right) {
        long forbidden = keys.isEmpty()
                ? 0
                : user.tally(new Keys(table, table.key(), keys), right, Verdicts.allFields(table))
                        .forbidden();
        if (forbidden == 0 || forbidden >= keys.size()) {
            return forbidden == 0 ? keys : List.of();
        }
        return Stream.of(keys.subList(0, keys.size() / 2), keys.subList(keys.size() / 2, keys.size()))
                .flatMap(half -> passing(user, table, half, right).stream())
                .toList();
    }

    private static Optional<Table> tableOf(Metadata metadata, String name) {
        return metadata.objects().find(name).map(metadata::table);
    }

    private static Set<List<Value>> without(Set<List<Value>> all, Set<List<Value>> some) {
        return all.stream().filter(key -> !some.contains(key)).collect(Collectors.toCollection(LinkedHashSet::new));
    }
}
