package dev.sito.internal.specialise;

import static java.util.Objects.requireNonNull;

import dev.sito.internal.plan.Alias;
import dev.sito.internal.plan.Input;
import dev.sito.internal.plan.Op;
import dev.sito.internal.plan.Part;
import dev.sito.internal.plan.Relation;
import dev.sito.internal.plan.Rewriter;
import dev.sito.internal.plan.Scalar;
import dev.sito.internal.plan.Scalars;
import dev.sito.internal.plan.Trees;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Simplifies a condition without looking at any data. It drops tests for NULL of columns that hold none, turns the
 * {@code TRUE IN (SELECT TOP 1 TRUE …)} idiom into EXISTS, and moves correlation from ON to WHERE, which is where a
 * database needs it to make a semi-join or an anti-join.
 */
final class Normaliser extends Rewriter {
    /** The scans whose rows are surely there. */
    private final Set<Alias> solid;

    Normaliser(Set<Alias> solid) {
        this.solid = solid;
    }

    Normaliser inside(@Nullable Input from) {
        Set<Alias> wider = new HashSet<>(solid);
        wider.addAll(Trees.solid(from));
        return new Normaliser(wider);
    }

    /** For a place where only "true" matters. */
    Scalar condition(Scalar condition) {
        return positive(scalar(condition));
    }

    @Override
    public Scalar scalar(Scalar original) {
        if (original instanceof Scalar.Exists exists) {
            return exists(exists.relation());
        }
        if (original instanceof Scalar.InQuery in && yieldsOnly(in.relation(), in.values())) {
            return exists(in.relation());
        }
        Scalar scalar = super.scalar(original);
        if (scalar instanceof Scalar.Case choice && choice.branches().size() == 1 && choice.part() == Part.BOOLEAN) {
            return truthOf(choice);
        }
        if (!(scalar instanceof Scalar.Call call)) {
            return scalar;
        }
        return switch (call.op()) {
            case IS_NULL -> isNeverNull(call.operands().get(0)) ? Scalars.FALSE : call;
            case UNLESS_NULL ->
                isNeverNull(call.operands().get(0)) ? call.operands().get(1) : call;
            case COALESCE ->
                isNeverNull(call.operands().get(0)) ? call.operands().get(0) : call;
            default -> call;
        };
    }

    @Override
    public Relation.Select select(Relation.Select select) {
        // An aggregate of no rows is NULL, but is no column, so nothing is assumed of it.
        return inside(select.from()).rebuilt(select);
    }

    private Relation.Select rebuilt(Relation.Select select) {
        return super.select(select);
    }

    /** Two-valued, as EXISTS is. */
    Scalar exists(Relation relation) {
        if (relation instanceof Relation.UnionAll union) {
            return Scalars.or(union.branches().stream().map(this::exists).toList());
        }
        Relation.Select select = (Relation.Select) relation;
        if (select.limit() != null && select.limit() == 0) {
            return Scalars.FALSE;
        }
        Relation.Select bare = select.withOutputs(List.of()).ordered(List.of(), null);
        if (bare.groupBy() != null && !bare.groupBy().isEmpty() && bare.having().equals(Scalars.TRUE)) {
            bare = Relation.Select.of(List.of(), bare.from(), bare.where());
        }
        if (!Conjunction.canHold(bare)) {
            return Scalars.exists(select(bare));
        }
        // Flattened first, so that what an inner join has made solid is known when the terms are simplified.
        Relation.Select simplified = select(Conjunction.of(bare).select(List.of()));
        Conjunction flat = Conjunction.of(simplified.reading(simplified.from(), positive(simplified.where())));
        Set<Alias> own = flat.aliases();
        Map<Boolean, List<Scalar>> terms =
                flat.terms().stream().collect(Collectors.partitioningBy(term -> Trees.reads(term, own)));
        List<Scalar> inner = requireNonNull(terms.get(true));
        // Left joins alone always give a row.
        boolean certain = inner.isEmpty() && flat.tables().isEmpty();
        return Scalars.and(
                twoValued(Scalars.and(requireNonNull(terms.get(false)))),
                certain ? Scalars.TRUE : Scalars.exists(flat.where(inner).select(List.of())));
    }

    private static Scalar positive(Scalar condition) {
        if (condition instanceof Scalar.Call call && (call.op() == Op.AND || call.op() == Op.OR)) {
            return Scalars.filter(Scalars.call(
                    call.op(),
                    call.operands().stream().map(Normaliser::positive).toList()));
        }
        if (condition instanceof Scalar.Call call
                && call.op() == Op.COALESCE
                && call.operands().size() == 2
                && call.operands().get(1).equals(Scalars.FALSE)) {
            return positive(call.operands().get(0));
        }
        return Scalars.filter(condition);
    }

    private Scalar truthOf(Scalar.Case choice) {
        Scalar.When when = choice.branches().get(0);
        Scalar holds = twoValued(when.condition());
        if (when.result().equals(Scalars.TRUE) || choice.otherwise().equals(Scalars.FALSE)) {
            return when.result().equals(Scalars.TRUE)
                    ? Scalars.or(holds, choice.otherwise())
                    : Scalars.and(holds, when.result());
        }
        if (when.result().equals(Scalars.FALSE) || choice.otherwise().equals(Scalars.TRUE)) {
            return when.result().equals(Scalars.FALSE)
                    ? Scalars.and(Scalars.not(holds), choice.otherwise())
                    : Scalars.or(Scalars.not(holds), when.result());
        }
        return choice;
    }

    private Scalar twoValued(Scalar condition) {
        return isNeverNull(condition) ? condition : Scalars.isTrue(condition);
    }

    private boolean isNeverNull(Scalar scalar) {
        return Scalars.isNeverNull(
                scalar,
                read -> read instanceof Scalar.Column column
                        && solid.contains(column.alias())
                        && !column.field().isNullable());
    }

    private static boolean yieldsOnly(Relation relation, List<Scalar> constants) {
        if (relation instanceof Relation.UnionAll union) {
            return union.branches().stream().allMatch(branch -> yieldsOnly(branch, constants));
        }
        return ((Relation.Select) relation).outputs().equals(constants)
                && constants.stream().allMatch(Scalars::isNeverNull);
    }
}
