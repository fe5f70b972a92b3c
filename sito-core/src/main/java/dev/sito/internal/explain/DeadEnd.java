package dev.sito.internal.explain;

import static dev.sito.internal.explain.RowSearch.conditionOf;

import dev.sito.internal.bind.Expr;
import dev.sito.internal.model.Standard;
import dev.sito.internal.parse.Syntax;
import dev.sito.internal.plan.Alias;
import dev.sito.internal.plan.Input;
import dev.sito.internal.plan.Probes;
import dev.sito.internal.plan.Relation;
import dev.sito.internal.plan.Scalar;
import dev.sito.internal.plan.Scalars;
import dev.sito.internal.plan.Trees;
import dev.sito.internal.text.Language;
import dev.sito.internal.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the table at which the rows of a scope run out. {@code given} holds of every row that is looked at. */
record DeadEnd(ConditionTree tree, Probes.Scope scope, Scalar given, Known known) {
    /** Adds the tables to those at the {@code start} one by one, first those that are tied to the record, and their conditions with them. */
    Step find(List<Probes.Term> filters, List<Input> start, Known recordKnown) {
        Known around = recordKnown;
        List<Input> joined = new ArrayList<>(start);
        List<Probes.Term> met = new ArrayList<>();
        while (true) {
            List<Probes.Term> added = new ArrayList<>();
            boolean empty = !hasRow(joined, met);
            for (Iterator<Probes.Term> next = completed(filters, joined, met).iterator(); !empty && next.hasNext(); ) {
                added.add(next.next());
                met.add(added.get(added.size() - 1));
                empty = !hasRow(joined, met);
            }
            List<Input> waiting = scope.factors().stream()
                    .filter(factor -> !joined.contains(factor))
                    .toList();
            if (empty || waiting.isEmpty()) {
                // A condition on no table of its own is an ordinary one.
                return joined.isEmpty() && !added.isEmpty()
                        ? tree.step(
                                added.get(added.size() - 1).source(),
                                around.withNulls(RowSearch.usedColumns(scope.product(scope.factors()))))
                        : at(joined.isEmpty() ? Input.Rows.unit() : joined.get(joined.size() - 1), added, met, around);
            }
            around = ifOnlyRow(joined, met, filters).orElse(around);
            joined.add(waiting.stream()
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
                    .orElseThrow());
        }
    }

    /** Where the tables so far leave one row, such as the record's access key, its values say what is sought next. */
    private Optional<Known> ifOnlyRow(List<Input> joined, List<Probes.Term> met, List<Probes.Term> filters) {
        Input from = scope.product(joined);
        List<Scalar> reads = RowSearch.readsOf(
                Relation.Select.of(List.of(), null, conditionOf(filters)), Trees.aliases(from)::contains);
        List<Known> rows = known.rows(Relation.Select.of(reads, from, Scalars.and(given, conditionOf(met)))
                .ordered(List.of(), 2L));
        return rows.size() == 1 && !reads.isEmpty() ? Optional.of(rows.get(0)) : Optional.empty();
    }

    private Step at(Input table, List<Probes.Term> terms, List<Probes.Term> met, Known around) {
        Set<Alias> own = Trees.aliases(scope.product(scope.factors()));
        List<Shown> subject = tree.subject(
                walker -> met.stream()
                        .map(Probes.Term::condition)
                        .filter(condition -> Trees.reads(condition, own))
                        .forEach(walker::scalar),
                around);
        List<String> tables = RowSearch.tables(
                table,
                alias -> Trees.solid(table).contains(alias)
                        || !Trees.aliases(table).contains(alias));
        ExprText text = tree.text();
        List<String> conditions = new ArrayList<>();
        Set<Shown> values = new LinkedHashSet<>();
        for (Probes.Term term : terms) {
            Optional<Shown> sought = sought(term, Trees.aliases(table), around);
            if (sought.isPresent()) {
                conditions.add(ConditionTree.within(tables, List.of(sought.get()))
                        .get(0)
                        .toString());
                values.addAll(tree.shown(
                        Trees.outerReads(walker -> walker.scalar(term.condition())),
                        around,
                        alias -> own.contains(alias) && !tree.isOfRecord(alias)));
            }
            // Of several conditions with subqueries, the last is the one that no row has met.
            else if (!ConditionTree.hasSubquery(term.condition()) || term.equals(terms.get(terms.size() - 1))) {
                conditions.add(text.of(term.source()));
                values.addAll(
                        tree.shown(Trees.outerReads(walker -> walker.scalar(term.condition())), around, alias -> true));
            }
        }
        values.addAll(text.named);
        values.addAll(
                terms.stream().anyMatch(term -> tree.isAboutRecord(term.condition()))
                        ? List.of()
                        : subject.stream()
                                .filter(shown -> !Standard.REF.word().matches(shown.name(), Language.UK))
                                .toList());
        Text none = conditions.isEmpty() ? WhyMessage.IS_EMPTY.of(tables) : WhyMessage.NO_ROW.of(tables, conditions);
        return new Step(
                none,
                false,
                List.copyOf(values),
                List.of(),
                terms.size() == 1 && seeksRecord(terms.get(0))
                        ? WhyMessage.NO_ENTRY.of(tables)
                        : values.isEmpty() ? none : WhyMessage.WITH_VALUES.of(none, values),
                subject);
    }

    /** A field of the table with the known value that a condition wants it to equal. */
    private Optional<Shown> sought(Probes.Term term, Set<Alias> table, Known around) {
        List<Expr> sides = sidesOf(term);
        return IntStream.range(0, sides.size())
                .boxed()
                .flatMap(side -> sides.get(side) instanceof Expr.FieldOf field
                                && table.contains(tree.probes.alias(field.occurrence()))
                        ? tree
                                .valueOf(sides.get(1 - side), around)
                                .map(value -> new Shown(tree.text().of(field), tree.wordings.of(value)))
                                .stream()
                        : Stream.<Shown>empty())
                .findFirst();
    }

    private boolean seeksRecord(Probes.Term term) {
        return sidesOf(term).stream().anyMatch(tree::isOwnRef);
    }

    private static List<Expr> sidesOf(Probes.Term term) {
        return term.source() instanceof Expr.Operation equal && equal.operator() == Syntax.Operator.EQUAL
                ? equal.operands()
                : List.of();
    }

    private List<Probes.Term> completed(List<Probes.Term> filters, List<Input> joined, List<Probes.Term> met) {
        Set<Alias> absent = new HashSet<>(Trees.aliases(scope.product(scope.factors())));
        absent.removeAll(Trees.aliases(scope.product(joined)));
        return filters.stream()
                .filter(term -> !met.contains(term) && !Trees.reads(term.condition(), absent))
                .sorted(Comparator.comparing(term -> !seeksRecord(term)))
                .toList();
    }

    private boolean hasRow(List<Input> factors, List<Probes.Term> terms) {
        return Boolean.TRUE.equals(known.holds(Scalars.exists(
                Relation.Select.of(List.of(), scope.product(factors), Scalars.and(given, conditionOf(terms))))));
    }
}
