package dev.sito.internal.parameters;

import static java.util.Objects.requireNonNull;

import dev.sito.internal.code.Host;
import dev.sito.internal.code.Interpreter;
import dev.sito.internal.model.Setting;
import dev.sito.internal.model.Value;
import dev.sito.internal.standardsubsystems.Library;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Message;
import dev.sito.internal.text.Place;
import dev.sito.internal.text.Source;
import dev.sito.internal.text.Text;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The parameters that the configuration itself gives one session: from the library's data, or from the session module.
 *
 * <p>As on the platform, the module is called once for the start, and then with the name of each parameter that is read
 * while it is unset. One call may set many. What it has set before it stops is kept, as not certain. A call that ends in
 * any other way, such as a lost connection or a cancelled request, leaves nothing behind.
 */
public final class ConfigurationParameters {
    private final ConfigurationCode code;
    private final SessionAccess session;
    private final Host host;

    /** What an earlier request of the same sign-in has worked out. It stays as it is, even if the module runs again. */
    private final Map<String, ParameterValue> remembered;

    private final Map<String, ParameterValue> values = new HashMap<>();
    private final Map<String, ParameterValue> leftUnset = new HashMap<>();
    private final Map<String, Place> setByThisCall = new HashMap<>();
    private final Map<String, Place> keptInCode = new HashMap<>();
    private final Set<String> beingAsked = new HashSet<>();
    private Interpreter.@Nullable Execution execution;
    private @Nullable Failure stopOfStart;

    /** Why the values of this call are not certain, as the origin of one that was set at some line. */
    private @Nullable Function<Object, Text> doubt;

    private boolean started;
    private boolean running;

    public ConfigurationParameters(
            ConfigurationCode code, SessionAccess session, Map<String, ParameterValue> remembered) {
        this.code = code;
        this.session = session;
        this.remembered = remembered;
        this.host = new ModuleHost();
        values.putAll(remembered);
    }

    public Map<String, ParameterValue> values() {
        return Map.copyOf(values);
    }

    /** Whether the module is in the middle of a call, so that its values may still change. */
    public boolean isRunning() {
        return running;
    }

    public boolean isStartDue() {
        return !started && code.runsStart();
    }

    /** Null where the parameter has not been worked out yet. */
    public @Nullable ParameterValue known(String name) {
        return values.get(name);
    }

    /** The module may be able to set more, now that another parameter has been given. */
    public void askAgain() {
        leftUnset.clear();
    }

    public ParameterValue find(Setting.SessionParameter parameter) {
        ParameterValue known = values.getOrDefault(parameter.name(), leftUnset.get(parameter.name()));
        if (known != null) {
            return known;
        }
        Library library = libraryOf(parameter).orElse(null);
        if (library != null) {
            return fromLibrary(library, parameter);
        }
        if (!code.hasSessionModule()) {
            return unset((code.metadata().isDump() ? ParameterMessage.NO_SESSION_MODULE : ParameterMessage.UNSET).of());
        }
        return running ? fromRunningModule(parameter) : fromModule(parameter);
    }

    public void start() {
        if (!started) {
            stopOfStart = call(Interpreter.Execution::start).orElse(null);
            started = true;
        }
    }

    private ParameterValue fromLibrary(Library library, Setting.SessionParameter parameter) {
        try {
            Library.Found found = library.find(parameter, new LibrarySession());
            ParameterValue value = new ParameterValue(
                    accepted(found.value(), parameter),
                    Origin.of(Origin.Kind.LIBRARY, ParameterMessage.LIBRARY.of(found.source())));
            values.put(parameter.name(), value);
            return value;
        } catch (Failure failure) {
            // To the module, an unset parameter is an exception that it may catch. This one is not unset, but unknown.
            if (running || failure.isOfDatabase()) {
                throw failure;
            }
            return ParameterValue.unset(ParameterMessage.LIBRARY_LACKS.of(Origin.summary(failure)));
        }
    }

    private ParameterValue fromModule(Setting.SessionParameter parameter) {
        String name = parameter.name();
        if (code.runsStart()) {
            start();
        }
        Optional<Failure> stop = values.containsKey(name) ? Optional.empty() : call(unused -> ask(name));
        if (!values.containsKey(name)) {
            // On the library the start is the last resort.
            start();
        }
        ParameterValue value = values.get(name);
        Place kept = keptInCode.get(name);
        if (value == null && kept != null) {
            value = ParameterValue.unset(ParameterMessage.KEPT_IN_CODE.of(Origin.line(kept)));
            leftUnset.put(name, value);
        } else if (value == null) {
            value = unset(stop.or(() -> Optional.ofNullable(stopOfStart))
                    .map(failure -> ParameterMessage.MODULE_STOPPED.of(Origin.summary(failure)))
                    .orElse(ParameterMessage.NOT_SET_BY_MODULE.of()));
            leftUnset.put(name, value);
        }
        return value;
    }

