package dev.sito.internal.binary;

import dev.sito.internal.text.Phrase;

/** What can be wrong with the platform's encodings. */
public enum BinaryMessage implements Phrase {
    BROKEN_TEXT("the file {0} is damaged: its text is not well formed at byte {1}"),
    TEXT_CUT_SHORT("the file {0} is cut short: its text ends inside a list"),
    TEXT_TOO_LARGE("the file {0} is over the limit of {1} items or {2} levels"),
    UNEXPECTED("the file {0} is damaged or has a layout that Sito does not know: {1} is expected on line {2}"),
    A_LIST("a list"),
    A_LONGER_LIST("a list with item {0}"),
    A_COUNTED_LIST("a list that is as long as it says"),
    A_STRING("a string"),
    A_NUMBER("a number"),
    A_UUID("a UUID"),
    A_TOKEN("a value without quotes"),
    BROKEN_COMPRESSION("the file {0} is damaged or cut short: it cannot be decompressed"),
    MISSING_FILE("the file {1} is missing from {0}"),
    NO_MODULE_TEXT("the module {0} is protected, or is supplied without its text"),
    NOT_A_CONTAINER("the file {0} does not begin as a .cf or .cfe file does"),
    BROKEN_CONTAINER("the file {0} is damaged near byte {1}"),
    CONTAINER_CUT_SHORT("the file {0} is cut short: it ends after {1} bytes, and names data beyond that"),
    SAVE_AGAIN("Copy the file again, or save it again from the Designer.");

    private final String english;

    BinaryMessage(String english) {
        this.english = english;
    }

    @Override
    public String english() {
        return english;
    }
}
