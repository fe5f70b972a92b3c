package dev.sito.internal.restrict;

import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Right;
import dev.sito.internal.model.Totals;
import dev.sito.internal.plan.Alias;
import dev.sito.internal.plan.Input;
import dev.sito.internal.plan.Plan;
import dev.sito.internal.plan.Rewriter;
import dev.sito.internal.plan.Scalar;
import dev.sito.internal.plan.Scalars;
import dev.sito.internal.plan.Trees;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The restrict step. */
public final class Restrictor {
    private Restrictor() {}

    public static Restricted privileged(Plan plan) {
        return Restricted.unchecked(plan.relation(), plan.columns());
    }

    /** With ALLOWED: forbidden records do not exist. */
    public static Restricted filtering(Plan plan, Access access) {
        return filtering(plan, conditions(plan, access, true));
    }

    static Restricted filtering(Plan plan, Map<Alias, Scalar> conditions) {
        boolean barrier = Hazards.canFailOnUnseenRecord(plan.relation());
        return new Restricted(
                plan.columns(),
                List.of(),
                conditions,
                applied -> new Rewriter() {
                    @Override
                    public Input input(Input input) {
                        Scalar condition = input instanceof Input.Scan scan ? applied.get(scan.alias()) : null;
                        return condition == null || condition.equals(Scalars.TRUE)
                                ? super.input(input)
                                : new Input.Filtered(fitting((Input.Scan) input, condition), condition, barrier);
                    }
                }.relation(plan.relation()));
    }

    /** Without ALLOWED: the unrestricted rows, each marked if a forbidden record has contributed to it. */
    public static Restricted marking(Plan plan, Access access) {
        return marking(plan, conditions(plan, access, false));
    }

    /** The same, but only the suspects can be forbidden. */
    public static Restricted suspecting(Plan plan, Access access, Suspects suspects) {
        Map<Alias, Scalar> conditions = conditions(plan, access, suspects.ignoresAllowed());
        plan.scans().stream()
                .distinct()
                .forEach(scan -> conditions.computeIfPresent(
                        scan.alias(), (alias, condition) -> Scalars.or(Scalars.not(suspects.among(scan)), condition)));
        conditions.values().removeIf(Scalars.TRUE::equals);
        return marking(plan, conditions);
    }

    private static Restricted marking(Plan plan, Map<Alias, Scalar> conditions) {
        if (conditions.isEmpty()) {
            return privileged(plan);
        }
        List<ObjectName> watched = plan.scans().stream()
                .filter(scan -> conditions.containsKey(scan.alias()))
                .map(scan -> scan.table().object())
                .distinct()
                .toList();
        return new Restricted(
                plan.columns(),
                watched,
                conditions,
                applied -> new Marks(applied, watched, plan.wholes()).marked(plan.relation(), false));
    }

    /** Totals serve only a condition that is the same for all the records behind each of their rows. */
    static Input.Scan fitting(Input.Scan scan, Scalar condition) {
        return scan.grain() == Totals.Grain.RECORD
                        || Trees.outerReads(walker -> walker.scalar(condition)).stream()
                                .allMatch(read -> read instanceof Scalar.Column column
                                        && Totals.of(scan.table())
                                                .orElseThrow()
                                                .key()
                                                .contains(column.field()))
                ? scan
                : scan.ofRecords();
    }

    /** The condition of each scan that has one. A missing right is reported before any restriction is read. */
    private static Map<Alias, Scalar> conditions(Plan plan, Access access, boolean allowed) {
        for (Input.Scan scan : plan.scans()) {
            if (!(allowed && scan.oneOfSeveral())) {
                access.require(scan.table().object(), Right.READ);
            }
        }
        Map<Alias, Scalar> conditions = new LinkedHashMap<>();
        for (Input.Scan scan : plan.scans()) {
            conditions.computeIfAbsent(scan.alias(), alias -> access.readable(scan));
        }
        conditions.values().removeIf(Scalars.TRUE::equals);
        return conditions;
    }
}
