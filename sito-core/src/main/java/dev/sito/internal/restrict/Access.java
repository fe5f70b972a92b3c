package dev.sito.internal.restrict;

import dev.sito.internal.bind.Parameters;
import dev.sito.internal.model.FieldUse;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Right;
import dev.sito.internal.model.Role;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Targets;
import dev.sito.internal.plan.Alias;
import dev.sito.internal.plan.Comparisons;
import dev.sito.internal.plan.Input;
import dev.sito.internal.plan.Parts;
import dev.sito.internal.plan.Relation;
import dev.sito.internal.plan.Scalar;
import dev.sito.internal.plan.Scalars;
import dev.sito.internal.text.Failure;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a set of roles allows, under one session's settings. */
public final class Access {
    private final Restrictions restrictions;
    private final Rights rights;
    private final Parameters settings;

    public Access(Restrictions restrictions, Rights rights, Parameters settings) {
        this.restrictions = restrictions;
        this.rights = rights;
        this.settings = settings;
    }

    void require(ObjectName object, Right right) {
        rights.require(Targets.of(object), right);
    }

    /** Which records of a scan pass, with all their fields and tabular sections, for each of the rights. */
    Scalar wholeRecord(Input.Scan scan, List<Right> wanted) {
        wanted.forEach(right -> require(scan.table().object(), right));
        List<FieldUse> used = Verdicts.allFields(scan.table());
        return Scalars.and(wanted.stream()
                .map(right -> allowed(scan.table(), right, used, scan.alias()))
                .distinct()
                .toList());
    }

    /** Which records of a scan may be read. The rows of a tabular section follow their owner. */
    Scalar readable(Input.Scan scan) {
        Table table = scan.table();
        List<FieldUse> used = Verdicts.fieldsOf(scan);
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
    Scalar allowed(Table table, Right right, List<FieldUse> used, Alias record) {
        if (!rights.allows(Targets.of(table.object()), right)) {
            return Scalars.FALSE;
        }
        List<Role> granting = rights.roles().stream()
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
                if (failure.isOfDatabase()) {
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
