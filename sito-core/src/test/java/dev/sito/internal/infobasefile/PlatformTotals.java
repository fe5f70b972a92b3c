package dev.sito.internal.infobasefile;

import static java.util.stream.Collectors.joining;

import dev.sito.internal.engine.UserSession;
import dev.sito.internal.infobase.Scan;
import dev.sito.internal.infobase.SchemaTable;
import dev.sito.internal.infobase.StoredField;
import dev.sito.internal.infobase.StoredTables;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.Kind;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Value;
import dev.sito.internal.model.Values;
import dev.sito.internal.text.Source;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Compares the totals that the platform has stored in an infobase with what Sito's virtual tables give. Sito never reads
 * those totals, so they are the platform's own answers for the same records.
 */
final class PlatformTotals {
    private static final Value CURRENT = new Value.Date(LocalDateTime.of(3999, 11, 1, 0, 0));

    /** The comparison of one period. {@code explained} counts the differences that {@link #unsplitAccounts} accounts for. */
    record Result(String kind, String subject, int figures, int explained, List<String> differences) {}

    private Set<String> unsplit = Set.of();

    private final StoredTables stored;
    private final UserSession session;
    private final List<Result> results = new ArrayList<>();

    private PlatformTotals(StoredTables stored, UserSession session) {
        this.stored = stored;
        this.session = session;
    }

    static List<Result> compare(StoredTables stored, UserSession session) {
        PlatformTotals totals = new PlatformTotals(stored, session);
        Metadata metadata = session.metadata();
        metadata.tables(metadata.objects().of(Kind.ACCUMULATION_REGISTER)).forEach(totals::ofAccumulation);
        metadata.tables(metadata.objects().of(Kind.ACCOUNTING_REGISTER)).forEach(totals::ofAccounting);
        return totals.results;
    }

    private void ofAccumulation(Table register) {
        Map<String, String> key = columns(register, Field::isDimension, "");
        compare(
                "balances",
                register,
                "AccumRgT",
                key,
                columns(register, Field::isSummed, "Balance"),
                "Balance(&Period)");
        compare(
                "turnovers",
                register,
                "AccumRgTn",
                key,
                columns(register, Field::isSummed, "Turnover"),
                "Turnovers(&Period, ENDOFPERIOD(&Period, MONTH))");
    }

    private void ofAccounting(Table register) {
        Map<String, String> key = columns(
                register, field -> field.isDimension() && !field.identity().id().isEmpty(), "");
        key.put("Account", "Account");
        Map<String, String> balances = columns(register, Field::isSummed, "Balance");
        compare("balances of accounts", register, "AccRgAT0", key, balances, "Balance(&Period)");
        Table chart = session.metadata()
                .table(register.declaration().linked(Kind.CHART_OF_ACCOUNTS).get(0));
        unsplit = unsplitAccounts(chart);
        for (int count = 1; count <= chart.declaration().details().extDimensions(); count++) {
            key.put("Value" + count, "ExtDimension" + count);
            String accounts = "Account IN (SELECT Ref FROM %s.ExtDimensionTypes GROUP BY Ref HAVING COUNT(*) = %d)"
                    .formatted(chart, count);
            compare(
                    "balances by extra dimensions",
                    register,
                    "AccRgAT" + count,
                    key,
                    balances,
                    "Balance(&Period, " + accounts + ")");
        }
        unsplit = Set.of();
        compare(
                "turnovers between accounts",
                register,
                "AccRgCT",
                Map.of("AccountDt", "AccountDr", "AccountCt", "AccountCr"),
                columns(register, field -> field.purpose() == Field.Purpose.RESOURCE, "Turnover"),
                "DrCrTurnovers(&Period, ENDOFPERIOD(&Period, MONTH))");
    }

    /** Where an extra dimension's accounting flag is off, the platform does not split a resource by it, and Sito does. */
    private Set<String> unsplitAccounts(Table chart) {
        return chart.section("ExtDimensionTypes").stream()
                .flatMap(kinds -> kinds.fields().stream()
                        .filter(flag -> flag.standard() == null)
                        .map(flag -> "SELECT Ref FROM " + kinds + " WHERE NOT " + flag))
                .flatMap(query -> session.list(Source.of("flags", 1, query), Map.of()).rows().stream())
                .map(row -> plain(row.get(0)))
                .collect(Collectors.toSet());
    }

