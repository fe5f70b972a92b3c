package dev.sito.internal.write;

import dev.sito.internal.text.Phrase;

/** The messages about writes. None of them quotes a stored record. */
public enum WriteMessage implements Phrase {
    OBJECT_MISSING("the object of {0} does not exist, or has been deleted"),
    OBJECT_CHANGED("the object of {0} has been changed since it was loaded"),
    LOAD_AGAIN("Load it again, and repeat the change."),
    FIELD_IS_FIXED("the field {0} of {1} cannot be changed"),
    MARKED_CANNOT_BE_POSTED("a document of {0} that is marked for deletion cannot be posted"),
    NOT_POSTABLE("{0} is not a document that can be posted"),
    NO_POSTING_HANDLER("no posting handler is registered for {0}"),
    NOT_A_REGISTER_OF("{0} is not among the registers of {1}"),
    OUTSIDE_FILTER("a record of {0} differs from the filter of its set in {1}"),
    FILTER_BY_RECORDER("a record set of {0} is picked by its Recorder alone"),
    FILTER_BY_KEY("a record set of {0} can be picked only by these: {1}"),
    NUMBERS_USED_UP("the next automatic {0} of {1} would be too long for its field"),
    PARENT_HIDDEN("access denied: an object of {0} can be moved only under objects that the user can read"),
    HIERARCHY_LOOP("an object of {0} would lie under itself"),
    NOT_OBJECTS("{0} holds no objects"),
    NOT_A_REGISTER("{0} is not a register");

    private final String english;

    WriteMessage(String english) {
        this.english = english;
    }

    @Override
    public String english() {
        return english;
    }
}
