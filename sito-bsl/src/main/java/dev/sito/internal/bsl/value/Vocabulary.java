package dev.sito.internal.bsl.value;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.sito.internal.bsl.syntax.Name;
import dev.sito.internal.text.Language;
import dev.sito.internal.text.Names;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * The names of the platform's library, in both languages. The library's code is written with the first English spelling
 * of each, and a name that is not listed in {@code vocabulary.txt} is unknown in either language.
 */
public final class Vocabulary {
    private static final Map<String, String> ENGLISH = new HashMap<>();
    private static final Map<String, String> RUSSIAN = new HashMap<>();
    private static final Set<String> TYPES = new HashSet<>();

    static {
        boolean amongTypes = false;
        for (String line : read().lines().toList()) {
            if (line.startsWith("#")) {
                amongTypes = line.startsWith("# Types");
            } else if (!line.isEmpty()) {
                String english = add(line.split(" ", -1));
                if (amongTypes) {
                    TYPES.add(english);
                }
            }
        }
    }

    private Vocabulary() {}

    /** Empty for a name that the library does not have. */
    public static String english(Name name) {
        return ENGLISH.getOrDefault(name.key(), "");
    }

    public static String english(String name) {
        return ENGLISH.getOrDefault(Names.fold(name), "");
    }

    /** A configuration in Ukrainian has the platform's Russian names. */
    public static String spelled(String english, Language language) {
        return language == Language.EN ? english : RUSSIAN.getOrDefault(english, english);
    }

    public static boolean isType(String english) {
        return TYPES.contains(english);
    }

    private static String add(String[] spellings) {
        for (String spelling : spellings) {
            String earlier = ENGLISH.put(Names.fold(spelling), spellings[0]);
            if (earlier != null) {
                throw new IllegalStateException(spelling + " is listed twice");
            }
        }
        RUSSIAN.put(spellings[0], spellings[Math.min(1, spellings.length - 1)]);
        return spellings[0];
    }

    private static String read() {
        try (InputStream stream = requireNonNull(Vocabulary.class.getResourceAsStream("vocabulary.txt"))) {
            return new String(stream.readAllBytes(), UTF_8);
        } catch (IOException exception) {
            throw new UncheckedIOException(exception);
        }
    }
}
