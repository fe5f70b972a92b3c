package dev.sito.internal.restrict;

import dev.sito.internal.model.ObjectName;
import dev.sito.internal.plan.Alias;
import dev.sito.internal.plan.Input;
import dev.sito.internal.plan.Op;
import dev.sito.internal.plan.Part;
import dev.sito.internal.plan.Relation;
import dev.sito.internal.plan.Scalar;
import dev.sito.internal.plan.Scalars;
import dev.sito.internal.plan.Trees;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Adds to a relation one last output, its mark: 0 if no forbidden record has contributed to the row, otherwise the
 * number, from 1, of a watched table that such a record belongs to. A mark is never NULL.
 */
final class Marks {
    private static final Scalar CLEAN = Scalars.number(0);

    private final Map<Alias, Scalar> conditions;
    private final List<ObjectName> watched;
    private final Set<Alias> wholes;

    Marks(Map<Alias, Scalar> conditions, List<ObjectName> watched, Set<Alias> wholes) {
        this.wholes = wholes;
        this.conditions = conditions;
        this.watched = watched;
    }

    static Scalar isSet(Scalar mark) {
        return Scalars.not(Scalars.equal(mark, CLEAN));
    }

    /**
     * @param twinned whether the relation is inside a subquery. That is run once for its rows and once for its marks,
     *     so a TOP in it must prefer marked rows among equals, or the two runs might pick different ones.
     */
    Relation marked(Relation relation, boolean twinned) {
        if (relation instanceof Relation.UnionAll union) {
            return new Relation.UnionAll(union.branches().stream()
                    .map(branch -> marked(branch, twinned))
                    .toList());
        }
        Relation.Select select = (Relation.Select) relation;
        List<Scalar.When> ofRow = new ArrayList<>();
        Input from = select.from() == null ? null : input(select.from(), twinned, ofRow);
        subqueries(select.where(), ofRow, ofRow);
        Objects.requireNonNullElse(select.groupBy(), List.<Scalar>of()).forEach(key -> subqueries(key, ofRow, ofRow));
        List<Scalar.When> ofResult = new ArrayList<>();
        Trees.results(select).forEach(result -> subqueries(result, ofResult, ofRow));
        Scalar ofMember = Scalars.choice(ofRow, CLEAN);
        Scalar mark = Scalars.choice(ofResult, select.groupBy() == null ? ofMember : ofGroup(ofMember));

        for (List<Scalar> partition :
                select.outputs().stream().flatMap(Marks::partitions).distinct().toList()) {
            Scalar ofOthers = new Scalar.Window(Scalar.Reduction.MAX, ofMember, partition, List.of());
            mark = Scalars.choice(isSet(ofOthers), ofOthers, mark);
        }
        List<Relation.SortKey> order = new ArrayList<>(select.orderBy());
        if (twinned && select.limit() != null) {
            order.add(new Relation.SortKey(mark, true));
        }
        return select.reading(from, select.where())
                .withOutputs(Stream.concat(select.outputs().stream(), Stream.of(mark))
                        .toList())
                .ordered(order, select.limit());
    }

    private Input input(Input input, boolean twinned, List<Scalar.When> causes) {
        if (input instanceof Input.Join join) {
            Input marked = new Input.Join(
                    join.kind(), input(join.left(), twinned, causes), input(join.right(), twinned, causes), join.on());
            subqueries(join.on(), causes, causes);
            return marked;
        }
        if (input instanceof Input.Derived derived
                && !watchedIn(derived.relation()).isEmpty()) {
            Scalar mark = new Scalar.Output(
                    derived.alias(), derived.relation().parts().size(), Part.NUMBER);
            causes.add(new Scalar.When(isSet(mark), mark));
            Relation marked = marked(derived.relation(), twinned);
            return new Input.Derived(derived.alias(), wholes.contains(derived.alias()) ? allAlike(marked) : marked);
        }
        Scalar condition = input instanceof Input.Scan scan ? conditions.get(scan.alias()) : null;
        if (condition != null && input instanceof Input.Scan scan) {
            causes.add(new Scalar.When(
                    Scalars.and(scan.present(), Scalars.not(Scalars.isTrue(condition))),
                    numberOf(scan.table().object())));
            return Restrictor.fitting(scan, condition);
        }
        return input;
    }

    /** A running sum is made of other rows too. */
    private static Stream<List<Scalar>> partitions(Scalar scalar) {
        return scalar instanceof Scalar.Window window
                ? Stream.of(window.partition())
                : Trees.operands(scalar).stream().flatMap(Marks::partitions);
    }

    /** Marks every row if any is marked. */
    private static Relation allAlike(Relation marked) {
        Alias alias = new Alias();
        List<Scalar> outputs = new ArrayList<>(marked.outputsAs(alias));
        outputs.add(new Scalar.Window(Scalar.Reduction.MAX, outputs.remove(outputs.size() - 1), List.of(), List.of()));
        return Relation.Select.of(outputs, new Input.Derived(alias, marked), Scalars.TRUE);
    }

    private static Scalar ofGroup(Scalar ofMember) {
        return ofMember.equals(CLEAN)
                ? CLEAN
                : Scalars.call(
                        Op.COALESCE, new Scalar.Aggregate(Scalar.Reduction.MAX, List.of(ofMember), Part.NUMBER), CLEAN);
    }

    /** A subquery contributes every row that it yields. One inside an aggregate does so to the group's members. */
    private void subqueries(Scalar scalar, List<Scalar.When> causes, List<Scalar.When> insideAggregates) {
        for (Scalar operand : Trees.operands(scalar)) {
            subqueries(operand, scalar instanceof Scalar.Aggregate ? insideAggregates : causes, insideAggregates);
        }
        if (scalar instanceof Scalar.Subquery subquery) {
            List<ObjectName> tables = watchedIn(subquery.relation());
            Relation marks = tables.isEmpty() ? subquery.relation() : onlyMark(marked(subquery.relation(), true));
            for (ObjectName table : tables) {
                Scalar.When cause =
                        new Scalar.When(new Scalar.InQuery(List.of(numberOf(table)), marks), numberOf(table));
                if (!causes.contains(cause)) {
                    causes.add(cause);
                }
                Trees.checkSize(walker -> causes.forEach(when -> walker.scalar(when.condition())));
            }
        }
    }

    private static Relation onlyMark(Relation relation) {
        if (relation instanceof Relation.Select select) {
            return select.withOutputs(
                    List.of(select.outputs().get(select.outputs().size() - 1)));
        }
        return new Relation.UnionAll(((Relation.UnionAll) relation)
                .branches().stream().map(Marks::onlyMark).toList());
    }

    private List<ObjectName> watchedIn(Relation relation) {
        return Trees.scans(relation).stream()
                .filter(scan -> conditions.containsKey(scan.alias()))
                .map(scan -> scan.table().object())
                .distinct()
                .toList();
    }

    private Scalar numberOf(ObjectName table) {
        return Scalars.number(watched.indexOf(table) + 1L);
    }
}
