package dev.sito.internal.model;

import static java.util.Objects.requireNonNull;

import dev.sito.internal.text.Directive;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Language;
import dev.sito.internal.text.Message;
import dev.sito.internal.text.Names;
import dev.sito.internal.text.Scanning;
import dev.sito.internal.text.Source;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads the whole of a configuration, to find what is broken or missing in it. */
final class Problems {
    private Problems() {}

    static List<Failure> of(Metadata metadata, Declarations source) {
        List<Failure> found = new ArrayList<>(metadata.unreadableTables().values());
        found.addAll(metadata.unreadableCommonAttributes().values());
        found.addAll(failures(source.settingNames(), metadata::setting).values());
        found.addAll(failures(metadata.roleNames(), metadata::roleIdentity).values());
        found.addAll(failures(metadata.roleNames(), metadata::role).values());
        for (Role role : metadata.readableRoles()) {
            role.forEachRestriction((object, restriction) ->
                    addMissingTemplates(role, restriction.source(), metadata.language(), found));
        }
        found.addAll(source.flaws());
        // One broken file fails each table that needs it, in the same words.
        Set<String> told = new HashSet<>();
        return found.stream()
                .filter(failure -> told.add(failure.describe(Language.EN)))
                .toList();
    }

    /** What can be read of the keys. {@code read} must keep what it has read. */
    static <K, V> List<V> readable(List<K> keys, Function<K, V> read) {
        Set<K> unreadable = failures(keys, read).keySet();
        return keys.stream().filter(key -> !unreadable.contains(key)).map(read).toList();
    }

    /** Reads in parallel, and keeps the order of the keys. */
    static <K> Map<K, Failure> failures(List<K> keys, Function<K, ?> read) {
        Map<K, Failure> failures = new LinkedHashMap<>();
        keys.parallelStream()
                .flatMap(key -> {
                    try {
                        requireNonNull(read.apply(key));
                        return Stream.empty();
                    } catch (Failure failure) {
                        return Stream.of(Map.entry(key, failure));
                    }
                })
                .toList()
                .forEach(failure -> failures.put(failure.getKey(), failure.getValue()));
        return failures;
    }

    /** In every branch, where the preprocessor would find only those in the branches that a session takes. */
    private static void addMissingTemplates(Role role, Source restriction, Language language, List<Failure> found) {
        String text = Scanning.withoutComments(restriction.text(), language, true);
        int index = 0;
        while (index < text.length()) {
            if (text.charAt(index) == '"') {
                index = Scanning.endOfString(text, index, language);
                continue;
            }
            String word = text.charAt(index) == '#' ? Scanning.wordAfter(text, index) : "";
            if (!word.isEmpty()
                    && Directive.spelled(word, language) == null
                    && !role.templates().containsKey(Names.fold(word))) {
                found.add(restriction
                        .failure(index, Message.UNKNOWN_TEMPLATE.of(word))
                        .suggesting(
                                word,
                                role.templates().values().stream()
                                        .map(Role.Template::name)
                                        .toList()));
            }
            index += text.startsWith("##", index) ? 2 : 1;
        }
    }
}
