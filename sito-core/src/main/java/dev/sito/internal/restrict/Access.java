package dev.sito.internal.restrict;

import dev.sito.internal.bind.Parameters;
import dev.sito.internal.model.FieldUse;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Right;
import dev.sito.internal.model.Role;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Table;
import dev.sito.internal.plan.Alias;
import dev.sito.internal.plan.Comparisons;
import dev.sito.internal.plan.Input;
import dev.sito.internal.plan.Parts;
import dev.sito.internal.plan.Relation;
import dev.sito.internal.plan.Scalar;
import dev.sito.internal.plan.Scalars;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Message;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a set of roles allows, under one session's settings. */
public final class Access {
    private final Restrictions restrictions;
    private final List<Role> roles;
    private final Parameters settings;

    public Access(Restrictions restrictions, List<Role> roles, Parameters settings) {
        this.restrictions = restrictions;
        this.roles = roles;
        this.settings = settings;
    }

    public static boolean administers(List<Role> roles) {
        return roles.stream()
                .anyMatch(role ->
                        role.grant(Role.CONFIGURATION, Right.ADMINISTRATION).value());
    }

    public static boolean grants(List<Role> roles, ObjectName object, Right right) {
        return roles.stream().anyMatch(role -> role.grant(object, right).value());
    }

    void require(ObjectName object, Right right) {
        if (!grants(roles, object, right)) {
            throw Failure.denied(Message.NO_RIGHT.of(right, object))
                    .advising(roles.isEmpty() ? Message.NO_ROLES.of() : Message.ROLES_ARE.of(roles));
        }
    }

    /** Which records of a scan may be read. The rows of a tabular section follow their owner. */
    Scalar readable(Input.Scan scan) {
        Table table = scan.table();
        List<FieldUse> used = scan.used().isEmpty()
                ? table.field(Standard.REF).stream()
                        .map(ref -> new FieldUse(table, ref))
                        .toList()
                : scan.used();
        if (!table.isSection()) {
            return allowed(table, Right.READ, used, scan.alias());
        }
        Input.Scan owner = Input.Scan.of(table.main());
        Scalar allowed = allowed(owner.table(), Right.READ, used, owner.alias());
        if (allowed instanceof Scalar.Literal) {
            return allowed;
        }
        Scalar owns = Comparisons.equal(
                Parts.column(owner.alias(), owner.table().ref()), Parts.column(scan.alias(), table.ref()));
        return new Scalar.Exists(Relation.Select.of(List.of(), owner, Scalars.and(owns, allowed)));
    }

    /** OR across roles. A broken restriction fails the query, unless some other role opens every record anyway. */
    private Scalar allowed(Table table, Right right, List<FieldUse> used, Alias record) {
        List<Role> granting = roles.stream()
                .filter(role -> role.grant(table.object(), right).value())
                .toList();
        if (granting.stream()
                .anyMatch(
                        role -> role.grant(table.object(), right).restrictions().isEmpty())) {
            return Scalars.TRUE;
        }
        Map<List<String>, Scalar> byText = new LinkedHashMap<>();
        Failure broken = null;
        for (Role role : granting) {
            try {
                List<Restrictions.Compiled> all = restrictions.applying(role, table, right, used, settings);
                Scalar condition = Scalars.and(all.stream()
                        .map(compiled -> compiled.condition().on(record))
                        .toList());
                if (condition.equals(Scalars.TRUE)) {
                    return condition;
                }
                byText.putIfAbsent(all.stream().map(Restrictions.Compiled::text).toList(), condition);
            } catch (Failure failure) {
                if (failure.reason() == Failure.Reason.DATABASE) {
                    throw failure;
                }
                broken = broken == null ? failure : broken;
            }
        }
        if (broken != null) {
            throw broken;
        }
        return Scalars.or(List.copyOf(byText.values()));
    }
}
