package dev.sito.internal.engine;

import dev.sito.internal.text.Phrase;

/** The messages about users, sessions and their modes. */
public enum SessionMessage implements Phrase {
    PRIVILEGE_NOT_ON("privileged mode is turned off more times than this call has turned it on"),
    NOT_IN_SAFE_MODE("access denied: safe mode does not allow {0}"),
    SETTING_PARAMETERS("setting session parameters"),
    MANAGING_USERS("managing users"),
    OPENING_SESSIONS("opening sessions"),
    LOADING("importing data"),
    MIGRATING("migrating a database"),
    IN_TRANSACTION("the session is in a transaction already, and cannot join another"),
    USER_GONE("access denied: the user {0} is disabled, or has been removed"),
    SIGN_IN_FAILED("access denied: the name or the password is wrong"),
    STORED_PARAMETER_UNFIT("the stored value of the session parameter {0} does not fit the configuration"),
    LOGGING_PRIVILEGED("A privileged session must be written to the audit log"),
    PASSWORD_LENGTH("a password has 1 to {0} characters"),
    USER_EXISTS("there is a user \"{0}\" already"),
    NO_ADMINISTRATOR("this would leave no enabled user with the Administration right"),
    MAKE_ADMINISTRATOR("First give some user a role that has it."),
    BAD_CONNECTION_STRING(
            "a connection string is Usr=\"name\";Pwd=\"password\", and perhaps prmod=1. It takes no other keys"),
    MUST_RESTART("the switches of access have changed since this session began. Open a new session"),
    EXPORTING("exporting data"),
    CHANGED_WHILE_EXPORTING("the user's rights have changed during the export");

    private final String english;

    SessionMessage(String english) {
        this.english = english;
    }

    @Override
    public String english() {
        return english;
    }
}
