package dev.sito.internal.server;

import dev.sito.internal.access.BulkChange;
import dev.sito.internal.access.Dates;
import dev.sito.internal.access.Groups;
import dev.sito.internal.data.Draft;
import dev.sito.internal.data.Entry;
import dev.sito.internal.engine.Presentations;
import dev.sito.internal.model.AccessModules;
import dev.sito.internal.model.Domain;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Value;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Message;
import dev.sito.internal.yaml.Node;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Access groups, closing dates and bulk changes. They are ordinary data, so the caller's rights on it decide. */
final class AccessRoutes {
    private static final int LISTED = 200;

    private AccessRoutes() {}

    static List<Route> routes() {
        return List.of(
                Route.of(
                        Route.Caller.USER,
                        "GET /api/access",
                        "The switches and the user groups",
                        "",
                        "Access",
                        AccessRoutes::access),
                Route.action(
                        Route.Caller.USER,
                        "PATCH /api/access",
                        "Turn switches on or off",
                        "Switches",
                        call -> together(call, groups -> {
                            call.body.find("restricted").ifPresent(on -> groups.turn(null, on.bool()));
                            call.body
                                    .entriesOf("kinds")
                                    .forEach(kind -> groups.turn(
                                            kind.name(), kind.value().bool()));
                        })),
                Route.action(
                        Route.Caller.USER,
                        "POST /api/access/groups name",
                        "Add a user group. Unless the body says otherwise, it has every kind and no value",
                        "GroupChange",
                        call -> together(call, groups -> {
                            groups.add(call.parameter("name"));
                            change(call, groups);
                        })),
                Route.action(
                        Route.Caller.USER,
                        "PATCH /api/access/groups name",
                        "Replace a group's members, kinds or values",
                        "GroupChange",
                        call -> together(call, groups -> change(call, groups))),
                Route.action(
                        Route.Caller.USER,
                        "DELETE /api/access/groups name",
                        "Remove a user group",
                        "",
                        call -> new Groups(call.session()).remove(call.parameter("name"))),
                Route.of(
                        Route.Caller.USER,
                        "GET /api/closing-dates",
                        "The closing dates",
                        "",
                        "ClosingDates",
                        AccessRoutes::dates),
                Route.action(Route.Caller.USER, "PUT /api/closing-dates", "Set a closing date", "ClosingDate", call -> {
                    Dates dates = new Dates(call.session());
                    Value date = Wire.read(call.metadata(), call.body.get("date"), Domain.DATE, "date");
                    dates.set(new Dates.Closing(
                            Bodies.optional(call.body, "user").orElse(null),
                            organization(dates, Bodies.optional(call.body, "organization")),
                            date instanceof Value.Date day && !day.value().equals(Value.EMPTY_DATE)
                                    ? day.value().toLocalDate()
                                    : null));
                }),
                Route.action(
                        Route.Caller.USER,
                        "DELETE /api/closing-dates user? organization?",
                        "Remove a closing date",
                        "",
                        call -> {
                            Dates dates = new Dates(call.session());
                            dates.remove(
                                    call.http.queryParam("user"),
                                    organization(dates, Optional.ofNullable(call.http.queryParam("organization"))));
                        }),
                Route.of(
                        Route.Caller.USER,
                        "POST /api/assignments/{table}",
                        "Set fields on all the objects that a filter selects, or preview that",
                        "Assignment",
                        "Assigned",
                        AccessRoutes::assign));
    }

    private static void together(Call call, Consumer<Groups> work) {
        Groups groups = new Groups(call.session());
        call.session().writing(writing -> {
            work.accept(groups);
            return groups;
        });
    }

