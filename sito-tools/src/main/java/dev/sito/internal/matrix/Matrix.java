package dev.sito.internal.matrix;

import dev.sito.internal.inspect.RoleRestriction;
import dev.sito.internal.inspect.RoleRights;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Right;
import dev.sito.internal.model.Role;
import dev.sito.internal.model.Target;
import dev.sito.internal.restrict.Rights;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The rights of one holder: a role, or a user with several. Objects with none are left out. */
public record Matrix(String holder, List<Row> rows) {
    /** {@code restricted} has those of the {@code granted} that no role gives on every record, each with its restrictions. */
    public record Row(Target object, Set<Right> granted, Map<Right, List<RoleRestriction>> restricted) {
        public String mark(Right right) {
            return restricted.containsKey(right) ? "◐" : granted.contains(right) ? "●" : "";
        }
    }

    /** {@code wanted} picks the objects. A field is listed only where a role names it. */
    public static Matrix of(String holder, List<Role> roles, RoleRights stated, Predicate<Target> wanted) {
        Rights rights = new Rights(roles, false);
        List<Row> rows = new ArrayList<>();
        for (String key : roles.stream()
                .flatMap(role -> stated.keys(role).stream())
                .collect(Collectors.toCollection(TreeSet::new))) {
            stated.target(key).filter(wanted).ifPresent(target -> {
                Set<Right> granted = target.rights().stream()
                        .filter(right -> rights.has(target, right))
                        .collect(Collectors.toCollection(TreeSet::new));
                // A field with no rights is worth its row where its object has some: it is the exception.
                if (!granted.isEmpty()
                        || (target.isField() && target.owner() != null && rights.has(target.owner(), Right.VIEW))) {
                    rows.add(new Row(
                            target,
                            granted,
                            stated.table(key)
                                    .map(table -> restricted(table, granted, roles, stated))
                                    .orElse(Map.of())));
                }
            });
        }
        return new Matrix(holder, rows);
    }

    /** The rights that occur in some rows, in their usual order. */
    public static List<Right> rightsIn(List<Row> rows) {
        return rows.stream()
                .flatMap(row -> row.granted.stream())
                .distinct()
                .sorted()
                .toList();
    }

    private static Map<Right, List<RoleRestriction>> restricted(
            ObjectName table, Set<Right> granted, List<Role> roles, RoleRights stated) {
        Map<Right, List<RoleRestriction>> restricted = new EnumMap<>(Right.class);
        for (Right right : granted) {
            if (right.takesRestriction() && roles.stream().noneMatch(role -> stated.isOpen(role, table, right))) {
                restricted.put(
                        right,
                        roles.stream()
                                .flatMap(role -> stated.restrictions(role, table, right).stream())
                                .toList());
            }
        }
        return restricted;
    }
}
