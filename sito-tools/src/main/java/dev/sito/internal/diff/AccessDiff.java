package dev.sito.internal.diff;

import dev.sito.internal.branches.Imprints;
import dev.sito.internal.inspect.RoleRights;
import dev.sito.internal.model.Declaration;
import dev.sito.internal.model.Identity;
import dev.sito.internal.model.Kind;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Right;
import dev.sito.internal.model.Role;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Target;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Names;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Compares two versions role by role. Rights add up across roles, so a user can gain something only if one of the roles does.
 * That is why a right counts even while its own role lacks one that it needs.
 */
public final class AccessDiff {
    private enum Standing {
        ABSENT,
        DORMANT,
        ALIVE
    }

    private final Metadata older;
    private final Metadata newer;
    private final RoleRights olderRights;
    private final RoleRights newerRights;
    private final RestrictionDiff restrictions;
    private final List<Change> changes = new ArrayList<>();

    private AccessDiff(Metadata older, Metadata newer) {
        this.older = older;
        this.newer = newer;
        Imprints imprints = new Imprints(newer.language());
        olderRights = new RoleRights(older, imprints);
        newerRights = new RoleRights(newer, imprints);
        restrictions = new RestrictionDiff(older, newer, imprints);
    }

    /** Those that may widen access come first. */
    public static List<Change> of(Metadata older, Metadata newer) {
        AccessDiff diff = new AccessDiff(older, newer);
        // These read the files in parallel.
        Stream.of(older, newer).forEach(Metadata::readableRoles);
        Stream.concat(
                        newer.roleNames().stream(),
                        older.roleNames().stream()
                                .filter(name -> newer.findRoleName(name).isEmpty()))
                .forEach(diff::role);
        diff.objects();
        return diff.changes.stream()
                .sorted(Comparator.comparing(Change::verdict))
                .toList();
    }

    private void role(String name) {
        Role before;
        Role after;
        boolean inBoth =
                older.findRoleName(name).isPresent() && newer.findRoleName(name).isPresent();
        try {
            before = roleIn(older, name);
            after = roleIn(newer, name);
            if (inBoth) {
                takenOverBy(name)
                        .ifPresent(other -> changes.add(new Change(
                                name, "", "", List.of(), Verdict.UNDECIDED, DiffMessage.TAKES_OVER.of(other))));
            }
        } catch (Failure failure) {
            changes.add(new Change(
                    name, "", "", List.of(), Verdict.UNDECIDED, DiffMessage.UNREADABLE.of(failure.problem())));
            return;
        }
        flag(name, "", "setForNewObjects", before.setForNewObjects(), after.setForNewObjects());
        if (inBoth) {
            flag(
                    name,
                    "",
                    "setForAttributesByDefault",
                    before.fields().byDefault(),
                    after.fields().byDefault());
            flag(
                    name,
                    "",
                    "independentRightsOfChildObjects",
                    before.fields().independent(),
                    after.fields().independent());
        }
        for (String key : Surroundings.union(olderRights.keys(before), newerRights.keys(after))) {
            Optional<Target> was = olderRights.target(key);
            Optional<Target> now = newerRights.target(key);
            Stream.concat(was.stream(), now.stream())
                    .flatMap(target -> target.rights().stream())
                    .distinct()
                    .sorted()
                    .forEach(right -> right(before, was, after, now, right));
        }
    }

