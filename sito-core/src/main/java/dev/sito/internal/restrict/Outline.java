package dev.sito.internal.restrict;

import dev.sito.internal.bind.Binder;
import dev.sito.internal.bind.BoundQuery;
import dev.sito.internal.bind.Parameters;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.FieldUse;
import dev.sito.internal.model.Kind;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Right;
import dev.sito.internal.model.Role;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Totals;
import dev.sito.internal.parse.Parser;
import dev.sito.internal.plan.Planner;
import dev.sito.internal.plan.RecordCondition;
import dev.sito.internal.text.Message;
import dev.sito.internal.text.Source;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * One expanded restriction as a plan.
 *
 * @param used the fields of the record that its text names
 */
public record Outline(Table table, Right right, RecordCondition planned, List<FieldUse> used) {
    public static Outline of(Metadata metadata, Table table, Right right, Source expanded, Parameters settings) {
        return of(
                metadata,
                table,
                right,
                expanded,
                Binder.restriction(
                        metadata, expanded, Parser.restriction(expanded, metadata.language()), table, settings));
    }

    /** Totals keep only dimensions, so a restriction on anything else could not be applied to balances. */
    static Outline of(Metadata metadata, Table table, Right right, Source expanded, BoundQuery.Restriction bound) {
        Outline outline = new Outline(
                table,
                right,
                expanded.locating(0, () -> Planner.restriction(metadata, bound)),
                bound.record().used());
        if (!metadata.isDump() && !outline.beyondDimensions().isEmpty()) {
            throw expanded.failure(
                    0,
                    (table.object().kind() == Kind.ACCOUNTING_REGISTER
                                    ? Message.ONLY_BALANCE_DIMENSIONS
                                    : Message.ONLY_DIMENSIONS)
                            .of(outline.beyondDimensions().get(0)));
        }
        return outline;
    }

    /** The restrictions of a role's right that a query meets when it uses some fields. Fails if a field list is broken. */
    public static Set<Role.Restriction> applying(Role role, Table table, Right right, List<FieldUse> used) {
        return new LinkedHashSet<>(Restrictions.applying(role, table, right, used));
    }

    /** Fails if the restriction's field list names something that the table lacks. */
    public static void checkList(Table table, Role.Restriction restriction) {
        new FieldLists(table, List.of(restriction)).applying(List.of());
    }

    /** The fields that it uses of a register with totals, and that those totals do not keep. A write may use Period. */
    public List<Field> beyondDimensions() {
        return Totals.restrictsByDimensions(table.object().kind())
                ? used.stream()
                        .map(FieldUse::field)
                        .filter(field -> field.purpose() != Field.Purpose.DIMENSION
                                && (right == Right.READ || !field.is(Standard.PERIOD)))
                        .toList()
                : List.of();
    }
}
