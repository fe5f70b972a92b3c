package dev.sito.bench;

import dev.sito.internal.config.Configurations;
import dev.sito.internal.data.DataFile;
import dev.sito.internal.data.Entry;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Value;
import dev.sito.internal.yaml.Yaml;
import dev.sito.testing.infobase.InfobaseBuilder;
import dev.sito.testing.infobase.PlatformBase;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.UUID;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The records of {@code bench/infobase}. Each is made from its number, so that none has to stay in memory. */
final class LargeInfobase {
    private static final int LINES = 4;
    private static final int CUSTOMERS = 20_000;
    private static final int GOODS = 10_000;
    private static final LocalDateTime START = LocalDateTime.of(2020, 1, 1, 0, 0);

    final int orders;
    final int sales;

    private final InfobaseBuilder builder =
            InfobaseBuilder.of(Configurations.read(Path.of("bench/infobase")), InfobaseBuilder.Compatibility.CURRENT);
    private final Table firms = table("Catalog.Firms");
    private final Table customers = table("Catalog.Customers");
    private final Table goods = table("Catalog.Goods");
    private final Table sale = table("Document.Sale");

    /** One row in a hundred is an order. A sale takes a row of its own, and two for each of its lines. */
    LargeInfobase(int rows) {
        orders = rows / 100;
        sales = (rows - orders) / (1 + 2 * LINES);
    }

    /** Every table has a separator with one value, as in an infobase on the Standard Subsystems Library. */
    PlatformBase build() {
        builder.separated(InfobaseBuilder.Separation.INDEPENDENT);
        builder.add(DataFile.read(builder.metadata(), Yaml.parse("users", "users: {manager: {roles: [Manager]}}")));
        Value head = builder.metadata().namedValue(firms.object(), "Head");
        add(customers, CUSTOMERS, number -> named(customers, number).with(customers.requiredField("Firm"), head));
        add(goods, GOODS, number -> named(goods, number));
        Table blocked = table("InformationRegister.Blocked");
        add(blocked, CUSTOMERS / 10, number -> Entry.of(blocked, List.of(reference(customers, 10 * number))));
        Table order = table("Document.Order");
        add(order, orders, number -> document(order, number, head, Map.of()));
        Table lines = sale.requiredSection("Lines");
        add(
                sale,
                sales,
                number -> document(
                        sale,
                        number,
                        head,
                        Map.of(
                                lines,
                                IntStream.range(0, LINES)
                                        .mapToObj(line -> line(lines, LINES * number + line))
                                        .toList())));
        Table register = table("AccumulationRegister.Sales");
        add(register, LINES * sales, number -> {
            Map<Field, Value> values = line(register, number);
            values.put(register.get(Standard.RECORDER), reference(sale, number / LINES));
            values.put(register.get(Standard.LINE_NUMBER), Value.of(number % LINES + 1));
            values.put(register.get(Standard.PERIOD), date(number / LINES));
            values.put(register.requiredField("Customer"), customerOf(number / LINES));
            return Entry.complete(register, values, Map.of());
        });
        return builder.build();
    }

    static String number(int document) {
        return String.valueOf(10_000_000_000L + document);
    }

    private void add(Table table, int count, IntFunction<Entry> entry) {
        builder.add(table, 0, () -> IntStream.range(0, count).mapToObj(entry));
    }

    private Entry document(Table table, int number, Value firm, Map<Table, List<Map<Field, Value>>> rows) {
        Map<Field, Value> values = Map.of(
                table.ref(), reference(table, number),
                table.get(Standard.NUMBER), Value.of(number(number)),
                table.get(Standard.DATE), date(number),
                table.get(Standard.POSTED), Value.TRUE,
                table.requiredField("Firm"), firm,
                table.requiredField("Customer"), customerOf(number),
                table.requiredField("Total"), amount(number));
        return Entry.complete(table, values, rows);
    }

    private Map<Field, Value> line(Table table, int number) {
        return new HashMap<>(Map.of(
                table.requiredField("Good"), reference(goods, new SplittableRandom(number).nextInt(GOODS)),
                table.requiredField("Quantity"), Value.of(1 + number % 17),
                table.requiredField("Amount"), amount(number),
                table.requiredField("Series"), Value.of("Партія " + number / 1_000)));
    }

    private static Entry named(Table catalog, int number) {
        Map<Field, Value> values = Map.of(
                catalog.ref(), reference(catalog, number),
                catalog.get(Standard.CODE), Value.of(String.valueOf(number)),
                catalog.get(Standard.DESCRIPTION), Value.of("Назва " + number));
        return Entry.complete(catalog, values, Map.of());
    }

    private Value customerOf(int document) {
        return reference(customers, new SplittableRandom(document).nextInt(CUSTOMERS));
    }

    private static Value reference(Table table, int number) {
        SplittableRandom random =
                new SplittableRandom(31L * number + table.object().name().hashCode());
        return new Value.Ref(table.object(), new UUID(random.nextLong(), random.nextLong()));
    }

    private static Value amount(int number) {
        return new Value.Num(BigDecimal.valueOf(new SplittableRandom(-number).nextInt(10_000_000), 2));
    }

    private static Value date(int document) {
        return new Value.Date(START.plusMinutes(document));
    }

    private Table table(String name) {
        return builder.metadata().table(builder.metadata().objects().get(name));
    }
}
