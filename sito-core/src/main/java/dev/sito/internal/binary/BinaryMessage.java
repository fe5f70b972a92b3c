package dev.sito.internal.binary;

import dev.sito.internal.text.Phrase;

/** What can be wrong with the platform's encodings. */
public enum BinaryMessage implements Phrase {
    BROKEN_TEXT("{0} is damaged: its text is not well formed at byte {1}"),
    TEXT_CUT_SHORT("{0} is cut short: its text ends inside a list"),
    TEXT_TOO_LARGE("{0} is over the limit of {1} items or {2} levels"),
    UNEXPECTED("{0} is damaged or has a layout that Sito does not know: {1} is expected on line {2}"),
    A_LIST("a list"),
    A_LONGER_LIST("a list with item {0}"),
    A_COUNTED_LIST("a list that is as long as it says"),
    A_STRING("a string"),
    A_NUMBER("a number"),
    A_UUID("a UUID"),
    A_TOKEN("a value without quotes"),
    BROKEN_COMPRESSION("{0} is damaged or cut short: it cannot be decompressed"),
    MISSING_FILE("{0} is incomplete: it has no file {1}"),
    NO_MODULE_TEXT("the module {0} is protected, or is supplied without its text");

    private final String english;

    BinaryMessage(String english) {
        this.english = english;
    }

    @Override
    public String english() {
        return english;
    }
}
