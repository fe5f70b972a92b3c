package dev.sito.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sito.internal.text.Language;
import dev.sito.internal.text.Phrase;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Checks a catalogue of messages. */
public final class Catalogues {
    private Catalogues() {}

    /** Each phrase is translated, with the arguments that it has in English. */
    public static void assertTranslated(Phrase[] phrases) {
        Object[] arguments = IntStream.range(0, 10)
                .mapToObj(index -> "<argument " + index + ">")
                .toArray();
        for (Phrase phrase : phrases) {
            String english = phrase.of(arguments).in(Language.EN);
            for (Language language : List.of(Language.UK, Language.RU)) {
                String translated = phrase.of(arguments).in(language);
                assertThat(translated)
                        .as("%s in %s", phrase, language)
                        .containsPattern(phrase.english().equals("{0}") ? "argument" : "\\p{IsCyrillic}");
                assertThat(Arrays.stream(arguments)
                                .map(argument -> translated.contains(argument.toString()))
                                .toList())
                        .as("the arguments of %s in %s", phrase, language)
                        .isEqualTo(Arrays.stream(arguments)
                                .map(argument -> english.contains(argument.toString()))
                                .toList());
            }
        }
    }
}
