package dev.sito.internal.engine;

import static java.util.Objects.requireNonNull;

import dev.sito.internal.bind.Parameters;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Primitive;
import dev.sito.internal.model.Setting;
import dev.sito.internal.model.Value;
import dev.sito.internal.parameters.ConfigurationParameters;
import dev.sito.internal.parameters.Origin;
import dev.sito.internal.parameters.ParameterMessage;
import dev.sito.internal.parameters.ParameterValue;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Message;
import dev.sito.internal.text.Names;
import dev.sito.internal.text.Source;
import dev.sito.internal.text.Text;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/**
 * One session's parameters, and the functional options as they are now. A parameter takes the first value of these: a typed
 * one, a stored one, an initializer's, the configuration's own, a guess.
 */
final class Settings implements Parameters {
    private static final String USER_NAME = "UserName";

    private final Metadata metadata;
    private final UserSession session;
    private final Map<String, ParameterValue> values;
    private final Map<String, Supplier<Value>> initializers;
    private final Map<String, ParameterValue> guesses;
    private final DerivedParameters derived;
    private final Set<String> initializing = new LinkedHashSet<>();
    private final Map<String, ParameterValue> used = new LinkedHashMap<>();
    private ParameterQueryWatcher watcher = (text, arguments, rows) -> {};

    Settings(Metadata metadata, UserSession session, ParameterSources sources) {
        this.metadata = metadata;
        this.session = session;
        this.values = new HashMap<>(sources.given());
        this.initializers = sources.initializers();
        this.guesses = sources.guesses();
        this.derived = new DerivedParameters(session, new ModuleAccess(session, this), sources);
    }

    @Override
    public Value value(String name) {
        ParameterValue known = values.get(name);
        String declared = known != null ? name : metadata.setting(name).name();
        ParameterValue found = known != null ? known : find(declared);
        used.put(declared, found);
        if (found.value() == null) {
            Failure unset = Failure.badInput(Message.PARAMETER_NOT_SET.of(declared));
            Text reason = found.origin().description();
            if (reason.phrase() != ParameterMessage.UNSET) {
                unset.advising(reason);
            }
            throw unset.alsoAdvising(Message.SET_THE_PARAMETER.of(declared));
        }
        return found.value();
    }

    Map<String, ParameterValue> findAll(Collection<String> names) {
        Map<String, ParameterValue> found = new LinkedHashMap<>();
        names.forEach(name -> found.put(name, findOrExplain(name)));
        // Asked for a later one, the session module may have set an earlier one as well.
        found.replaceAll((name, earlier) -> findOrExplain(name));
        return found;
    }

    private ParameterValue findOrExplain(String name) {
        try {
            return find(name);
        } catch (Failure ofInitializer) {
            if (ofInitializer.isOfDatabase()) {
                throw ofInitializer;
            }
            return ParameterValue.unset(Origin.summary(ofInitializer));
        }
    }

    private ParameterValue find(String name) {
        Setting setting = metadata.setting(name);
        if (!(setting instanceof Setting.SessionParameter parameter)) {
            return option((Setting.FunctionalOption) setting);
        }
        try {
            return earlier(parameter).orElseGet(() -> derived.find(parameter));
        } catch (Failure ofInitializer) {
            ParameterValue guess = guesses.get(parameter.name());
            if (guess == null || ofInitializer.isOfDatabase() || !hasEarlier(parameter)) {
                throw ofInitializer;
            }
            return guess;
        }
    }

    /** The value from the sources that come before the configuration's own code. */
    Optional<ParameterValue> earlier(Setting.SessionParameter parameter) {
        String name = parameter.name();
        Value switched = session.principal().switches().get(name);
        if (switched != null && !values.containsKey(name)) {
            return Optional.of(new ParameterValue(switched, fromConstant("Constant." + name)));
        }
        if (!values.containsKey(name) && hasEarlier(parameter)) {
            values.put(name, initialize(parameter));
        }
        return Optional.ofNullable(values.get(name));
    }

    boolean hasEarlier(Setting.SessionParameter parameter) {
        return values.containsKey(parameter.name())
                || initializers.containsKey(parameter.name())
                || parameter.initializer() != null;
    }

    void set(Setting.SessionParameter parameter, Value value) {
        values.put(
                parameter.name(),
                new ParameterValue(parameter.domain().checked(value, parameter.name()), Origin.TYPED));
        derived.askAgain();
    }

    /** See {@link DerivedParameters#start}. */
    void startModule() {
        derived.start();
    }

    ParameterQueryWatcher watcher() {
        return watcher;
    }

    void watch(ParameterQueryWatcher listener) {
        watcher = listener;
    }

    /** What has been read so far, by declared names, in the order of first use. */
    Map<String, ParameterValue> used() {
        return used;
    }

    private ParameterValue option(Setting.FunctionalOption option) {
        if (option.constant() == null) {
            throw Failure.badInput(Message.OPTION_HAS_PARAMETERS.of(option.name()));
        }
        session.relyOn(option.constant());
        List<List<Value>> rows = session.runPrivileged(
                Source.of(option.name(), 1, "SELECT T.Value FROM " + option.constant() + " AS T"), this);
        if (rows.size() != 1) {
            throw Failure.badInput(Message.NOT_ONE_VALUE.of(option.name(), rows.size()));
        }
        return new ParameterValue(
                rows.get(0).get(0), fromConstant(option.constant().toString()));
    }

    private static Origin fromConstant(String constant) {
        return Origin.of(Origin.Kind.CONSTANT, ParameterMessage.CONSTANT.of(constant));
    }

    private ParameterValue initialize(Setting.SessionParameter parameter) {
        Supplier<Value> code = initializers.get(parameter.name());
        Source query = parameter.initializer();
        if (!initializing.add(parameter.name())) {
            Text cycle = Message.INITIALIZER_CYCLE.of(initializing.stream()
                    .dropWhile(name -> !name.equals(parameter.name()))
                    .toList());
            throw code == null && query != null ? query.failure(0, cycle) : Failure.badInput(cycle);
        }
        try {
            if (code != null) {
                Value value = session.calls().within(CallStack.Sort.INITIALIZER, code);
                return initialized(
                        ConfigurationParameters.accepted(value, parameter), ParameterMessage.JAVA_INITIALIZER.of());
            }
            return initialized(run(requireNonNull(query), parameter), ParameterMessage.QUERY_INITIALIZER.of());
        } finally {
            initializing.remove(parameter.name());
        }
    }

    private static ParameterValue initialized(Value value, Text how) {
        return new ParameterValue(value, Origin.of(Origin.Kind.INITIALIZER, how));
    }

    private Value run(Source query, Setting.SessionParameter parameter) {
        Parameters arguments = name -> Names.same(name, USER_NAME) ? userName(parameter) : value(name);
        List<List<Value>> rows = session.runPrivileged(query, arguments);
        watcher.ran(query, arguments, rows);
        boolean list = parameter.domain().types().has(Primitive.LIST);
        if ((!list && rows.size() != 1) || (!rows.isEmpty() && rows.get(0).size() != 1)) {
            throw query.failure(
                    0,
                    Message.NOT_ONE_VALUE.of(
                            parameter.name(), rows.stream().mapToInt(List::size).sum()));
        }
        Value value = list
                ? new Value.Items(rows.stream().map(row -> row.get(0)).toList())
                : rows.get(0).get(0);
        return query.locating(0, () -> ConfigurationParameters.accepted(value, parameter));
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
