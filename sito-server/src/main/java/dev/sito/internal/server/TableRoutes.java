package dev.sito.internal.server;

import dev.sito.internal.model.Field;
import dev.sito.internal.model.Kind;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Right;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Target;
import dev.sito.internal.model.Targets;
import dev.sito.internal.restrict.Rights;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What tables there are, and their fields. */
final class TableRoutes {
    private TableRoutes() {}

    static List<Route> routes() {
        return List.of(
                Route.of(
                        Route.Caller.USER,
                        "GET /api/tables fields?",
                        "The tables that the user may read; with fields=true, each with its fields",
                        "",
                        "Tables",
                        call -> {
                            Rights rights = rights(call);
                            boolean withFields = "true".equals(call.http.queryParam("fields"));
                            Set<ObjectName> unreadable = withFields
                                    ? call.metadata().unreadableTables().keySet()
                                    : Set.of();
                            return Map.of(
                                    "tables",
                                    call.metadata().objects().all().stream()
                                            .filter(object -> has(rights, object, Right.READ))
                                            .flatMap(object -> withFields
                                                    ? Stream.of(object)
                                                            .filter(own -> !unreadable.contains(own))
                                                            .map(own -> described(
                                                                    call.metadata()
                                                                            .table(own),
                                                                    rights))
                                                    : Stream.of(named(object, rights)))
                                            .toList());
                        }),
                Route.of(
                        Route.Caller.USER,
                        "GET /api/tables/{table}",
                        "A table that the user may read, with its fields",
                        "",
                        "Table",
                        call -> {
                            requireRead(call, call.table());
                            return described(call.table(), rights(call));
                        }),
                Route.of(
                        Route.Caller.ADMINISTRATOR,
                        "GET /api/console/tables/{table}",
                        "Any table, with its fields",
                        "",
                        "Table",
                        call -> described(call.table(), rights(call))));
    }

    static void requireRead(Call call, Table table) {
        if (table.object().kind() != Kind.ENUM) {
            call.session().require(Targets.of(table), Right.READ);
        }
    }

    static Rights rights(Call call) {
        return new Rights(call.session().roles(), false);
    }

    /** An enumeration has no rights: everyone reads it. */
    static boolean has(Rights rights, ObjectName object, Right right) {
        return object.kind() == Kind.ENUM
                ? right == Right.READ || right == Right.VIEW
                : rights.has(Targets.of(object), right);
    }

    private static Map<String, @Nullable Object> named(ObjectName object, Rights rights) {
        return Wire.object(
                "name",
                object.toString(),
                "rights",
                Stream.of(Right.values())
                        .filter(right -> has(rights, object, right))
                        .map(Right::toString)
                        .toList());
    }

    private static Map<String, @Nullable Object> described(Table table, Rights rights) {
        Map<String, @Nullable Object> described = named(table.object(), rights);
        described.put("key", table.key().stream().map(Field::name).toList());
        described.put("fields", fields(table, rights));
        described.put(
                "sections",
                table.sections().stream()
                        .map(section -> Wire.object(
                                "name",
                                section.sectionName(),
                                "target",
                                Targets.of(section).name(),
                                "rights",
                                held(rights, table, Targets.of(section)),
                                "fields",
                                fields(section, rights)))
                        .toList());
        return described;
    }

    private static List<Map<String, @Nullable Object>> fields(Table table, Rights rights) {
        return table.fields().stream()
                .map(field -> Wire.object(
                        "name",
                        field.name(),
                        "standard",
                        field.standard() != null,
                        "types",
                        Wire.names(field.types()),
                        "length",
                        field.domain().length(),
                        "precision",
                        field.domain().precision(),
                        "scale",
                        field.domain().scale(),
                        "use",
                        field.use().name().toLowerCase(Locale.ROOT),
                        "target",
                        Targets.of(table, field).name(),
                        "rights",
                        held(rights, table, Targets.of(table, field))))
                .toList();
    }

    private static List<String> held(Rights rights, Table table, Target part) {
        return Stream.of(Right.VIEW, Right.EDIT)
                .filter(right -> table.object().kind() == Kind.ENUM ? right == Right.VIEW : rights.has(part, right))
                .map(Right::toString)
                .toList();
    }
}
