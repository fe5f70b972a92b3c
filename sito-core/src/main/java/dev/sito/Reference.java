package dev.sito;

import dev.sito.internal.model.Value;
import java.util.Objects;
import java.util.UUID;

/**
 * A reference to an object. {@link Configuration#reference} makes one from a key, and {@link Session#present} says how
 * it is shown.
 *
 * @param type the table's full name; results give its kind in English, as in {@code Catalog.Users}
 * @param id all zeros in the empty reference
 */
public record Reference(String type, UUID id) {
    /** Checks that neither part is null. */
    public Reference {
        Objects.requireNonNull(type);
        Objects.requireNonNull(id);
    }

    /** Returns whether this is its type's empty reference. */
    public boolean isEmpty() {
        return id.equals(Value.EMPTY_ID);
    }
}
