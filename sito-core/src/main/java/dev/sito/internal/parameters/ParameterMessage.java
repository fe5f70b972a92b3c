package dev.sito.internal.parameters;

import dev.sito.internal.text.Phrase;

/** Where a session parameter's value came from, or why it has none. */
public enum ParameterMessage implements Phrase {
    TYPED("given to this session"),
    STORED("stored for the user"),
    STORED_FOR_EVERYONE("stored for everyone"),
    CONSTANT("from {0}"),
    JAVA_INITIALIZER("from a Java initializer"),
    QUERY_INITIALIZER("from its init query"),
    MODULE("set by the session module ({0})"),
    KEPT_IN_CODE("The session module ({0}) sets it to a value that only code can read."),
    MODULE_ASSUMED("set by the session module ({0}), on the assumption that {1}"),
    MODULE_STOPPED_LATER("set by the session module ({0}), which stopped later and might have changed it: {1}"),
    LIBRARY("by the Standard Subsystems Library: {0}"),
    GUESS("a GUESS from \"guessedParameters\""),
    UNSET("nothing gives it a value"),
    NO_SESSION_MODULE("The configuration came without a session module."),
    NOT_SET_BY_MODULE("The session module does not set it."),
    MODULE_STOPPED("The session module stopped: {0}."),
    LIBRARY_LACKS("The data of the Standard Subsystems Library does not give it: {0}."),
    NO_INTERPRETER("the configuration's code cannot be run, because sito-bsl is not on the class path"),
    NEEDS_A_SESSION("a list that is made once for all users depends on the session"),
    HEADING("Session parameters:"),
    NOT_SET("not set"),
    UNCERTAIN("This rests on values that are not certain: {0}."),
    ID_TAKEN("the users {0} and {1} have the same id"),
    NOT_OWN("the user {0} has no value of their own for {1}"),
    CANNOT_BE_STORED("{0} cannot be stored with a table or a list of lists as its value"),
    AT("{0}, at {1}");

    private final String english;

    ParameterMessage(String english) {
        this.english = english;
    }

    @Override
    public String english() {
        return english;
    }
}
