package dev.sito.internal.explain;

import dev.sito.internal.model.Value;
import dev.sito.internal.plan.Alias;
import dev.sito.internal.plan.Input;
import dev.sito.internal.plan.Op;
import dev.sito.internal.plan.Parts;
import dev.sito.internal.plan.Probes;
import dev.sito.internal.plan.Relation;
import dev.sito.internal.plan.Scalar;
import dev.sito.internal.plan.Scalars;
import dev.sito.internal.plan.Trees;
import dev.sito.internal.text.Text;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Explains "some row meets these conditions". Plain conditions pick the candidates, such as the user's access groups, and the rest
 * are shown for the few that come nearest. Where there is no candidate, {@link DeadEnd} says why.
 */
final class RowSearch {
    private static final int SHOWN_ROWS = 3;

    private final ConditionTree tree;
    private final Probes.Scope scope;
    private final Scalar given;
    private final Known known;
    private final Input from;
    private final Set<Alias> own;

    /** {@code given} holds of every row that is looked at. */
    RowSearch(ConditionTree tree, Probes.Scope scope, Scalar given, Known known) {
        this.tree = tree;
        this.scope = scope;
        this.given = given;
        this.known = known;
        this.from = scope.product(scope.factors());
        this.own = Trees.aliases(from);
    }

    /** For a restriction's own FROM. {@code recordKnown} serve where its joins leave no row. */
    Step ofRecord(Alias record, Known recordKnown) {
        List<Input> start = scope.factors().stream()
                .filter(factor -> Trees.aliases(factor).contains(record))
                .toList();
        Step step = search(
                term -> !term.joins() || isIntricate(term),
                start,
                scope.factors().stream()
                        .flatMap(factor -> tables(factor, alias -> !tree.isOfRecord(alias)).stream())
                        .distinct()
                        .toList(),
                recordKnown);
        boolean alone = scope.factors().size() == 1
                && scope.factors().get(0) instanceof Input.Scan
                && step.children().size() == 1
                && scope.dots().stream()
                        .noneMatch(dot -> dot.right() instanceof Input.Scan scan
                                && scan.table().isSection());
        return alone ? tree.all(step.children().get(0).children()) : step;
    }

    Step ofSubquery(List<String> tables) {
        return search(this::isIntricate, List.of(), tables, known);
    }

    private boolean isJoined(Alias alias) {
        return own.contains(alias) && !tree.isOfRecord(alias);
    }

    private boolean isIntricate(Probes.Term term) {
        return tree.isAboutRecord(term.condition())
                && (ConditionTree.hasSubquery(term.condition()) || Scalars.is(term.condition(), Op.OR));
    }

    private Step search(Predicate<Probes.Term> isShown, List<Input> start, List<String> tables, Known around) {
        List<Probes.Term> filters = scope.terms().stream()
                .filter(isShown.negate())
                .filter(term -> !term.condition().equals(Scalars.TRUE))
                .toList();
        List<Probes.Term> shown = scope.terms().stream().filter(isShown).toList();
        Scalar where = Scalars.and(given, conditionOf(filters));
        List<Scalar> reads = readsOf(Relation.Select.of(List.of(), from, conditionOf(scope.terms())), own::contains);
        Scalar met = shown.stream()
                .flatMap(term -> Scalars.conjuncts(term.condition()).stream())
                .map(term -> Scalars.choice(term, Scalars.number(1), Scalars.number(0)))
                .reduce(Scalars.number(0), (sum, one) -> Scalars.call(Op.ADD, sum, one));
        List<Scalar> fetched = shown.isEmpty()
                ? reads
                : Stream.concat(reads.stream(), usedColumns(from).stream())
                        .distinct()
                        .toList();
        List<Known> rows = known.rows(Relation.Select.of(fetched, from, where)
                .ordered(
                        Stream.concat(
                                        Stream.of(new Relation.SortKey(met, true)),
                                        reads.stream().map(read -> new Relation.SortKey(read, false)))
                                .toList(),
                        (long) SHOWN_ROWS));
        Text title = WhyMessage.SOME_ROW.of(tables);
        if (rows.isEmpty()) {
            return new DeadEnd(tree, scope, given, known).find(filters, start, around);
        }
        if (shown.isEmpty()) {
            List<Shown> values = ConditionTree.within(tables, tree.shown(reads, rows.get(0), this::isJoined));
            Relation narrowed = rows.get(0)
                    .only(this::isJoined)
                    .filling()
                    .relation(Relation.Select.of(List.of(), from, conditionOf(filters)));
            Text found = WhyMessage.THERE_IS_ROW.of(String.join(" + ", tables), values);
            return new Step(
                    title,
                    true,
                    values,
                    List.of(),
                    values.isEmpty() ? title : found,
                    tree.shown(readsOf(narrowed, tree::isOfRecord), rows.get(0), tree::isOfRecord));
        }
        Step best = candidate(shown, reads, rows.get(0));
        List<Step> children = new ArrayList<>(List.of(best));
        long others = best.isTrue() || rows.size() == 1 ? 0 : known.count(from, where) - 1;
        rows.stream().skip(1).limit(others).forEach(row -> children.add(candidate(shown, reads, row)));
        if (others >= children.size()) {
            Text more = WhyMessage.MORE_ROWS.of(others - children.size() + 1);
            children.add(new Step(more, false, List.of(), List.of(), more, List.of()));
        }
        if (tree.isPositive() || !best.isTrue()) {
            return new Step(
                    title,
                    best.isTrue(),
                    List.of(),
                    children,
                    others == 0 || !tree.isPositive() ? best.reason() : WhyMessage.NOR_OTHERS.of(best.reason(), others),
                    best.subject());
        }
        List<Shown> subject = Stream.concat(
                        tree.subject(walker -> walker.scalar(conditionOf(filters)), rows.get(0)).stream(),
                        best.subject().stream())
                .distinct()
                .toList();
        Text found = WhyMessage.THERE_IS_ROW.of(
                String.join(" + ", tables),
                ConditionTree.within(tables, tree.shown(reads, rows.get(0), this::isJoined)));
        return new Step(
                title,
                true,
                List.of(),
                children,
                subject.isEmpty() ? found : WhyMessage.FOR_RECORD.of(found, subject),
                subject);
    }

