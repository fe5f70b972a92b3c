package dev.sito.internal.check;

import dev.sito.internal.text.Phrase;

/** The findings of a check. */
public enum CheckMessage implements Phrase {
    FAILURE("{0}"),
    ASSEMBLED("Not compiled, because {0}."),
    OUTSIDE_TABLE("Not compiled, because the temporary table \"{0}\" is made elsewhere."),
    RESTRICTIONS_COMPILED("Restrictions: {0} of {1} compile."),
    QUERIES_COMPILED(
            "Queries: {0} of {1} whole texts compile. Counted apart: {2} that code assembles, and {3} that read a temporary table made elsewhere.");

    private final String english;

    CheckMessage(String english) {
        this.english = english;
    }

    @Override
    public String english() {
        return english;
    }
}