    /** A stop of this inner call stops the outer one too, unless it comes after the parameter has been set. */
    private ParameterValue fromRunningModule(Setting.SessionParameter parameter) {
        try {
            ask(parameter.name());
        } catch (Failure stop) {
            if (stop.isOfDatabase() || !values.containsKey(parameter.name())) {
                throw stop;
            }
            noteStop(stop);
        }
        return values.getOrDefault(parameter.name(), unset(ParameterMessage.NOT_SET_BY_MODULE.of()));
    }

    private void ask(String name) {
        if (beingAsked.add(name)) {
            try {
                requireNonNull(execution).setParameters(List.of(name));
            } finally {
                beingAsked.remove(name);
            }
        }
    }

    /** Returns what has stopped the module, if anything. */
    private Optional<Failure> call(Consumer<Interpreter.Execution> work) {
        Map<String, ParameterValue> before = Map.copyOf(values);
        boolean ended = false;
        running = true;
        try {
            Optional<Failure> stop = attempt(work);
            stop.ifPresent(this::noteStop);
            markUncertain();
            ended = true;
            return stop;
        } finally {
            running = false;
            setByThisCall.clear();
            doubt = null;
            if (!ended) {
                values.clear();
                values.putAll(before);
                leftUnset.clear();
                keptInCode.clear();
                execution = null;
                started = false;
            }
        }
    }

    private Optional<Failure> attempt(Consumer<Interpreter.Execution> work) {
        try {
            if (execution == null) {
                execution = code.begin(host);
            }
            work.accept(execution);
            return Optional.empty();
        } catch (Failure failure) {
            if (failure.isOfDatabase()) {
                throw failure;
            }
            return Optional.of(failure);
        }
    }

    private void noteStop(Failure stop) {
        doubt = line -> ParameterMessage.MODULE_STOPPED_LATER.of(line, Origin.summary(stop));
    }

    private void markUncertain() {
        Function<Object, Text> origin = doubt;
        if (origin == null) {
            return;
        }
        setByThisCall.forEach((name, place) -> {
            Text description = origin.apply(Origin.line(place));
            values.computeIfPresent(
                    name,
                    (unused, set) ->
                            new ParameterValue(set.value(), new Origin(Origin.Kind.MODULE, description, false)));
        });
    }

    private ParameterValue unset(Text reason) {
        return ParameterValue.unset(
                code.library().map(library -> library.withVersion(reason)).orElse(reason));
    }

    private Optional<Library> libraryOf(Setting.SessionParameter parameter) {
        return code.library().filter(library -> library.gives(parameter.name()));
    }

    /** The value was read with no restrictions, so the error shows only its type. */
    public static Value accepted(Value value, Setting.SessionParameter parameter) {
        if (!parameter.domain().accepts(value)) {
            throw Failure.badInput(Message.WRONG_VALUE.of(
                    Objects.toString(value.type(), "NULL"), parameter.name(), parameter.domain()));
        }
        return value;
    }

    private final class ModuleHost extends ForwardingHost {
        ModuleHost() {
            super(session);
        }

        @Override
        public Optional<Value> parameter(Setting.SessionParameter parameter) {
            return session.earlier(parameter)
                    .or(() -> Optional.ofNullable(find(parameter).value()));
        }

        @Override
        public void setParameter(Setting.SessionParameter parameter, Value value, Place place) {
            accepted(value, parameter);
            if (isModules(parameter)) {
                Origin origin = Origin.of(Origin.Kind.MODULE, ParameterMessage.MODULE.of(Origin.line(place)));
                values.put(parameter.name(), new ParameterValue(value, origin));
                setByThisCall.put(parameter.name(), place);
            }
        }

        @Override
        public void clearParameter(Setting.SessionParameter parameter) {
            if (isModules(parameter)) {
                values.remove(parameter.name());
                keptInCode.remove(parameter.name());
            }
        }

        @Override
        public void setParameterInCode(Setting.SessionParameter parameter, Place place) {
            clearParameter(parameter);
            keptInCode.put(parameter.name(), place);
        }

        @Override
        public void assume(Text assumption) {
            doubt = line -> ParameterMessage.MODULE_ASSUMED.of(line, assumption);
        }

        private boolean isModules(Setting.SessionParameter parameter) {
            return !session.hasEarlier(parameter)
                    && !remembered.containsKey(parameter.name())
                    && libraryOf(parameter).isEmpty();
        }
    }

    private final class LibrarySession implements Library.Session {
        @Override
        public Host host() {
            return host;
        }

        @Override
        public Optional<Value> known(Setting.SessionParameter parameter) {
            return session.earlier(parameter)
                    .or(() -> Optional.ofNullable(values.get(parameter.name())).map(ParameterValue::value));
        }

        @Override
        public Value evaluate(Source statements) {
            return code.begin(new SharedHost(session)).evaluate(statements);
        }
    }
}
