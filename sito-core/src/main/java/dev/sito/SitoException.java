package dev.sito;

import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Language;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Objects;

/** An operation has failed. The message says what, where, and often what to do. */
public abstract class SitoException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final EnumMap<Language, String> messages = new EnumMap<>(Language.class);

    SitoException(Failure failure) {
        super(failure.getMessage(), failure.getCause());
        for (Language language : Language.values()) {
            messages.put(language, failure.describe(language));
        }
    }

    /** Returns the message in Ukrainian or Russian for those locales, and otherwise in English. */
    public String getMessage(Locale locale) {
        return Objects.requireNonNull(
                messages.get(Language.ofCode(locale.getLanguage()).orElse(Language.EN)));
    }
}