    /** By the name of a stored field, the virtual table's field that answers to it. */
    private Map<String, String> columns(Table register, Predicate<Field> wanted, String suffix) {
        Map<String, String> columns = new LinkedHashMap<>();
        register.fields().stream()
                .filter(wanted)
                .filter(field ->
                        !register.declaration().details().outsideTotals().contains(field.listedAs()))
                .forEach(field -> columns.put(
                        stored.names()
                                .name(field.identity().id().substring(0, 36), "Fld")
                                .orElseThrow(),
                        field.listedAs() + suffix));
        return columns;
    }

    private void compare(
            String kind,
            Table register,
            String table,
            Map<String, String> key,
            Map<String, String> sums,
            String source) {
        List<SchemaTable> found = stored.names()
                .name(register.identity().id(), table)
                .map(stored::named)
                .orElse(List.of());
        if (found.isEmpty() || sums.isEmpty()) {
            return;
        }
        Scan scan = stored.scan(found.get(0));
        List<StoredField> fields = Stream.concat(key.keySet().stream(), sums.keySet().stream())
                .map(scan::field)
                .toList();
        Map<Value, List<List<Value>>> periods = new TreeMap<>(Values::compare);
        if (source.startsWith("Balance")) {
            periods.put(CURRENT, new ArrayList<>());
        }
        scan.forEach(row -> periods.computeIfAbsent(scan.field("Period").read(row), unused -> new ArrayList<>())
                .add(fields.stream().map(field -> field.read(row)).toList()));
        String query = Stream.concat(key.values().stream(), sums.values().stream())
                .collect(joining(", T.", "SELECT T.", " FROM " + register + "." + source + " AS T"));
        periods.forEach((period, rows) -> {
            Map<String, BigDecimal> theirs = figures(rows, key.size());
            Map<String, BigDecimal> ours = figures(
                    session.list(Source.of("totals", 1, query), Map.of("Period", period))
                            .rows(),
                    key.size());
            Set<String> all = new TreeSet<>(theirs.keySet());
            all.addAll(ours.keySet());
            List<String> differences = all.stream()
                    .filter(figure -> theirs.getOrDefault(figure, BigDecimal.ZERO)
                                    .compareTo(ours.getOrDefault(figure, BigDecimal.ZERO))
                            != 0)
                    .map(figure -> figure + ": stored " + theirs.get(figure) + ", summed " + ours.get(figure))
                    .toList();
            List<String> unexplained = differences.stream()
                    .filter(difference -> unsplit.stream().noneMatch(difference::contains))
                    .toList();
            results.add(new Result(
                    source.startsWith("Balance") && !period.equals(CURRENT) ? kind + " at starts of months" : kind,
                    register + " " + table + " " + Values.text(period),
                    all.size(),
                    differences.size() - unexplained.size(),
                    unexplained));
        });
    }

    /** Each sum that is not zero, by its key and its place. One key may have several stored rows. */
    private static Map<String, BigDecimal> figures(List<List<Value>> rows, int keySize) {
        Map<String, BigDecimal> figures = new HashMap<>();
        for (List<Value> row : rows) {
            List<String> key =
                    row.subList(0, keySize).stream().map(PlatformTotals::plain).toList();
            for (int place = keySize; place < row.size(); place++) {
                if (row.get(place) instanceof Value.Num number) {
                    figures.merge(key + "#" + (place - keySize), number.value(), BigDecimal::add);
                }
            }
        }
        figures.values().removeIf(sum -> sum.signum() == 0);

        return figures;
    }

    /** The platform has NULL where an account does not keep a dimension, and Sito has an empty value. */
    private static String plain(Value value) {
        Value bare = value instanceof Value.Ref reference ? new Value.Id(reference.id()) : Values.key(value);
        return bare.type() == null || bare.equals(Value.emptyOf(bare.type())) ? "" : Values.text(bare);
    }
}
