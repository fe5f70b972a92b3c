package dev.sito.internal.store;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.sito.internal.data.Entry;
import dev.sito.internal.data.Keys;
import dev.sito.internal.layout.Layout;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Periodicity;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Totals;
import dev.sito.internal.model.Value;
import dev.sito.internal.plan.Input;
import dev.sito.internal.plan.Parts;
import dev.sito.internal.plan.Plan;
import dev.sito.internal.plan.Relation;
import dev.sito.internal.plan.RowDecoder;
import dev.sito.internal.plan.Selection;
import dev.sito.internal.print.Printer;
import dev.sito.internal.print.Sql;
import dev.sito.internal.restrict.Restrictor;
import dev.sito.internal.text.Limits;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Keeps a register's totals in step with its records. The caller holds the register's lock. */
public final class StoredTotals {
    private static final int PORTION = 50_000;
    private static final String KEY = "\"sito.key\"";
    private static final String COUNT = "\"sito.records\"";
    private static final List<Totals.Grain> GRAINS = List.of(Totals.Grain.MONTH, Totals.Grain.ALL_TIME);

    private final Server server;
    private final Transaction transaction;
    private final Table table;
    private final Totals totals;

    /** The fields that a row of totals shares with its records: the key, Period and Active. */
    private final List<Field> shared;

    /** Those, and the resources. */
    private final List<Field> read;

    private StoredTotals(Server server, Transaction transaction, Table table, Totals totals) {
        this.server = server;
        this.transaction = transaction;
        this.table = table;
        this.totals = totals;
        this.shared = Stream.concat(
                        totals.key().stream(), Stream.of(table.get(Standard.PERIOD), table.get(Standard.ACTIVE)))
                .toList();
        this.read = Stream.concat(shared.stream(), totals.sums().stream()).toList();
    }

    /** Empty for a table that has none. */
    public static Optional<StoredTotals> of(Server server, Transaction transaction, Table table) {
        return Totals.of(table).map(totals -> new StoredTotals(server, transaction, table, totals));
    }

    public static void drop(Transaction transaction, ObjectName register) {
        GRAINS.forEach(
                grain -> transaction.update("DROP TABLE IF EXISTS " + Layout.quote(Layout.tableName(register, grain))));
    }

    /** {@code statement} makes one from what follows CREATE TABLE. */
    public void create(Ddl ddl, UnaryOperator<String> statement, boolean withIndexes) {
        for (Totals.Grain grain : GRAINS) {
            transaction.update(statement.apply(name(grain) + " (" + KEY + " UUID PRIMARY KEY, "
                    + Stream.concat(
                                    Layout.columns(shared).stream().map(ddl::definition),
                                    Layout.columns(totals.sums()).stream().map(ddl::sumDefinition))
                            .collect(joining(", "))
                    + ", " + COUNT + " BIGINT NOT NULL)"));
            for (List<Layout.Column> index :
                    withIndexes ? Indexes.ofTotals(table, totals, grain) : List.<List<Layout.Column>>of()) {
                transaction.update("CREATE INDEX IF NOT EXISTS "
                        + Layout.quote(server.layout().indexName(Layout.tableName(table.object(), grain), index))
                        + " ON "
                        + name(grain) + " " + server.layout().list(index));
            }
        }
    }

    /** Works them out from the records again. */
    public void rebuild() {
        GRAINS.forEach(grain -> transaction.update("DELETE FROM " + name(grain)));
        count(Keys.of(table, Map.of()), 1);
    }

    void add(List<Entry> records) {
        apply(records.stream().map(record -> record.get(read)).toList(), 1);
    }

    /** Call it while the records are still there. */
    void subtract(Keys keys) {
        count(keys, -1);
    }

    private void count(Keys keys, int sign) {
        Input.Scan scan = Input.Scan.of(table);
        Selection selection = Selection.of(keys);
        Relation relation = selection.select(
                scan,
                read.stream()
                        .flatMap(field -> Parts.column(scan.alias(), field).scalars().stream())
                        .toList());
        Sql sql = Printer.print(
                Restrictor.privileged(Plan.of(relation, List.of(), scan)), server.dialect(), server.layout());
        RowDecoder decoder = new RowDecoder(read.stream().map(Field::types).toList());
        for (List<List<Value>> values : Selection.portions(keys.values())) {
            try (Snapshot snapshot =
                    new Snapshot(new Connections.Shared(transaction.connection()), server, null, true)) {
                Iterator<Value[]> rows = snapshot.run(sql, selection.arguments(values), true);
                while (rows.hasNext()) {
                    List<List<Value>> portion = new ArrayList<>();
                    while (portion.size() < PORTION && rows.hasNext()) {
                        portion.add(decoder.decode(rows.next()));
                    }
                    apply(portion, sign);
                }
            }
        }
    }

