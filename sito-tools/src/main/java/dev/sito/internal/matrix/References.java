package dev.sito.internal.matrix;

import dev.sito.internal.branches.Survey;
import dev.sito.internal.branches.Surveys;
import dev.sito.internal.branches.Variant;
import dev.sito.internal.inspect.RoleRights;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Right;
import dev.sito.internal.model.Role;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Targets;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Message;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What refers to a table, and whether roles hide it together with the records that it refers to. */
public final class References {
    /** How a role restricts the reading of a table with a reference. */
    public enum Guard {
        /** Not at all. */
        OPEN,
        /** By other fields. */
        OTHER,
        /** By that reference, in some branch. */
        FOLLOWS
    }

    /** The roles that read a reference's table, by their guard. */
    public record Row(Reference reference, Map<Guard, List<Role>> roles) {
        /** Whether some role reads the reference whatever it leads to. */
        public boolean lacks() {
            return roles.containsKey(Guard.OPEN) || roles.containsKey(Guard.OTHER);
        }

        public List<Role> with(Guard guard) {
            return roles.getOrDefault(guard, List.of());
        }
    }

    /** {@code restricting} are the roles that restrict Read on the table itself. */
    public record Report(List<Role> restricting, List<Row> rows) {}

    private References() {}

    public static Report of(Metadata metadata, ObjectName table, List<Role> roles) {
        if (!table.kind().hasReferences()) {
            throw Failure.badInput(Message.HAS_NO_REFERENCES.of(table));
        }
        Surveys surveys = new Surveys(metadata, Map.of());
        RoleRights rights = new RoleRights(metadata, surveys.imprints());
        // A table that cannot be read may be the one that leaks, so it fails the listing.
        metadata.tables(metadata.objects().all());
        List<Reference> references = to(metadata, table, metadata.objects().all());
        surveys.prepare(references.stream()
                .flatMap(reference -> roles.stream()
                        .flatMap(role ->
                                rights.restrictions(role, reference.table().object(), Right.READ).stream()))
                .toList());
        return new Report(
                roles.stream()
                        .filter(role -> rights.isRestricted(role, table, Right.READ))
                        .toList(),
                references.stream()
                        .map(reference -> {
                            Map<Guard, List<Role>> byGuard = new EnumMap<>(Guard.class);
                            roles.forEach(role -> guard(reference, role, rights, surveys)
                                    .ifPresent(guard -> byGuard.computeIfAbsent(guard, unused -> new ArrayList<>())
                                            .add(role)));
                            return new Row(reference, byGuard);
                        })
                        .toList());
    }

    /** In those of some objects that can be read. A record's own Ref is none. */
    public static List<Reference> to(Metadata metadata, ObjectName target, List<ObjectName> among) {
        List<Reference> found = new ArrayList<>();
        for (ObjectName object : among) {
            for (Table table : tablesOf(metadata, object)) {
                table.fields().stream()
                        .filter(field ->
                                field.types().has(target) && !(field.is(Standard.REF) && object.equals(target)))
                        .forEach(field -> found.add(new Reference(table, field)));
            }
        }
        return found;
    }

    /** Empty where the role does not give Read. */
    public static Optional<Guard> guard(Reference reference, Role role, RoleRights rights, Surveys surveys) {
        ObjectName object = reference.table().object();
        if (!RoleRights.alone(role).has(Targets.of(object), Right.READ)) {
            return Optional.empty();
        }
        List<Survey> own = rights.restrictions(role, object, Right.READ).stream()
                .map(surveys::of)
                .toList();
        if (own.stream().allMatch(survey -> survey.always(Variant.Allows.ALL))) {
            return Optional.of(Guard.OPEN);
        }
        boolean follows = own.stream()
                .anyMatch(survey -> survey.always(Variant.Allows.NONE)
                        || survey.variants().stream()
                                .anyMatch(variant -> variant.fields().contains(reference.field())));
        return Optional.of(follows ? Guard.FOLLOWS : Guard.OTHER);
    }

    private static List<Table> tablesOf(Metadata metadata, ObjectName object) {
        try {
            return metadata.table(object).withSections();
        } catch (Failure unreadable) {
            return List.of();
        }
    }
}
