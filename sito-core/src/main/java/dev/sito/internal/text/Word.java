package dev.sito.internal.text;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A word of the platform with its spellings. The first spelling of each language is the one that Sito writes. */
public final class Word {
    public static final Word NONE = named("");

    private final Map<Language, List<String>> spellings;
    private final Set<String> platformForms;
    private final Set<String> allForms;

    private Word(Map<Language, List<String>> spellings) {
        this.spellings = spellings;
        this.platformForms = folded(spellings(Language.RU));
        this.allForms = folded(spellings(Language.UK));
    }

    /** Each argument lists spellings, separated by spaces. */
    public static Word of(String english, String russian, String ukrainian) {
        return new Word(Map.of(
                Language.EN,
                List.of(english.split(" ")),
                Language.RU,
                List.of(russian.split(" ")),
                Language.UK,
                List.of(ukrainian.split(" "))));
    }

    /** A name that is the same in every language. */
    public static Word named(String name) {
        return of(name, name, name);
    }

    public static Word inEach(Function<Language, String> spelling) {
        return of(spelling.apply(Language.EN), spelling.apply(Language.RU), spelling.apply(Language.UK));
    }

    /** The two written as one word, in each language. */
    public Word then(Word next) {
        return new Word(Arrays.stream(Language.values())
                .collect(Collectors.toMap(
                        language -> language,
                        language -> own(language).stream()
                                .flatMap(first -> next.own(language).stream().map(second -> first + second))
                                .toList())));
    }

    public Word then(int number) {
        return then(named(String.valueOf(number)));
    }

    public String in(Language language) {
        return own(language).get(0);
    }

    public String english() {
        return in(Language.EN);
    }

    /** Ukrainian spellings count only in a Ukrainian configuration: elsewhere they may be somebody's names. */
    public boolean matches(String text, Language configurationLanguage) {
        return matchesFolded(Names.fold(text), configurationLanguage);
    }

    public boolean matchesFolded(String folded, Language configurationLanguage) {
        return (configurationLanguage == Language.UK ? allForms : platformForms).contains(folded);
    }

    public List<String> spellings(Language configurationLanguage) {
        List<String> all = new ArrayList<>(own(Language.EN));
        all.addAll(own(Language.RU));
        all.addAll(configurationLanguage == Language.UK ? own(Language.UK) : List.of());
        return all;
    }

    private List<String> own(Language language) {
        return requireNonNull(spellings.get(language));
    }

    private static Set<String> folded(List<String> spellings) {
        return spellings.stream().map(Names::fold).collect(Collectors.toUnmodifiableSet());
    }
}