    private static Object access(Call call) {
        Groups groups = new Groups(call.session());
        List<Groups.Group> all = groups.list();
        Presentations names =
                Presentations.of(call.session(), all.stream().flatMap(group -> group.values().keySet().stream()));
        return Wire.object(
                "restricted",
                groups.isOn(null),
                "kinds",
                groups.kinds().stream()
                        .map(groups::kind)
                        .map(kind -> Wire.object(
                                "name",
                                kind.name(),
                                "on",
                                groups.isOn(kind.name()),
                                "catalog",
                                kind.catalog().toString(),
                                "through",
                                kind.through(),
                                "values",
                                kind.listed().toString()))
                        .toList(),
                "groups",
                all.stream()
                        .map(group -> Wire.object(
                                "name",
                                group.name(),
                                "members",
                                group.members(),
                                "kinds",
                                group.kinds(),
                                "values",
                                group.values().entrySet().stream()
                                        .map(value -> {
                                            Map<String, @Nullable Object> row =
                                                    Wire.object("value", Wire.write(value.getKey(), names));
                                            Stream.of(Groups.Flag.values())
                                                    .forEach(flag -> row.put(
                                                            member(flag),
                                                            value.getValue().contains(flag)));
                                            return row;
                                        })
                                        .toList()))
                        .toList());
    }

    private static void change(Call call, Groups groups) {
        String name = call.parameter("name");
        Set<Value.Ref> earlier = groups.get(name).values().keySet();
        call.body.find("members").ifPresent(members -> groups.changeMembers(name, unused -> Bodies.texts(members)));
        call.body.find("kinds").ifPresent(kinds -> groups.setKinds(name, Bodies.texts(kinds)));
        call.body.find("values").ifPresent(values -> {
            Field field = call.metadata()
                    .table(AccessModules.GROUPS)
                    .requiredSection("Values")
                    .requiredField("Value");
            Map<Set<Groups.Flag>, List<Value.Ref>> byFlags = new LinkedHashMap<>();
            for (Node node : values.list()) {
                Node.Mapping row = node.mapping().only("value", "visible", "read", "write", "inherited");
                if (!(Wire.read(call.metadata(), row.get("value"), field.domain(), "value")
                        instanceof Value.Ref value)) {
                    throw row.failure(Message.EXPECTED_REFERENCE.of());
                }
                byFlags.computeIfAbsent(
                                Stream.of(Groups.Flag.values())
                                        .filter(flag -> row.flag(member(flag)))
                                        .collect(Collectors.toSet()),
                                unused -> new ArrayList<>())
                        .add(value);
            }
            groups.allow(name, earlier, Set.of());
            byFlags.forEach((flags, own) -> groups.allow(name, own, flags));
        });
    }

    private static String member(Groups.Flag flag) {
        return flag.name().toLowerCase(Locale.ROOT);
    }

    private static Object dates(Call call) {
        List<Dates.Closing> dates = new Dates(call.session()).list();
        Presentations names = Presentations.of(
                call.session(), dates.stream().flatMap(date -> Stream.ofNullable(date.organization())));
        return Wire.object(
                "organizations",
                call.metadata()
                        .table(AccessModules.DATES)
                        .field("Organization")
                        .map(field -> field.types().toString())
                        .orElse(null),
                "dates",
                dates.stream()
                        .map(date -> Wire.object(
                                "user",
                                date.user(),
                                "organization",
                                date.organization() == null ? null : Wire.write(date.organization(), names),
                                "date",
                                date.date() == null ? null : date.date().toString()))
                        .toList());
    }

    private static Value.@Nullable Ref organization(Dates dates, Optional<String> id) {
        return id.map(key -> new Value.Ref(dates.organizations(), Bodies.uuid(key)))
                .orElse(null);
    }

    private static Object assign(Call call) {
        Table table = call.table();
        Draft draft = Wire.draft(call.metadata(), table, call.body.get("fields"));
        ObjectRoutes.refuseFixed(table, draft.values().keySet());
        draft.rows().keySet().forEach(section -> table.requiredField(section.sectionName()));
        BulkChange change = new BulkChange(
                call.session(),
                table,
                call.body.get("filter").text(),
                Wire.arguments(call.metadata(), call.body),
                draft.values());
        BulkChange.Preview outcome = call.byHand(
                call.session(),
                () -> call.body.flag("preview") ? change.preview() : new BulkChange.Preview(change.apply(), null));
        List<Value> listed =
                outcome.objects().stream().limit(LISTED).<Value>map(Entry::ref).toList();
        Presentations names = Presentations.of(call.session(), listed.stream());
        Failure refusal = outcome.refusal();
        return Wire.object(
                "count",
                outcome.objects().size(),
                "objects",
                Wire.rows(List.of(listed), names).get(0),
                "refusal",
                refusal == null ? null : refusal.describe(call.language()));
    }
}
