package dev.sito.internal.engine;

import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Value;
import dev.sito.internal.parameters.Origin;
import dev.sito.internal.parameters.ParameterValue;
import dev.sito.internal.store.StoreMessage;
import dev.sito.internal.store.UserTables;
import dev.sito.internal.text.Failure;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What a session is given for its parameters when it is opened. The maps are keyed by declared names.
 *
 * @param given the typed and the stored values
 * @param signIn names the sign-in that the session belongs to, if it is one of several
 */
record ParameterSources(
        Map<String, ParameterValue> given,
        Map<String, Supplier<Value>> initializers,
        Map<String, ParameterValue> guesses,
        @Nullable String signIn) {

    /** A stored value that no longer fits fails the session: going on without it could open what it closed. */
    static ParameterSources of(
            Metadata metadata,
            List<UserTables.Parameter> stored,
            Login login,
            Map<String, Supplier<Value>> initializers,
            @Nullable String signIn) {
        Map<String, ParameterValue> given = new HashMap<>();
        Map<String, ParameterValue> guesses = new HashMap<>();
        for (UserTables.Parameter row : stored) {
            String name = metadata.findSessionParameter(row.name())
                    .filter(found -> found.domain().accepts(row.value()))
                    .orElseThrow(() -> Failure.badInput(SessionMessage.STORED_PARAMETER_UNFIT.of(row.name()))
                            .advising(StoreMessage.RUN_MIGRATE.of()))
                    .name();
            switch (row.user()) {
                case UserTables.GUESSED -> guesses.put(name, new ParameterValue(row.value(), Origin.GUESS));
                case UserTables.EVERYONE -> given.putIfAbsent(name, new ParameterValue(row.value(), Origin.EVERYONE));
                default -> given.put(name, new ParameterValue(row.value(), Origin.STORED));
            }
        }
        login.parameters().forEach((name, value) -> given.put(name, new ParameterValue(value, Origin.TYPED)));
        return new ParameterSources(given, initializers, guesses, signIn);
    }
}
