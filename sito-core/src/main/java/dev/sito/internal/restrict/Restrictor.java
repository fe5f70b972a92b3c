package dev.sito.internal.restrict;

import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Right;
import dev.sito.internal.plan.Alias;
import dev.sito.internal.plan.Input;
import dev.sito.internal.plan.Plan;
import dev.sito.internal.plan.Relation;
import dev.sito.internal.plan.Rewriter;
import dev.sito.internal.plan.Scalar;
import dev.sito.internal.plan.Scalars;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The restrict step. */
public final class Restrictor {
    private Restrictor() {}

    public static Restricted privileged(Plan plan) {
        return new Restricted(plan.relation(), plan.columns(), List.of());
    }

    /** With ALLOWED: forbidden records do not exist. */
    public static Restricted filtering(Plan plan, Access access) {
        Map<Alias, Scalar> conditions = conditions(plan, access, true);
        boolean barrier = Hazards.canFailOnUnseenRecord(plan.relation());
        Relation relation = conditions.isEmpty()
                ? plan.relation()
                : new Rewriter() {
                    @Override
                    public Input input(Input input) {
                        Scalar condition = input instanceof Input.Scan scan ? conditions.get(scan.alias()) : null;
                        return condition == null
                                ? super.input(input)
                                : new Input.Filtered((Input.Scan) input, condition, barrier);
                    }
                }.relation(plan.relation());
        return new Restricted(relation, plan.columns(), List.of());
    }

    /** Without ALLOWED: the unrestricted rows, each marked if a forbidden record has contributed to it. */
    public static Restricted marking(Plan plan, Access access) {
        Map<Alias, Scalar> conditions = conditions(plan, access, false);
        if (conditions.isEmpty()) {
            return privileged(plan);
        }
        List<ObjectName> watched = plan.scans().stream()
                .filter(scan -> conditions.containsKey(scan.alias()))
                .map(scan -> scan.table().object())
                .distinct()
                .toList();
        return new Restricted(new Marks(conditions, watched).marked(plan.relation(), false), plan.columns(), watched);
    }

    /** The condition of each scan that has one. A missing right is reported before any restriction is read. */
    private static Map<Alias, Scalar> conditions(Plan plan, Access access, boolean allowed) {
        for (Input.Scan scan : plan.scans()) {
            if (!(allowed && scan.oneOfSeveral())) {
                access.require(scan.table().object(), Right.READ);
            }
        }
        Map<Alias, Scalar> conditions = new HashMap<>();
        for (Input.Scan scan : plan.scans()) {
            conditions.computeIfAbsent(scan.alias(), alias -> access.readable(scan));
        }
        conditions.values().removeIf(Scalars.TRUE::equals);
        return conditions;
    }
}
