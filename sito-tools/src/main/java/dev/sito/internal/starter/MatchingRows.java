package dev.sito.internal.starter;

import dev.sito.internal.model.Field;
import dev.sito.internal.model.Kind;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Value;
import dev.sito.internal.plan.Alias;
import dev.sito.internal.plan.Input;
import dev.sito.internal.plan.Op;
import dev.sito.internal.plan.Part;
import dev.sito.internal.plan.RecordCondition;
import dev.sito.internal.plan.Relation;
import dev.sito.internal.plan.Scalar;
import dev.sito.internal.plan.Scalars;
import dev.sito.internal.plan.Trees;
import dev.sito.internal.plan.Walker;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Makes the rows that a restriction or a query looks for: one for each table that it reads, with equal values wherever it
 * compares two. For example, {@code EXISTS (Managers M WHERE M.Client = T.Client AND M.User = <ann>)} gives a record T and
 * a row of Managers with the same client, and with ann as its user.
 *
 * <p>It follows equalities alone, and takes the first of those that contradict each other. So its rows are only a proposal,
 * which the caller tries on the engine.
 */
final class MatchingRows {
    /** Which of the conditions that an OR joins are met. */
    enum Alternatives {
        ALL,
        LAST
    }

    private final Metadata metadata;
    private final Alternatives alternatives;
    private final Map<Alias, Relation> subqueries = new HashMap<>();
    private final Map<Alias, Table> tables = new LinkedHashMap<>();
    private final EqualColumns columns = new EqualColumns();

    private MatchingRows(Metadata metadata, Consumer<Walker> tree, Alternatives alternatives) {
        this.alternatives = alternatives;
        this.metadata = metadata;
        for (Input.Leaf leaf : Trees.leavesAtAnyDepth(tree)) {
            if (leaf instanceof Input.Derived derived) {
                subqueries.put(derived.alias(), derived.relation());
            }
        }
    }

    /** The first row is the record itself. */
    static List<StarterData.Row> of(
            Metadata metadata, Table table, RecordCondition restriction, Alternatives alternatives) {
        MatchingRows rows = new MatchingRows(metadata, walker -> walker.scalar(restriction.condition()), alternatives);
        rows.tables.put(restriction.record(), table);
        rows.meet(restriction.condition());
        return rows.rows();
    }

    /** Rows with which the query gives a row whose references are filled. */
    static List<StarterData.Row> of(Metadata metadata, Relation query) {
        MatchingRows rows = new MatchingRows(metadata, walker -> walker.relation(query), Alternatives.ALL);
        rows.fill(query);
        outputs(query).stream()
                .filter(output -> output.part() == Part.ID)
                .flatMap(output -> rows.source(output).stream())
                .forEach(source -> rows.columns.equate(source, source));
        return rows.rows();
    }

    private void fill(Relation relation) {
        if (relation instanceof Relation.UnionAll union) {
            fill(union.branches().get(0));
        } else if (relation instanceof Relation.Select select) {
            meet(select.where());
            if (select.from() != null) {
                fill(select.from());
            }
            select.outputs().stream()
                    .filter(output -> !(output instanceof Scalar.Read))
                    .forEach(this::meet);
        }
    }

    private void fill(Input input) {
        if (input instanceof Input.Scan scan) {
            tables.put(scan.alias(), scan.table());
        } else if (input instanceof Input.Derived derived) {
            fill(derived.relation());
        } else if (input instanceof Input.Join join) {
            fill(join.left());
            // A dot through a field of several types joins a table for each, and only one of them can match.
            if (canMeet(join.on())) {
                meet(join.on());
                fill(join.right());
            }
        }
    }

