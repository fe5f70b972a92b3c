package dev.sito.internal.engine;

import static java.util.Objects.requireNonNull;

import dev.sito.internal.bind.Parameters;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Primitive;
import dev.sito.internal.model.Setting;
import dev.sito.internal.model.Value;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Message;
import dev.sito.internal.text.Names;
import dev.sito.internal.text.Source;
import dev.sito.internal.text.Text;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;

/** One session's parameters, and the functional options as they are now. */
final class Settings implements Parameters {
    private static final String USER_NAME = "UserName";

    private final Metadata metadata;
    private final UserSession session;
    private final Map<String, Value> values;
    private final Map<String, Supplier<Value>> initializers;
    private final Set<String> initializing = new LinkedHashSet<>();

    /** Both maps are keyed by declared names. {@code values} is taken over. */
    Settings(
            Metadata metadata,
            UserSession session,
            Map<String, Value> values,
            Map<String, Supplier<Value>> initializers) {
        this.metadata = metadata;
        this.session = session;
        this.values = values;
        this.initializers = initializers;
    }

    @Override
    public Value value(String name) {
        Value known = values.getOrDefault(name, session.principal().switches().get(name));
        if (known != null) {
            return known;
        }
        Setting setting = metadata.setting(name);
        if (setting instanceof Setting.FunctionalOption option) {
            return option(option);
        }
        Value value = values.getOrDefault(
                setting.name(), session.principal().switches().get(setting.name()));
        if (value == null) {
            value = initialize((Setting.SessionParameter) setting);
            values.put(setting.name(), value);
        }
        return value;
    }

    void set(Setting.SessionParameter parameter, Value value) {
        values.put(parameter.name(), parameter.domain().checked(value, parameter.name()));
    }

    private Value option(Setting.FunctionalOption option) {
        if (option.constant() == null) {
            throw Failure.badInput(Message.OPTION_HAS_PARAMETERS.of(option.name()));
        }
        session.relyOn(option.constant());
        List<List<Value>> rows = session.runPrivileged(
                Source.of(option.name(), 1, "SELECT T.Value FROM " + option.constant() + " AS T"), this);
        if (rows.size() != 1) {
            throw Failure.badInput(Message.NOT_ONE_VALUE.of(option.name(), rows.size()));
        }
        return rows.get(0).get(0);
    }

    private Value initialize(Setting.SessionParameter parameter) {
        Supplier<Value> code = initializers.get(parameter.name());
        Source query = parameter.initializer();
        if (code == null && query == null) {
            throw Failure.badInput(Message.PARAMETER_NOT_SET.of(parameter.name()))
                    .advising(Message.SET_THE_PARAMETER.of(parameter.name()));
        }
        if (!initializing.add(parameter.name())) {
            Text cycle = Message.INITIALIZER_CYCLE.of(initializing.stream()
                    .dropWhile(name -> !name.equals(parameter.name()))
                    .toList());
            throw code == null && query != null ? query.failure(0, cycle) : Failure.badInput(cycle);
        }
        try {
            return code != null
                    ? accepted(session.calls().within(CallStack.Sort.INITIALIZER, code), parameter)
                    : run(requireNonNull(query), parameter);
        } finally {
            initializing.remove(parameter.name());
        }
    }

    private Value run(Source query, Setting.SessionParameter parameter) {
        List<List<Value>> rows =
                session.runPrivileged(query, name -> Names.same(name, USER_NAME) ? userName(parameter) : value(name));
        boolean list = parameter.domain().types().has(Primitive.LIST);
        if ((!list && rows.size() != 1) || (!rows.isEmpty() && rows.get(0).size() != 1)) {
            throw query.failure(
                    0,
                    Message.NOT_ONE_VALUE.of(
                            parameter.name(), rows.stream().mapToInt(List::size).sum()));
        }
        return query.locating(
                0,
                () -> accepted(
                        list
                                ? new Value.Items(
                                        rows.stream().map(row -> row.get(0)).toList())
                                : rows.get(0).get(0),
                        parameter));
    }

    /** The value was read with no restrictions, so the error shows only its type. */
    private static Value accepted(Value value, Setting.SessionParameter parameter) {
        if (!parameter.domain().accepts(value)) {
            throw Failure.badInput(Message.WRONG_VALUE.of(
                    Objects.toString(value.type(), "NULL"), parameter.name(), parameter.domain()));
        }
        return value;
    }

    private Value userName(Setting.SessionParameter parameter) {
        String user = session.user();
        if (user == null) {
            throw Failure.badInput(Message.INITIALIZER_NEEDS_USER.of(parameter.name()))
                    .advising(Message.SET_THE_PARAMETER.of(parameter.name()));
        }
        return Value.of(user);
    }
}
