package dev.sito.internal.text;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Something that is written as a {@link Word}. */
public interface Spelled {
    Word word();

    static <T extends Spelled> Optional<T> find(T[] candidates, String text, Language language) {
        String folded = Names.fold(text);
        for (T candidate : candidates) {
            if (candidate.word().matchesFolded(folded, language)) {
                return Optional.of(candidate);
            }
        }
        return Optional.empty();
    }

    static List<String> spellings(Spelled[] candidates, Language language) {
        return Arrays.stream(candidates)
                .flatMap(candidate -> candidate.word().spellings(language).stream())
                .toList();
    }
}
