package dev.sito.internal.logic;

import static dev.sito.internal.logic.Formula.all;
import static dev.sito.internal.logic.Formula.any;
import static dev.sito.internal.logic.Formula.not;

import dev.sito.internal.model.Value;
import dev.sito.internal.model.Values;
import dev.sito.internal.plan.Op;
import dev.sito.internal.plan.Part;
import dev.sito.internal.plan.RecordCondition;
import dev.sito.internal.plan.Relation;
import dev.sito.internal.plan.Scalar;
import dev.sito.internal.plan.Scalars;
import dev.sito.internal.plan.Trees;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Turns planned conditions, which may be NULL, into formulas, which may not, and proves things of them. */
public final class Proofs {
    /** Formulas repeat their parts, so a plan of more nodes is only compared as a whole. */
    private static final int LARGEST_PLAN = 3_000;

    private static final int MOST_PARTS = 20_000;
    private static final int CHARACTERS_OF_A_PART = 20;
    private static final int MOST_SUBQUERIES = 24;
    private static final Set<Op> NULL_ONLY_FROM_NULL =
            EnumSet.of(Op.FOLD, Op.ALPHABETICAL, Op.ADD, Op.SUBTRACT, Op.MULTIPLY);

    /** When a condition is true, and when it is false. Otherwise it is NULL. */
    private record Truth(Formula yes, Formula no) {
        static Truth unless(Formula isNull, Formula holds) {
            return new Truth(all(not(isNull), holds), all(not(isNull), not(holds)));
        }

        Formula isNull() {
            return not(any(yes, no));
        }
    }

    private record Search(Formula.Fact found, Relation.Select select, Terms terms) {}

    private final Map<Formula.Fact, Search> searches = new LinkedHashMap<>();
    private int parts;

    private Proofs() {}

    /** Whether it is proved that a record which meets all the {@code premises} meets all the {@code conclusions}. */
    public static boolean imply(List<RecordCondition> premises, List<RecordCondition> conclusions) {
        Proofs proofs = new Proofs();
        Formula counterexample = all(proofs.met(premises), not(proofs.met(conclusions)));
        return Solver.isImpossible(counterexample)
                || (!proofs.searches.isEmpty() && Solver.isImpossible(all(counterexample, proofs.axioms())));
    }

    public static boolean allowsAll(RecordCondition condition) {
        return imply(List.of(), List.of(condition));
    }

    public static boolean allowsNone(RecordCondition condition) {
        return imply(List.of(condition), List.of(new RecordCondition(condition.record(), Scalars.FALSE)));
    }

    private Formula met(List<RecordCondition> conditions) {
        return all(conditions.stream()
                .map(planned -> {
                    Terms terms = Terms.about(planned.record());
                    return (Trees.isLarger(walker -> walker.scalar(planned.condition()), LARGEST_PLAN)
                                    ? opaque(planned.condition(), terms)
                                    : truth(planned.condition(), terms))
                            .yes;
                })
                .toList());
    }

    /** A subquery that finds something has a row that meets its condition; any other that this row would suit finds it too. */
    private Formula axioms() {
        List<Formula> axioms = new ArrayList<>();
        for (int index = 0; index < Math.min(searches.size(), MOST_SUBQUERIES) && parts < MOST_PARTS; index++) {
            List<Search> known = List.copyOf(searches.values());
            Search search = known.get(index);
            String source = search.terms.source(search.select.from());
            for (Search other : known.subList(0, Math.min(known.size(), MOST_SUBQUERIES))) {
                if (other.terms.source(other.select.from()).equals(source)) {
                    Formula suits = truth(other.select.where(), other.terms.at(other.select.from(), "row" + index)).yes;
                    axioms.add(
                            other.found.equals(search.found)
                                    ? any(not(search.found), suits)
                                    : any(not(search.found), not(suits), other.found));
                }
            }
        }
        return all(axioms);
    }

    private Truth truth(Scalar scalar, Terms terms) {
        if (scalar instanceof Scalar.Literal) {
            return new Truth(Formula.of(scalar.equals(Scalars.TRUE)), Formula.of(scalar.equals(Scalars.FALSE)));
        }
        if (++parts > MOST_PARTS) {
            return opaque(scalar, terms);
        }
        if (scalar instanceof Scalar.Call call) {
            return call(call, terms);
        }
        if (scalar instanceof Scalar.Case choice) {
            Truth rest = truth(choice.otherwise(), terms);
            for (int index = choice.branches().size() - 1; index >= 0; index--) {
                Scalar.When when = choice.branches().get(index);
                rest = either(truth(when.condition(), terms).yes, truth(when.result(), terms), rest);
            }
            return rest;
        }
        if (scalar instanceof Scalar.InArray in
                && in.value().part() != Part.STRING
                && in.array() instanceof Scalar.Literal array
                && array.value() instanceof Value.Items items) {
            String subject = terms.of(in.value());
            return Truth.unless(
                    isNull(in.value(), terms),
                    any(items.values().stream()
                            .map(item -> Formula.equal(subject, item))
                            .toList()));
        }
        if (scalar instanceof Scalar.InQuery in
                && in.relation() instanceof Relation.Select select
                && isSearch(select)) {
            return membership(in.values(), select, terms);
        }
        if (scalar instanceof Scalar.Exists exists
                && exists.relation() instanceof Relation.Select select
                && select.groupBy() == null
                && !Objects.equals(select.limit(), 0L)) {
            Formula.Fact found = Formula.opaque(terms.of(scalar));
            searches.putIfAbsent(found, new Search(found, select, terms));
            // Spelling a subquery costs as much as going through it.
            parts += found.subject().length() / CHARACTERS_OF_A_PART;
            return Truth.unless(Formula.FALSE, found);
        }
        return opaque(scalar, terms);
    }