    private void right(Role before, Optional<Target> was, Role after, Optional<Target> now, Right right) {
        Target target = now.or(() -> was).orElseThrow();
        Standing old = was.map(own -> standing(before, own, right)).orElse(Standing.ABSENT);
        Standing fresh = now.map(own -> standing(after, own, right)).orElse(Standing.ABSENT);
        List<RestrictionDiff.Part> parts = old != Standing.ABSENT
                        && fresh != Standing.ABSENT
                        && right.takesRestriction()
                        && newerRights.table(target.key()).isPresent()
                ? restrictions.of(before, after, target.key(), right)
                : List.of();
        Verdict own = old == fresh ? Verdict.SAME : fresh.compareTo(old) > 0 ? Verdict.WIDER : Verdict.NARROWER;
        parts.forEach(part -> changes.add(new Change(
                after.name(),
                target.name(),
                right.toString(),
                part.fields(),
                part.outcome().verdict(),
                part.outcome().reason())));
        if (own != Verdict.SAME) {
            DiffMessage reason = fresh == Standing.ABSENT
                    ? now.isEmpty() ? DiffMessage.OBJECT_GONE : DiffMessage.REVOKED
                    : old != Standing.ABSENT
                            ? own == Verdict.WIDER ? DiffMessage.CAME_ALIVE : DiffMessage.FELL_DORMANT
                            : was.isEmpty()
                                    ? DiffMessage.OBJECT_NEW
                                    : fresh == Standing.DORMANT
                                            ? DiffMessage.GRANTED_DORMANT
                                            : after.grant(target, right)
                                                            .restrictions()
                                                            .isEmpty()
                                                    ? DiffMessage.GRANTED
                                                    : DiffMessage.GRANTED_RESTRICTED;
            changes.add(new Change(after.name(), target.name(), right.toString(), List.of(), own, reason.of()));
        }
    }

    /** What a field gets from its object is told once, of the object. */
    private static Standing standing(Role role, Target target, Right right) {
        if (!target.rights().contains(right) || !role.grant(target, right).value()) {
            return Standing.ABSENT;
        }
        return target.isField() || RoleRights.alone(role).has(target, right) ? Standing.ALIVE : Standing.DORMANT;
    }

    /** What an object itself says of access, for every role. */
    private void objects() {
        Map<String, Declaration> before = older.readableTables().stream()
                .collect(Collectors.toMap(table -> Role.keyOf(table.object()), Table::declaration));
        for (Table table : newer.readableTables()) {
            Declaration was = before.get(Role.keyOf(table.object()));
            if (was != null) {
                Declaration now = table.declaration();
                flag(
                        "",
                        table.toString(),
                        "PostInPrivilegedMode",
                        was.has(Declaration.Trait.PRIVILEGED_POSTING),
                        now.has(Declaration.Trait.PRIVILEGED_POSTING));
                flag(
                        "",
                        table.toString(),
                        "UnpostInPrivilegedMode",
                        was.has(Declaration.Trait.PRIVILEGED_UNPOSTING),
                        now.has(Declaration.Trait.PRIVILEGED_UNPOSTING));
                List<String> added = shownBy(now)
                        .filter(shown -> shownBy(was).noneMatch(shown::equalsIgnoreCase))
                        .sorted()
                        .toList();
                if (!added.isEmpty()) {
                    changes.add(new Change(
                            "",
                            table.toString(),
                            Right.READ.toString(),
                            List.of(),
                            Verdict.WIDER,
                            DiffMessage.JOURNAL_GROWS.of(added)));
                }
            }
        }
    }

    private static Stream<String> shownBy(Declaration journal) {
        return journal.name().kind() != Kind.DOCUMENT_JOURNAL
                ? Stream.empty()
                : Stream.concat(
                        journal.linked(Kind.DOCUMENT).stream().map(ObjectName::toString),
                        journal.columns().stream()
                                .flatMap(column -> column.attributes().entrySet().stream())
                                .map(source -> source.getKey() + "." + source.getValue()));
    }

    /** Users follow a role's UUID or its former name, and so may come to a role whose own rights are as they were. */
    private Optional<String> takenOverBy(String name) {
        Identity now = newer.roleIdentity(name);
        Identity was = older.roleIdentity(name);
        return now.equals(was)
                ? Optional.empty()
                : older.roleNames().stream()
                        .filter(other -> !Names.same(other, name))
                        .filter(other -> now.wasCalled(other)
                                || (!now.id().isEmpty()
                                        && now.id()
                                                .equals(older.roleIdentity(other)
                                                        .id())))
                        .findFirst();
    }

    private void flag(String role, String object, String name, boolean before, boolean after) {
        if (before != after) {
            changes.add(new Change(
                    role,
                    object,
                    name,
                    List.of(),
                    after ? Verdict.WIDER : Verdict.NARROWER,
                    (after ? DiffMessage.TURNED_ON : DiffMessage.TURNED_OFF).of()));
        }
    }

    private static Role roleIn(Metadata metadata, String name) {
        return metadata.findRoleName(name)
                .map(metadata::role)
                .orElseGet(() -> new Role(name, false, new Role.FieldRights(false, false), Map.of(), Map.of()));
    }
}
