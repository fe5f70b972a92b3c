package dev.sito.internal.specialise;

import dev.sito.internal.plan.Alias;
import dev.sito.internal.plan.Input;
import dev.sito.internal.plan.Relation;
import dev.sito.internal.plan.Scalar;
import dev.sito.internal.plan.Scalars;
import dev.sito.internal.plan.Trees;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A SELECT of which only the existence of a row matters: a product of tables, then left joins, then conditions. */
record Conjunction(List<Input> tables, List<Outer> outers, List<Scalar> terms) {
    record Outer(Input input, Scalar on) {}

    /** A left join whose NULL rows the conditions reject becomes an inner one. */
    static Conjunction of(Relation.Select select) {
        Conjunction flat = new Conjunction(
                new ArrayList<>(), new ArrayList<>(), new ArrayList<>(Scalars.conjuncts(select.where())));
        if (select.from() != null) {
            flat.add(select.from());
        }
        return flat;
    }

    static boolean canHold(Relation relation) {
        return relation instanceof Relation.Select select && select.groupBy() == null && select.limit() == null;
    }

    /** What is left of a condition in the row of NULLs that an outer join gives for {@code input}. */
    static Scalar withoutRowOf(Input input, Scalar condition) {
        Set<Alias> aliases = Trees.aliases(input);
        return Scalars.filter(Trees.substitute(
                condition, read -> aliases.contains(read.alias()) ? Scalars.nothing(read.part()) : read));
    }

    boolean hasNoInputs() {
        return tables.isEmpty() && outers.isEmpty();
    }

    @Nullable
    Input from() {
        Input from = tables.stream()
                .reduce((left, right) -> new Input.Join(Input.JoinKind.INNER, left, right, Scalars.TRUE))
                .orElse(null);
        for (Outer outer : outers) {
            from = new Input.Join(
                    Input.JoinKind.LEFT, from == null ? Input.Rows.unit() : from, outer.input(), outer.on());
        }
        return from;
    }

    Set<Alias> aliases() {
        return Trees.aliases(from());
    }

    Conjunction where(List<Scalar> changed) {
        return new Conjunction(tables, outers, changed);
    }

    Conjunction times(Conjunction other) {
        return new Conjunction(both(tables, other.tables), both(outers, other.outers), both(terms, other.terms));
    }

    /**
     * The product with {@code driver}, with each table joined after one that leads to it. The joins are left ones whose row
     * must be there: H2 then keeps this order, where its own can be a hundred times slower, and PostgreSQL sees through it.
     */
    Conjunction drivenBy(Input driver) {
        List<Input> first = new ArrayList<>(List.of(driver));
        List<Input.Scan> waiting = new ArrayList<>();
        for (Input table : tables) {
            if (table instanceof Input.Scan scan && !scan.present().equals(Scalars.TRUE)) {
                waiting.add(scan);
            } else {
                first.add(table);
            }
        }
        Set<Alias> joined = first.stream()
                .flatMap(table -> Trees.aliases(table).stream())
                .collect(Collectors.toCollection(HashSet::new));
        List<Scalar> rest = new ArrayList<>(terms);
        List<Scalar> present = new ArrayList<>();
        List<Outer> joins = new ArrayList<>();
        while (!waiting.isEmpty()) {
            Input.Scan next = waiting.stream()
                    .filter(scan ->
                            rest.stream().anyMatch(term -> isComplete(term, joined, scan) && Trees.reads(term, joined)))
                    .findFirst()
                    .orElse(waiting.get(0));
            List<Scalar> on =
                    rest.stream().filter(term -> isComplete(term, joined, next)).toList();
            rest.removeAll(on);
            waiting.remove(next);
            joined.add(next.alias());
            joins.add(new Outer(next, Scalars.and(on)));
            present.add(next.present());
        }
        return new Conjunction(first, both(joins, outers), both(present, rest));
    }

    Relation.Select select(List<Scalar> outputs) {
        return Relation.Select.of(outputs, from(), Scalars.and(terms));
    }

    private void add(Input input) {
        if (!(input instanceof Input.Join join) || join.kind() == Input.JoinKind.FULL) {
            if (!(input instanceof Input.Rows rows && rows.isUnit())) {
                tables.add(input);
            }
        } else if (join.kind() == Input.JoinKind.INNER || rejectsNulls(join.right())) {
            terms.addAll(Scalars.conjuncts(join.on()));
            add(join.left());
            add(join.right());
        } else {
            add(join.left());
            outers.add(new Outer(join.right(), join.on()));
        }
    }

    private boolean rejectsNulls(Input input) {
        Set<Alias> aliases = Trees.aliases(input);
        return terms.stream()
                .anyMatch(term ->
                        Trees.reads(term, aliases) && withoutRowOf(input, term).equals(Scalars.FALSE));
    }

    /** Whether {@code next} is the last table that a term was waiting for. */
    private static boolean isComplete(Scalar term, Set<Alias> joined, Input.Scan next) {
        Set<Alias> missing = Trees.outerAliases(term);
        missing.removeAll(joined);
        return missing.equals(Set.of(next.alias()));
    }

    private static <T> List<T> both(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
