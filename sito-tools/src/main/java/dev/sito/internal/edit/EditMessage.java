package dev.sito.internal.edit;

import dev.sito.internal.text.Phrase;

/** The messages about saving roles. */
public enum EditMessage implements Phrase {
    NO_SOURCE("the role {0} has no file on disk to write to"),
    CHANGED_MEANWHILE("{0} has been changed since the role was opened"),
    OPEN_AGAIN("Nothing was saved. Discard the edits, and make them again."),
    CANNOT_EDIT("{0} is written in a way that this edit cannot be made in. Make it in the file itself"),
    BAD_CHARACTER("a role cannot hold the character U+{0}");

    private final String english;

    EditMessage(String english) {
        this.english = english;
    }

    @Override
    public String english() {
        return english;
    }
}
