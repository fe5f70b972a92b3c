package dev.sito.internal.scenario;

import dev.sito.internal.text.Phrase;

/** The messages of scenario tests. */
public enum CaseMessage implements Phrase {
    ONE_EXPECTATION("a step expects one of rows, denied and error, not several"),
    NOTHING_TO_RUN("this list is empty, so nothing would be tested"),
    NO_ERROR("expected an error with \"{0}\", but {1}"),
    NOT_DENIED("expected an access error, but {0}"),
    OTHER_ERROR("expected an error with \"{0}\", but got another: {1}"),
    NOT_AN_ACCESS_ERROR("expected an access error, but got another: {0}"),
    FAILED("the step has failed: {0}"),
    ROWS_DIFFER("the rows differ. Missing: {0}. Not expected: {1}"),
    ORDER_DIFFERS("the rows are in another order: row {0} should be {1}, but is {2}"),
    NONE("none"),
    AND_MORE("and {0} more"),
    QUERY_GAVE("the query gave {0} row(s)"),
    STEP_PASSED("the step went through"),
    ONE_ACTION("a step does exactly one of query, load, write and delete"),
    FOR_QUERIES("only a query takes rows and arguments"),
    CONFIG_OR_INFOBASE("an infobase has its own configuration: give \"config\" or \"infobase\", and not both");

    private final String english;

    CaseMessage(String english) {
        this.english = english;
    }

    @Override
    public String english() {
        return english;
    }
}
