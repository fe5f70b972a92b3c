package dev.sito.internal.restrict;

import dev.sito.internal.data.Entry;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.Right;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Value;
import dev.sito.internal.plan.Bundle;
import dev.sito.internal.plan.Input;
import dev.sito.internal.plan.Part;
import dev.sito.internal.plan.Parts;
import dev.sito.internal.plan.Relation;
import dev.sito.internal.plan.RowDecoder;
import dev.sito.internal.plan.Scalar;
import dev.sito.internal.plan.Scalars;
import dev.sito.internal.plan.Selection;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Message;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The plans that test whole stored records against the restrictions of some rights: for loading, and around a write. */
public final class RecordPlans {
    private RecordPlans() {}

    /** Gives one row: how many records are picked, and how many of those are forbidden. */
    public static Restricted counting(Selection selection, List<Right> rights, Access access) {
        Input.Scan scan = Input.Scan.of(selection.table());
        return restricted(scan, rights, access, allowed -> tally(selection, scan, allowed));
    }

    static Relation tally(Selection selection, Input.Scan scan, Scalar allowed) {
        Scalar forbidden = Scalars.choice(allowed, Scalars.number(0), Scalars.number(1));
        Relation.Select picked = selection.select(scan, List.of());
        return new Relation.Select(
                List.of(
                        new Scalar.Aggregate(Scalar.Reduction.COUNT, List.of(), Part.NUMBER),
                        new Scalar.Aggregate(Scalar.Reduction.SUM, List.of(forbidden), Part.NUMBER)),
                picked.from(),
                picked.where(),
                List.of(),
                Scalars.TRUE,
                List.of(),
                null);
    }

    /** From the row of {@link #counting}: the number of records, or empty if any is forbidden. */
    public static Optional<Long> count(Value[] row) {
        long picked = ((Value.Num) row[0]).value().longValueExact();
        return picked == 0 || row[1].equals(Value.of(0)) ? Optional.of(picked) : Optional.empty();
    }

    /** Gives the records, and the rows of the {@code tables} after the first, in one statement and so from one moment. */
    public static Restricted reading(Selection selection, List<Table> tables, List<Right> rights, Access access) {
        List<Input.Scan> scans = tables.stream().map(Input.Scan::of).toList();
        return restricted(
                scans.get(0),
                rights,
                access,
                allowed -> bundle(tables)
                        .relation(scans.stream()
                                .map(scan -> selection.select(
                                        scan,
                                        Stream.concat(
                                                        scan.table().fields().stream()
                                                                .flatMap(
                                                                        field -> Parts.column(scan.alias(), field)
                                                                                .scalars()
                                                                                .stream()),
                                                        Stream.of(
                                                                scan.table().isSection()
                                                                        ? Scalars.TRUE
                                                                        : Scalars.isTrue(allowed)))
                                                .toList()))
                                .toList()));
    }

    /** From the rows of {@link #reading}: the records, or empty if any is forbidden. */
    public static Optional<List<Entry>> entries(List<Table> tables, List<Value[]> rows) {
        Bundle bundle = bundle(tables);
        List<RowDecoder> decoders = tables.stream()
                .map(table ->
                        new RowDecoder(table.fields().stream().map(Field::types).toList()))
                .toList();
        List<Entry> records = new ArrayList<>();
        Map<Value, List<Entry>> sectionRows = new HashMap<>();
        for (Value[] row : rows) {
            Value[] own = bundle.unpack(row);
            if (!own[own.length - 1].equals(Value.TRUE)) {
                return Optional.empty();
            }
            Entry entry = Entry.of(
                    tables.get(bundle.numberOf(row)),
                    decoders.get(bundle.numberOf(row)).decode(own));
            (entry.table().isSection()
                            ? sectionRows.computeIfAbsent(entry.ref(), unused -> new ArrayList<>())
                            : records)
                    .add(entry);
        }
        return Optional.of(Entry.inKeyOrder(records).stream()
                .map(record -> tables.size() == 1
                        ? record
                        : new Entry(
                                record.table(),
                                record.values(),
                                Entry.inKeyOrder(sectionRows.getOrDefault(record.ref(), List.of())).stream()
                                        .collect(Collectors.groupingBy(Entry::table))))
                .toList());
    }

    /** Names the right and the table, and nothing of the record. */
    public static Failure refusal(Table table, Right right) {
        return Failure.denied(Message.FORBIDDEN_BY_RESTRICTION.of(right, table));
    }

    private static Bundle bundle(List<Table> tables) {
        return new Bundle(tables.stream()
                .map(table -> Stream.concat(
                                table.fields().stream().flatMap(field -> Part.of(field.types()).stream()),
                                Stream.of(Part.BOOLEAN))
                        .toList())
                .toList());
    }

    private static Restricted restricted(
            Input.Scan scan, List<Right> rights, Access access, Function<Scalar, Relation> builder) {
        Scalar condition = access.wholeRecord(scan, rights);
        return new Restricted(
                List.of(),
                List.of(),
                condition.equals(Scalars.TRUE) ? Map.of() : Map.of(scan.alias(), condition),
                applied -> builder.apply(applied.getOrDefault(scan.alias(), Scalars.TRUE)));
    }
}
