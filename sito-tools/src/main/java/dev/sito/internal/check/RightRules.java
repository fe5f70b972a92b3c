package dev.sito.internal.check;

import dev.sito.internal.inspect.RoleRights;
import dev.sito.internal.model.OtherKind;
import dev.sito.internal.model.Right;
import dev.sito.internal.model.Role;
import dev.sito.internal.model.Target;
import dev.sito.internal.text.Names;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Rights themselves, apart from their restrictions. */
record RightRules(Review review) {
    /** Each lets a person run code of their own, change the configuration, or destroy data past its checks. */
    private static final Set<Right> DANGEROUS = EnumSet.of(
            Right.DATA_ADMINISTRATION,
            Right.CONFIGURATION_EXTENSIONS_ADMINISTRATION,
            Right.UPDATE_DATA_BASE_CONFIGURATION,
            Right.EXTERNAL_CONNECTION,
            Right.AUTOMATION,
            Right.TECHNICAL_SPECIALIST_MODE,
            Right.INTERACTIVE_OPEN_EXT_DATA_PROCESSORS,
            Right.INTERACTIVE_OPEN_EXT_REPORTS,
            Right.INTERACTIVE_DELETE,
            Right.INTERACTIVE_DELETE_PREDEFINED_DATA);

    void apply() {
        Set<String> read = review.inForce().stream()
                .map(review.surveys.imprints()::of)
                .distinct()
                .flatMap(text -> text.settings().stream())
                .collect(Collectors.toSet());
        Set<String> deciding = review.metadata.names(OtherKind.SESSION_PARAMETER).stream()
                .filter(name -> read.contains(Names.fold(name)))
                .map(name -> OtherKind.SESSION_PARAMETER.target(name).key())
                .collect(Collectors.toSet());
        for (Role role : review.roles) {
            boolean ordinary = !RoleRights.isFullAccess(role);
            for (Target target : review.rights.targets(role)) {
                role.grants()
                        .getOrDefault(target.key(), Map.of())
                        .keySet()
                        .forEach(right -> stated(role, target, right));
                for (Right right : ordinary ? new TreeSet<>(target.rights()) : Set.<Right>of()) {
                    if ((DANGEROUS.contains(right) || (right == Right.SET && deciding.contains(target.key())))
                            && RoleRights.alone(role).has(target, right)) {
                        add(
                                Rule.DANGEROUS_RIGHT,
                                right == Right.SET ? CheckMessage.SETS_PARAMETER : CheckMessage.DANGEROUS_RIGHT,
                                role,
                                target,
                                right);
                    }
                }
            }
        }
    }

    private void stated(Role role, Target target, Right right) {
        if (!role.grant(target, right).value()) {
            return;
        }
        if (!target.rights().contains(right)) {
            add(Rule.FOREIGN_RIGHT, CheckMessage.FOREIGN_RIGHT, role, target, right);
            return;
        }
        // A right on a field or a command is often set ahead of the one on its object.
        List<Right> missing = right.needsOn(target).stream()
                .filter(needed ->
                        target.owner() == null && !role.grant(target, needed).value())
                .toList();
        if (!missing.isEmpty()) {
            add(Rule.MISSING_DEPENDENCY, CheckMessage.MISSING_DEPENDENCY, role, target, right, missing);
        }
    }

    private void add(Rule rule, CheckMessage message, Role role, Target target, Right right, Object... more) {
        review.add(
                Finding.of(rule, review.place(role, target, right), role, message, List.of(role, right, target), more));
    }
}
