package dev.sito.internal.server;

import static java.util.stream.Collectors.joining;

import dev.sito.internal.engine.Request;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.Kind;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Primitive;
import dev.sito.internal.model.Right;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Targets;
import dev.sito.internal.model.Types;
import dev.sito.internal.model.Value;
import dev.sito.internal.model.Values;
import dev.sito.internal.restrict.Rights;
import dev.sito.internal.text.Source;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The console's lists. Each is an ordinary query with ALLOWED, made of the table's own names, with the user's text as a parameter. */
final class ListRoutes {
    private ListRoutes() {}

    static List<Route> routes() {
        return List.of(Route.of(
                Route.Caller.USER,
                "POST /api/console/lists/{table}",
                "A page of a table's list",
                "List",
                "Page",
                ListRoutes::list));
    }

    private static Object list(Call call) {
        Table table = call.table();
        TableRoutes.requireRead(call, table);
        Optional<Field> folder = table.field(Standard.IS_FOLDER);
        List<Field> shown = call.body
                .find("columns")
                .map(names ->
                        Bodies.texts(names).stream().map(table::requiredField).toList())
                .orElseGet(() -> usualColumns(call, table));
        List<Field> selected = Stream.of(table.key().stream(), folder.stream(), shown.stream())
                .flatMap(Function.identity())
                .distinct()
                .toList();
        Map<String, Value> arguments = new HashMap<>();
        List<String> conditions = new ArrayList<>(List.of("TRUE"));
        call.body.find("parent").ifPresent(parent -> {
            conditions.add("T.Parent = &Parent");
            arguments.put(
                    "Parent",
                    Wire.read(
                            call.metadata(),
                            parent,
                            table.requiredField("Parent").domain(),
                            "parent"));
        });
        Bodies.optional(call.body, "search")
                .filter(text -> !text.isBlank())
                .ifPresent(text -> conditions.add(
                        search(call, shown.isEmpty() ? table.presentedBy() : shown, text.strip(), arguments)));
        List<String> order = new ArrayList<>();
        folder.ifPresent(field -> order.add("T.IsFolder DESC"));
        Bodies.optional(call.body, "sort")
                .map(table::requiredField)
                .or(() -> Stream.of(Standard.DESCRIPTION, Standard.DATE, Standard.PERIOD, Standard.ORDER)
                        .flatMap(name -> table.field(name).stream())
                        .filter(field -> shown.isEmpty() || shown.contains(field))
                        .findFirst())
                .ifPresent(field -> order.add(
                        description(call, field).orElse(path(field)) + (call.body.flag("descending") ? " DESC" : "")));
        table.key().forEach(field -> order.add(path(field)));
        String text = "SELECT ALLOWED TOP " + (1L + QueryRoutes.offset(call) + QueryRoutes.limit(call)) + " "
                + selected.stream()
                        .map(field -> path(field) + " AS " + field.name())
                        .collect(joining(", ")) + " FROM " + table + " AS T WHERE " + String.join(" AND ", conditions)
                + (order.isEmpty() ? "" : " ORDER BY " + String.join(", ", order));
        Map<String, @Nullable Object> page =
                QueryRoutes.page(call, call.session(), Request.of(Source.of("list", 1, text), arguments));
        page.put("shown", shown.stream().map(Field::name).toList());
        return page;
    }

    /** Where restrictions go by fields, each further column may hide rows, so the list starts with the few that name a record. */
    private static List<Field> usualColumns(Call call, Table table) {
        Rights rights = TableRoutes.rights(call);
        boolean byFields = rights.roles().stream()
                .flatMap(role -> role.grant(table.object(), Right.READ).restrictions().stream())
                .anyMatch(restriction -> !restriction.fields().isEmpty());
        if (table.object().kind() == Kind.ENUM) {
            return table.fields();
        }
        List<Standard> naming = List.of(
                Standard.DESCRIPTION,
                Standard.CODE,
                Standard.NUMBER,
                Standard.DATE,
                Standard.PERIOD,
                Standard.RECORDER,
                Standard.RECORD_TYPE,
                Standard.VALUE,
                Standard.TYPE);
        Stream<Field> own = table.fields().stream()
                .filter(field -> field.standard() == null
                        && !field.types().has(Primitive.BINARY)
                        && !(byFields && table.object().kind().hasObjects()));
        List<Field> usual = Stream.of(
                        naming.stream().flatMap(name -> table.field(name).stream()),
                        own,
                        table.field(Standard.POSTED).stream())
                .flatMap(Function.identity())
                .filter(field -> rights.has(Targets.of(table, field), Right.VIEW))
                .limit(8)
                .toList();
        return usual.isEmpty() ? table.key() : usual;
    }

    private static String search(Call call, List<Field> fields, String text, Map<String, Value> arguments) {
        arguments.put("Pattern", Values.checked(Value.of("%" + text.replaceAll("[%_\\[~]", "~$0") + "%")));
        List<String> tests = new ArrayList<>(List.of("FALSE"));
        for (Field field : fields) {
            if (field.types().equals(Types.NUMBER) && text.matches("-?\\d{1,20}([.,]\\d{1,10})?")) {
                arguments.put("Number", Values.number(text.replace(',', '.')));
                tests.add(path(field) + " = &Number");
            }
            (field.types().equals(Types.STRING) ? Optional.of(path(field)) : description(call, field))
                    .ifPresent(path -> tests.add(path + " LIKE &Pattern ESCAPE \"~\""));
        }
        return "(" + String.join(" OR ", tests) + ")";
    }

    /** What a reference of one type is shown by, if the user may view that. Under ALLOWED a hidden object's is NULL. */
    private static Optional<String> description(Call call, Field field) {
        if (!field.types().isSingle()
                || !(field.types().single() instanceof ObjectName type)
                || !type.kind().hasObjects()
                || !call.session().can(Targets.of(type), Right.VIEW)) {
            return Optional.empty();
        }
        return call.metadata().table(type).presentedBy().stream()
                .findFirst()
                .filter(name -> name.types().equals(Types.STRING))
                .map(name -> path(field) + "." + name.name());
    }

    private static String path(Field field) {
        return "T." + field.name();
    }
}
