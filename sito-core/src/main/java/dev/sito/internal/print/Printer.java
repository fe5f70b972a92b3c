package dev.sito.internal.print;

import static java.util.stream.Collectors.joining;

import dev.sito.internal.layout.Layout;
import dev.sito.internal.model.Kind;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Totals;
import dev.sito.internal.plan.Alias;
import dev.sito.internal.plan.Input;
import dev.sito.internal.plan.Relation;
import dev.sito.internal.plan.Scalar;
import dev.sito.internal.plan.Scalars;
import dev.sito.internal.plan.Trees;
import dev.sito.internal.restrict.Restricted;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Prints relations and their inputs. Scalars are left to {@link ScalarPrinter}. */
public final class Printer {
    private final Dialect dialect;
    private final Layout layout;
    private final ScalarPrinter scalars;
    private final Map<Alias, String> names = new HashMap<>();
    private final ArrayTables arrays;
    private final Set<Sql.Staged> large = new LinkedHashSet<>();
    private Grouping grouping = new Grouping(List.of(), Set.of());

    /** Of the SELECT whose groups are being printed: its tables, and what it reads of the queries around it. */
    private record Grouping(List<Input.Leaf> tables, Set<Scalar.Read> outside) {}

    private Printer(Dialect dialect, Layout layout) {
        this.dialect = dialect;
        this.arrays = new ArrayTables(dialect);
        this.layout = layout;
        this.scalars = new ScalarPrinter(dialect, layout, this);
    }

    public static Sql print(Restricted plan, Dialect dialect, Layout layout) {
        Trees.checkSize(walker -> walker.relation(plan.relation()));
        Printer printer = new Printer(dialect, layout);
        String text = printer.relation(dialect.plannable(FullJoins.removed(plan.relation())));
        return printer.scalars.finish(text, plan.relation().parts(), List.copyOf(printer.large));
    }

    String relation(Relation relation) {
        return relation(relation, outputs -> numbered(outputs, "r"));
    }

    String read(Scalar.Read read) {
        return grouping.outside().contains(read) ? dialect.outsideGroups(column(read)) : column(read);
    }

    /** Simplifying can leave an aggregate nothing but outer values to read, and SQL would hand it to the outer query. */
    List<String> aggregated(Scalar.Aggregate aggregate, List<String> operands) {
        if (grouping.outside().isEmpty()) {
            return operands;
        }
        Set<Scalar.Read> reads = Trees.outerReads(walker -> walker.scalar(aggregate));
        if (reads.isEmpty() || !grouping.outside().containsAll(reads)) {
            return operands;
        }
        String table = name(grouping.tables().get(0).alias());
        return operands.stream().map(operand -> dialect.tiedTo(table, operand)).toList();
    }

    private String column(Scalar.Read read) {
        if (read instanceof Scalar.Column column) {
            return name(column.alias()) + "." + layout.quoted(new Layout.Column(column.field(), column.part()));
        }
        Scalar.Output output = (Scalar.Output) read;
        String table = name(output.alias());
        return arrays.read(output, table).orElse(table + "." + table + "_" + output.index());
    }

    private String relation(Relation relation, Function<List<String>, String> selectList) {
        if (relation instanceof Relation.UnionAll union) {
            return union.branches().stream()
                    .map(branch -> "(" + relation(branch, selectList) + ")")
                    .collect(joining("\nUNION ALL "));
        }
        Relation.Select written = withTableIfGrouped((Relation.Select) relation);
        List<String> conditions = new ArrayList<>();
        String from = written.from() == null ? "" : "\nFROM " + input(written.from(), conditions, false);
        Relation.Select select = arrays.withKeysPicked(written);
        conditions.addAll(0, scalars.all(Scalars.conjuncts(select.where())));
        Grouping around = grouping;
        if (select.groupBy() != null) {
            grouping = new Grouping(Trees.leaves(select.from()), Trees.outerReads(walker -> walker.relation(select)));
        }
        String text = clauses(select, selectList, from, conditions);
        grouping = around;
        return text;
    }

    /** An aggregate may have to name a table of its own query: see {@link #aggregated}. */
    private static Relation.Select withTableIfGrouped(Relation.Select select) {
        return select.groupBy() != null && select.from() == null
                ? select.reading(Input.Rows.unit(), select.where())
                : select;
    }

    private String clauses(
            Relation.Select select, Function<List<String>, String> selectList, String from, List<String> conditions) {
        StringBuilder sql = new StringBuilder("SELECT ")
                .append(selectList.apply(scalars.all(select.outputs())))
                .append(from);
        if (!conditions.isEmpty()) {
            sql.append("\nWHERE ").append(String.join(" AND ", conditions));
        }
        if (select.groupBy() != null) {
            sql.append("\nGROUP BY ")
                    .append(select.groupBy().isEmpty() ? "()" : String.join(", ", scalars.all(select.groupBy())));
        }
        if (!select.having().equals(Scalars.TRUE)) {
            sql.append("\nHAVING ").append(scalars.print(select.having()));
        }
        if (!select.orderBy().isEmpty()) {
            sql.append("\nORDER BY ")
                    .append(sortKeys(select).stream()
                            .map(key -> sortKey(key, select))
                            .collect(joining(", ")));
        }
        return select.limit() == null
                ? sql.toString()
                : sql.append("\nFETCH FIRST ")
                        .append(select.limit())
                        .append(" ROWS ONLY")
                        .toString();
    }

