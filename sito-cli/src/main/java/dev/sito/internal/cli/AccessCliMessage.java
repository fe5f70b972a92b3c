package dev.sito.internal.cli;

import dev.sito.internal.text.Phrase;

/** The messages of {@code sito access}. */
enum AccessCliMessage implements Phrase {
    KINDS_OR_NONE("give --kind or --no-kinds, not both"),
    NOT_A_MEMBER("{0} is not a member of \"{1}\""),
    KIND_IGNORED(
            "The kind {0} does not restrict \"{1}\", which allows all its values anyway. See \"sito access set --kind\"."),
    DATE_SET("The closing date is set."),
    DATE_REMOVED("The closing date is removed."),
    ASSIGNED("Changed: {0}. The list shows what they were."),
    WOULD_ASSIGN("Would change: {0}. Nothing is stored without --apply.");

    private final String english;

    AccessCliMessage(String english) {
        this.english = english;
    }

    @Override
    public String english() {
        return english;
    }
}
