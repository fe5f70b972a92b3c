package dev.sito.internal.cf;

import dev.sito.internal.text.Phrase;

/** What can be wrong with a configuration in the binary form. */
public enum CfMessage implements Phrase {
    NEWER_VERSION("the file {0} has the layout of version {1}, and Sito knows those up to {2}"),
    USE_DUMP("Dump the configuration to files in the Designer, and give that folder."),
    UNKNOWN_CLASS("the objects of class {1} in {0} are of a kind that Sito does not know, and are left out"),
    UNKNOWN_CHANGE("the extension adds to the property {2} of {1}, which Sito cannot decode, in {0}"),
    UNKNOWN_STANDARD("the role sets rights on a standard attribute of {0} that Sito does not know: {1}"),
    SAME_NAME("the file {0} is damaged: it has two objects called {1}"),
    MISSING_ITEM("an item in {0} names the predefined item {1}, which the configuration does not have"),
    A_NAME("a name"),
    A_TYPE("a type"),
    A_CHOICE("a number from 0 to {0}"),
    A_RESTRICTION("a restriction"),
    A_RIGHTS_VALUE("the value of a right"),
    ANOTHER_RIGHT("a right that has not been listed yet"),
    ANOTHER_CLASS("a class that has not been listed yet"),
    ITS_OWN_UUID("the UUID that the file is named by");

    private final String english;

    CfMessage(String english) {
        this.english = english;
    }

    @Override
    public String english() {
        return english;
    }
}