    /** H2 matches a key of GROUP BY to any output of the same name, and calls a long key C1, C2 and so on. No output is named so. */
    private static String numbered(List<String> outputs, String prefix) {
        return outputs.isEmpty()
                ? "1 AS " + prefix + 0
                : IntStream.range(0, outputs.size())
                        .mapToObj(index -> outputs.get(index) + " AS " + prefix + index)
                        .collect(joining(", "));
    }

    /** By that name H2 would also take a long key of GROUP BY for a long sort key, unless it finds the key itself among them. */
    private List<Relation.SortKey> sortKeys(Relation.Select select) {
        List<Relation.SortKey> keys = new ArrayList<>(select.orderBy());
        if (dialect.confusesLongKeys() && select.groupBy() != null) {
            select.groupBy().stream()
                    .filter(key -> !(key instanceof Scalar.Column))
                    .forEach(key -> keys.add(new Relation.SortKey(key, false)));
        }
        return keys;
    }

    /** PostgreSQL's indexes keep NULL last, so saying otherwise where there is none would lose the index. */
    private String sortKey(Relation.SortKey key, Relation.Select select) {
        boolean neverNull = key.value() instanceof Scalar.Column column
                && Trees.solid(select.from()).contains(column.alias())
                && !column.field().isNullable();
        return scalars.print(key.value())
                + (key.descending() ? " DESC" : "")
                + (neverNull ? "" : key.descending() ? " NULLS LAST" : " NULLS FIRST");
    }

    /** Conditions on the input's own rows go to {@code conditions}: the nearest WHERE or ON that they may stand in. */
    private String input(Input input, List<String> conditions, boolean outerJoined) {
        if (input instanceof Input.Join join) {
            String left = input(join.left(), conditions, outerJoined);
            List<String> on = new ArrayList<>();
            String right = input(
                    join.right(),
                    join.kind() == Input.JoinKind.INNER ? conditions : on,
                    outerJoined || join.kind() != Input.JoinKind.INNER);
            on.add(0, scalars.print(join.on()));
            return left + (join.kind() == Input.JoinKind.INNER ? "\nJOIN " : "\nLEFT JOIN ")
                    + (join.right() instanceof Input.Join ? "(" + right + ")" : right) + " ON "
                    + String.join(" AND ", on);
        }
        String name = name(((Input.Leaf) input).alias());
        if (input instanceof Input.Scan scan) {
            return (scan.grain() == Totals.Grain.RECORD
                            ? table(scan.table())
                            : Layout.quote(Layout.tableName(scan.table().object(), scan.grain())))
                    + " " + name;
        }
        if (input instanceof Input.Filtered filtered) {
            String scan = input(filtered.scan(), conditions, outerJoined);
            if (filtered.barrier()) {
                return "(SELECT * FROM " + scan + " WHERE " + scalars.print(filtered.condition()) + dialect.barrier()
                        + ") " + name;
            }
            String condition = scalars.print(filtered.condition());
            conditions.add(outerJoined ? dialect.withoutMisleadingIndex(condition) : condition);
            return scan;
        }
        if (input instanceof Input.Rows rows) {
            return rows.rows().stream()
                            .map(row -> "(" + String.join(", ", scalars.all(row)) + ")")
                            .collect(joining(", ", "(VALUES ", ") " + name))
                    + columnNames(name, rows.rows().get(0).size());
        }
        if (input instanceof Input.Lists lists) {
            if (lists.large()) {
                Sql.Staged staged = new Sql.Staged(name, lists.columns());
                large.add(staged);
                if (dialect.stagesLargeLists()) {
                    return staged.table() + " " + name;
                }
            }
            return lists.columns().stream().map(scalars::array).collect(joining(", ", "UNNEST(", ") " + name))
                    + columnNames(name, lists.columns().size());
        }
        return derived((Input.Derived) input, name, conditions);
    }

    private String derived(Input.Derived derived, String name, List<String> conditions) {
        Optional<Lifted> plain = dialect.allowsCorrelatedTables() || !Trees.isCorrelated(derived.relation())
                ? Optional.of(new Lifted(derived.relation(), List.of()))
                : Lifted.from(derived);
        if (plain.isPresent()) {
            arrays.forget(derived.alias());
            conditions.addAll(scalars.all(plain.get().conditions()));
            return "(" + relation(plain.get().relation(), outputs -> numbered(outputs, name + "_")) + ") " + name;
        }
        String rows = relation(
                derived.relation(),
                outputs -> arrays.row(outputs, derived.relation().parts()));
        return arrays.table(derived.alias(), name, rows, conditions);
    }

    private static String columnNames(String table, int count) {
        return IntStream.range(0, count).mapToObj(index -> table + "_" + index).collect(joining(", ", "(", ")"));
    }

    private String table(Table table) {
        if (table.object().kind() != Kind.DOCUMENT_JOURNAL) {
            return Layout.quoted(table);
        }
        List<Layout.Column> columns = Layout.columns(table.fields());
        return "("
                + relation(
                        layout.journal(table),
                        outputs -> IntStream.range(0, outputs.size())
                                .mapToObj(index -> outputs.get(index) + " AS " + layout.quoted(columns.get(index)))
                                .collect(joining(", ")))
                + ")";
    }

    private String name(Alias alias) {
        return names.computeIfAbsent(alias, unused -> "t" + (names.size() + 1));
    }
}
