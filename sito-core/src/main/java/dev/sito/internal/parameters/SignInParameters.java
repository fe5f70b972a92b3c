package dev.sito.internal.parameters;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.sito.internal.model.Value;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * What the configuration has given each sign-in, so that a server, which opens a session for each request, works it out
 * once. It is kept in this process's memory alone, within a bound: what is dropped is worked out again. Safe for threads.
 */
public final class SignInParameters {
    private static final System.Logger LOG = System.getLogger("dev.sito.parameters");

    /** A token may live for a year, which no session on the platform does. */
    private static final Duration LONGEST = Duration.ofHours(12);

    private static final long MOST_BYTES =
            Math.min(256L << 20, Runtime.getRuntime().maxMemory() / 16);
    private static final int BYTES_OF_A_VALUE = 256;

    /**
     * All that the values depend on, besides the data. They are used only while it stays the same.
     *
     * @param user the user's UUID, roles and state, with the database's structure
     * @param given the typed and stored parameters
     */
    public record Basis(String user, List<String> roles, Map<String, ParameterValue> given) {}

    private record Entry(Basis basis, Map<String, ParameterValue> values, Instant since) {}

    private final Cache<String, Entry> entries;
    private final Set<String> warnedOf = ConcurrentHashMap.newKeySet();

    public SignInParameters() {
        this(MOST_BYTES);
    }

    SignInParameters(long mostBytes) {
        entries = Caffeine.newBuilder()
                .executor(Runnable::run)
                .maximumWeight(mostBytes)
                .<String, Entry>weigher((signIn, entry) -> (int) Math.min(
                        Integer.MAX_VALUE,
                        bytes(entry.values()) + bytes(entry.basis().given())))
                .expireAfterAccess(LONGEST)
                .build();
    }

    public Optional<Map<String, ParameterValue>> find(String signIn, Basis basis) {
        Entry entry = entries.getIfPresent(signIn);
        return entry != null && holds(entry, basis) ? Optional.of(entry.values()) : Optional.empty();
    }

    /** Of two requests that have worked a value out at once, the first one's stays. */
    public void add(String signIn, Basis basis, Map<String, ParameterValue> values) {
        values.forEach(this::warnIfUncertain);
        entries.asMap().compute(signIn, (unused, earlier) -> {
            if (earlier == null || !holds(earlier, basis)) {
                return new Entry(basis, values, Instant.now());
            }
            Map<String, ParameterValue> all = new HashMap<>(values);
            all.putAll(earlier.values());
            return new Entry(basis, Map.copyOf(all), earlier.since());
        });
    }

    public void forget(String signIn) {
        entries.invalidate(signIn);
    }

    /** No client is told. The reason may quote hidden data, so it is left to an administrator's tools. */
    private void warnIfUncertain(String name, ParameterValue value) {
        if (!value.origin().certain() && warnedOf.add(name)) {
            LOG.log(
                    System.Logger.Level.WARNING,
                    "The session parameter {0} has a value that is not certain. \"sito parameters\" says why.",
                    name);
        }
    }

    private static boolean holds(Entry entry, Basis basis) {
        return entry.basis().equals(basis) && entry.since().plus(LONGEST).isAfter(Instant.now());
    }

    private static long bytes(Map<String, ParameterValue> values) {
        return BYTES_OF_A_VALUE
                + values.values().stream()
                        .flatMap(parameter -> Stream.ofNullable(parameter.value()))
                        .mapToLong(SignInParameters::bytes)
                        .sum();
    }

    private static long bytes(Value value) {
        if (value instanceof Value.Items list) {
            return BYTES_OF_A_VALUE
                    + list.values().stream().mapToLong(SignInParameters::bytes).sum();
        }
        if (value instanceof Value.Binary binary) {
            return BYTES_OF_A_VALUE + (long) binary.base64().length();
        }
        return BYTES_OF_A_VALUE
                + (value instanceof Value.Str string ? 2L * string.value().length() : 0);
    }
}
