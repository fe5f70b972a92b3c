package dev.sito.internal.cli;

import dev.sito.internal.text.Phrase;

/** The messages of the commands that explain access. */
enum DebugMessage implements Phrase {
    FOR_ADMINISTRATORS(
            "access denied: an explanation shows hidden data, so on a stored database it is for administrators"),
    SAY_WHO_ASKS("Sign in as one with --connect, or give --privileged. Either is logged."),
    WHOSE_ACCESS("say whose access this is about, with -u or --role"),
    RECORD_OR_QUERY("give either a table and a key, or --query"),
    FIELD_IS_FOR_READ("--field is for Read. The other rights are for all of a record's fields"),
    SET_IS_FOR_WRITES("--set is for Insert and Update"),
    NOT_NEW("the record is stored already, so a write of it is an Update"),
    TWO_USERS("give -u twice, for the two users to compare"),
    CHECK_AFTER("{0}, after the change"),
    ROLE("role {0}"),
    ROLE_BECAUSE("role {0}: {1}"),
    ROLES_WITHOUT("roles that do not give it: {0}"),
    RESTRICTION("restriction at {0}"),
    BRANCHES_PASSED("{0} other condition(s) of the preprocessor were false. --branches shows them."),
    MORE_RECORDS("There may be more."),
    SAME_RESULT("{0} and {1} get the same {2} row(s)."),
    GETS_ROWS("{0} gets {1} row(s), {2} of which the other does not."),
    IS_REFUSED("{0} is refused: {1}."),
    CANNOT_READ("{0} cannot read {1} record(s) of {2} that the other can."),
    NONE_CONTRIBUTES("None of them bears on this query."),
    DISABLED("disabled"),
    COVERAGE("Coverage: {0} of {1} restriction(s) were seen both to allow and to deny."),
    NEVER_APPLIED("never applied"),
    NEVER_ALLOWED("never allowed"),
    NEVER_DENIED("never denied"),
    SHELL_WELCOME("End a query with \";\". \\help lists the commands."),
    SHELL_UNKNOWN("there is no command {0}"),
    HELP_USER("go on as another user"),
    HELP_ROLE("go on with these roles in place of the user's own"),
    HELP_PARAMETER("set a query parameter"),
    HELP_TABLES("list the tables, or the fields of one"),
    HELP_WHY("explain the last refusal, a reference in a row of the last result, or any record"),
    HELP_HELP("show this list"),
    HELP_QUIT("leave"),
    NO_LAST_QUERY("no query has been run yet"),
    NO_SUCH_CELL(
            "the last result has no reference to an object there. Give a row's number, and perhaps a column's name"),
    SIGNED_IN("access denied: only an administrator who has signed in can go on as someone else");

    private final String english;

    DebugMessage(String english) {
        this.english = english;
    }

    @Override
    public String english() {
        return english;
    }
}
