package dev.sito.internal.restrict;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.sito.internal.bind.Parameters;
import dev.sito.internal.model.Value;
import dev.sito.internal.text.Failure;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntBiFunction;

/**
 * A bounded cache of results that depend on a key and on whichever settings their computation read.
 *
 * <p>Each entry is either a result, or the name of the setting that the computation reads next after the values in its
 * key. A look-up therefore reads just the settings that a fresh computation would, in the same order. Computations must
 * be deterministic.
 */
public final class SettingsCache<K, V> {
    private static final int STEP_WEIGHT = 100;

    private record Path<K>(K key, List<Value> values) {}

    private sealed interface Step<V> {}

    private record Next<V>(String setting) implements Step<V> {}

    private record Done<V>(V result) implements Step<V> {}

    private final Cache<Path<K>, Step<V>> steps;

    public SettingsCache(long capacity, ToIntBiFunction<K, V> weight) {
        steps = Caffeine.newBuilder()
                .executor(Runnable::run)
                .maximumWeight(capacity)
                .<Path<K>, Step<V>>weigher((path, step) ->
                        STEP_WEIGHT + (step instanceof Done<V> done ? weight.applyAsInt(path.key(), done.result()) : 0))
                .build();
    }

    public V get(K key, Parameters settings, Function<Parameters, V> compute) {
        List<Value> values = new ArrayList<>();
        Step<V> step = steps.getIfPresent(new Path<>(key, values));
        try {
            while (step instanceof Next<V> next) {
                values.add(settings.value(next.setting()));
                step = steps.getIfPresent(new Path<>(key, values));
            }
        } catch (Failure failure) {
            // The computation will meet the same failure, and say where; or it can do without the setting.
            if (failure.isOfDatabase()) {
                throw failure;
            }
        }
        return step instanceof Done<V> done ? done.result() : computeAndKeep(key, settings, compute);
    }

    private V computeAndKeep(K key, Parameters settings, Function<Parameters, V> compute) {
        Map<String, Value> read = new LinkedHashMap<>();
        Set<String> asked = new HashSet<>();
        V result = compute.apply(name -> {
            asked.add(name);
            Value value = read.containsKey(name) ? read.get(name) : settings.value(name);
            read.put(name, value);
            return value;
        });
        // A result that survived a setting's failure depends on that failure, which is no value to key on.
        if (asked.size() == read.size()) {
            List<Value> values = new ArrayList<>();
            read.forEach((name, value) -> {
                steps.put(new Path<>(key, List.copyOf(values)), new Next<>(name));
                values.add(value);
            });
            steps.put(new Path<>(key, values), new Done<>(result));
        }
        return result;
    }
}
