package dev.sito.internal.engine;

import dev.sito.internal.model.Value;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Who a session is for.
 *
 * @param roles replace the user's own, unless null
 * @param parameters session parameters by their declared names; they win over the stored ones
 * @param specialise whether restrictions go through the specialise step, which changes speed and no result
 * @param filterOnly whether every query behaves as with ALLOWED
 */
public record Login(
        @Nullable String user,
        @Nullable List<String> roles,
        Map<String, Value> parameters,
        boolean privileged,
        boolean filterOnly,
        boolean specialise) {
    public static Login of(String user) {
        return new Login(user, null, Map.of(), false, false, true);
    }
}
