package dev.sito.internal.result;

import static java.util.Objects.requireNonNull;

import dev.sito.internal.bind.BoundQuery;
import dev.sito.internal.bind.BoundQuery.Form;
import dev.sito.internal.bind.BoundStatement;
import dev.sito.internal.bind.Expr;
import dev.sito.internal.model.Value;
import dev.sito.internal.model.Values;
import dev.sito.internal.plan.Selection;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.QueryMessage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One run of a statement: its queries, in their order, and what makes a result of their rows. */
public final class StatementRun {
    private final BoundStatement statement;
    private final Reading reading;
    private final BiFunction<BoundQuery, Map<String, Value>, List<List<Value>>> queries;
    private final Map<String, Value> arguments;
    private final List<BoundQuery.Column> columns;

    /** {@code queries} runs any of the statement's own. {@code arguments} is keyed by folded names. */
    public StatementRun(
            BoundStatement statement,
            Map<String, Value> arguments,
            Reading reading,
            BiFunction<BoundQuery, Map<String, Value>, List<List<Value>>> queries) {
        this.statement = statement;
        this.reading = reading;
        this.queries = queries;
        this.arguments = new HashMap<>(arguments);
        this.columns = statement.query().columns();
    }

    public Result result(boolean ordered) {
        statement.hierarchies().forEach(this::expand);
        List<List<Value>> rows = queries.apply(statement.query(), arguments);
        if (statement.treeOrder() != null) {
            rows = Hierarchies.sorted(reading, rows, statement.treeOrder());
        }
        List<Integer> owners = having(Form.SECTION::equals);
        for (int index = 0; index < owners.size(); index++) {
            fillSections(
                    rows, owners.get(index), having(Form.SECTION_NUMBER::equals).get(index));
        }
        List<Level> levels = List.of();
        BoundStatement.Totals totals = statement.totals();
        if (totals != null) {
            TotalsTree tree = new TotalsTree(reading, totals, rows, table -> aggregate(totals, table));
            rows = tree.rows;
            levels = tree.levels;
        }
        number(rows);
        present(rows);
        requireUnique(rows);
        List<Integer> shown = having(Form::isShown);
        return new Result(
                shown.stream().map(index -> columns.get(index).name()).toList(),
                shown.size() == columns.size()
                        ? rows
                        : rows.stream()
                                .map(row -> shown.stream().map(row::get).toList())
                                .toList(),
                ordered,
                levels);
    }

    private void expand(BoundStatement.Seeds seeds) {
        List<Value> start = Stream.concat(
                        seeds.values().stream().flatMap(this::values),
                        seeds.query() == null
                                ? Stream.empty()
                                : queries.apply(seeds.query(), arguments).stream()
                                        .map(row -> row.get(0)))
                .filter(seed -> seed.type() != null
                        && seeds.members().columns().get(0).types().has(seed.type()))
                .toList();
        arguments.put(
                seeds.wholeTypes(),
                new Value.Items(start.stream()
                        .filter(seed -> seed instanceof Value.Ref reference && reference.isEmpty())
                        .<Value>map(seed -> new Value.OfType(((Value.Ref) seed).object()))
                        .distinct()
                        .toList()));
        arguments.put(
                seeds.members().name(),
                new Value.ValueTable(
                        List.of(),
                        Hierarchies.under(reading, start).stream().map(List::of).toList()));
    }

    private Stream<Value> values(Expr seed) {
        Value value = seed instanceof Expr.Constant constant
                ? constant.value()
                : requireNonNull(arguments.get(
                        seed instanceof Expr.Parameter parameter
                                ? parameter.name()
                                : seed instanceof Expr.ListParameter list
                                        ? list.name()
                                        : ((Expr.TableParameter) seed).table().name()));
        return value instanceof Value.ValueTable table
                ? table.rows().stream().flatMap(row -> row.stream().limit(1))
                : value instanceof Value.Items list ? list.values().stream() : Stream.of(value);
    }

    /** In a union, each branch has a section of its own in the column. */
    private void fillSections(List<List<Value>> rows, int owner, int number) {
        rows.stream()
                .collect(Collectors.groupingBy(
                        row -> ((Value.Num) row.get(number)).value().intValueExact()))
                .forEach((index, own) -> {
                    BoundStatement.Section section = statement.sections().get(index);
                    int width = section.columns().size();
                    Map<Value, List<List<Value>>> byOwner = new HashMap<>();
                    for (List<Value> portion : Selection.portions(
                            section.query() == null
                                    ? List.<Value>of()
                                    : own.stream()
                                            .map(row -> row.get(owner))
                                            .filter(Value.Ref.class::isInstance)
                                            .distinct()
                                            .toList())) {
                        arguments.put(BoundStatement.Section.OWNERS, new Value.Items(portion));
                        queries.apply(requireNonNull(section.query()), arguments)
                                .forEach(row -> byOwner.computeIfAbsent(row.get(width), unused -> new ArrayList<>())
                                        .add(row.subList(0, width)));
                    }
                    List<Value.ValueTable.Column> names = section.columns().stream()
                            .map(BoundQuery.Column::inTable)
                            .toList();
                    own.forEach(row -> row.set(
                            owner, new Value.ValueTable(names, byOwner.getOrDefault(row.get(owner), List.of()))));
                });
    }

    private List<List<Value>> aggregate(BoundStatement.Totals totals, List<List<Value>> table) {
        arguments.put(BoundStatement.Totals.ROWS, new Value.ValueTable(List.of(), table));
        return queries.apply(requireNonNull(totals.query()), arguments);
    }

    private void number(List<List<Value>> rows) {
        for (int column : having(Form.AUTONUMBER::equals)) {
            IntStream.range(0, rows.size()).forEach(index -> rows.get(index).set(column, Value.of(index + 1L)));
        }
    }

    private void present(List<List<Value>> rows) {
        List<Integer> presented = having(form -> form == Form.PRESENTATION || form == Form.REF_PRESENTATION);
        Descriptions descriptions = new Descriptions(
                reading,
                presented.stream()
                        .flatMap(column -> rows.stream().map(row -> row.get(column)))
                        .toList());
        for (int column : presented) {
            boolean all = columns.get(column).form() == Form.PRESENTATION;
            rows.stream()
                    .filter(row ->
                            row.get(column) instanceof Value.Ref || (all && !(row.get(column) instanceof Value.Null)))
                    .forEach(row -> row.set(column, Value.of(descriptions.of(row.get(column)))));
        }
    }

    private void requireUnique(List<List<Value>> rows) {
        for (List<Integer> key : statement.uniqueKeys()) {
            if (rows.stream()
                            .map(row -> Values.key(key.stream().map(row::get).toList()))
                            .distinct()
                            .count()
                    < rows.size()) {
                throw Failure.badInput(QueryMessage.NOT_UNIQUE.of());
            }
        }
    }

    private List<Integer> having(Predicate<Form> form) {
        return IntStream.range(0, columns.size())
                .filter(index -> form.test(columns.get(index).form()))
                .boxed()
                .toList();
    }
}
