package dev.sito.internal.cf;

import dev.sito.internal.binary.Brace;
import dev.sito.internal.binary.NamedFiles;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The files that are in force after dynamic updates. Such an update leaves {@code <uuid>.0} as it was, and stores its new
 * content as {@code <uuid>_dynupdate_<generation>.0}. The last generation that has a file wins.
 */
record DynamicUpdate(NamedFiles files, Map<String, String> replacements) implements NamedFiles {
    private static final String GENERATIONS = "DynamicallyUpdated";
    private static final Pattern UPDATED = Pattern.compile("([^._]+)_dynupdate_([^.]+)(.*)");

    static NamedFiles applied(NamedFiles files) {
        if (!files.names().contains(GENERATIONS)) {
            return files;
        }
        Map<String, Map<String, String>> byGeneration = new HashMap<>();
        for (String name : files.names()) {
            Matcher updated = UPDATED.matcher(name);
            if (updated.matches()) {
                byGeneration
                        .computeIfAbsent(updated.group(2), generation -> new HashMap<>())
                        .put(updated.group(1) + updated.group(3), name);
            }
        }
        Map<String, String> replacements = new HashMap<>();
        for (Brace generation : files.list(GENERATIONS).countedToEnd(1)) {
            replacements.putAll(byGeneration.getOrDefault(generation.uuid().toString(), Map.of()));
        }
        return new DynamicUpdate(files, replacements);
    }

    @Override
    public String shownAs() {
        return files.shownAs();
    }

    @Override
    public Set<String> names() {
        return Stream.concat(files.names().stream(), replacements.keySet().stream())
                .collect(Collectors.toSet());
    }

    @Override
    public Optional<byte[]> stored(String name) {
        return files.stored(replacements.getOrDefault(name, name));
    }
}
