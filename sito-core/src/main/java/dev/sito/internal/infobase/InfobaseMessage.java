package dev.sito.internal.infobase;

import dev.sito.internal.text.Phrase;

/** What can be wrong with an infobase's tables. */
public enum InfobaseMessage implements Phrase {
    TABLE_UNREADABLE("{0} cannot be read from the infobase, so whatever needs it is refused. {1}"),
    IN_ROW("Row {0} of {1}"),
    NOT_IN_DB_NAMES("DBNames has no number for {0}"),
    NOT_IN_SCHEMA("the stored schema has no table for {0}"),
    NO_TABLE("{0} has no table {1}"),
    NO_COLUMN("the table {0} has no column for {1}"),
    BAD_VALUE("the column {0} holds what is not a value of its type"),
    UNFIT_VALUE("a stored value does not fit the type of {0}"),
    UNKNOWN_TARGET("{0} refers to the table number {1}, which is none of its types"),
    EMPTY_REFERENCE("an object has an empty reference"),
    SAME_KEY("two of its rows have the same key"),
    A_FIELD_TYPE("a known type of a field"),
    EXTENSION_UNREADABLE("the record of the extension {0} cannot be decoded, and roles may depend on it"),
    SEVERAL_AREAS("the infobase has several data areas: {0} is {1}"),
    CHOOSE_AREA("Choose one, as in --area {0}."),
    UNKNOWN_AREA("the infobase has no data area {0}. It has: {1}"),
    NO_AREAS("the infobase is not divided into data areas"),
    USER_UNREADABLE("The record of the user {0} cannot be decoded, so that user is disabled."),
    USER_NAME_UNFIT("The user {0} is left out: the name is repeated, or is not one that Sito can keep."),
    AREA_USERS_LEFT_OUT(
            "{0} user(s) who belong to a data area are left out, because Sito cannot tell to which. Give their roles with --role or in a data file."),
    A_VALUE_STORAGE("{0} is not a value storage in a form that Sito knows"),
    ROLE_UNKNOWN("Nobody gets the role {0}. {1}"),
    NO_CONFIGURATION("{0} is an empty infobase: no configuration has been applied to it yet");

    private final String english;

    InfobaseMessage(String english) {
        this.english = english;
    }

    @Override
    public String english() {
        return english;
    }
}
