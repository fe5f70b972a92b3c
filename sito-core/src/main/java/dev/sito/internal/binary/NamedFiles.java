package dev.sito.internal.binary;

import dev.sito.internal.text.Failure;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Files by name, as a {@code .cf} container or an infobase's table {@code Config}, {@code ConfigCAS} or {@code Params}
 * holds them. A configuration asks for each file when it is first needed, from any thread, for as long as it is in use.
 */
public interface NamedFiles {
    /** What messages call the whole, such as {@code backup.dt/Config}. */
    String shownAs();

    Set<String> names();

    /** The bytes as they are stored, with all parts joined and still {@linkplain Compression compressed}. */
    Optional<byte[]> stored(String name);

    default String shownAs(String name) {
        return shownAs() + "/" + name;
    }

    default Optional<byte[]> content(String name) {
        return stored(name).map(bytes -> Compression.content(bytes, shownAs(name)));
    }

    /** A file that must be there, and holds one list. */
    default Brace list(String name) {
        return Brace.parse(content(name).orElseThrow(() -> missing(name)), shownAs(name));
    }

    default Failure missing(String name) {
        return Failure.badInput(BinaryMessage.MISSING_FILE.of(shownAs(), name));
    }

    /** Files whose stored bytes are in memory. */
    static NamedFiles of(String shownAs, Map<String, byte[]> stored) {
        return new NamedFiles() {
            @Override
            public String shownAs() {
                return shownAs;
            }

            @Override
            public Set<String> names() {
                return stored.keySet();
            }

            @Override
            public Optional<byte[]> stored(String name) {
                return Optional.ofNullable(stored.get(name));
            }
        };
    }
}
