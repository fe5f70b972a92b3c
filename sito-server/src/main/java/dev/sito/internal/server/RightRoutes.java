package dev.sito.internal.server;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.sito.internal.data.ValueReader;
import dev.sito.internal.engine.Inspector;
import dev.sito.internal.engine.Login;
import dev.sito.internal.explain.Explainer;
import dev.sito.internal.explain.Explanation;
import dev.sito.internal.explain.RecordKey;
import dev.sito.internal.json.ExplanationJson;
import dev.sito.internal.model.FieldUse;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Right;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Target;
import dev.sito.internal.model.Targets;
import dev.sito.internal.model.Value;
import dev.sito.internal.restrict.Rights;
import dev.sito.internal.text.Failure;
import dev.sito.internal.write.WriteMessage;
import dev.sito.internal.yaml.Node;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Whether a right holds, and why. */
final class RightRoutes {
    private RightRoutes() {}

    static List<Route> routes() {
        return List.of(
                Route.of(
                        Route.Caller.USER,
                        "GET /api/rights object id?",
                        "The user's rights on a table, a field, a report or Configuration; with an id, on one stored object",
                        "",
                        "Rights",
                        RightRoutes::rights),
                Route.of(
                        Route.Caller.ADMINISTRATOR,
                        "POST /api/why",
                        "Explain a user's access to a record. It is audited",
                        "Why",
                        "Explanation",
                        RightRoutes::why));
    }

    private static Object rights(Call call) {
        String name = call.parameter("object");
        Target target = Targets.named(call.metadata(), name);
        Rights rights = TableRoutes.rights(call);
        Stream<Right> held = target.rights().stream().sorted().filter(right -> rights.has(target, right));
        String id = call.http.queryParam("id");
        if (id != null) {
            ObjectName object = call.metadata().objects().get(name);
            if (!object.kind().hasObjects()) {
                throw Failure.badInput(WriteMessage.NOT_OBJECTS.of(object));
            }
            Value.Ref reference = new ValueReader(call.metadata()).reference(object, id);
            Map<List<Right>, Boolean> tested = new HashMap<>();
            // Insert alone does not need the record to be readable, and would tell that a hidden one exists.
            boolean readable = call.session().can(reference, Right.READ);
            held = held.filter(right -> readable
                    && tested.computeIfAbsent(
                            Rights.restricting(target, right),
                            unused -> call.session().can(reference, right)));
        }
        return Wire.object(
                "object", target.name(), "rights", held.map(Right::toString).toList());
    }

    private static @Nullable Object why(Call call) throws IOException {
        Table table = call.table(call.body.get("table").text());
        Right right = Targets.of(table)
                .checked(Bodies.optional(call.body, "right")
                        .map(name -> Right.named(name, call.metadata().language()))
                        .orElse(Right.READ));
        Inspector inspector =
                Inspector.open(call.session(), Login.of(call.body.get("user").text()));
        Explainer explainer = new Explainer(inspector);
        RecordKey record = call.body.find("key").orElse(null) instanceof Node.Mapping key
                ? new RecordKey(
                        table,
                        Wire.draft(call.metadata(), table, key).complete().get(table.key()))
                : RecordKey.find(
                        inspector, table, Bodies.optional(call.body, "key").orElse(null), false);
        if (!explainer.isStored(record)) {
            throw new Problem(Problem.Code.NOT_FOUND, ServerMessage.NO_OBJECT.of(table));
        }
        List<FieldUse> used = call.body.itemsOf("fields").stream()
                .map(field -> new FieldUse(table, table.requiredField(field.text())))
                .toList();
        Explanation explanation =
                used.isEmpty() || right != Right.READ ? explainer.of(record, right) : explainer.ofReading(record, used);
        try (JsonGenerator json = Call.JSON.createGenerator(
                call.http.contentType("application/json").outputStream())) {
            new ExplanationJson(json, call.language()).write(explanation, right);
        }
        return null;
    }
}
