package dev.sito.internal.bind;

import static dev.sito.internal.bind.VirtualCall.OWN;
import static dev.sito.internal.bind.VirtualCall.R;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.sito.internal.model.Accounting;
import dev.sito.internal.model.Details;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.Periodicity;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.SystemEnum;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Totals;
import dev.sito.internal.model.Types;
import dev.sito.internal.model.Value;
import dev.sito.internal.model.Values;
import dev.sito.internal.text.Message;
import dev.sito.internal.text.Names;
import dev.sito.internal.text.QueryMessage;
import dev.sito.internal.text.Word;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** The virtual tables whose rows are stored records. */
final class RecordViews {
    private static final Word EXT_DIMENSION_TYPE = Word.of("ExtDimensionType", "ВидСубконто", "ВидСубконто");

    private RecordViews() {}

    /** The date itself is inside the slice. The condition comes before it is taken. */
    static View slice(VirtualCall call, boolean last) {
        call.taking(List.of("Period", "Condition"));
        Table table = call.table;
        List<Field> dimensions =
                table.fields().stream().filter(Field::isDimension).toList();
        String records = call.records(Totals.Grain.RECORD) + " AS " + R;
        String where = " WHERE " + call.condition(1)
                + (table.field(Standard.ACTIVE).isPresent() ? " AND " + R + ".Active" : "")
                + call.date(0, last)
                        .map(date -> " AND " + R + ".Period " + (last ? "<= " : ">= ") + date)
                        .orElse("");
        // The edge of the records, for each value of some fields.
        BiFunction<List<Field>, Field, String> edge = (keys, by) -> {
            String alias = OWN + by.name();
            List<Field> all = Stream.concat(keys.stream(), Stream.of(by)).toList();
            return " INNER JOIN (SELECT "
                    + all.stream()
                            .map(field -> (field.equals(by) ? (last ? "MAX(" : "MIN(") + of(field) + ")" : of(field))
                                    + " AS " + OWN + all.indexOf(field))
                            .collect(joining(", "))
                    + " FROM " + records + where
                    + (keys.isEmpty()
                            ? ""
                            : keys.stream().map(RecordViews::of).collect(joining(", ", " GROUP BY ", "")))
                    + ") AS " + alias
                    + " ON "
                    + all.stream()
                            .map(field -> of(field) + " = " + alias + "." + OWN + all.indexOf(field))
                            .collect(joining(" AND "));
        };
        Field period = table.get(Standard.PERIOD);
        String ties = table.declaration().periodicity() == Periodicity.RECORDER
                        && table.field(Standard.RECORDER).isPresent()
                ? edge.apply(
                        Stream.concat(dimensions.stream(), Stream.of(period)).toList(), table.get(Standard.RECORDER))
                : "";
        return ofFields(call, " FROM " + records + edge.apply(dimensions, period) + ties + where);
    }

    /** Those addressed to the performer, and those with no performer whose other addressing attributes lead to them. */
    static View tasks(VirtualCall call) {
        call.taking(List.of("Performer", "Condition"));
        Details.Addressing addressing =
                requireNonNull(call.table.declaration().details().addressing());
        Field main = call.table.requiredField(addressing.main());
        if (call.argument(0).isEmpty() && addressing.currentPerformer().isEmpty()) {
            throw call.failure(QueryMessage.NO_PERFORMER.of(call.table));
        }
        String performer = call.argument(0)
                .map(syntax -> call.value(syntax, main))
                .orElseGet(() -> call.constant(call.setting(addressing.currentPerformer())));
        Function<Field, String> isEmpty = field -> of(field) + " IN ("
                + call.constant(new Value.Items(
                        field.types().sorted().stream().map(Value::emptyOf).toList())) + ")";
        List<Field> others = addressing.dimensions().keySet().stream()
                .map(call.table::requiredField)
                .filter(field -> !field.equals(main))
                .toList();
        Function<Field, String> dimension = field -> OWN + "a."
                + addressing.dimensions().entrySet().stream()
                        .filter(entry -> Names.same(entry.getKey(), field.name()))
                        .findFirst()
                        .orElseThrow()
                        .getValue();
        boolean indirect = addressing.register() != null
                && !others.isEmpty()
                && others.size() < addressing.dimensions().size();
        String addressed = !indirect
                ? ""
                : " OR " + isEmpty.apply(main) + " AND NOT ("
                        + others.stream().map(isEmpty).collect(joining(" AND "))
                        + ") AND TRUE IN (SELECT TOP 1 TRUE FROM " + addressing.register() + " AS " + OWN + "a WHERE "
                        + dimension.apply(main) + " = " + performer
                        + others.stream()
                                .map(field -> " AND (" + isEmpty.apply(field) + " OR " + of(field) + " = "
                                        + dimension.apply(field) + ")")
                                .collect(joining())
                        + ")";
        return ofFields(
                call,
                " FROM " + call.records(Totals.Grain.RECORD) + " AS " + R + " WHERE " + call.condition(1) + " AND ("
                        + of(main) + " = " + performer + addressed + ")");
    }

