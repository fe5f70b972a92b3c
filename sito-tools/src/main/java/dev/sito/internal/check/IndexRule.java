package dev.sito.internal.check;

import static java.util.Objects.requireNonNull;

import dev.sito.internal.branches.Survey;
import dev.sito.internal.branches.Variant;
import dev.sito.internal.inspect.RoleRestriction;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.Kind;
import dev.sito.internal.model.Right;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Table;
import dev.sito.internal.plan.Alias;
import dev.sito.internal.plan.Input;
import dev.sito.internal.plan.Op;
import dev.sito.internal.plan.Part;
import dev.sito.internal.plan.Scalar;
import dev.sito.internal.plan.Scalars;
import dev.sito.internal.plan.Trees;
import dev.sito.internal.plan.Walker;
import dev.sito.internal.restrict.Outline;
import dev.sito.internal.store.Indexes;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds tables that a restriction searches by equality, on fields of which none has an index. */
record IndexRule(Review review) {
    /** The platform indexes these by itself. */
    private static final Set<Standard> INDEXED = EnumSet.of(
            Standard.REF,
            Standard.CODE,
            Standard.DESCRIPTION,
            Standard.NUMBER,
            Standard.DATE,
            Standard.OWNER,
            Standard.PARENT,
            Standard.RECORDER,
            Standard.PERIOD);

    void apply() {
        Set<Survey> done = Collections.newSetFromMap(new IdentityHashMap<>());
        Set<String> told = new HashSet<>();
        for (RoleRestriction restriction : review.inForce()) {
            Survey survey = review.surveys.of(restriction);
            for (Variant variant : done.add(survey) ? survey.variants() : List.<Variant>of()) {
                searched(variant.outline(), restriction.right() == Right.READ).forEach((scan, fields) -> {
                    List<String> names =
                            fields.stream().map(Field::name).sorted().toList();
                    if (fields.stream().noneMatch(field -> isIndexed(scan.table(), field))
                            && told.add(scan.table().toString() + names)) {
                        review.add(Finding.of(
                                Rule.MISSING_INDEX,
                                Review.place(restriction),
                                "",
                                CheckMessage.MISSING_INDEX,
                                List.of(scan.table(), names),
                                restriction.role(),
                                restriction.right(),
                                restriction.table()));
                    }
                });
            }
        }
    }

    /** The record itself counts only where many are read, and then by what is compared with a session parameter. */
    private static Map<Input.Scan, Set<Field>> searched(Outline outline, boolean withRecord) {
        Alias record = outline.planned().record();
        Map<Alias, Input.Scan> scans = new HashMap<>();
        Map<Input.Scan, Set<Field>> searched = new LinkedHashMap<>();
        if (withRecord) {
            scans.put(record, Input.Scan.of(outline.table()));
        }
        new Walker() {
            @Override
            public void input(Input input) {
                if (input instanceof Input.Scan scan) {
                    scans.put(scan.alias(), scan);
                }
                super.input(input);
            }

            @Override
            public void scalar(Scalar scalar) {
                if (Scalars.is(scalar, Op.EQUAL)
                        || scalar instanceof Scalar.InArray
                        || scalar instanceof Scalar.InQuery) {
                    List<Scalar> sides = Trees.operands(scalar).stream()
                            .map(side -> Scalars.is(side, Op.FOLD) ? Scalars.operand(side, 0) : side)
                            .toList();
                    boolean byParameter = sides.stream().anyMatch(Scalar.Slot.class::isInstance)
                            || (scalar instanceof Scalar.InArray in && in.array() instanceof Scalar.Slot);
                    for (Scalar side : sides) {
                        if (side instanceof Scalar.Column column
                                && column.part() != Part.BOOLEAN
                                && column.part() != Part.TAG
                                && scans.containsKey(column.alias())
                                && (byParameter || !column.alias().equals(record))) {
                            searched.computeIfAbsent(
                                            requireNonNull(scans.get(column.alias())), unused -> new HashSet<>())
                                    .add(column.field());
                        }
                    }
                }
                super.scalar(scalar);
            }
        }.scalar(outline.planned().condition());
        searched.keySet().removeIf(scan -> scan.table().object().kind() == Kind.CONSTANT);
        return searched;
    }

    /** A dump is meant for the platform, which has only the indexes that are declared. Sito makes its own. */
    private boolean isIndexed(Table table, Field field) {
        return !review.metadata.isDump()
                ? Indexes.serve(table, field)
                : field.indexed()
                        || INDEXED.stream().anyMatch(field::is)
                        || table.fields().stream()
                                .filter(Field::isDimension)
                                .limit(1)
                                .anyMatch(field::equals);
    }
}
