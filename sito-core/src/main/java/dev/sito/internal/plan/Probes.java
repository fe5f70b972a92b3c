package dev.sito.internal.plan;

import dev.sito.internal.bind.Block;
import dev.sito.internal.bind.BoundQuery;
import dev.sito.internal.bind.Expr;
import dev.sito.internal.bind.Occurrence;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.parse.QuerySyntax;
import dev.sito.internal.parse.Syntax;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Lowers the pieces of one restriction apart, with the same aliases, so that each can be asked about by itself. */
public final class Probes {
    /** One condition that the rows of a scope meet. {@code joins} tells one from ON. */
    public record Term(Expr source, Scalar condition, boolean joins) {}

    /** A FROM clause as a product of {@code factors}, with the tables that dots lead to, and the conditions of its inner joins and its WHERE. */
    public record Scope(List<Input> factors, List<Input.Join> dots, List<Term> terms) {
        /** The product of some factors, with the dots that start from them. */
        public Input product(List<Input> some) {
            Input input = some.stream()
                    .reduce((left, right) -> new Input.Join(Input.JoinKind.INNER, left, right, Scalars.TRUE))
                    .orElseGet(Input.Rows::unit);
            Set<Alias> absent = factors.stream()
                    .filter(factor -> !some.contains(factor))
                    .flatMap(factor -> Trees.aliases(factor).stream())
                    .collect(Collectors.toCollection(HashSet::new));
            for (Input.Join dot : dots) {
                if (Trees.reads(dot.on(), absent)) {
                    absent.addAll(Trees.aliases(dot.right()));
                } else {
                    input = new Input.Join(Input.JoinKind.LEFT, input, dot.right(), dot.on());
                }
            }
            return input;
        }
    }

    private final Planner planner;

    public Probes(Metadata metadata) {
        planner = new Planner(metadata);
    }

    public Alias alias(Occurrence occurrence) {
        return planner.alias(occurrence);
    }

    public Optional<Occurrence> occurrence(Alias alias) {
        return planner.occurrence(alias);
    }

    public Scalar condition(Expr condition) {
        return planner.values().condition(condition);
    }

    /** The rows of tabular sections that paths go through are among its rows. */
    public Scope scope(Block block, BoundQuery.@Nullable From from, List<Expr> conditions) {
        JoinPlanner joins = new JoinPlanner(planner, block, true);
        List<Input> factors = new ArrayList<>();
        List<Term> terms = new ArrayList<>();
        List<Term> where = new ArrayList<>();
        conditions.forEach(condition -> addTerms(condition, false, where));
        if (from != null) {
            flatten(from, where, joins, factors, terms);
        }
        terms.addAll(where);
        Deque<Input.Join> dots = new ArrayDeque<>();
        for (Input rest = joins.withRemainingHops(null); rest instanceof Input.Join dot; rest = dot.left()) {
            dots.addFirst(dot);
        }
        return new Scope(factors, List.copyOf(dots), terms);
    }

    private void flatten(
            BoundQuery.From from, List<Term> where, JoinPlanner joins, List<Input> factors, List<Term> terms) {
        if (from instanceof BoundQuery.Join join && isInner(join, where)) {
            flatten(join.left(), where, joins, factors, terms);
            flatten(join.right(), where, joins, factors, terms);
            if (join.on() != null) {
                addTerms(join.on(), true, terms);
            }
        } else {
            factors.add(joins.input(from));
        }
    }

    /** So is a left join whose row of NULLs the conditions reject. */
    private boolean isInner(BoundQuery.Join join, List<Term> where) {
        return join.type() == QuerySyntax.JoinType.INNER
                || (join.type() == QuerySyntax.JoinType.LEFT
                        && join.right() instanceof Occurrence.Stored right
                        && where.stream()
                                .anyMatch(term -> Scalars.filter(Trees.substitute(
                                                term.condition(),
                                                read -> read.alias().equals(alias(right))
                                                        ? Scalars.nothing(read.part())
                                                        : read))
                                        .equals(Scalars.FALSE)));
    }

    private void addTerms(Expr condition, boolean joins, List<Term> terms) {
        if (condition instanceof Expr.Operation and && and.operator() == Syntax.Operator.AND) {
            and.operands().forEach(operand -> addTerms(operand, joins, terms));
        } else {
            terms.add(new Term(condition, Scalars.filter(condition(condition)), joins));
        }
    }
}
