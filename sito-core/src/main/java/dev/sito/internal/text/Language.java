package dev.sito.internal.text;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** A language of keywords and of messages. */
public enum Language {
    EN,
    RU,
    UK;

    public String code() {
        return name().toLowerCase(Locale.ROOT);
    }

    public static Optional<Language> ofCode(String code) {
        return Arrays.stream(values())
                .filter(language -> language.code().equalsIgnoreCase(code))
                .findFirst();
    }
}
