package dev.sito.internal.engine;

import dev.sito.internal.bind.Parameters;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Primitive;
import dev.sito.internal.model.Setting;
import dev.sito.internal.model.Value;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Message;
import dev.sito.internal.text.Names;
import dev.sito.internal.text.Source;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One session's parameters, and the functional options as they are now. */
final class Settings implements Parameters {
    private static final String USER_NAME = "UserName";

    private final Metadata metadata;
    private final Compiler compiler;
    private final @Nullable String user;
    private final Map<String, Value> values;
    private final Set<String> initializing = new LinkedHashSet<>();

    /** {@code values} is keyed by declared names, and is taken over. */
    Settings(Metadata metadata, Compiler compiler, @Nullable String user, Map<String, Value> values) {
        this.metadata = metadata;
        this.compiler = compiler;
        this.user = user;
        this.values = values;
    }

    @Override
    public Value value(String name) {
        Value known = values.get(name);
        if (known != null) {
            return known;
        }
        Setting setting = metadata.setting(name);
        if (setting instanceof Setting.FunctionalOption option) {
            return option(option);
        }
        Value value = values.get(setting.name());
        if (value == null) {
            value = initialize((Setting.SessionParameter) setting);
            values.put(setting.name(), value);
        }
        return value;
    }

    private Value option(Setting.FunctionalOption option) {
        if (option.constant() == null) {
            throw Failure.badInput(Message.OPTION_HAS_PARAMETERS.of(option.name()));
        }
        List<List<Value>> rows = compiler.runPrivileged(
                Source.of(option.name(), 1, "SELECT T.Value FROM " + option.constant() + " AS T"), this);
        if (rows.size() != 1) {
            throw Failure.badInput(Message.NOT_ONE_VALUE.of(option.name(), rows.size()));
        }
        return rows.get(0).get(0);
    }

    private Value initialize(Setting.SessionParameter parameter) {
        Source query = parameter.initializer();
        if (query == null) {
            throw Failure.badInput(Message.PARAMETER_NOT_SET.of(parameter.name()))
                    .advising(Message.SET_THE_PARAMETER.of(parameter.name()));
        }
        if (!initializing.add(parameter.name())) {
            throw query.failure(0, Message.INITIALIZER_CYCLE.of(List.copyOf(initializing)));
        }
        try {
            List<List<Value>> rows = compiler.runPrivileged(
                    query, name -> Names.same(name, USER_NAME) ? userName(parameter) : value(name));
            boolean list = parameter.domain().types().has(Primitive.LIST);
            if ((!list && rows.size() != 1) || (!rows.isEmpty() && rows.get(0).size() != 1)) {
                throw query.failure(
                        0,
                        Message.NOT_ONE_VALUE.of(
                                parameter.name(),
                                rows.stream().mapToInt(List::size).sum()));
            }
            Value value = list
                    ? new Value.Items(rows.stream().map(row -> row.get(0)).toList())
                    : rows.get(0).get(0);
            if (!parameter.domain().accepts(value)) {
                throw query.failure(
                        0,
                        Message.WRONG_VALUE.of(
                                Objects.toString(value.type(), "NULL"), parameter.name(), parameter.domain()));
            }
            return value;
        } finally {
            initializing.remove(parameter.name());
        }
    }

    private Value userName(Setting.SessionParameter parameter) {
        if (user == null) {
            throw Failure.badInput(Message.INITIALIZER_NEEDS_USER.of(parameter.name()))
                    .advising(Message.SET_THE_PARAMETER.of(parameter.name()));
        }
        return Value.of(user);
    }
}
