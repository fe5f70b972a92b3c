package dev.sito.internal.edit;

import dev.sito.internal.branches.Expansion;
import dev.sito.internal.branches.Survey;
import dev.sito.internal.branches.Surveys;
import dev.sito.internal.inspect.RoleRestriction;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Right;
import dev.sito.internal.model.Role;
import dev.sito.internal.model.Target;
import dev.sito.internal.restrict.Outline;
import dev.sito.internal.text.Failure;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads an edited configuration back. Text is edited in place, so this is what shows that it says what was meant, and no more. */
record EditCheck(Metadata before, Metadata after) {
    void verify(List<RoleEdit> edits) {
        // A dump has a file for each role. In YAML they share one.
        List<String> roles =
                before.isDump() ? edits.stream().map(RoleEdit::role).distinct().toList() : before.roleNames();
        for (String role : roles) {
            List<RoleEdit> own =
                    edits.stream().filter(edit -> edit.role().equals(role)).toList();
            if (!meaning(before.writtenRole(role), own).equals(meaning(after.writtenRole(role), List.of()))) {
                throw Failure.badInput(EditMessage.CANNOT_EDIT.of("Role." + role));
            }
        }
        Surveys older = new Surveys(before, Map.of());
        Surveys newer = new Surveys(after, Map.of());
        edits.forEach(edit -> requireCompiles(edit, older, newer));
    }

    /** What was broken before and is not edited does not stand in the way. */
    private void requireCompiles(RoleEdit edit, Surveys older, Surveys newer) {
        List<RoleRestriction> earlier = RoleRestriction.of(before, List.of(before.role(edit.role())));
        for (RoleRestriction restriction : RoleRestriction.of(after, List.of(after.role(edit.role())))) {
            boolean edited = edit.rights().stream()
                    .anyMatch(change -> change.right() == restriction.right()
                            && change.target().key().equals(Role.keyOf(restriction.table())));
            if (!restriction.granted() || (!edited && edit.templates().isEmpty())) {
                continue;
            }
            Outline.checkList(after.table(restriction.table()), restriction.restriction());
            List<Survey.Fault> faults = newer.of(restriction).broken();
            if (!faults.isEmpty()
                    && (edited
                            || earlier.stream()
                                    .noneMatch(own -> own.table().equals(restriction.table())
                                            && own.right() == restriction.right()
                                            && !older.of(own).broken().isEmpty()))) {
                throw new Expansion(
                                newer.unknowns(),
                                restriction,
                                faults.get(0).answers().copy())
                        .failure()
                        .orElseGet(() -> Failure.badInput(EditMessage.CANNOT_EDIT.of("Role." + edit.role())));
            }
        }
    }

    /** All that a role would say after the edits, apart from its defaults, in a form that can be compared. */
    private static Map<List<Object>, Object> meaning(Role role, List<RoleEdit> edits) {
        Map<List<Object>, Object> meaning =
                new HashMap<>(Map.of(List.of(), List.of(role.setForNewObjects(), role.fields())));
        role.grants()
                .forEach((key, rights) -> rights.forEach((right, grant) -> put(
                        meaning,
                        role,
                        key,
                        right,
                        grant.value(),
                        grant.restrictions().stream()
                                .map(own -> List.<Object>of(
                                        own.fields(), own.source().text().strip()))
                                .toList())));
        role.templates()
                .forEach((key, template) -> meaning.put(
                        List.of(key),
                        List.of(
                                RoleEdit.heading(template),
                                template.source().text().strip())));
        for (RoleEdit edit : edits) {
            edit.rights()
                    .forEach(change -> put(
                            meaning,
                            role,
                            change.target().key(),
                            change.right(),
                            change.value(),
                            change.restrictions().stream()
                                    .map(own -> List.<Object>of(
                                            own.fields(), own.text().strip()))
                                    .toList()));
            edit.templates()
                    .forEach(change -> meaning.compute(
                            List.of(change.key()),
                            (key, earlier) -> change.text() == null
                                    ? null
                                    : List.of(change.heading(), change.text().strip())));
        }
        return meaning;
    }

    private static void put(
            Map<List<Object>, Object> meaning,
            Role role,
            String key,
            Right right,
            boolean value,
            List<List<Object>> restrictions) {
        boolean isField = key.startsWith("commonattribute.")
                || key.matches(
                        ".*\\..*\\.(\\w*attribute|dimension|resource|\\w*tabularsection|\\w*accountingflag)\\.[^.]*");
        boolean isDefault = new RoleEdit.RightChange(
                        new Target(key, Set.of(right), null, isField), right, value, List.of())
                .isDefaultOf(role);
        List<List<Object>> binding = value ? restrictions : List.of();
        meaning.compute(
                List.of(key, right),
                (unused, earlier) -> isDefault && binding.isEmpty() ? null : List.of(value, binding));
    }
}
