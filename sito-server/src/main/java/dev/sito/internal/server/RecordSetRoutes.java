package dev.sito.internal.server;

import static java.util.stream.Collectors.joining;

import dev.sito.internal.data.Draft;
import dev.sito.internal.data.Entry;
import dev.sito.internal.data.Keys;
import dev.sito.internal.engine.Presentations;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.Kind;
import dev.sito.internal.model.Right;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Targets;
import dev.sito.internal.model.Value;
import dev.sito.internal.model.Values;
import dev.sito.internal.result.Result;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Message;
import dev.sito.internal.text.Source;
import dev.sito.internal.write.Change;
import dev.sito.internal.write.Registers;
import dev.sito.internal.yaml.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Records of registers, and constants. */
final class RecordSetRoutes {
    private RecordSetRoutes() {}

    static List<Route> routes() {
        return List.of(
                Route.of(
                        Route.Caller.USER,
                        "POST /api/record-sets/{table}/read",
                        "Read the records that a filter picks and the user may see",
                        "Filter",
                        "Records",
                        RecordSetRoutes::read),
                Route.action(
                        Route.Caller.USER,
                        "PUT /api/record-sets/{table}",
                        "Replace all the records that a filter picks",
                        "RecordSet",
                        call -> ObjectRoutes.write(
                                call, List.of(replacing(call, call.table(), filter(call), call.body.get("records"))))),
                Route.action(Route.Caller.USER, "PUT /api/constants/{table}", "Set a constant", "Constant", call -> {
                    Table table = call.metadata()
                            .table(call.metadata()
                                    .objects()
                                    .get(
                                            Kind.CONSTANT,
                                            call.http.pathParam("table").replaceFirst("^Constant\\.", "")));
                    ObjectRoutes.write(
                            call,
                            List.of(new Change.Replace(
                                    table,
                                    Map.of(),
                                    List.of(Wire.draft(call.metadata(), table, call.body.get("value"))
                                            .complete()))));
                }),
                Route.action(
                        Route.Caller.USER,
                        "POST /api/console/records/{table}",
                        "Add, change or delete one record of a register",
                        "RecordChange",
                        RecordSetRoutes::changeOne));
    }

    /** Each record starts with the values of the filter. */
    static Change.Replace replacing(Call call, Table table, Map<Field, Value> filter, Node records) {
        List<Entry> entries = new ArrayList<>();
        for (Node record : records.list()) {
            Draft draft = Wire.draft(call.metadata(), table, record);
            filter.forEach(draft.values()::putIfAbsent);
            table.field(Standard.LINE_NUMBER)
                    .ifPresent(line -> draft.values().put(line, Value.of(entries.size() + 1L)));
            entries.add(draft.complete());
        }
        return new Change.Replace(table, filter, entries);
    }

    /** A query, since loading the set would be refused for a hidden record, and so tell of it. */
    private static Object read(Call call) {
        Table table = call.table();
        Map<String, Value> arguments = new HashMap<>();
        StringBuilder text =
                new StringBuilder("SELECT ALLOWED " + paths(table.fields()) + " FROM " + table + " AS T WHERE TRUE");
        filter(call).forEach((field, value) -> {
            text.append(" AND T.").append(field.name()).append(" = &").append(field.name());
            arguments.put(field.name(), value);
        });
        text.append(table.key().isEmpty() ? "" : " ORDER BY " + paths(table.key()));
        Result result = call.byHand(
                call.session(), () -> call.session().list(Source.of("filter", 1, text.toString()), arguments));
        Presentations names = Presentations.of(call.session(), result);
        return Map.of(
                "records",
                result.rows().stream()
                        .map(row -> Wire.fields(Entry.of(table, row), names))
                        .toList());
    }

    /** A record that a form adds or moves must not silently take the place of another. */
    private static void changeOne(Call call) {
        Table table = Registers.named(call.metadata(), call.http.pathParam("table"));
        call.session().require(Targets.of(table), Right.UPDATE);
        Optional<Entry> before = call.body
                .find("key")
                .map(key -> Wire.draft(call.metadata(), table, key).complete());
        call.session().writing(writing -> {
            writing.lock(List.of(table), List.of());
            Optional<Entry> stored = before.map(key -> ObjectRoutes.found(
                    call.session(),
                    table,
                    records -> records.read(Keys.of(table, key.key()), List.of(Right.READ), false).stream()
                            .findFirst()));
            Optional<Entry> after = call.body
                    .find("fields")
                    .map(fields -> Wire.draft(call.metadata(), table, fields))
                    .map(draft -> stored.map(draft::over).orElseGet(draft::complete));
            List<Change.Replace> changes = new ArrayList<>();
            if (!after.map(entry -> Values.key(entry.get(table.key())))
                    .equals(stored.map(entry -> Values.key(entry.get(table.key()))))) {
                stored.ifPresent(entry -> changes.add(new Change.Replace(table, entry.key(), List.of())));
                if (after.filter(entry -> call.session()
                                        .records(records ->
                                                records.check(Keys.of(table, entry.key()), List.of(Right.READ)))
                                > 0)
                        .isPresent()) {
                    throw Failure.conflict(Message.SAME_KEY.of(table, table.key()));
                }
            }
            after.ifPresent(entry -> changes.add(new Change.Replace(table, entry.key(), List.of(entry))));
            changes.forEach(
                    change -> Registers.checkFilter(table, change.filter().keySet()));
            return ObjectRoutes.write(call, changes);
        });
    }

    private static Map<Field, Value> filter(Call call) {
        Table table = Registers.named(call.metadata(), call.http.pathParam("table"));
        Map<Field, Value> filter =
                Wire.draft(call.metadata(), table, call.body.get("filter")).values();
        filter.replaceAll((field, value) -> Entry.aligned(table, field, value));
        Registers.checkFilter(table, filter.keySet());
        return filter;
    }

    private static String paths(List<Field> fields) {
        return fields.stream().map(field -> "T." + field.name()).collect(joining(", "));
    }
}
