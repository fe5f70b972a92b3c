package dev.sito.internal.restrict;

import dev.sito.internal.bind.Parameters;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.FieldUse;
import dev.sito.internal.model.Right;
import dev.sito.internal.model.Role;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Table;
import dev.sito.internal.plan.Input;
import dev.sito.internal.plan.Plan;
import dev.sito.internal.plan.Selection;
import java.util.List;
import java.util.Map;

/** Plans that ask what {@link Access} says of some records, as a whole or a restriction at a time. */
public final class Verdicts {
    /** Whether a role gives a right, and which of its restrictions bear on some fields. */
    public record Part(boolean grants, List<Role.Restriction> restrictions) {}

    private final Restrictions restrictions;
    private final Access access;
    private final Parameters settings;

    public Verdicts(Restrictions restrictions, Rights rights, Parameters settings) {
        this.restrictions = restrictions;
        this.access = new Access(restrictions, rights, settings);
        this.settings = settings;
    }

    /** What loading or writing a record uses. */
    public static List<FieldUse> allFields(Table table) {
        return table.withSections().stream()
                .flatMap(own -> own.fields().stream().map(field -> new FieldUse(own, field)))
                .toList();
    }

    /** What a query uses of the scan's object. */
    public static List<FieldUse> fieldsOf(Input.Scan scan) {
        return scan.used().isEmpty()
                ? scan.table().field(Standard.REF).stream()
                        .map(ref -> new FieldUse(scan.table(), ref))
                        .toList()
                : scan.used();
    }

    public Part part(Role role, Table table, Right right, List<FieldUse> used) {
        boolean grants = role.grant(table.object(), right).value();
        return new Part(grants, grants ? Restrictions.applying(role, table, right, used) : List.of());
    }

    /** Its row is read as that of {@link RecordPlans#counting}. */
    public Restricted tally(Selection selection, Right right, List<FieldUse> used) {
        Input.Scan scan = Input.Scan.of(selection.table());
        return Restricted.unchecked(
                RecordPlans.tally(selection, scan, access.allowed(scan.table(), right, used, scan.alias())), List.of());
    }

    public Restricted tally(Selection selection, Role role, Right right, Role.Restriction restriction) {
        Input.Scan scan = Input.Scan.of(selection.table());
        return Restricted.unchecked(
                RecordPlans.tally(
                        selection,
                        scan,
                        restrictions
                                .compile(role, scan.table(), right, restriction, settings)
                                .condition()
                                .on(scan.alias())),
                List.of());
    }

    /** The keys of the records that can be read with some fields, in their order. */
    public Restricted readable(Table table, List<FieldUse> used) {
        return readable(table, used, table.key());
    }

    /** {@code shown} are the key's fields, or are among those used. */
    public Restricted readable(Table table, List<FieldUse> used, List<Field> shown) {
        Input.Scan scan = Input.Scan.of(table);
        return Restrictor.filtering(
                Plan.ofFields(scan, shown, true),
                Map.of(scan.alias(), access.allowed(table, Right.READ, used, scan.alias())));
    }
}
