package dev.sito.internal.engine;

import dev.sito.internal.model.Role;
import dev.sito.internal.model.Setting;
import dev.sito.internal.parameters.ConfigurationParameters;
import dev.sito.internal.parameters.Origin;
import dev.sito.internal.parameters.ParameterValue;
import dev.sito.internal.parameters.SessionAccess;
import dev.sito.internal.parameters.SignInParameters;
import dev.sito.internal.store.Stamp;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The parameters that the configuration gives a session, and the guesses that stand in where it gives none. They are kept
 * for as long as the user's roles stay the same, and are shared with the other sessions of the same sign-in.
 */
final class DerivedParameters {
    /** All that has been worked out under one set of roles. */
    private record State(
            Stamp stamp,
            SignInParameters.Basis basis,
            ConfigurationParameters configuration,
            Map<String, ParameterValue> guessed,
            boolean remembered) {}

    private final UserSession session;
    private final SessionAccess access;
    private final ParameterSources sources;
    private @Nullable State state;
    private boolean shares = true;

    DerivedParameters(UserSession session, SessionAccess access, ParameterSources sources) {
        this.session = session;
        this.access = access;
        this.sources = sources;
    }

    ParameterValue find(Setting.SessionParameter parameter) {
        State current = state();
        String name = parameter.name();
        ParameterValue known =
                current.guessed().getOrDefault(name, current.configuration().known(name));
        if (known != null) {
            return known;
        }
        return workOut(current, () -> {
            ParameterValue found = current.configuration().find(parameter);
            ParameterValue guess = sources.guesses().get(name);
            if (found.isSet() || guess == null) {
                return found;
            }
            current.guessed().put(name, guess);
            return guess;
        });
    }

    /**
     * Calls the session module's start, unless that has been done. Reading leaves this until a parameter is needed. A write
     * must not: the module would see the new records, and they could give the user the right to write them.
     */
    void start() {
        State current = state();
        if (!current.remembered()
                && !current.configuration().isRunning()
                && current.configuration().isStartDue()) {
            workOut(current, () -> {
                current.configuration().start();
                return current;
            });
        }
    }

    void askAgain() {
        shares = false;
        if (state != null) {
            state.configuration().askAgain();
        }
    }

    private <T> T workOut(State current, Supplier<T> work) {
        // What a transaction has written may be undone, and must not outlive its request as a parameter.
        shares &= session.transactions().current() == null;
        T result = session.calls().within(CallStack.Sort.INITIALIZER, work);
        if (sources.signIn() != null && shares && !current.configuration().isRunning()) {
            Map<String, ParameterValue> values =
                    new HashMap<>(current.configuration().values());
            values.putAll(current.guessed());
            session.engine().signIns().add(sources.signIn(), current.basis(), Map.copyOf(values));
        }
        return result;
    }

    private State state() {
        Principal.Standing standing = session.principal().standing();
        State current = state;
        if (current == null
                || (!current.stamp().equals(standing.stamp())
                        && !current.configuration().isRunning())) {
            current = begin(standing);
            state = current;
        }
        return current;
    }

    private State begin(Principal.Standing standing) {
        Map<String, ParameterValue> given = new HashMap<>(sources.guesses());
        given.putAll(sources.given());
        SignInParameters.Basis basis =
                new SignInParameters.Basis(standing.stamp().text(), roleNames(standing), given);
        Optional<Map<String, ParameterValue>> earlier = Optional.ofNullable(sources.signIn())
                .flatMap(signIn -> session.engine().signIns().find(signIn, basis));
        Map<String, ParameterValue> values = new HashMap<>();
        Map<String, ParameterValue> guessed = new HashMap<>();
        earlier.orElse(Map.of())
                .forEach((name, value) ->
                        (value.origin().kind() == Origin.Kind.GUESS ? guessed : values).put(name, value));
        return new State(
                standing.stamp(),
                basis,
                new ConfigurationParameters(session.engine().code(), access, values),
                guessed,
                earlier.isPresent());
    }

    static List<String> roleNames(Principal.Standing standing) {
        return standing.roles().stream().map(Role::name).toList();
    }
}
