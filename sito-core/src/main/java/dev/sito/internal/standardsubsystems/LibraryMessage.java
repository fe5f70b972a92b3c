package dev.sito.internal.standardsubsystems;

import dev.sito.internal.text.Phrase;

/** Where a parameter of the library was found, or why it was not. */
public enum LibraryMessage implements Phrase {
    FROM("{0}"),
    FIXED("a fixed value"),
    FROM_ROLES("the session's roles"),
    FROM_HANDLERS("the handlers {0}"),
    NOT_IN_THIS_MODE("not used in this mode"),
    TURNED_OFF("restrictions are turned off ({0})"),
    ALWAYS_UNIVERSAL("the English edition has only the universal mode"),
    SAME_AS("the same as {0}"),
    ITEM_BY_ID("the item of {0} whose {1} is the user's UUID"),
    OTHER_SORT_OF_USER("empty, because the user is in {0}"),
    FULL_USER("empty for a user with the role {0}"),
    SET_OF_USER("the item of {0} with the UUID of the user's item"),
    NO_SET_OF_USER("empty, because {0} has no item for the user"),
    NO_USER("the session has no user"),
    SEVERAL_ITEMS("{0} items have the UUID of the user {2} as their {1}"),
    EXTERNAL_USERS_OFF("{0} is an external user, and {1} is off"),
    OFF_IN_DOUBT(
            "{0} is off, which would open every record, but the data looks incomplete: {1} has no item for the session's user"),
    OFF_IN_OTHER_MODE(
            "{0} is off, which would open every record, but the session was given a mode that is not the stored one"),
    NOT_FILLED("{0} is not filled"),
    STORED_FOR_OTHER_TEMPLATES("the newest row of {0} was made for other versions of the templates"),
    A_MEMBER("a structure with {0}"),
    NO_SINGLE_ID("{0} has {1} items for {2}, not one"),
    NO_MODULE("the value is made by the handlers {1}, and the configuration has no text of the module {0}"),
    KIND_WITHOUT_TYPE("the values of the kind of access {0} have no reference type"),
    TOO_MANY_KINDS("there are {0} kinds of access, and Sito lists at most {1}"),
    NO_ITEM("no item of {0} has {1} = {2}, which is the UUID of the user {3} (in a data file, their \"id\")"),
    OTHER_VERSION(
            "{0} The Standard Subsystems Library is of version {1}, and Sito reads the stored data of {2} to {3}.");

    private final String english;

    LibraryMessage(String english) {
        this.english = english;
    }

    @Override
    public String english() {
        return english;
    }
}
