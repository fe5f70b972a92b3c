package dev.sito.internal.infobase;

import dev.sito.internal.data.RecordSource;
import dev.sito.internal.model.Declaration;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.Kind;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Value;
import dev.sito.internal.text.Failure;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * The extra dimensions of an accounting register's entries, where only a table of their own has them. That table gives
 * each by its kind, and a query asks for it by its place among the kinds of the entry's account.
 */
final class ExtDimensions {
    /** How many values are held in memory. A larger register is read in several parts, by its recorders. */
    private static final int PORTION = 400_000;

    private record Side(Value recorder, Value line, boolean credit) {}

    private record OfKind(Side side, Value kind) {}

    private final Metadata metadata;
    private final StoredTables tables;
    private final DataAreas areas;
    private final Table register;
    private final List<Field> fields;
    private final List<SchemaTable> stored;
    private final Map<Value, SortedMap<BigDecimal, Value>> kindsOfAccounts = new HashMap<>();
    private final Map<OfKind, Value> values = new HashMap<>();
    private final int parts;

    ExtDimensions(Metadata metadata, StoredTables tables, DataAreas areas, Table register, RecordSource records) {
        this.metadata = metadata;
        this.tables = tables;
        this.areas = areas;
        this.register = register;
        this.fields = fieldsOf(register);
        this.stored = tables.named(tables.name(register.identity().id(), StoredTables.EXT_DIMENSIONS, register));
        if (stored.isEmpty()) {
            throw Failure.badInput(InfobaseMessage.NOT_IN_SCHEMA.of(fields.get(0)));
        }
        for (Table chart : metadata.tables(register.declaration().linked(Kind.CHART_OF_ACCOUNTS))) {
            Table kinds =
                    chart.requiredSection(Standard.EXT_DIMENSION_TYPES.word().english());
            records.read(
                    kinds,
                    row -> kindsOfAccounts
                            .computeIfAbsent(new Value.Id(row.ref().id()), unused -> new TreeMap<>())
                            .put(
                                    ((Value.Num) row.get(kinds.get(Standard.LINE_NUMBER))).value(),
                                    new Value.Id(((Value.Ref) row.get(kinds.get(Standard.EXT_DIMENSION_TYPE))).id())));
        }
        long[] rows = {0};
        stored.forEach(table -> tables.scan(table).forEach(row -> rows[0]++));
        this.parts = (int) (rows[0] / PORTION) + 1;
    }

    /** Whether the register has extra dimensions, and its own stored table lacks them. */
    static boolean lieApart(Table register, SchemaTable stored) {
        return fieldsOf(register).stream()
                .anyMatch(field ->
                        stored.field(RowDecoding.extDimensionName(field)).isEmpty());
    }

    int parts() {
        return parts;
    }

    /** Reads the values of one part, and returns the test for the entries of {@code entries} that belong to it. */
    Predicate<StoredRow> load(int part, Scan entries) {
        values.clear();
        StoredField.References references = new ReferenceTypes(metadata, tables, fields.get(0));
        for (SchemaTable table : stored) {
            Scan scan = tables.scan(table);
            Predicate<StoredRow> wanted = areas.filter(scan).and(inPart(part, scan));
            Function<StoredRow, Side> debit = side(scan, "Dt");
            Function<StoredRow, Side> credit = side(scan, "Ct");
            boolean twoSided = register.declaration().has(Declaration.Trait.CORRESPONDENCE);
            StoredField correspond = twoSided ? scan.field("Correspond") : null;
            StoredField kind = scan.field("Kind");
            StoredField value = scan.field("Value");
            scan.forEach(row -> {
                if (wanted.test(row)) {
                    Side side =
                            (correspond == null || correspond.number(row).signum() == 0 ? debit : credit).apply(row);
                    values.put(new OfKind(side, kind.read(row)), value.read(row, references));
                }
            });
        }
        return inPart(part, entries);
    }

    Map<Field, Function<StoredRow, Value>> readers(Scan entries) {
        Map<Field, Function<StoredRow, Value>> readers = new HashMap<>();
        for (Field field : fields) {
            String name = RowDecoding.extDimensionName(field).substring("Value".length());
            String suffix = name.replaceAll("\\d", "");
            int place = Integer.parseInt(name.substring(suffix.length()));
            StoredField account = entries.field("Account" + suffix);
            Function<StoredRow, Side> side = side(entries, suffix);
            readers.put(
                    field,
                    row ->
                            kindsOfAccounts
                                    .getOrDefault(account.read(row), Collections.emptySortedMap())
                                    .values()
                                    .stream()
                                    .skip(place - 1L)
                                    .findFirst()
                                    .map(kind -> values.get(new OfKind(side.apply(row), kind)))
                                    .orElse(Value.UNDEFINED));
        }
        return readers;
    }

    private Predicate<StoredRow> inPart(int part, Scan scan) {
        StoredField recorder = scan.field("Recorder");
        return row -> Math.floorMod(recorder.id(row).hashCode(), parts) == part;
    }

    private Function<StoredRow, Side> side(Scan scan, String suffix) {
        StoredField recorder = scan.field("Recorder");
        StoredField line = scan.field("LineNo");
        StoredField.References types = new ReferenceTypes(metadata, tables, register.get(Standard.RECORDER));
        return row -> new Side(recorder.read(row, types), line.read(row), suffix.equals("Ct"));
    }

    private static List<Field> fieldsOf(Table register) {
        return register.fields().stream()
                .filter(field -> field.purpose() == Field.Purpose.EXT_DIMENSION)
                .toList();
    }
}
