package dev.sito.internal.diff;

import dev.sito.internal.branches.Imprints;
import dev.sito.internal.branches.Unknowns;
import dev.sito.internal.inspect.RoleRestriction;
import dev.sito.internal.model.FieldUse;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Right;
import dev.sito.internal.model.Role;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Table;
import dev.sito.internal.restrict.Outline;
import dev.sito.internal.restrict.Verdicts;
import dev.sito.internal.text.Failure;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Compares the restrictions of a right that a role gives in both versions, for each set of fields that they tell apart. */
final class RestrictionDiff {
    private static final int MOST_CASES = 256;

    /** {@code fields} is empty for all. */
    record Part(List<String> fields, Comparer.Outcome outcome) {}

    private record Pair(Set<Role.Restriction> before, Set<Role.Restriction> after) {}

    private record Key(ObjectName table, Right right, Set<Imprints.Imprint> before, Set<Imprints.Imprint> after) {}

    private final Unknowns older;
    private final Unknowns newer;
    private final Imprints imprints;
    private final Surroundings surroundings;
    private final Map<Key, Optional<Comparer.Outcome>> known = new HashMap<>();

    RestrictionDiff(Metadata older, Metadata newer, Imprints imprints) {
        this.imprints = imprints;
        this.surroundings = new Surroundings(older, newer, imprints);
        this.older = Unknowns.any(older, name -> false);
        this.newer = Unknowns.any(newer, surroundings::hasChanged);
    }

    /** Leaves out the fields for which nothing has changed. */
    List<Part> of(Role before, Role after, String key, Right right) {
        ObjectName was = older.metadata().objects().get(key);
        ObjectName now = newer.metadata().objects().get(key);
        if (before.grant(was, right).restrictions().isEmpty()
                && after.grant(now, right).restrictions().isEmpty()) {
            return List.of();
        }
        Map<Pair, Set<String>> pairs;
        try {
            pairs = pairs(
                    before, older.metadata().table(was), after, newer.metadata().table(now), right);
        } catch (Failure failure) {
            boolean untouched = written(before, was, right).equals(written(after, now, right))
                    && isBroken(before, older, was, right)
                    && isBroken(after, newer, now, right);
            return untouched
                    ? List.of()
                    : List.of(new Part(
                            List.of(),
                            new Comparer.Outcome(Verdict.UNDECIDED, DiffMessage.UNREADABLE.of(failure.problem()))));
        }
        List<Part> parts = new ArrayList<>();
        pairs.forEach((pair, fields) -> compare(
                        inForce(before, was, right, pair.before), inForce(after, now, right, pair.after), now, right)
                .ifPresent(
                        outcome -> parts.add(new Part(pairs.size() == 1 ? List.of() : List.copyOf(fields), outcome))));
        return parts;
    }

    private Optional<Comparer.Outcome> compare(
            List<RoleRestriction> before, List<RoleRestriction> after, ObjectName table, Right right) {
        Key key = new Key(
                table,
                right,
                before.stream().map(imprints::of).collect(Collectors.toSet()),
                after.stream().map(imprints::of).collect(Collectors.toSet()));
        return known.computeIfAbsent(key, unused -> {
            Optional<String> around = Stream.concat(key.before.stream(), key.after.stream())
                    .flatMap(text -> surroundings.bearingOn(text, table).stream())
                    .findFirst();
            boolean sameLanguage =
                    older.metadata().language() == newer.metadata().language();
            boolean sameText = key.before.equals(key.after) && sameLanguage;
            if (sameText && around.isEmpty()) {
                return Optional.empty();
            }
            Comparer.Outcome outcome =
                    new Comparer(older, newer, MOST_CASES, sameLanguage && around.isEmpty()).compare(before, after);
            if (outcome.verdict() == Verdict.SAME) {
                return key.before.equals(key.after) ? Optional.empty() : Optional.of(outcome);
            }
            return Optional.of(
                    sameText
                            ? new Comparer.Outcome(
                                    outcome.verdict(), DiffMessage.MEANING_CHANGED.of(around.orElseThrow()))
                            : outcome);
        });
    }

    /** A field that is new may be an old one renamed, so it is set against each that has gone, as well as against the unlisted. */
    private static Map<Pair, Set<String>> pairs(Role before, Table was, Role after, Table now, Right right) {
        Map<String, Set<Role.Restriction>> old = byField(before, was, right);
        Map<String, Set<Role.Restriction>> fresh = byField(after, now, right);
        Map<Pair, Set<String>> pairs = new LinkedHashMap<>();
        Set<Role.Restriction> unlisted = Outline.applying(before, was, right, List.of());
        fresh.forEach((field, applying) -> (old.containsKey(field)
                        ? Stream.of(old.get(field))
                        : Stream.concat(
                                Stream.of(unlisted),
                                old.entrySet().stream()
                                        .filter(gone -> !fresh.containsKey(gone.getKey()))
                                        .map(Map.Entry::getValue)))
                .forEach(earlier -> pairs.computeIfAbsent(new Pair(earlier, applying), unused -> new LinkedHashSet<>())
                        .add(field)));
        if (now.field(Standard.REF).isEmpty()) {
            // A query that uses no field of a register meets the restriction for the other fields.
            pairs.computeIfAbsent(
                    new Pair(unlisted, Outline.applying(after, now, right, List.of())),
                    unused -> new LinkedHashSet<>(List.of("*")));
        }
        return pairs;
    }

    private static Map<String, Set<Role.Restriction>> byField(Role role, Table table, Right right) {
        Map<String, Set<Role.Restriction>> byField = new LinkedHashMap<>();
        Verdicts.allFields(table)
                .forEach(use -> byField.put(nameOf(use), Outline.applying(role, table, right, List.of(use))));
        return byField;
    }

    static String nameOf(FieldUse use) {
        return (use.table().isSection() ? use.table().sectionName() + "." : "")
                + use.field().name();
    }

    private List<RoleRestriction> inForce(Role role, ObjectName table, Right right, Set<Role.Restriction> applying) {
        return applying.stream()
                .filter(restriction -> !imprints.isBlank(restriction))
                .map(restriction -> new RoleRestriction(role, table, right, restriction, true))
                .toList();
    }

    private List<List<Object>> written(Role role, ObjectName table, Right right) {
        return role.grant(table, right).restrictions().stream()
                .map(own ->
                        List.<Object>of(own.fields(), imprints.of(new RoleRestriction(role, table, right, own, true))))
                .toList();
    }

    private static boolean isBroken(Role role, Unknowns version, ObjectName object, Right right) {
        try {
            Table table = version.metadata().table(object);
            role.grant(object, right).restrictions().forEach(restriction -> Outline.checkList(table, restriction));
            return false;
        } catch (Failure failure) {
            return true;
        }
    }
}
