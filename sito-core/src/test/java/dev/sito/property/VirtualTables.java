package dev.sito.property;

import static dev.sito.property.Schema.STOCK;
import static dev.sito.property.Schema.TARIFF;

import dev.sito.property.Occurrence.Row;
import dev.sito.property.Schema.Column;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Generates virtual tables, and evaluates slices. {@link Summary} evaluates the others. */
final class VirtualTables {
    private final Choices choices;
    private final Queries queries;

    VirtualTables(Choices choices, Queries queries) {
        this.choices = choices;
        this.queries = queries;
    }

    Occurrence any(Select home, String alias) {
        int kind = choices.below(5, 1, Construct.BALANCE);
        return kind == 0
                ? slice(home, alias)
                : summary(home, alias, List.of(Summary.Kind.values()).get((kind - 1) % 3));
    }

    private Occurrence slice(Select home, String alias) {
        choices.note(Construct.SLICE);
        boolean first = choices.oneIn(3);
        Term date = date();
        Select records = records(TARIFF, Schema.names(TARIFF));
        Occurrence record = records.sources.get(0);
        String name = TARIFF + (first ? ".SliceFirst(" : ".SliceLast(") + text(date) + ", " + text(records.where) + ")";
        Occurrence slice = new Occurrence(home, alias, name, Schema.columns(TARIFF));
        return defined(slice, env -> {
            record.used.addAll(slice.used);
            record.used.addAll(Schema.key(TARIFF));
            LocalDateTime bound = bound(date, env);
            Function<Env, Map<String, Object>> values =
                    row -> record.current(row).values();
            Function<Env, LocalDateTime> period =
                    row -> (LocalDateTime) values.apply(row).get("Period");
            Comparator<LocalDateTime> order = first ? Comparator.reverseOrder() : Comparator.naturalOrder();
            return records.matching(env).stream()
                    .filter(row -> bound == null || order.compare(period.apply(row), bound) <= 0)
                    .collect(Collectors.groupingBy(
                            row -> World.key(TARIFF, values.apply(row)).subList(1, 3),
                            LinkedHashMap::new,
                            Collectors.toList()))
                    .values()
                    .stream()
                    .map(rows -> new Row(
                            values.apply(rows.stream()
                                    .max(Comparator.comparing(period, order))
                                    .orElseThrow()),
                            rows.stream().anyMatch(records::isTainted)))
                    .toList();
        });
    }

    private Occurrence summary(Select home, String alias, Summary.Kind kind) {
        choices.note(Construct.valueOf(kind.name()));
        boolean atMoment = kind == Summary.Kind.BALANCE;
        Term begin = date();
        Term end = atMoment ? null : date();
        String unit = atMoment || !choices.oneIn(2) ? "" : choices.pick(List.of("MONTH", "DAY", "YEAR", "WEEK"));
        Select records = records(STOCK, Schema.STOCK_DIMENSIONS);
        List<String> arguments = new ArrayList<>(List.of(text(begin)));
        if (!atMoment) {
            arguments.addAll(List.of(text(end), unit));
        }
        boolean onlyRecords = kind == Summary.Kind.BALANCE_AND_TURNOVERS && choices.oneIn(2);
        if (kind == Summary.Kind.BALANCE_AND_TURNOVERS) {
            arguments.add(onlyRecords ? "RegisterRecords" : "");
        }
        arguments.add(text(records.where));
        List<Column> columns = new ArrayList<>(records.sources.get(0).columns);
        if (!unit.isEmpty()) {
            columns.add(new Column("Period", List.of(Schema.DATE)));
        }
        kind.amounts().forEach(name -> columns.add(new Column(name, List.of(Schema.NUMBER))));
        Occurrence table = new Occurrence(
                home, alias, STOCK + "." + kind.title + "(" + String.join(", ", arguments) + ")", columns);
        return defined(table, env -> {
            LocalDateTime from = bound(begin, env);
            LocalDateTime to = bound(end, env);
            boolean isReversed = from != null && to != null && from.isAfter(to);
            if (isReversed && kind == Summary.Kind.BALANCE_AND_TURNOVERS && !unit.isEmpty() && !onlyRecords) {
                throw new Undecided("a period that ends before it begins has no ends to add rows at");
            }
            return new Summary(kind, from, to, unit, onlyRecords).rows(records, table.used, env);
        });
    }

    /** The register's records that meet the table's condition. */
    private Select records(String register, List<String> inCondition) {
        Select records = new Select();
        records.sources.add(new Occurrence(
                records,
                "",
                register,
                Schema.columns(register).stream()
                        .filter(column -> inCondition.contains(column.name()))
                        .toList()));
        if (choices.oneIn(2)) {
            records.where =
                    queries.conditions.condition(new Scope(records.sources, records, Scope.Clause.VIRTUAL_TABLE), 1);
        }
        return records;
    }

    private Term date() {
        return choices.oneIn(2) ? queries.expressions.constant(Schema.DATE) : null;
    }

    /** A hidden record behind any row of a virtual table taints them all. */
    private static Occurrence defined(Occurrence table, Function<Env, List<Row>> definition) {
        table.rows = env -> env.once(table, () -> {
            List<Row> rows = definition.apply(env);
            boolean tainted = rows.stream().anyMatch(Row::tainted);
            return rows.stream().map(row -> new Row(row.values(), tainted)).toList();
        });
        return table;
    }

    /** The empty date bounds nothing. */
    private static LocalDateTime bound(Term date, Env env) {
        return date == null || date.in(env).equals(Dates.EMPTY) ? null : (LocalDateTime) date.in(env);
    }

    private static String text(Term argument) {
        return argument == null ? "" : argument.text();
    }
}
