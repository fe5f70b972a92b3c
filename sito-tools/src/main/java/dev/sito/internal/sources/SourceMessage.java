package dev.sito.internal.sources;

import dev.sito.internal.text.Phrase;

/** The signs that code assembles a query. */
public enum SourceMessage implements Phrase {
    PIECE("it begins in the middle of a statement"),
    JOINED("code joins it to other text"),
    PLACEHOLDER("it has the placeholder {0}"),
    REPLACED("code replaces \"{0}\" in it");

    private final String english;

    SourceMessage(String english) {
        this.english = english;
    }

    @Override
    public String english() {
        return english;
    }
}