    /** A row is known by the objects in it that the conditions read. */
    private Step candidate(List<Probes.Term> shown, List<Scalar> reads, Known row) {
        List<Step> steps =
                tree.conjuncts(shown.stream().map(Probes.Term::source).toList(), row);
        Step all = tree.all(steps);
        List<String> objects = Trees.outerReads(walker -> walker.scalar(conditionOf(shown))).stream()
                .filter(read -> isJoined(read.alias()))
                .flatMap(read -> read instanceof Scalar.Column column
                        ? row.value(column.alias(), column.field()).stream()
                        : Stream.<Value>empty())
                .flatMap(value -> value instanceof Value.Ref reference && !reference.isEmpty()
                        ? Stream.of(reference.object().name() + " " + tree.wordings.of(value))
                        : Stream.<String>empty())
                .distinct()
                .toList();
        List<Shown> refused = steps.stream()
                .filter(step -> !step.isTrue())
                .flatMap(step -> step.subject().stream())
                .distinct()
                .toList();
        List<Shown> accepted = steps.stream()
                .filter(Step::isTrue)
                .flatMap(step -> step.subject().stream())
                .distinct()
                .filter(value -> !refused.contains(value))
                .toList();
        Function<List<Shown>, List<String>> spoken = values ->
                values.stream().map(value -> value.name() + " " + value.value()).toList();
        Text reason = objects.size() != 1 || !tree.isPositive() || (all.isTrue() ? accepted : refused).isEmpty()
                ? all.reason()
                : all.isTrue()
                        ? WhyMessage.ALLOWS.of(objects, spoken.apply(accepted))
                        : accepted.isEmpty()
                                ? WhyMessage.ALLOWS_NOT.of(objects, spoken.apply(refused))
                                : WhyMessage.ALLOWS_BUT_NOT.of(objects, spoken.apply(accepted), spoken.apply(refused));
        return new Step(
                objects.isEmpty() ? WhyMessage.A_ROW.of() : WhyMessage.AS_IS.of(objects),
                all.holds(),
                objects.isEmpty() ? tree.shown(reads, row, this::isJoined) : List.of(),
                steps,
                reason,
                all.subject());
    }

    /** With every part of each field, so that its value can be put together. */
    static List<Scalar> readsOf(Relation relation, Predicate<Alias> wanted) {
        Set<Scalar> reads = new LinkedHashSet<>();
        Trees.holds(walker -> walker.relation(relation), scalar -> {
            if (scalar instanceof Scalar.Read read && wanted.test(read.alias())) {
                reads.addAll(
                        read instanceof Scalar.Column column
                                ? Parts.column(column.alias(), column.field()).scalars()
                                : List.of(read));
            }
            return false;
        });
        return List.copyOf(reads);
    }

    /** All that the text may read of some tables. A condition that simplifies to FALSE reads less than its parts, which are shown too. */
    static List<Scalar> usedColumns(Input from) {
        List<Scalar> columns = new ArrayList<>();
        for (Input.Leaf table : Trees.leaves(from)) {
            if (table instanceof Input.Scan scan) {
                scan.used().stream()
                        .filter(use -> use.table().equals(scan.table()))
                        .forEach(use -> columns.addAll(
                                Parts.column(scan.alias(), use.field()).scalars()));
            } else if (table instanceof Input.Derived derived) {
                columns.addAll(derived.relation().outputsAs(derived.alias()));
            } else if (table instanceof Input.Rows rows) {
                columns.addAll(Relation.Select.of(rows.rows().get(0), null, Scalars.TRUE)
                        .outputsAs(rows.alias()));
            }
        }
        return columns;
    }

    static List<String> tables(Input input, Predicate<Alias> wanted) {
        return Trees.leavesAtAnyDepth(walker -> Trees.leaves(input).forEach(walker::input)).stream()
                .flatMap(leaf -> leaf instanceof Input.Scan scan && wanted.test(scan.alias())
                        ? Stream.of(ExprText.name(scan.table()))
                        : Stream.<String>empty())
                .distinct()
                .toList();
    }

    static Scalar conditionOf(List<Probes.Term> terms) {
        return Scalars.and(terms.stream().map(Probes.Term::condition).toList());
    }
}
