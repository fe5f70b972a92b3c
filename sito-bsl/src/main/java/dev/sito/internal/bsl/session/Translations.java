package dev.sito.internal.bsl.session;

import dev.sito.internal.text.Language;
import java.util.Map;
import java.util.Optional;

/** Chooses among the texts of a synonym or of NStr. The platform takes the user's language, which is not known here. */
public final class Translations {
    private Translations() {}

    /** That of the configuration's language, or else the first. */
    public static Optional<String> choose(Map<String, String> byCode, Language language) {
        return Optional.ofNullable(byCode.get(language.code()))
                .or(() -> byCode.values().stream().findFirst());
    }
}
