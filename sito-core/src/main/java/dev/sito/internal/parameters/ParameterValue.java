package dev.sito.internal.parameters;

import dev.sito.internal.model.Value;
import dev.sito.internal.text.Text;
import org.jspecify.annotations.Nullable;

/** What a session has for a parameter. The value is null where it is unset, and the origin then says why. */
public record ParameterValue(@Nullable Value value, Origin origin) {
    public static ParameterValue unset(Text reason) {
        return new ParameterValue(null, Origin.of(Origin.Kind.UNSET, reason));
    }

    public boolean isSet() {
        return value != null;
    }
}
