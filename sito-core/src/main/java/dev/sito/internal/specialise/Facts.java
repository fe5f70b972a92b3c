package dev.sito.internal.specialise;

import dev.sito.internal.model.Value;
import dev.sito.internal.plan.Alias;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The access data that a query's lookups have read: for each lookup and each of its keys, the rows. Where
 * {@code tooLarge} names a lookup by its tables, the rest is incomplete.
 */
public record Facts(
        Map<Alias, Map<List<Value>, Set<List<Value>>>> rows,
        @Nullable Set<Alias> tooLarge) {

    public int size() {
        return rows.values().stream()
                .flatMap(byKey -> byKey.values().stream())
                .mapToInt(Set::size)
                .sum();
    }

    Set<List<Value>> of(Alias lookup, List<Value> key) {
        return rows.getOrDefault(lookup, Map.of()).getOrDefault(key, Set.of());
    }
}
