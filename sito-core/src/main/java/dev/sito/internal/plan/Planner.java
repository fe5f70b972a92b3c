package dev.sito.internal.plan;

import static java.util.Objects.requireNonNull;

import dev.sito.internal.bind.Block;
import dev.sito.internal.bind.BoundQuery;
import dev.sito.internal.bind.Occurrence;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.Kind;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.NamedValue;
import dev.sito.internal.model.Standard;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Lowers bound queries and restrictions. Expressions are left to {@link ValuePlanner}, FROM to {@link JoinPlanner}. */
public final class Planner {
    private final Metadata metadata;
    private final Map<Occurrence, Alias> aliases = new HashMap<>();
    private final Map<Block, Groups> groups = new HashMap<>();
    private final List<Input.Scan> scans = new ArrayList<>();
    private final Set<Alias> wholes = new HashSet<>();
    private final ValuePlanner values = new ValuePlanner(this);

    Planner(Metadata metadata) {
        this.metadata = metadata;
    }

    public static Plan query(Metadata metadata, BoundQuery query) {
        Planner planner = new Planner(metadata);
        Relation relation = planner.relation(query);
        Trees.checkSize(walker -> walker.relation(relation));
        return new Plan(relation, query.columns(), List.copyOf(planner.scans), Set.copyOf(planner.wholes));
    }

    /** A record is allowed when the restriction yields a row for it. */
    public static RecordCondition restriction(Metadata metadata, BoundQuery.Restriction restriction) {
        Planner planner = new Planner(metadata);
        Alias record = planner.alias(restriction.record());
        JoinPlanner joins = new JoinPlanner(planner, restriction.block(), true);
        Input from = joins.withRemainingHops(joins.input(restriction.from()));
        List<Scalar> conditions = new ArrayList<>();
        Input others = without(requireNonNull(from), record, conditions);
        conditions.add(joins.condition(restriction.where()));
        Scalar where = Scalars.filter(Scalars.and(conditions));
        Scalar condition = others == null ? where : new Scalar.Exists(Relation.Select.of(List.of(), others, where));
        Trees.checkSize(walker -> walker.scalar(condition));
        return new RecordCondition(record, condition);
    }

    /**
     * Takes the record out of a restriction's joins, so that its fields come from outside. Only rows that hold the
     * record count, so an outer join that could leave it out is an inner one.
     */
    private static @Nullable Input without(Input input, Alias record, List<Scalar> conditions) {
        if (!(input instanceof Input.Join join)) {
            return null;
        }
        boolean onLeft = Trees.aliases(join.left()).contains(record);
        Input rest = without(onLeft ? join.left() : join.right(), record, conditions);
        Input other = onLeft ? join.right() : join.left();
        if (join.kind() == Input.JoinKind.FULL || (join.kind() == Input.JoinKind.LEFT && onLeft)) {
            return new Input.Join(Input.JoinKind.LEFT, rest == null ? Input.Rows.unit() : rest, other, join.on());
        }
        if (rest == null) {
            conditions.add(join.on());
            return other;
        }
        return new Input.Join(Input.JoinKind.INNER, rest, other, join.on());
    }

    Relation relation(BoundQuery query) {
        return relation(
                query,
                row -> row.stream().flatMap(value -> value.scalars().stream()).toList());
    }

    /** {@code project} makes the outputs from a row, whose values have the types of the query's columns. */
    Relation relation(BoundQuery query, Function<List<Parts>, List<Scalar>> project) {
        if (query instanceof BoundQuery.Select select) {
            return select(select, project);
        }
        List<Relation> branches = ((BoundQuery.UnionAll) query)
                .branches().stream()
                        .map(branch -> relation(
                                branch,
                                row -> project.apply(IntStream.range(0, row.size())
                                        .mapToObj(index -> row.get(index)
                                                .widen(query.columns()
                                                        .get(index)
                                                        .types()))
                                        .toList())))
                        .toList();
        return branches.size() == 1 ? branches.get(0) : new Relation.UnionAll(branches);
    }

