package dev.sito.internal.model;

import dev.sito.internal.text.Language;

/** The full name of a metadata object, spelled as the configuration declares it. It is also its reference type. */
public record ObjectName(Kind kind, String name) implements Type {
    public String in(Language language) {
        return kind.word().in(language) + "." + name;
    }

    @Override
    public String toString() {
        return kind == Kind.SYSTEM_ENUM ? name : in(Language.EN);
    }
}
