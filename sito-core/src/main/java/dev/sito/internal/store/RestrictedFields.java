package dev.sito.internal.store;

import dev.sito.internal.model.Field;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Role;
import dev.sito.internal.model.Table;
import dev.sito.internal.text.Language;
import dev.sito.internal.text.Names;
import dev.sito.internal.text.Scanning;
import dev.sito.internal.text.Source;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The fields that restrictions may use, for choosing indexes. Tables are made before any session, when a restriction
 * cannot be expanded yet. So this goes by the words in it and in its templates, and errs towards an index too many.
 */
final class RestrictedFields {
    /** The words of one restriction, and of each template that it can reach. */
    private record Wording(String objectKey, List<Set<String>> texts) {
        boolean holds(String folded) {
            return texts.stream().anyMatch(words -> words.contains(folded));
        }
    }

    private final Language language;
    private final Map<String, Set<String>> wordsByText = new HashMap<>();
    private final List<Wording> wordings = new ArrayList<>();

    RestrictedFields(Metadata metadata) {
        language = metadata.language();
        // A role that cannot be read runs no query, so it needs no index. Its sessions get the error.
        metadata.readableRoles().forEach(this::add);
    }

    Set<Field> of(Table table) {
        String key = Role.keyOf(table.object());
        String name = Names.fold(table.object().name());
        String section = table.isSection() ? Names.fold(table.sectionName()) : "";
        List<Wording> reading = wordings.stream()
                .filter(wording -> wording.objectKey().equals(key) || wording.holds(name))
                .filter(wording -> section.isEmpty() || wording.holds(section))
                .toList();
        return table.fields().stream()
                .filter(field -> field.spellings().stream()
                        .map(Names::fold)
                        .anyMatch(spelling -> reading.stream().anyMatch(wording -> wording.holds(spelling))))
                .collect(Collectors.toSet());
    }

    private void add(Role role) {
        role.forEachRestriction((objectKey, restriction) -> {
            List<Set<String>> texts = new ArrayList<>(List.of(words(restriction.source())));
            Set<String> reached = new HashSet<>();
            for (int index = 0; index < texts.size(); index++) {
                Set<String> words = texts.get(index);
                role.templates().forEach((name, template) -> {
                    if (words.contains(name) && reached.add(name)) {
                        texts.add(words(template.source()));
                    }
                });
            }
            wordings.add(new Wording(objectKey, texts));
        });
    }

    private Set<String> words(Source source) {
        return wordsByText.computeIfAbsent(source.text(), written -> {
            String text = Scanning.withoutComments(written, language, true);
            Set<String> words = new HashSet<>();
            for (int index = 0; index < text.length(); index = Math.max(index + 1, Names.endOfName(text, index))) {
                words.add(Names.fold(text.substring(index, Names.endOfName(text, index))));
            }
            return words;
        });
    }
}
