package dev.sito.internal.explain;

import dev.sito.internal.bind.Expr;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Value;
import dev.sito.internal.parse.Syntax;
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
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Explains "some row meets these conditions". Plain conditions pick the candidates, such as the user's access groups, and the rest
 * are shown for the few that come nearest. Where there is no candidate, it finds the table at which the rows run out.
 */
final class RowSearch {
    private static final int SHOWN_ROWS = 3;

    private final ConditionTree tree;
    private final Probes.Scope scope;
    private final Scalar given;
    private final Facts facts;
    private final Input from;
    private final Set<Alias> own;

    /** {@code given} holds of every row that is looked at. */
    RowSearch(ConditionTree tree, Probes.Scope scope, Scalar given, Facts facts) {
        this.tree = tree;
        this.scope = scope;
        this.given = given;
        this.facts = facts;
        this.from = scope.product(scope.factors());
        this.own = Trees.aliases(from);
    }

    /** For a restriction's own FROM. {@code recordFacts} serve where its joins leave no row. */
    Step ofRecord(Alias record, Facts recordFacts) {
        List<Input> start = scope.factors().stream()
                .filter(factor -> Trees.aliases(factor).contains(record))
                .toList();
        Step step = search(
                term -> !term.joins() || isIntricate(term),
                start,
                tables(from, alias -> !alias.equals(record)),
                recordFacts);
        boolean alone = scope.factors().size() == 1
                && scope.factors().get(0) instanceof Input.Scan
                && step.children().size() == 1
                && scope.dots().stream()
                        .noneMatch(dot -> dot.right() instanceof Input.Scan scan
                                && scan.table().isSection());
        return alone ? tree.all(step.children().get(0).children()) : step;
    }

    Step ofSubquery(List<String> tables) {
        return search(this::isIntricate, List.of(), tables, facts);
    }

    private boolean isIntricate(Probes.Term term) {
        return tree.isAboutRecord(term.condition())
                && (ConditionTree.hasSubquery(term.condition()) || Scalars.is(term.condition(), Op.OR));
    }

    private Step search(Predicate<Probes.Term> isShown, List<Input> start, List<String> tables, Facts around) {
        List<Probes.Term> filters = scope.terms().stream()
                .filter(isShown.negate())
                .filter(term -> !term.condition().equals(Scalars.TRUE))
                .toList();
        List<Probes.Term> shown = scope.terms().stream().filter(isShown).toList();
        Scalar where = Scalars.and(given, conditionOf(filters));
        List<Scalar> reads = readsOf(Relation.Select.of(List.of(), from, conditionOf(scope.terms())));
        Scalar met = shown.stream()
                .flatMap(term -> Scalars.conjuncts(term.condition()).stream())
                .map(term -> Scalars.choice(term, Scalars.number(1), Scalars.number(0)))
                .reduce(Scalars.number(0), (sum, one) -> Scalars.call(Op.ADD, sum, one));
        List<Facts> rows = facts.rows(Relation.Select.of(reads, from, where)
                .ordered(
                        Stream.concat(
                                        Stream.of(new Relation.SortKey(met, true)),
                                        reads.stream().map(read -> new Relation.SortKey(read, false)))
                                .toList(),
                        (long) SHOWN_ROWS));
        Text title = WhyMessage.SOME_ROW.of(tables);
        if (rows.isEmpty()) {
            Step missing = missing(filters, start, around);
            return new Step(title, false, List.of(), List.of(missing), missing.reason(), missing.subject());
        }
        if (shown.isEmpty() && start.isEmpty()) {
            List<Shown> values = tree.shown(reads, rows.get(0), own::contains);
            Relation narrowed = rows.get(0).only(own).filling().relation(Relation.Select.of(List.of(), from, where));
            return new Step(
                    title,
                    true,
                    values,
                    List.of(),
                    WhyMessage.THERE_IS_ROW.of(values.isEmpty() ? tables : values),
                    tree.subject(walker -> walker.relation(narrowed), facts));
        }
        Step best = candidate(shown, reads, rows.get(0));
        List<Step> children = new ArrayList<>(List.of(best));
        long others = best.isTrue() || rows.size() == 1 ? 0 : facts.count(from, where) - 1;
        rows.stream().skip(1).limit(others).forEach(row -> children.add(candidate(shown, reads, row)));
        if (others >= children.size()) {
            Text more = WhyMessage.MORE_ROWS.of(others - children.size() + 1);
            children.add(new Step(more, false, List.of(), List.of(), more, List.of()));
        }
        return new Step(
                title,
                best.isTrue(),
                List.of(),
                children,
                others == 0 ? best.reason() : WhyMessage.NOR_OTHERS.of(best.reason(), others),
                best.subject());
    }

    /** A row is known by the objects in it that the conditions read. */
    private Step candidate(List<Probes.Term> shown, List<Scalar> reads, Facts row) {
        List<Step> steps =
                tree.conjuncts(shown.stream().map(Probes.Term::source).toList(), row);
        Step all = tree.all(steps);
        List<String> objects = Trees.outerReads(walker -> walker.scalar(conditionOf(shown))).stream()
                .filter(read -> own.contains(read.alias()) && !tree.isOfRecord(read.alias()))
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
        Text reason = objects.size() != 1 || (all.isTrue() ? accepted : refused).isEmpty()
                ? all.reason()
                : all.isTrue()
                        ? WhyMessage.ALLOWS.of(objects, spoken.apply(accepted))
                        : accepted.isEmpty()
                                ? WhyMessage.ALLOWS_NOT.of(objects, spoken.apply(refused))
                                : WhyMessage.ALLOWS_BUT_NOT.of(objects, spoken.apply(accepted), spoken.apply(refused));
        return new Step(
                objects.isEmpty() ? WhyMessage.A_ROW.of() : WhyMessage.AS_IS.of(objects),
                all.holds(),
                objects.isEmpty()
                        ? tree.shown(reads, row, alias -> own.contains(alias) && !tree.isOfRecord(alias))
                        : List.of(),
                steps,
                reason,
                all.subject());
    }

