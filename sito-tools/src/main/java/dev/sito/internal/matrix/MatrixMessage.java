package dev.sito.internal.matrix;

import dev.sito.internal.text.Phrase;

/** The words around a matrix of rights and a list of references. */
public enum MatrixMessage implements Phrase {
    TITLE("Rights in {0}"),
    LEGEND("● every record, ◐ restricted."),
    CLICK("A restricted cell opens to show its text."),
    NO_RIGHTS("No rights."),
    RESTRICTED_IN("Read on {0} is restricted in: {1}."),
    NOT_RESTRICTED("None of the roles restricts Read on {0}."),
    OPEN("no restriction: {0}"),
    OTHER("restricted by other fields: {0}"),
    FOLLOWS("restricted by this field: {0}"),
    ONE_OF_TYPES("(one of {0} types)"),
    REFERENCE_COUNT("References: {0}. Readable with no restriction on them (!): {1}. Read by none of the roles: {2}.");

    private final String english;

    MatrixMessage(String english) {
        this.english = english;
    }

    @Override
    public String english() {
        return english;
    }
}
