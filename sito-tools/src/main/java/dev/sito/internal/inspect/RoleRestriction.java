package dev.sito.internal.inspect;

import static java.util.stream.Collectors.joining;

import dev.sito.internal.engine.UserSession;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Right;
import dev.sito.internal.model.Role;
import dev.sito.internal.print.Sql;
import dev.sito.internal.result.Result;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;

/** One restriction in one role. It is in force only where {@code granted}. */
public record RoleRestriction(Role role, ObjectName table, Right right, Role.Restriction restriction, boolean granted) {
    /** All those of some roles, by role, table and right. One on an object that the configuration lacks guards nothing. */
    public static List<RoleRestriction> of(Metadata metadata, List<Role> roles) {
        List<RoleRestriction> all = new ArrayList<>();
        for (Role role : roles) {
            new TreeMap<>(role.grants())
                    .forEach((key, rights) -> rights.forEach((right, grant) -> {
                        for (Role.Restriction restriction : grant.restrictions()) {
                            metadata.objects()
                                    .find(key)
                                    .ifPresent(table -> all.add(
                                            new RoleRestriction(role, table, right, restriction, grant.value())));
                        }
                    }));
        }
        return all;
    }

    /** The preprocessor's output, without the blank lines and margins that directives and comments leave behind. */
    public String text(UserSession session) {
        return session.expand(role, table, right, restriction)
                .text()
                .lines()
                .filter(line -> !line.isBlank())
                .map(String::stripTrailing)
                .collect(joining("\n"))
                .stripIndent();
    }

    public Sql sql(UserSession session) {
        return session.sql(role, table, right, restriction);
    }

    public Result allowedRecords(UserSession session) {
        return session.allowedRecords(role, table, right, restriction);
    }
}
