package dev.sito.internal.exporting;

import dev.sito.internal.text.Phrase;

/** The messages about an export. */
public enum ExportMessage implements Phrase {
    EXISTS("{0} is there already"),
    CHOOSE_ANOTHER("Remove it, or name another."),
    TOO_MANY_ROWS("{0} has more rows than a sheet can hold"),
    TEXT_TOO_LONG("a value in {0} is longer than a cell can hold"),
    BLANK_RECORD("a record of {0} has only blank strings, and its row would be taken for an empty one"),
    USE_FORMAT("Export it as {0}.");

    private final String english;

    ExportMessage(String english) {
        this.english = english;
    }

    @Override
    public String english() {
        return english;
    }
}
