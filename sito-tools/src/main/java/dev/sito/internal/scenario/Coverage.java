package dev.sito.internal.scenario;

import dev.sito.internal.data.Keys;
import dev.sito.internal.engine.Inspector;
import dev.sito.internal.engine.UserSession;
import dev.sito.internal.inspect.RoleRestriction;
import dev.sito.internal.model.FieldUse;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Right;
import dev.sito.internal.model.Role;
import dev.sito.internal.restrict.Verdicts;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Place;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Which restrictions the cases have seen allow a record, and which deny one. */
public final class Coverage {
    /** One restriction, the same for every file that has its configuration. */
    public record Entry(String role, ObjectName table, Right right, List<String> fields, String file, int line) {
        static Entry of(Role role, ObjectName table, Right right, Role.Restriction restriction) {
            Place.Step place = restriction.source().place(0).steps().get(0);
            return new Entry(role.name(), table, right, restriction.fields(), place.file(), place.line());
        }
    }

    private final Set<Entry> all = new LinkedHashSet<>();
    private final Set<Entry> allowing = new HashSet<>();
    private final Set<Entry> denying = new HashSet<>();

    public List<Entry> restrictions() {
        return List.copyOf(all);
    }

    public boolean hasAllowed(Entry entry) {
        return allowing.contains(entry);
    }

    public boolean hasDenied(Entry entry) {
        return denying.contains(entry);
    }

    public List<Entry> gaps() {
        return all.stream()
                .filter(entry -> !hasAllowed(entry) || !hasDenied(entry))
                .toList();
    }

    /** Those that are in force, and not empty. */
    void include(Metadata metadata) {
        RoleRestriction.of(metadata, metadata.readableRoles()).stream()
                .filter(found ->
                        found.granted() && !found.restriction().source().text().isBlank())
                .forEach(found -> all.add(Entry.of(found.role(), found.table(), found.right(), found.restriction())));
    }

    void follow(UserSession session) {
        Inspector inspector = new Inspector(session);
        inspector.watch((records, right, used) -> {
            try {
                note(inspector, records, right, used);
            } catch (Failure failure) {
                // A broken restriction allows and denies nothing, and the step itself will meet the error if it needs
                // to.
                if (failure.isOfDatabase()) {
                    throw failure;
                }
            }
        });
    }

    private void note(Inspector inspector, Keys records, Right right, List<FieldUse> used) {
        Map<Role, Verdicts.Part> parts = new LinkedHashMap<>();
        inspector
                .session()
                .roles()
                .forEach(role -> parts.put(role, inspector.part(role, records.table(), right, used)));
        if (parts.values().stream()
                .anyMatch(part -> part.grants() && part.restrictions().isEmpty())) {
            return;
        }
        parts.forEach((role, part) -> part.restrictions().forEach(restriction -> {
            Entry entry = Entry.of(role, records.table().object(), right, restriction);
            if (!hasAllowed(entry) || !hasDenied(entry)) {
                Inspector.Tally tally = inspector.tally(records, role, right, restriction);
                if (tally.forbidden() < tally.records()) {
                    allowing.add(entry);
                }
                if (tally.forbidden() > 0) {
                    denying.add(entry);
                }
            }
        }));
    }
}
