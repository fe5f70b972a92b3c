package dev.sito.internal.diff;

import dev.sito.internal.text.Phrase;

/** Why a change has its verdict. */
public enum DiffMessage implements Phrase {
    AS_IS("{0}"),
    GRANTED("the right is new, with no restriction"),
    GRANTED_RESTRICTED("the right is new, with a restriction"),
    GRANTED_DORMANT("the right is new, and works with a role that gives what it needs"),
    REVOKED("the right is taken away"),
    CAME_ALIVE("the role now gives the rights that this one needs"),
    FELL_DORMANT("the role no longer gives a right that this one needs"),
    OBJECT_NEW("the object is new"),
    OBJECT_GONE("the object is gone"),
    TURNED_ON("turned on"),
    TURNED_OFF("turned off"),
    RESTRICTED("a restriction is added"),
    UNRESTRICTED("the restriction is removed"),
    REWORDED("other wording for the same records"),
    LOOSER("the restriction allows all that it did, and may allow more"),
    STRICTER("the restriction allows nothing new, and may allow less"),
    NEITHER("neither restriction is shown to follow from the other"),
    TOO_MANY_CASES("the restriction or its template has changed, and has too many branches to compare"),
    NEW_IS_BROKEN("the new restriction does not compile in some branch"),
    OLD_IS_BROKEN("the old restriction does not compile in some branch"),
    MEANING_CHANGED("the text is the same, but {0} has changed"),
    UNREADABLE("cannot be compared: {0}"),
    FOR_FIELDS("(fields: {0})"),
    EVERY_ROLE("Every role"),
    WIDER("wider"),
    UNDECIDED("undecided"),
    NARROWER("narrower"),
    SAME("same"),
    GAINED("gains {0}: {1}"),
    LOST("loses {0}: {1}"),
    FAILED("cannot be tried: {0}"),
    USER("User {0}"),
    CHANGE_COUNT("Wider: {0}. Undecided: {1}. Narrower: {2}. The same in other words: {3}."),
    RECORD_COUNT("Records gained: {0}. Lost: {1}."),
    IN_VERSION("With the configuration {0}"),
    BOTH_ARE_BROKEN("the restriction has changed, and in some branch neither version compiles"),
    TAKES_OVER("a migration would give this role to the users of {0}"),
    JOURNAL_GROWS("the journal now shows {0}, whatever the rights on the documents are");

    private final String english;

    DiffMessage(String english) {
        this.english = english;
    }

    @Override
    public String english() {
        return english;
    }
}
