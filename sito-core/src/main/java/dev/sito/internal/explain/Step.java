package dev.sito.internal.explain;

import dev.sito.internal.text.Text;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A node of a condition, for one record.
 *
 * @param holds null where it is NULL, which denies
 * @param reason the fact that decides it
 * @param subject the record's own values that it turns on
 */
public record Step(
        Text text, @Nullable Boolean holds, List<Shown> values, List<Step> children, Text reason, List<Shown> subject) {
    public boolean isTrue() {
        return Boolean.TRUE.equals(holds);
    }
}
