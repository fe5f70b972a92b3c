package dev.sito.internal.check;

import dev.sito.internal.engine.UserSession;
import dev.sito.internal.inspect.RoleRestriction;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Place;
import java.util.ArrayList;
import java.util.List;

/** Compiles every restriction under a session's parameters. */
public record RestrictionCheck(int total, int compiled, List<Finding> findings) {
    public static RestrictionCheck of(UserSession session) {
        Metadata metadata = session.metadata();
        List<RoleRestriction> all = RoleRestriction.of(metadata, metadata.readableRoles());
        List<Finding> findings = new ArrayList<>();
        metadata.problems().forEach(problem -> findings.add(Finding.of(Rule.BROKEN_SOURCE, problem, Place.of("", 0))));
        int compiled = 0;
        for (RoleRestriction restriction : all) {
            try {
                restriction.sql(session);
                compiled++;
            } catch (Failure failure) {
                findings.add(Finding.of(
                        Rule.BROKEN_RESTRICTION,
                        failure,
                        restriction.restriction().source().place(0)));
            }
        }
        return new RestrictionCheck(all.size(), compiled, findings);
    }
}
