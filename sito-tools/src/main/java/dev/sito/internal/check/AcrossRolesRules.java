package dev.sito.internal.check;

import static java.util.Objects.requireNonNull;

import dev.sito.internal.branches.Unknowns;
import dev.sito.internal.branches.Variant;
import dev.sito.internal.diff.Comparer;
import dev.sito.internal.diff.Verdict;
import dev.sito.internal.inspect.RoleRestriction;
import dev.sito.internal.inspect.RoleRights;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Right;
import dev.sito.internal.model.Role;
import dev.sito.internal.store.Account;
import dev.sito.internal.text.Names;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** What shows only when roles are laid side by side. */
record AcrossRolesRules(Review review) {
    /** Enough for a switch or two. Texts with more branches count as different unless they are copies. */
    private static final int MOST_CASES = 8;

    private record Guarded(ObjectName table, Right right) {}

    void apply(List<Account> users) {
        Map<Guarded, Set<Role>> restricting = review.inForce().stream()
                .collect(Collectors.groupingBy(
                        own -> new Guarded(own.table(), own.right()),
                        LinkedHashMap::new,
                        Collectors.mapping(RoleRestriction::role, Collectors.toCollection(LinkedHashSet::new))));
        restricting.forEach(this::different);
        for (Account user : users) {
            List<Role> held = review.roles.stream()
                    .filter(role -> user.roles().keySet().stream().anyMatch(name -> Names.same(name, role.name())))
                    .toList();
            restricting.forEach((guarded, roles) -> cancelled(user, held, guarded, roles));
        }
        drift();
    }

    private void cancelled(Account user, List<Role> held, Guarded guarded, Set<Role> restricting) {
        List<Role> cancelled = held.stream()
                .filter(role -> restricting.contains(role) && !allowsAll(role, guarded))
                .toList();
        for (Role role : cancelled.isEmpty() ? List.<Role>of() : held) {
            if (allowsAll(role, guarded)) {
                review.add(Finding.of(
                        Rule.CANCELLED_RESTRICTION,
                        review.place(role, guarded.table, guarded.right),
                        List.of(role, cancelled),
                        CheckMessage.CANCELLED_RESTRICTION,
                        List.of(user, role, guarded.right, guarded.table),
                        cancelled));
            }
        }
    }

    private boolean allowsAll(Role role, Guarded guarded) {
        return role.grant(guarded.table, guarded.right).value()
                && review.rights.restrictions(role, guarded.table, guarded.right).stream()
                        .allMatch(own -> review.surveys.of(own).always(Variant.Allows.ALL));
    }

    /** Each role is set against the first that restricts the right. */
    private void different(Guarded guarded, Set<Role> restricting) {
        Role first = restricting.iterator().next();
        for (Role role : review.roles) {
            boolean open = review.rights.isOpen(role, guarded.table, guarded.right);
            if ((open && !RoleRights.isFullAccess(role))
                    || (restricting.contains(role) && !alike(first, role, guarded))) {
                review.add(Finding.of(
                        Rule.DIFFERENT_RESTRICTIONS,
                        review.place(role, guarded.table, guarded.right),
                        open,
                        open ? CheckMessage.OPEN_BESIDE_RESTRICTED : CheckMessage.DIFFERENT_RESTRICTIONS,
                        List.of(role, guarded.right, guarded.table),
                        first));
            }
        }
    }

    private boolean alike(Role one, Role other, Guarded guarded) {
        List<RoleRestriction> left = review.rights.restrictions(one, guarded.table, guarded.right);
        List<RoleRestriction> right = review.rights.restrictions(other, guarded.table, guarded.right);
        Unknowns unknowns = review.surveys.unknowns();
        return left.size() == right.size()
                && left.stream()
                        .allMatch(own -> right.stream()
                                .anyMatch(copy -> Set.copyOf(own.restriction().fields())
                                                .equals(Set.copyOf(
                                                        copy.restriction().fields()))
                                        && (review.surveys
                                                        .imprints()
                                                        .of(own)
                                                        .equals(review.surveys
                                                                .imprints()
                                                                .of(copy))
                                                || new Comparer(unknowns, unknowns, MOST_CASES, true)
                                                                .compare(List.of(own), List.of(copy))
                                                                .verdict()
                                                        == Verdict.SAME)));
    }

    /** The commonest text of a template is taken for the right one. */
    private void drift() {
        Map<String, Map<List<Object>, List<Role>>> copies = new TreeMap<>();
        for (Role role : review.roles) {
            role.templates()
                    .forEach((name, template) -> copies.computeIfAbsent(name, unused -> new LinkedHashMap<>())
                            .computeIfAbsent(
                                    List.of(
                                            Names.fold(template.parameters().toString()),
                                            review.surveys.imprints().of(template)),
                                    unused -> new ArrayList<>())
                            .add(role));
        }
        copies.forEach((name, byText) -> {
            List<Role> usual = Collections.max(byText.values(), Comparator.comparingInt(List::size));
            byText.values().stream()
                    .filter(roles -> !roles.equals(usual))
                    .flatMap(List::stream)
                    .forEach(role -> {
                        Role.Template template = requireNonNull(role.templates().get(name));
                        review.add(Finding.of(
                                Rule.TEMPLATE_DRIFT,
                                template.source().place(0),
                                name,
                                CheckMessage.TEMPLATE_DRIFT,
                                List.of(role, template.name()),
                                usual.get(0),
                                usual.size()));
                    });
        });
    }
}