    static View withExtDimensions(VirtualCall call) {
        call.taking(List.of("BeginOfPeriod", "EndOfPeriod", "Condition", "Order", "Top"));
        Ledger ledger = new Ledger(call);
        View records = new View(call);
        Map<View.Member, String> values = new LinkedHashMap<>();
        call.table.fields().forEach(field -> values.put(records.add(field), of(field)));
        Map<View.Member, String> joins = new HashMap<>();
        for (Word side : ledger.sides()) {
            for (int place = 1; place <= ledger.extDimensions(); place++) {
                View.Member kind = records.add(EXT_DIMENSION_TYPE.then(side).then(place), ledger.kindTypes());
                values.put(kind, kind.id + ".ExtDimensionType");
                joins.put(kind, ledger.joinByPlace(kind.id, side, place));
            }
        }
        String period = call.date(0, false)
                        .map(date -> " AND " + R + ".Period >= " + date)
                        .orElse("")
                + call.date(1, true)
                        .map(date -> " AND " + R + ".Period <= " + date)
                        .orElse("");
        String from = " FROM " + call.records(Totals.Grain.RECORD) + " AS " + R;
        records.defined(used -> "SELECT " + View.items(used, values::get) + from
                + used.stream().map(member -> joins.getOrDefault(member, "")).collect(joining()) + " WHERE TRUE"
                + period);

        View view = new View(call);
        Map<View.Member, String> passed = new HashMap<>();
        values.keySet().forEach(member -> passed.put(view.add(member), R + "." + member.id));
        String top = call.known(4).stream()
                .findFirst()
                .map(count -> {
                    if (!(count instanceof Value.Num) || !Values.text(count).matches("\\d{1,9}")) {
                        throw call.failure(
                                Message.EXPECTED.of(Message.A_WHOLE_NUMBER.of(0, 999_999_999), Values.text(count)));
                    }
                    return "TOP " + Values.text(count) + " ";
                })
                .orElse("");
        String rest = " FROM " + call.table(block -> records.in(block, false)) + " AS " + R + " WHERE "
                + ledger.onEitherSide(2)
                + call.argument(3)
                        .map(key -> " ORDER BY " + call.expression(key) + (call.isDescending(3) ? " DESC" : ""))
                        .orElse("");
        return view.defined(used -> "SELECT " + top + View.items(used, passed::get) + rest);
    }

    /** A row for each extra dimension that a record's account has. */
    static View extDimensions(VirtualCall call) {
        call.taking(List.of());
        Ledger ledger = new Ledger(call);
        View view = new View(call);
        Map<View.Member, String> common = new HashMap<>();
        Stream.of(Standard.PERIOD, Standard.RECORDER, Standard.LINE_NUMBER)
                .map(call.table::get)
                .forEach(field -> common.put(view.add(field), of(field)));
        View.Member correspondence = view.add(
                Word.of("Correspondence RecordType", "ВидДвижения", "ВидРуху"),
                Types.of(SystemEnum.ACCOUNTING_RECORD_TYPE.type()));
        View.Member kind = view.add(Word.of("ExtDimensionType", "Вид", "Вид"), ledger.kindTypes());
        common.put(kind, OWN + "k.ExtDimensionType");
        view.add(Standard.VALUE.word(), ledger.valueTypes());
        String records = call.records(Totals.Grain.RECORD);
        return view.defined(used -> ledger.sides().stream()
                .map(side -> "SELECT "
                        + View.items(
                                used,
                                member -> common.containsKey(member)
                                        ? common.get(member)
                                        : !member.equals(correspondence)
                                                ? ledger.valueAt(OWN + "k", side)
                                                : side.equals(Word.NONE)
                                                        ? R + ".RecordType"
                                                        : "VALUE(AccountingRecordType."
                                                                + (side.equals(Accounting.DEBIT)
                                                                        ? "Debit)"
                                                                        : "Credit)"))
                        + " FROM " + records + " AS " + R
                        + (ledger.extDimensions() == 0
                                ? " INNER JOIN (SELECT NULL AS ExtDimensionType) AS " + OWN + "k ON FALSE"
                                : " INNER" + ledger.join(OWN + "k", side)))
                .collect(joining(" UNION ALL ")));
    }

    static String of(Field field) {
        return R + "." + field.name();
    }

    private static View ofFields(VirtualCall call, String rest) {
        View view = new View(call);
        Map<View.Member, String> values = new HashMap<>();
        call.table.fields().stream()
                .filter(field -> !field.is(Standard.DATA_VERSION))
                .forEach(field -> values.put(view.add(field), of(field)));
        return view.defined(used -> "SELECT " + View.items(used, values::get) + rest);
    }
}
