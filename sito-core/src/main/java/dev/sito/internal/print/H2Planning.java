package dev.sito.internal.print;

import dev.sito.internal.plan.Alias;
import dev.sito.internal.plan.Input;
import dev.sito.internal.plan.Relation;
import dev.sito.internal.plan.Scalar;
import dev.sito.internal.plan.Scalars;
import dev.sito.internal.plan.Trees;
import dev.sito.internal.plan.Walker;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Message;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Bounds the time that H2 takes to prepare a statement. H2 parses and plans a derived table again for
 * each set of its columns that it might look rows up by, so the work multiplies with each level. This estimates that work, has
 * the costly tables {@linkplain SealedTables sealed}, and refuses what would still take more than a few seconds.
 */
final class H2Planning {
    /** Work is counted in scalars. H2 takes about as long over a table as over this many of them. */
    private static final long TABLE = 30;

    private static final long MOST_FOR_A_TABLE = 30_000;
    private static final long MOST = 1_000_000;

    /** The search for an order of joins is cubic, and this many of its steps count as one scalar. */
    private static final long JOIN_STEPS = 4;

    private static final int MOST_JOINED_COLUMNS = 10;

    /** {@code text} is the work to parse a query once, and {@code work} to prepare it. */
    private record Cost(long text, long work) {
        static final Cost NONE = new Cost(0, 0);

        Cost plus(Cost other) {
            return new Cost(text + other.text, work + other.work);
        }
    }

    private final Set<Alias> sealed = new HashSet<>();

    private H2Planning() {}

    static Relation bounded(Relation relation) {
        H2Planning planning = new H2Planning();
        planning.cost(relation);
        return planning.sealed.isEmpty() ? relation : new SealedTables(planning.sealed).relation(relation);
    }

    private Cost cost(Relation relation) {
        Cost cost = relation instanceof Relation.Select select
                ? costOfSelect(select)
                : ((Relation.UnionAll) relation)
                        .branches().stream().map(this::cost).reduce(Cost.NONE, Cost::plus);
        if (cost.work() > MOST) {
            throw Failure.badInput(Message.TOO_COMPLEX_FOR_H2.of());
        }
        return cost;
    }

    private Cost costOfSelect(Relation.Select select) {
        Cost own = costOfScalars(walker -> walker.relation(select));
        long joined = Trees.solid(select.from()).size();
        Cost total = own.plus(new Cost(TABLE, TABLE + joined * joined * joined / JOIN_STEPS));
        for (Input.Leaf table : Trees.leaves(select.from())) {
            total = total.plus(costOfTable(table, select));
        }
        return total;
    }

    private Cost costOfTable(Input.Leaf table, Relation.Select select) {
        if (table instanceof Input.Filtered filtered) {
            Cost condition =
                    costOfScalars(walker -> walker.scalar(filtered.condition())).plus(new Cost(TABLE, TABLE));
            return filtered.barrier() ? replanned(condition, plans(table, select)) : condition;
        }
        if (!(table instanceof Input.Derived derived)) {
            return new Cost(TABLE, TABLE);
        }
        Cost inner = cost(derived.relation());
        if (Trees.isCorrelated(derived.relation())) {
            // Unless its conditions can be lifted, it is printed again for each read.
            long copies = Lifted.from(derived).isPresent() ? 1 : 1 + reads(table.alias(), select);
            Cost printed = new Cost(inner.text() * copies, inner.work() * copies);
            return copies == 1 ? replanned(printed, plans(table, select)) : printed;
        }
        Cost open = replanned(inner, plans(table, select));
        boolean isNested = inner.work() > 2 * inner.text();
        if (sealed.contains(table.alias()) || (isNested && open.work() > MOST_FOR_A_TABLE)) {
            sealed.add(table.alias());
            return replanned(inner, 1);
        }
        return open;
    }

    /** It is parsed with its query, and then prepared for each plan. */
    private static Cost replanned(Cost inner, long plans) {
        return new Cost(inner.text(), inner.text() + plans * inner.work());
    }

    /** One plan to scan it, and at most one for each set of the tables or of its columns that the conditions join. */
    private static long plans(Input.Leaf table, Relation.Select select) {
        Set<Scalar.Read> columns = new HashSet<>();
        Set<Alias> partners = new HashSet<>();
        List<Scalar> terms = new ArrayList<>(Scalars.conjuncts(select.where()));
        addJoinTerms(select.from(), table.alias(), terms);
        for (Scalar term : terms) {
            Set<Scalar.Read> reads = Trees.outerReads(walker -> walker.scalar(term));
            if (reads.stream().anyMatch(read -> read.alias().equals(table.alias()))) {
                reads.forEach(read -> {
                    if (read.alias().equals(table.alias())) {
                        columns.add(read);
                    } else {
                        partners.add(read.alias());
                    }
                });
            }
        }
        return 1 + (1L << Math.min(MOST_JOINED_COLUMNS, Math.min(columns.size(), partners.size())));
    }

    /** The ON of a left join cannot help to find the rows of its left side. */
    private static void addJoinTerms(@Nullable Input input, Alias table, List<Scalar> terms) {
        if (input instanceof Input.Join join) {
            addJoinTerms(join.left(), table, terms);
            addJoinTerms(join.right(), table, terms);
            if (join.kind() == Input.JoinKind.INNER
                    || Trees.aliases(join.right()).contains(table)) {
                terms.addAll(Scalars.conjuncts(join.on()));
            }
        }
    }

    private static long reads(Alias table, Relation.Select select) {
        long[] reads = {0};
        new Walker() {
            @Override
            public void scalar(Scalar scalar) {
                reads[0] += scalar instanceof Scalar.Read read && read.alias().equals(table) ? 1 : 0;
                super.scalar(scalar);
            }
        }.relation(select);
        return reads[0];
    }

    /** With their subqueries and the conditions of joins, and without any table. */
    private Cost costOfScalars(Consumer<Walker> visit) {
        var counting = new Walker() {
            long scalars;
            Cost subqueries = Cost.NONE;

            @Override
            public void scalar(Scalar scalar) {
                scalars++;
                Trees.operands(scalar).forEach(this::scalar);
                if (scalar instanceof Scalar.Subquery subquery) {
                    subqueries = subqueries.plus(cost(subquery.relation()));
                }
            }

            @Override
            public void input(Input input) {
                if (input instanceof Input.Join) {
                    super.input(input);
                }
            }
        };
        visit.accept(counting);
        return counting.subqueries.plus(new Cost(counting.scalars, counting.scalars));
    }
}