    private Relation select(BoundQuery.Select select, Function<List<Parts>, List<Scalar>> project) {
        JoinPlanner joins = new JoinPlanner(this, select.block(), false);
        Input from = joins.withRemainingHops(select.from() == null ? null : joins.input(select.from()));
        Scalar where = joins.condition(select.where());
        Groups grouping = null;
        if (select.groupBy() != null) {
            List<Scalar> keys = select.groupBy().stream()
                    .flatMap(key -> Comparisons.keys(values.parts(key)).stream())
                    .toList();
            grouping = new Groups(
                    from,
                    where,
                    keys,
                    !select.groupBy().isEmpty(),
                    select.block().groupsReadBySubquery());
            groups.put(select.block(), grouping);
        }
        List<Scalar> outputs =
                project.apply(select.outputs().stream().map(values::parts).toList());
        Scalar having = select.having() == null ? Scalars.TRUE : Scalars.filter(values.condition(select.having()));
        List<Relation.SortKey> order = select.orderBy().stream()
                .flatMap(key -> Comparisons.sortKeys(values.parts(key.value())).stream()
                        .map(scalar -> new Relation.SortKey(scalar, key.descending())))
                .toList();
        return (grouping == null ? Relation.Select.of(outputs, from, where) : grouping.select(outputs, having))
                .ordered(order, select.top());
    }

    Input leaf(Occurrence occurrence) {
        if (occurrence instanceof Occurrence.Nested nested) {
            if (nested.isWhole()) {
                wholes.add(alias(nested));
            }
            return nested.query() instanceof BoundQuery.Given given
                    ? lists(alias(nested), given)
                    : new Input.Derived(alias(nested), relation(nested.query()));
        }
        if (occurrence instanceof Occurrence.Constants constants) {
            return constants.used().stream()
                    .map(this::leaf)
                    .reduce((left, right) -> new Input.Join(Input.JoinKind.INNER, left, right, Scalars.TRUE))
                    .orElseGet(Input.Rows::unit);
        }
        Occurrence.Stored stored = (Occurrence.Stored) occurrence;
        if (stored.table().object().kind() == Kind.ENUM) {
            return enumeration(stored);
        }
        Input.Scan scan =
                new Input.Scan(alias(stored), stored.table(), stored.used(), stored.isOneOfSeveral(), stored.grain());
        scans.add(scan);
        return scan;
    }

    static Input lists(Alias alias, BoundQuery.Given table) {
        List<Scalar.Argument> columns = IntStream.range(0, table.columns().size())
                .boxed()
                .flatMap(index -> Part.of(table.columns().get(index).types()).stream()
                        .<Scalar.Argument>map(part -> new Scalar.ListColumn(table.name(), index, part)))
                .toList();
        return new Input.Lists(
                alias,
                columns.isEmpty() ? List.of(new Scalar.ListColumn(table.name(), -1, Part.BOOLEAN)) : columns,
                table.large(),
                table.holdsLongValues());
    }

    /** An enumeration's values are in the configuration, so they are not stored a second time. */
    private Input enumeration(Occurrence.Stored occurrence) {
        List<List<Scalar>> rows = new ArrayList<>();
        for (NamedValue value : metadata.namedValues(occurrence.table().object())) {
            rows.add(List.of(Parts.constant(value.reference()).witness(), Scalars.number(rows.size())));
        }
        return rows.isEmpty()
                ? new Input.Derived(
                        alias(occurrence),
                        Relation.Select.of(
                                List.of(Scalars.nothing(Part.ID), Scalars.nothing(Part.NUMBER)), null, Scalars.FALSE))
                : new Input.Rows(alias(occurrence), rows);
    }

    Parts field(Occurrence.Stored occurrence, Field field) {
        Alias alias = alias(occurrence);
        return occurrence.table().object().kind() == Kind.ENUM
                ? Parts.of(field.types(), part -> new Scalar.Output(alias, field.is(Standard.REF) ? 0 : 1, part))
                : Parts.column(alias, field);
    }

    Alias alias(Occurrence occurrence) {
        return aliases.computeIfAbsent(occurrence, unused -> new Alias());
    }

    Optional<Occurrence> occurrence(Alias alias) {
        return aliases.entrySet().stream()
                .filter(entry -> entry.getValue().equals(alias))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    Groups groups(Block block) {
        return requireNonNull(groups.get(block));
    }

    ValuePlanner values() {
        return values;
    }
}
