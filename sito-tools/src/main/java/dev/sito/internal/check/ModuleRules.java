package dev.sito.internal.check;

import dev.sito.internal.access.Groups;
import dev.sito.internal.engine.CallStack;
import dev.sito.internal.engine.Engine;
import dev.sito.internal.engine.Login;
import dev.sito.internal.engine.UserSession;
import dev.sito.internal.model.AccessModules;
import dev.sito.internal.model.Right;
import dev.sito.internal.model.Role;
import dev.sito.internal.model.Target;
import dev.sito.internal.restrict.Rights;
import dev.sito.internal.store.Account;
import dev.sito.internal.text.Names;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The ready-made modules: who gets past them, and whom they shut out. */
record ModuleRules(Review review) {
    private static final List<Right> CHANGING = List.of(Right.INSERT, Right.UPDATE, Right.DELETE, Right.SET);

    void apply(Engine engine, List<Account> users) {
        AccessModules modules = review.metadata.modules();
        review.roles.stream()
                .filter(role -> !Rights.administers(List.of(role)))
                .forEach(role -> bypassed(modules, role));
        // With no users there is no data to judge the switches by.
        if (!modules.kinds().isEmpty() && !users.isEmpty()) {
            // A privileged session would be a line in a stored database's audit log.
            UserSession session = engine.session(new Login(null, List.of(), Map.of(), false, false, false));
            CallStack.Call privileged = session.calls().enter(CallStack.Sort.PRIVILEGED);
            try (privileged) {
                switches(modules, new Groups(session));
                outsiders(users, new Groups(session));
            }
        }
    }

    private void bypassed(AccessModules modules, Role role) {
        if (modules.unrestricted().contains(Names.fold(role.name()))) {
            review.add(Finding.of(Rule.MODULE_BYPASSED, modules.place(), role, CheckMessage.LEFT_ALONE, List.of(role)));
        }
        for (Target target : modules.guarded()) {
            CHANGING.stream()
                    .filter(right -> target.rights().contains(right)
                            && role.grant(target, right).value())
                    .forEach(right -> review.add(Finding.of(
                            Rule.MODULE_BYPASSED,
                            review.place(role, target, right),
                            role,
                            CheckMessage.CHANGES_MODULE,
                            List.of(role, right, target))));
        }
    }

    private void switches(AccessModules modules, Groups groups) {
        Stream.concat(
                        Stream.of(AccessModules.MAIN_SWITCH).filter(main -> !groups.isOn(null)),
                        modules.kinds().stream()
                                .filter(kind -> !groups.isOn(kind.name()))
                                .map(AccessModules.AccessKind::constant))
                .forEach(constant -> review.add(
                        Finding.of(Rule.MODULE_OFF, modules.place(), "", CheckMessage.SWITCH_OFF, List.of(constant))));
    }

    private void outsiders(List<Account> users, Groups groups) {
        Set<String> members = groups.list().stream()
                .flatMap(group -> group.members().stream())
                .map(Account::keyOf)
                .collect(Collectors.toSet());

        Predicate<String> leftAlone = name -> review.roles.stream()
                .anyMatch(role -> Names.same(role.name(), name)
                        && review.metadata.modules().leavesOutOfGroups().test(role));
        users.stream()
                .filter(user -> !members.contains(Account.keyOf(user.name()))
                        && user.roles().keySet().stream().noneMatch(leftAlone))
                .forEach(user -> review.add(Finding.of(
                        Rule.USER_IN_NO_GROUP,
                        review.metadata.modules().place(),
                        "",
                        CheckMessage.IN_NO_GROUP,
                        List.of(user))));
    }
}
