package dev.sito.internal.inspect;

import dev.sito.internal.branches.Imprints;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.OtherKind;
import dev.sito.internal.model.Right;
import dev.sito.internal.model.Role;
import dev.sito.internal.model.Target;
import dev.sito.internal.model.Targets;
import dev.sito.internal.restrict.Rights;
import dev.sito.internal.text.Failure;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;

/** What the roles of a configuration speak of. Whether a right holds is for {@link Rights} to say. */
public final class RoleRights {
    private final Metadata metadata;
    private final Imprints imprints;

    /** By {@link Target#key}, in the configuration's order. */
    private final Map<String, Target> objects = new LinkedHashMap<>();

    public RoleRights(Metadata metadata, Imprints imprints) {
        this.metadata = metadata;
        this.imprints = imprints;
        Stream.of(
                        Stream.of(Targets.CONFIGURATION),
                        metadata.objects().all().stream().map(Targets::of),
                        Stream.of(OtherKind.values())
                                .flatMap(kind -> metadata.names(kind).stream().map(kind::target)))
                .flatMap(Function.identity())
                .forEach(target -> objects.put(target.key(), target));
    }

    /** A role of administrators, or one that gives all the data and whatever is added to it. */
    public static boolean isFullAccess(Role role) {
        return Rights.administers(List.of(role))
                || (role.setForNewObjects() && alone(role).has(Targets.CONFIGURATION, Right.DATA_ADMINISTRATION));
    }

    public static Rights alone(Role role) {
        return new Rights(List.of(role), false);
    }

    /** The keys of all that a role may give a right on, but for the fields and commands that it does not name. */
    public Set<String> keys(Role role) {
        Set<String> keys = new TreeSet<>(role.grants().keySet());
        if (role.setForNewObjects() || !role.exceptions().isEmpty()) {
            keys.addAll(objects.keySet());
        }
        return keys;
    }

    /** Empty where the configuration has no such object. A part of one that Sito does not know may have any right. */
    public Optional<Target> target(String key) {
        if (objects.containsKey(key) || !objects.containsKey(Role.objectOf(key))) {
            return Optional.ofNullable(objects.get(key));
        }
        try {
            return Optional.of(Targets.named(metadata, key));
        } catch (Failure unknown) {
            return Optional.of(new Target(key, EnumSet.allOf(Right.class), null, false));
        }
    }

    public List<Target> targets(Role role) {
        return keys(role).stream().flatMap(key -> target(key).stream()).toList();
    }

    /** Those of a right that the role gives, without the blank ones. */
    public List<RoleRestriction> restrictions(Role role, ObjectName table, Right right) {
        Role.Grant grant = role.grant(table, right);
        return grant.restrictions().stream()
                .filter(restriction -> grant.value() && !imprints.isBlank(restriction))
                .map(restriction -> new RoleRestriction(role, table, right, restriction, true))
                .toList();
    }

    public boolean isRestricted(Role role, ObjectName table, Right right) {
        return !restrictions(role, table, right).isEmpty();
    }

    /** Whether the role gives the right on every record, and so cancels what other roles restrict. */
    public boolean isOpen(Role role, ObjectName table, Right right) {
        return Targets.of(table).rights().contains(right)
                && role.grant(table, right).value()
                && !isRestricted(role, table, right);
    }

    public Optional<ObjectName> table(String key) {
        return metadata.objects().find(key);
    }
}
