package dev.sito.internal.check;

import dev.sito.internal.branches.Survey;
import dev.sito.internal.branches.Variant;
import dev.sito.internal.inspect.RoleRestriction;
import dev.sito.internal.inspect.RoleRights;
import dev.sito.internal.logic.Proofs;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.FieldUse;
import dev.sito.internal.model.Right;
import dev.sito.internal.model.Standard;
import dev.sito.internal.plan.Alias;
import dev.sito.internal.plan.Input;
import dev.sito.internal.plan.RecordCondition;
import dev.sito.internal.plan.Scalar;
import dev.sito.internal.plan.Scalars;
import dev.sito.internal.plan.Trees;
import dev.sito.internal.plan.Walker;
import dev.sito.internal.restrict.Outline;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** What one restriction's plan says: nothing, too much, or something that totals cannot follow. */
record ConditionRules(Review review) {
    void apply() {
        for (RoleRestriction restriction : review.inForce()) {
            Survey survey = review.surveys.of(restriction);
            if (RoleRights.isFullAccess(restriction.role())) {
                review.add(
                        Rule.RESTRICTED_FULL_ACCESS,
                        restriction,
                        restriction.role(),
                        CheckMessage.RESTRICTED_FULL_ACCESS);
            }
            // With field lists, such texts are the way to open or to close some fields.
            if (restriction.role().grant(restriction.table(), restriction.right()).restrictions().stream()
                    .allMatch(own -> own.fields().isEmpty())) {
                if (survey.always(Variant.Allows.ALL)) {
                    review.add(Rule.ALWAYS_TRUE, restriction, "", CheckMessage.ALWAYS_TRUE);
                }
                if (survey.always(Variant.Allows.NONE)) {
                    review.add(Rule.ALWAYS_FALSE, restriction, "", CheckMessage.ALWAYS_FALSE);
                }
            }
            List<Field> beyond = survey.variants().stream()
                    .flatMap(variant -> variant.outline().beyondDimensions().stream())
                    .distinct()
                    .toList();
            if (!beyond.isEmpty()) {
                review.add(
                        Rule.BEYOND_DIMENSIONS,
                        restriction,
                        restriction.table(),
                        CheckMessage.BEYOND_DIMENSIONS,
                        beyond);
            }
            if (restriction.right() == Right.READ) {
                survey.variants().stream()
                        .filter(ConditionRules::hidesFolders)
                        .findFirst()
                        .ifPresent(variant -> review.add(
                                Rule.HIDDEN_FOLDERS,
                                restriction,
                                restriction.table(),
                                CheckMessage.HIDDEN_FOLDERS,
                                ofItems(variant.outline())));
            }
        }
    }

    /** A text that names IsFolder hides them on purpose. */
    private static boolean hidesFolders(Variant variant) {
        Outline outline = variant.outline();
        if (variant.allows() != Variant.Allows.SOME
                || ofItems(outline).isEmpty()
                || outline.used().stream().anyMatch(use -> use.field().is(Standard.IS_FOLDER))) {
            return false;
        }
        Alias record = outline.planned().record();
        Scalar condition = withNulls(
                outline.planned().condition(),
                read -> read.alias().equals(record)
                        && read instanceof Scalar.Column column
                        && column.field().use() == Field.Use.ITEMS);
        // A dot from NULL finds no row, and so gives NULL to the next.
        for (Set<Alias> absent = Set.of(); unmatched(condition).size() > absent.size(); ) {
            Set<Alias> found = unmatched(condition);
            condition = withNulls(condition, read -> found.contains(read.alias()));
            absent = found;
        }
        return Proofs.allowsNone(new RecordCondition(record, condition));
    }

    private static List<Field> ofItems(Outline outline) {
        return outline.used().stream()
                .map(FieldUse::field)
                .filter(field -> field.use() == Field.Use.ITEMS)
                .toList();
    }

    private static Scalar withNulls(Scalar condition, Predicate<Scalar.Read> isNull) {
        return Trees.substitute(condition, read -> isNull.test(read) ? Scalars.nothing(read.part()) : read);
    }

    private static Set<Alias> unmatched(Scalar condition) {
        Set<Alias> aliases = new HashSet<>();
        new Walker() {
            @Override
            public void input(Input input) {
                if (input instanceof Input.Join join
                        && join.kind() != Input.JoinKind.FULL
                        && join.on().equals(Scalars.FALSE)) {
                    aliases.addAll(Trees.aliases(join.right()));
                }
                super.input(input);
            }
        }.scalar(condition);
        return aliases;
    }
}
