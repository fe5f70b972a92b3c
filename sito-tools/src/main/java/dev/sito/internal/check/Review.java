package dev.sito.internal.check;

import dev.sito.internal.branches.Surveys;
import dev.sito.internal.inspect.RoleRestriction;
import dev.sito.internal.inspect.RoleRights;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Right;
import dev.sito.internal.model.Role;
import dev.sito.internal.model.Target;
import dev.sito.internal.model.Targets;
import dev.sito.internal.model.Value;
import dev.sito.internal.sources.RolePlaces;
import dev.sito.internal.text.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** What the rules of one check look at, and what they have found. */
final class Review {
    final Metadata metadata;
    final List<Role> roles;
    final List<RoleRestriction> restrictions;
    final Surveys surveys;
    final RoleRights rights;

    private final RolePlaces places;
    private final List<Finding> findings = new ArrayList<>();

    Review(Metadata metadata, RolePlaces places, Map<String, Value> given) {
        this.metadata = metadata;
        this.places = places;
        roles = metadata.readableRoles();
        restrictions = RoleRestriction.of(metadata, roles);
        surveys = new Surveys(metadata, given);
        rights = new RoleRights(metadata, surveys.imprints());
        surveys.prepare(restrictions);
    }

    /** Those that have a text, on a right that their role gives. */
    List<RoleRestriction> inForce() {
        return restrictions.stream()
                .filter(own -> own.granted() && !surveys.imprints().isBlank(own.restriction()))
                .toList();
    }

    Place place(Role role, Target target, Right right) {
        return places.of(role, target, right);
    }

    Place place(Role role, ObjectName table, Right right) {
        return place(role, Targets.of(table), right);
    }

    static Place place(RoleRestriction restriction) {
        return restriction.restriction().source().place(0);
    }

    /** The role, the right, and the table with the restriction's fields. */
    static List<Object> subject(RoleRestriction restriction) {
        List<String> fields = restriction.restriction().fields();
        return List.of(
                restriction.role(),
                restriction.right(),
                restriction.table() + (fields.isEmpty() ? "" : " (" + String.join(", ", fields) + ")"));
    }

    void add(Finding finding) {
        findings.add(finding);
    }

    void add(Rule rule, RoleRestriction restriction, Object group, CheckMessage message, Object... more) {
        add(Finding.of(rule, place(restriction), group, message, subject(restriction), more));
    }

    List<Finding> findings() {
        return findings;
    }
}
