package dev.sito.internal.bsl.value;

import dev.sito.internal.text.Phrase;

/** What stops a module's code, or is raised in it as an exception. */
public enum RunMessage implements Phrase {
    UNSUPPORTED("the interpreter does not support {0}"),
    UNKNOWN_NAME("{0} is not declared in the configuration, or the interpreter does not support it"),
    ARGUMENT("argument {0} of {1} with a value of type {2}"),
    IN_SAFE_MODE("{0} in safe mode"),
    AS_STORED_VALUE("a value of type {0} in a record or a search"),
    OUT_OF_MEMORY("the code has used up the memory or the stack of Java"),
    NO_LANGUAGE("the user has no language set, which Sito does not know"),
    NEEDS_USER("the code asks for the current user, and this session has none"),
    NOT_IN_DATA("the code asks for {0}, which the data does not have"),
    NOT_EXPORTED("the module {0} has no exported method {1}"),
    CHANGED_METHOD("the method {0} differs from the copy that the extension {1} changes"),
    TOO_MANY_ARGUMENTS("{0} takes at most {1} arguments"),
    UNKNOWN_LABEL("the label {0} cannot be reached from here"),
    UNCAUGHT("the code has raised an exception: {0}"),
    TOO_MANY_STEPS("the code has taken more than {0} steps"),
    TOO_DEEP("calls, blocks and operators are nested more than {0} levels deep"),
    TOO_LONG("the code has run for more than {0} s"),
    TOO_MUCH_MEMORY("the code has made more than {0} MB of values"),
    TOO_MANY_DIGITS("a number has grown to more than {0} digits"),
    RAISED("{0}"),
    DIVISION_BY_ZERO("division by zero"),
    NOT_CONVERTIBLE("a value of type {0} cannot be converted to {1}"),
    NOT_COMPARABLE("values of types {0} and {1} cannot be compared"),
    NOT_AN_OBJECT("a value of type {0} has no member {1}"),
    NOT_A_COLLECTION("a value of type {0} is not a collection"),
    NO_FIELD("{0} has no field {1}"),
    READ_ONLY("{0} cannot be changed"),
    OUT_OF_RANGE("the index {0} is outside the collection"),
    BAD_ARGUMENT("argument {0} of {1} has a wrong value"),
    BAD_NAME("{0} is not a valid name, or is in use already"),
    NO_SUCH_DATE("there is no such date"),
    PARAMETER_UNSET("the session parameter {0} is read before it is set"),
    NO_RIGHT("the user has no right {0} on {1}"),
    MODE_NOT_ON("{0} turns off a mode that this call has not turned on"),
    NO_TRANSACTION("no transaction is active"),
    ROLLED_BACK("the transaction has been rolled back already"),
    SAME_KEY("{0} has a record with this key already"),
    OUTSIDE_FILTER("a record does not match the filter of its set on {0}");

    private final String english;

    RunMessage(String english) {
        this.english = english;
    }

    @Override
    public String english() {
        return english;
    }
}