    private void meet(Scalar condition) {
        if (!canMeet(condition)) {
            return;
        }
        List<Scalar> operands = Trees.operands(condition);
        if (condition instanceof Scalar.Read && condition.part() == Part.BOOLEAN) {
            equate(condition, Scalars.TRUE);
        } else if (condition instanceof Scalar.Subquery subquery) {
            if (subquery instanceof Scalar.InQuery in) {
                List<Scalar> outputs = outputs(in.relation());
                IntStream.range(0, in.values().size())
                        .forEach(index -> equate(in.values().get(index), outputs.get(index)));
            }
            fill(subquery.relation());
        } else if (condition instanceof Scalar.InArray in) {
            firstItem(in).ifPresent(item -> equate(in.value(), item));
        } else if (isCall(condition, Op.OR) && alternatives == Alternatives.LAST) {
            meet(operands.get(operands.size() - 1));
        } else if (isCall(condition, Op.AND) || isCall(condition, Op.OR) || condition instanceof Scalar.Case) {
            operands.forEach(this::meet);
        } else if (isCall(condition, Op.NOT)) {
            // An unfilled field differs from any value, so only the subqueries of a negated condition need rows.
            operands.stream().filter(MatchingRows::hasSubquery).forEach(this::meet);
        } else {
            if (isCall(condition, Op.EQUAL)) {
                equate(operands.get(0), operands.get(1));
            }
            operands.stream()
                    .filter(operand -> !(operand instanceof Scalar.Read))
                    .forEach(this::meet);
        }
    }

    private static boolean hasSubquery(Scalar scalar) {
        return Trees.holds(walker -> walker.scalar(scalar), Scalar.Subquery.class::isInstance);
    }

    /** A test for an empty value is left unmet: it would allow a record that has nothing to do with the user. */
    private boolean canMeet(Scalar condition) {
        List<Scalar> operands = Trees.operands(condition);
        if (isCall(condition, Op.AND)) {
            return operands.stream().allMatch(this::canMeet);
        }
        if (!isCall(condition, Op.EQUAL)) {
            return true;
        }
        List<Scalar> sides =
                operands.stream().flatMap(side -> source(side).stream()).toList();
        return sides.size() < 2 || columns.canEquate(sides.get(0), sides.get(1));
    }

    private void equate(Scalar left, Scalar right) {
        source(left)
                .ifPresent(one -> source(right)
                        .filter(other -> columns.canEquate(one, other))
                        .ifPresent(other -> columns.equate(one, other)));
    }

    /** The column or the literal that a value is taken from. */
    private Optional<Scalar> source(Scalar value) {
        if (value instanceof Scalar.Column || (value instanceof Scalar.Literal literal && !literal.isNull())) {
            return Optional.of(value);
        }
        if (value instanceof Scalar.Output output && subqueries.containsKey(output.alias())) {
            return source(outputs(subqueries.get(output.alias())).get(output.index()));
        }
        List<Scalar> choices = List.of();
        if (value instanceof Scalar.Case choice && value.part() != Part.BOOLEAN) {
            choices = Stream.concat(choice.branches().stream().map(Scalar.When::result), Stream.of(choice.otherwise()))
                    .toList();
        } else if (isCall(value, Op.UNLESS_NULL)) {
            choices = List.of(Trees.operands(value).get(1));
        } else if (isCall(value, Op.COALESCE) || isCall(value, Op.FOLD) || isCall(value, Op.TRIM_RIGHT)) {
            choices = Trees.operands(value);
        }
        return choices.stream()
                .flatMap(choice -> source(choice).stream())
                .min(Comparator.comparing(Scalar.Literal.class::isInstance));
    }

    private static Optional<Scalar> firstItem(Scalar.InArray in) {
        return in.array() instanceof Scalar.Literal array && array.value() instanceof Value.Items items
                ? items.values().stream().findFirst().map(item -> new Scalar.Literal(array.part(), item))
                : Optional.empty();
    }

    private List<StarterData.Row> rows() {
        List<StarterData.Row> rows = new ArrayList<>();
        tables.forEach((alias, table) -> {
            Map<Field, Value> values = new LinkedHashMap<>();
            for (Field field : table.fields()) {
                columns.valueOf(metadata, alias, field)
                        .filter(field.domain()::accepts)
                        .ifPresent(value -> values.put(field, value));
            }
            if (table.object().kind() != Kind.ENUM) {
                rows.add(new StarterData.Row(table, values));
            }
        });
        return rows;
    }

    private static List<Scalar> outputs(Relation relation) {
        return relation instanceof Relation.UnionAll union
                ? outputs(union.branches().get(0))
                : ((Relation.Select) relation).outputs();
    }

    private static boolean isCall(Scalar scalar, Op op) {
        return scalar instanceof Scalar.Call call && call.op() == op;
    }
}
