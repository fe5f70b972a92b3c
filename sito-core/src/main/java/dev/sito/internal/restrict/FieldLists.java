package dev.sito.internal.restrict;

import dev.sito.internal.model.FieldUse;
import dev.sito.internal.model.Role;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Table;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Message;
import dev.sito.internal.text.Names;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Chooses, among the restrictions of one right in one role, those that bear on the fields a query uses. */
final class FieldLists {
    /** The platform's fields that Sito's tables lack. No query can use them, so listing them does no harm. */
    private static final Set<String> ABSENT = Set.of("dataversion", "presentation", "pointintime");

    /** A field, or with none a whole tabular section. */
    private record Listed(Table table, @Nullable String field) {
        boolean covers(FieldUse use) {
            return table == use.table()
                    && (field == null || field.equals(use.field().listedAs()));
        }
    }

    private final Map<Role.Restriction, List<Listed>> listing = new LinkedHashMap<>();
    private final List<Role.Restriction> others = new ArrayList<>();

    FieldLists(Table table, List<Role.Restriction> restrictions) {
        for (Role.Restriction restriction : restrictions) {
            if (restriction.fields().isEmpty()) {
                others.add(restriction);
            } else {
                listing.put(
                        restriction,
                        restriction.fields().stream()
                                .filter(name -> !ABSENT.contains(Names.fold(name))
                                        || table.field(name).isPresent())
                                .map(name -> restriction.source().locating(0, () -> resolve(table, name)))
                                .toList());
            }
        }
    }

    Set<Role.Restriction> applying(List<FieldUse> used) {
        Set<Role.Restriction> applying = new LinkedHashSet<>(used.isEmpty() ? others : List.of());
        for (FieldUse use : used) {
            List<Role.Restriction> own = listing(use);
            applying.addAll(own);
            if (use.table().isSection() && use.field().is(Standard.REF)) {
                // A row's Ref is its owner's.
                applying.addAll(applying(List.of(
                        new FieldUse(use.table().main(), use.table().main().ref()))));
            } else if (own.isEmpty()) {
                applying.addAll(others);
            }
        }
        return applying;
    }

    private List<Role.Restriction> listing(FieldUse use) {
        return listing.entrySet().stream()
                .filter(entry -> entry.getValue().stream().anyMatch(listed -> listed.covers(use)))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** A name that means nothing fails: the field that was meant would otherwise be left open. */
    private static Listed resolve(Table table, String name) {
        int dot = name.indexOf('.');
        Optional<Table> section = table.section(dot < 0 ? name : name.substring(0, dot));
        if (section.isPresent() && dot < 0) {
            return new Listed(section.get(), null);
        }
        Table owner = section.orElse(table);
        String member = section.isPresent() ? name.substring(dot + 1) : name;
        return owner.field(member)
                .or(() -> owner.fields().stream()
                        .filter(field -> Names.same(field.listedAs(), member))
                        .findFirst())
                .map(field -> new Listed(owner, field.listedAs()))
                .orElseThrow(() -> Failure.badInput(Message.UNKNOWN_LISTED_FIELD.of(name))
                        .suggesting(member, owner.memberNames()));
    }
}
