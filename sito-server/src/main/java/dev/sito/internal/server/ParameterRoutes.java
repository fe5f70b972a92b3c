package dev.sito.internal.server;

import dev.sito.internal.engine.Inspector;
import dev.sito.internal.engine.Login;
import dev.sito.internal.engine.Presentations;
import dev.sito.internal.engine.UserParameters;
import dev.sito.internal.inspect.ParameterNames;
import dev.sito.internal.model.Setting;
import dev.sito.internal.model.Value;
import dev.sito.internal.parameters.ParameterValue;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Message;
import dev.sito.internal.yaml.Node;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A user's session parameters. */
final class ParameterRoutes {
    private ParameterRoutes() {}

    static List<Route> routes() {
        return List.of(Route.of(
                Route.Caller.ADMINISTRATOR,
                "GET /api/users/parameters name",
                "The session parameters that a user would get by signing in now, with their origins. It is audited",
                "",
                "Parameters",
                ParameterRoutes::list));
    }

    /** Applies the {@code parameters} of a change to a user. Null removes the user's own value. */
    static void change(Call call, String user) {
        Map<String, Value> values = new LinkedHashMap<>();
        List<String> removed = new ArrayList<>();
        for (Node.Entry entry : call.body.entriesOf("parameters")) {
            Setting.SessionParameter parameter = call.metadata().sessionParameter(entry.name());
            String name = parameter.name();
            if (entry.value().isNull()) {
                removed.add(name);
            } else if (values.put(name, Wire.read(call.metadata(), entry.value(), parameter.domain(), name)) != null) {
                throw Failure.badInput(Message.GIVEN_TWICE.of(name));
            }
        }
        if (!values.isEmpty() || !removed.isEmpty()) {
            new UserParameters(call.session()).change(user, values, removed);
        }
    }

    private static Object list(Call call) {
        Inspector inspector = Inspector.open(call.session(), Login.of(call.parameter("name")));
        Map<String, ParameterValue> values = inspector.session().findParameters(ParameterNames.of(inspector));
        Stream<Value> references = values.values().stream()
                .flatMap(parameter -> parameter.value() instanceof Value.Items list
                        ? list.values().stream()
                        : Stream.ofNullable(parameter.value()));
        Presentations names = Presentations.of(call.session(), references);
        List<Object> listed = new ArrayList<>();
        values.forEach((name, parameter) -> listed.add(Wire.object(
                "name", name,
                "types",
                        Wire.names(
                                call.metadata().sessionParameter(name).domain().types()),
                "value", written(parameter.value(), names),
                "origin", parameter.origin().kind().toString(),
                "certain", parameter.origin().certain(),
                "description", parameter.origin().description().in(call.language()))));
        return Map.of("parameters", listed);
    }

    private static @Nullable Object written(@Nullable Value value, Presentations names) {
        if (value instanceof Value.Items list) {
            return list.values().stream().map(item -> Wire.write(item, names)).toList();
        }
        return value == null ? null : Wire.write(value, names);
    }
}
