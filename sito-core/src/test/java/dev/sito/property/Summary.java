package dev.sito.property;

import dev.sito.property.Occurrence.Row;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Evaluates the balances and turnovers of the stock register, always from its records.
 *
 * @param begin for a balance, its moment. A null date bounds nothing
 * @param unit the periodicity, or empty
 * @param onlyRecords whether the complement method is RegisterRecords, which matters only with a periodicity
 */
record Summary(Kind kind, LocalDateTime begin, LocalDateTime end, String unit, boolean onlyRecords) {
    private static final List<String> RESOURCES = List.of("Quantity", "Total");

    enum Kind {
        BALANCE("Balance", "Balance"),
        TURNOVERS("Turnovers", "Turnover", "Receipt", "Expense"),
        BALANCE_AND_TURNOVERS(
                "BalanceAndTurnovers", "OpeningBalance", "Turnover", "Receipt", "Expense", "ClosingBalance");

        final String title;
        private final List<String> suffixes;

        Kind(String title, String... suffixes) {
            this.title = title;
            this.suffixes = List.of(suffixes);
        }

        List<String> amounts() {
            return RESOURCES.stream()
                    .flatMap(resource -> suffixes.stream().map(resource::concat))
                    .toList();
        }
    }

    List<Row> rows(Select records, Set<String> used, Env env) {
        List<String> keys =
                Schema.STOCK_DIMENSIONS.stream().filter(used::contains).toList();
        List<String> named = kind.amounts().stream().filter(used::contains).toList();
        List<String> amounts = named.isEmpty() ? kind.amounts() : named;
        Occurrence record = records.sources.get(0);
        record.used.addAll(keys);
        amounts.forEach(amount -> record.used.add(resource(amount)));
        record.used.add("Active");

        Map<List<Object>, List<Row>> byKey = new LinkedHashMap<>();
        for (Env match : records.matching(env)) {
            Row row = new Row(record.current(match).values(), records.isTainted(match));
            if (Logic.holds(row.values().get("Active"))
                    && (isWithin(row) || (kind != Kind.TURNOVERS && isEarlier(row)))) {
                byKey.computeIfAbsent(keys.stream().map(row.values()::get).toList(), key -> new ArrayList<>())
                        .add(row);
            }
        }
        return byKey.values().stream()
                .flatMap(own -> periods(own).flatMap(period -> Stream.ofNullable(row(own, period, amounts))))
                .toList();
    }

    /** The starts of the periods that get a row. With no periodicity there is one. */
    private Stream<LocalDateTime> periods(List<Row> records) {
        Set<LocalDateTime> starts = new TreeSet<>();
        records.stream().filter(this::isWithin).forEach(row -> starts.add(start(period(row))));
        if (kind == Kind.BALANCE || (kind == Kind.BALANCE_AND_TURNOVERS && (unit.isEmpty() || !onlyRecords))) {
            Stream.of(begin, end, unit.isEmpty() ? Dates.EMPTY : null)
                    .filter(date -> date != null)
                    .forEach(date -> starts.add(start(date)));
        }
        return starts.stream();
    }

    /** Null if all its amounts are zero. */
    private Row row(List<Row> records, LocalDateTime start, List<String> amounts) {
        Predicate<Row> within = row -> isWithin(row) && start(period(row)).equals(start);
        Predicate<Row> before = row -> isEarlier(row) || start(period(row)).isBefore(start);
        Map<String, Object> values = new HashMap<>(records.get(0).values());
        values.put("Period", start);
        for (String amount : amounts) {
            String resource = resource(amount);
            values.put(
                    amount,
                    switch (amount.substring(resource.length())) {
                        case "Balance", "OpeningBalance" -> net(records, before, resource);
                        case "ClosingBalance" -> net(records, before.or(within), resource);
                        case "Receipt" -> net(records, within.and(Summary::isReceipt), resource);
                        case "Expense" ->
                            net(records, within.and(row -> !isReceipt(row)), resource)
                                    .negate();
                        default -> net(records, within, resource);
                    });
        }
        return amounts.stream().allMatch(amount -> ((BigDecimal) values.get(amount)).signum() == 0)
                ? null
                : new Row(
                        values,
                        records.stream()
                                .filter(row -> kind != Kind.TURNOVERS || within.test(row))
                                .anyMatch(Row::tainted));
    }

    private boolean isEarlier(Row record) {
        return begin == null ? kind == Kind.BALANCE : period(record).isBefore(begin);
    }

    private boolean isWithin(Row record) {
        return kind != Kind.BALANCE
                && !isEarlier(record)
                && (end == null || !period(record).isAfter(end));
    }

    private LocalDateTime start(LocalDateTime date) {
        return unit.isEmpty() ? Dates.EMPTY : Dates.begin(date, unit);
    }

    private static BigDecimal net(List<Row> records, Predicate<Row> counted, String resource) {
        BigDecimal sum = BigDecimal.ZERO;
        for (Row record : records.stream().filter(counted).toList()) {
            BigDecimal amount = (BigDecimal) record.values().get(resource);
            sum = isReceipt(record) ? sum.add(amount) : sum.subtract(amount);
        }
        return Logic.number(sum);
    }

    private static boolean isReceipt(Row record) {
        return record.values().get("RecordType").equals("Receipt");
    }

    private static LocalDateTime period(Row record) {
        return (LocalDateTime) record.values().get("Period");
    }

    private static String resource(String amount) {
        return RESOURCES.stream().filter(amount::startsWith).findFirst().orElseThrow();
    }
}