    /** Adds the tables one by one, from those that are tied to the record, and the conditions with them. */
    private Step missing(List<Probes.Term> filters, List<Input> start, Facts around) {
        List<Input> joined = new ArrayList<>(start);
        List<Probes.Term> met = new ArrayList<>();
        Input last = scope.product(joined);
        while (true) {
            List<Probes.Term> added = new ArrayList<>();
            boolean empty = !hasRow(joined, met);
            for (Probes.Term term : completed(filters, joined, met)) {
                if (empty) {
                    break;
                }
                met.add(term);
                added.add(term);
                empty = !hasRow(joined, met);
            }
            List<Input> waiting = scope.factors().stream()
                    .filter(factor -> !joined.contains(factor))
                    .toList();
            if (empty || waiting.isEmpty()) {
                return ranOut(
                        last,
                        added,
                        Relation.Select.of(List.of(), scope.product(joined), conditionOf(met)),
                        around,
                        joined.size() > start.size());
            }
            last = waiting.stream()
                    .max(Comparator.comparingInt(factor ->
                            completed(
                                            filters,
                                            Stream.concat(joined.stream(), Stream.of(factor))
                                                    .toList(),
                                            met)
                                    .stream()
                                    .mapToInt(term -> tree.isAboutRecord(term.condition()) ? 2 : 1)
                                    .max()
                                    .orElse(0)))
                    .orElseThrow();
            joined.add(last);
        }
    }

    private Step ranOut(Input table, List<Probes.Term> terms, Relation tried, Facts around, boolean isJoined) {
        List<Shown> subject = tree.subject(
                walker -> {
                    if (tried instanceof Relation.Select select) {
                        walker.scalar(select.where());
                    }
                },
                around);
        if (!isJoined
                && !terms.isEmpty()
                && !Trees.reads(terms.get(terms.size() - 1).condition(), own)) {
            return tree.step(terms.get(terms.size() - 1).source(), around);
        }
        List<String> tables = tables(table, alias -> true);
        ExprText text = tree.text();
        // Of several conditions with subqueries, the last is the one that no row has met.
        List<String> conditions = terms.stream()
                .filter(term ->
                        !ConditionTree.hasSubquery(term.condition()) || term.equals(terms.get(terms.size() - 1)))
                .map(term -> text.of(term.source()))
                .toList();
        List<Shown> values = Stream.concat(
                        Stream.concat(
                                tree
                                        .shown(
                                                Trees.outerReads(walker -> walker.scalar(conditionOf(terms))),
                                                around,
                                                alias -> true)
                                        .stream(),
                                subject.stream()),
                        text.named.stream())
                .distinct()
                .toList();
        Text none = conditions.isEmpty()
                ? WhyMessage.IS_EMPTY.of(tables)
                : WhyMessage.NO_ROW.of(tables, String.join(" AND ", conditions));
        boolean ofRecordItself = terms.size() == 1
                && terms.get(0).source() instanceof Expr.Operation equal
                && equal.operator() == Syntax.Operator.EQUAL
                && equal.operands().stream()
                        .anyMatch(operand -> operand instanceof Expr.FieldOf field
                                && field.field().is(Standard.REF)
                                && tree.isOfRecord(tree.probes.alias(field.occurrence()))
                                && tree.text().of(operand).indexOf('.') < 0);
        return new Step(
                none,
                false,
                values,
                List.of(),
                ofRecordItself
                        ? WhyMessage.NO_ENTRY.of(tables)
                        : values.isEmpty() ? none : WhyMessage.WITH_VALUES.of(none, values),
                subject);
    }

    private List<Probes.Term> completed(List<Probes.Term> filters, List<Input> joined, List<Probes.Term> met) {
        Set<Alias> absent = new HashSet<>(own);
        absent.removeAll(Trees.aliases(scope.product(joined)));
        return filters.stream()
                .filter(term -> !met.contains(term) && !Trees.reads(term.condition(), absent))
                .sorted(Comparator.comparing(term -> !tree.isAboutRecord(term.condition())))
                .toList();
    }

    private boolean hasRow(List<Input> factors, List<Probes.Term> terms) {
        return Boolean.TRUE.equals(facts.holds(Scalars.exists(
                Relation.Select.of(List.of(), scope.product(factors), Scalars.and(given, conditionOf(terms))))));
    }

    /** With every part of each field, so that its value can be put together. */
    private List<Scalar> readsOf(Relation relation) {
        Set<Scalar> reads = new LinkedHashSet<>();
        Trees.holds(walker -> walker.relation(relation), scalar -> {
            if (scalar instanceof Scalar.Read read && own.contains(read.alias())) {
                reads.addAll(
                        read instanceof Scalar.Column column
                                ? Parts.column(column.alias(), column.field()).scalars()
                                : List.of(read));
            }
            return false;
        });
        return List.copyOf(reads);
    }

    private static List<String> tables(Input input, Predicate<Alias> wanted) {
        return Trees.leavesAtAnyDepth(walker -> Trees.leaves(input).forEach(walker::input)).stream()
                .flatMap(leaf -> leaf instanceof Input.Scan scan && wanted.test(scan.alias())
                        ? Stream.of(ExprText.name(scan.table()))
                        : Stream.<String>empty())
                .distinct()
                .toList();
    }

    private static Scalar conditionOf(List<Probes.Term> terms) {
        return Scalars.and(terms.stream().map(Probes.Term::condition).toList());
    }
}