    /** TOP picks among rows that all give the same, or is not there. */
    private static boolean isSearch(Relation.Select select) {
        return select.groupBy() == null
                && (select.limit() == null
                        || (select.limit() > 0
                                && select.outputs().stream().allMatch(Scalar.Literal.class::isInstance)));
    }

    /** IN is true if some row is equal, and false only if each is known to differ. */
    private Truth membership(List<Scalar> values, Relation.Select select, Terms terms) {
        Scalar equal = Scalars.and(IntStream.range(0, values.size())
                .mapToObj(index ->
                        Scalars.equal(values.get(index), select.outputs().get(index)))
                .toList());
        Function<Scalar, Formula> someRow = condition -> truth(
                        Scalars.exists(
                                Relation.Select.of(List.of(), select.from(), Scalars.and(select.where(), condition))),
                        terms)
                .yes;
        Formula found = someRow.apply(equal);
        return new Truth(found, not(any(found, someRow.apply(Scalars.call(Op.COALESCE, equal, Scalars.TRUE)))));
    }

    private Truth call(Scalar.Call call, Terms terms) {
        List<Scalar> operands = call.operands();
        Supplier<List<Truth>> truths =
                () -> operands.stream().map(operand -> truth(operand, terms)).toList();
        return switch (call.op()) {
            case AND -> both(truths.get());
            case OR -> negated(both(truths.get().stream().map(Proofs::negated).toList()));
            case NOT -> negated(truths.get().get(0));
            case IS_NULL -> Truth.unless(Formula.FALSE, isNull(operands.get(0), terms));
            case UNLESS_NULL ->
                either(
                        isNull(operands.get(0), terms),
                        new Truth(Formula.FALSE, Formula.FALSE),
                        truth(operands.get(1), terms));
            case COALESCE ->
                truths.get().stream()
                        .reduce((first, second) -> either(first.isNull(), second, first))
                        .orElseThrow();
            case EQUAL, LESS, LESS_OR_EQUAL ->
                operands.size() == 2
                        ? comparison(call.op(), operands.get(0), operands.get(1), terms)
                        : opaque(call, terms);
            default -> opaque(call, terms);
        };
    }

    private Truth comparison(Op op, Scalar left, Scalar right, Terms terms) {
        if (op == Op.EQUAL && left.part() == Part.BOOLEAN) {
            Truth first = truth(left, terms);
            Truth second = truth(right, terms);
            return new Truth(
                    any(all(first.yes, second.yes), all(first.no, second.no)),
                    any(all(first.yes, second.no), all(first.no, second.yes)));
        }
        Formula holds = op == Op.EQUAL
                ? equal(left, right, terms)
                : op == Op.LESS ? less(left, right, terms) : not(less(right, left, terms));
        return Truth.unless(any(isNull(left, terms), isNull(right, terms)), holds);
    }

    private static Formula equal(Scalar left, Scalar right, Terms terms) {
        if (left instanceof Scalar.Literal && !(right instanceof Scalar.Literal)) {
            return equal(right, left, terms);
        }
        if (terms.of(left).equals(terms.of(right))) {
            return Formula.TRUE;
        }
        if (right instanceof Scalar.Literal literal && right.part() != Part.STRING) {
            return left instanceof Scalar.Literal
                    ? Formula.of(left.equals(right))
                    : Formula.equal(terms.of(left), literal.value());
        }
        return Formula.opaque(terms.of(Scalars.equal(left, right)));
    }

    private static Formula less(Scalar left, Scalar right, Terms terms) {
        if (right instanceof Scalar.Literal bound && Formula.isOrdered(bound.value())) {
            return left instanceof Scalar.Literal known
                    ? Formula.of(Values.compare(known.value(), bound.value()) < 0)
                    : new Formula.Fact(terms.of(left), Formula.Test.LESS, bound.value());
        }
        return left instanceof Scalar.Literal bound && Formula.isOrdered(bound.value())
                ? new Formula.Fact(terms.of(right), Formula.Test.GREATER, bound.value())
                : Formula.opaque("less" + List.of(terms.of(left), terms.of(right)));
    }

    private Formula isNull(Scalar scalar, Terms terms) {
        if (scalar instanceof Scalar.Call call && NULL_ONLY_FROM_NULL.contains(call.op())) {
            return any(call.operands().stream()
                    .map(operand -> isNull(operand, terms))
                    .toList());
        }
        return scalar.part() == Part.BOOLEAN && !(scalar instanceof Scalar.Read)
                ? truth(scalar, terms).isNull()
                : nullness(scalar, terms);
    }

    private static Formula nullness(Scalar scalar, Terms terms) {
        if (scalar instanceof Scalar.Column column) {
            return terms.isOfRecord(column) && !column.field().isNullable()
                    ? Formula.FALSE
                    : Formula.opaque("null " + terms.field(column));
        }
        return scalar instanceof Scalar.Argument || scalar instanceof Scalar.Exists
                ? Formula.of(Scalars.isNullLiteral(scalar))
                : Formula.opaque("null " + terms.of(scalar));
    }

    private static Truth opaque(Scalar scalar, Terms terms) {
        return Truth.unless(nullness(scalar, terms), Formula.opaque(terms.of(scalar)));
    }

    private static Truth both(List<Truth> truths) {
        return new Truth(
                all(truths.stream().map(Truth::yes).toList()),
                any(truths.stream().map(Truth::no).toList()));
    }

    private static Truth negated(Truth truth) {
        return new Truth(truth.no, truth.yes);
    }

    private static Truth either(Formula condition, Truth then, Truth otherwise) {
        return new Truth(
                any(all(condition, then.yes), all(not(condition), otherwise.yes)),
                any(all(condition, then.no), all(not(condition), otherwise.no)));
    }
}