    private void apply(List<List<Value>> records, int sign) {
        Sums sums = new Sums(sign);
        records.forEach(sums::add);
        sums.store();
    }

    /** For records that come over a long time. */
    Sums adding() {
        return new Sums(1);
    }

    /** Changes that wait to be stored. The last number of each counts the records, so that a row goes when they all have. */
    final class Sums {
        private final int sign;
        private final Map<List<Value>, BigDecimal[]> byMonth = new LinkedHashMap<>();

        private Sums(int sign) {
            this.sign = sign;
        }

        void add(Entry record) {
            add(record.get(read));
        }

        private void add(List<Value> record) {
            int period = totals.key().size();
            if (record.get(period + 1).equals(Value.TRUE)) {
                BigDecimal[] amounts = new BigDecimal[totals.sums().size() + 1];
                Arrays.setAll(
                        amounts,
                        index -> index == amounts.length - 1
                                ? BigDecimal.ONE
                                : ((Value.Num) record.get(shared.size() + index)).value());
                merge(
                        byMonth,
                        record,
                        Periodicity.MONTH.start(((Value.Date) record.get(period)).value()),
                        amounts,
                        sign);
            }
        }

        int size() {
            return byMonth.size();
        }

        void store() {
            Map<List<Value>, BigDecimal[]> allTime = new LinkedHashMap<>();
            byMonth.forEach((key, amounts) -> merge(allTime, key, Value.EMPTY_DATE, amounts, 1));
            StoredTotals.this.store(Totals.Grain.MONTH, List.copyOf(byMonth.entrySet()), sign);
            StoredTotals.this.store(Totals.Grain.ALL_TIME, List.copyOf(allTime.entrySet()), sign);
            byMonth.clear();
        }

        private void merge(
                Map<List<Value>, BigDecimal[]> changes,
                List<Value> record,
                LocalDateTime period,
                BigDecimal[] amounts,
                int factor) {
            List<Value> key = new ArrayList<>(record.subList(0, shared.size()));
            key.set(totals.key().size(), new Value.Date(period));
            BigDecimal[] sums = changes.computeIfAbsent(
                    key,
                    unused ->
                            Collections.nCopies(amounts.length, BigDecimal.ZERO).toArray(BigDecimal[]::new));
            Arrays.setAll(
                    sums, index -> factor > 0 ? sums[index].add(amounts[index]) : sums[index].subtract(amounts[index]));
        }
    }

    private void store(Totals.Grain grain, List<Map.Entry<List<Value>, BigDecimal[]>> changes, int sign) {
        List<String> sums = Stream.concat(
                        Layout.columns(totals.sums()).stream().map(server.layout()::quoted), Stream.of(COUNT))
                .toList();
        Function<Map.Entry<List<Value>, BigDecimal[]>, Stream<Object>> sumsAndKey = change ->
                Stream.<Object>concat(Arrays.stream(change.getValue()), Stream.of(Layout.totalsKey(change.getKey())));
        int[] found = transaction.batch(
                "UPDATE " + name(grain) + " SET "
                        + sums.stream()
                                .map(sum -> sum + " = " + sum + " + CAST(? AS NUMERIC(" + Ddl.SUM_DIGITS + ","
                                        + Limits.FRACTION_DIGITS + "))")
                                .collect(joining(", "))
                        + " WHERE " + KEY + " = ?",
                changes,
                change -> sumsAndKey.apply(change).toArray());
        List<Layout.Column> columns = Layout.columns(shared);
        List<String> names = Stream.of(
                        sums.stream(), Stream.of(KEY), columns.stream().map(server.layout()::quoted))
                .flatMap(Function.identity())
                .toList();
        transaction.batch(
                "INSERT INTO " + name(grain) + " (" + String.join(", ", names) + ") VALUES ("
                        + String.join(", ", Collections.nCopies(names.size(), "?")) + ")",
                IntStream.range(0, found.length)
                        .filter(index -> found[index] == 0)
                        .mapToObj(changes::get)
                        .toList(),
                change -> Stream.concat(
                                sumsAndKey.apply(change),
                                columns.stream()
                                        .map(column -> requireNonNull(server.layout()
                                                .encode(column.part()
                                                        .from(change.getKey().get(shared.indexOf(column.field())))))))
                        .toArray());
        transaction.batch(
                "DELETE FROM " + name(grain) + " WHERE " + KEY + " = ? AND " + COUNT + " = 0",
                sign < 0 ? changes : List.of(),
                change -> new Object[] {Layout.totalsKey(change.getKey())});
    }

    private String name(Totals.Grain grain) {
        return Layout.quote(Layout.tableName(table.object(), grain));
    }
}
