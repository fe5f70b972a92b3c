package dev.sito.internal.explain;

import dev.sito.internal.text.Phrase;

/** The words of explanations. A value in quotes is a presentation. */
public enum WhyMessage implements Phrase {
    AS_IS("{0}"),
    ALLOWED("{0} on {1} is allowed: {2}."),
    DENIED("{0} on {1} is denied: {2}."),
    IN_ROLE("{0} (role {1})"),
    OVERRIDING("{0}, which overrides the refusal of {1}"),
    NOR_ROLES("{0}; these roles refuse too: {1}"),
    NEEDS("it needs {0}, and {1}"),
    AFTER_CHANGE("after the change, {0}"),
    NO_ROLE_GIVES("none of the roles gives {0}"),
    NOT_GIVEN("it does not give {0}"),
    UNRESTRICTED("nothing restricts it"),
    TURNED_OFF("the restriction is turned off by {0}"),
    FOR_FIELDS("for the fields {0}, {1}"),
    BROKEN("a restriction cannot be run: {0}"),
    DATA_CHANGED("the data has changed meanwhile, so ask again"),
    IS_TRUE("{0} is true"),
    IS_FALSE("{0} is false"),
    IS_NULL("{0} is NULL"),
    WITH_VALUES("{0}, where {1}"),
    BOTH("{0}; and {1}"),
    SOME_ROW("some row of {0}"),
    A_ROW("a row"),
    MORE_ROWS("{0} more row(s)"),
    THERE_IS_ROW("{0} has a row with {1}"),
    NO_ROW("{0} has no row with {1}"),
    IS_EMPTY("{0} has no rows"),
    NO_ENTRY("the record has no entry in {0}"),
    ALLOWS("{0} allows {1}"),
    ALLOWS_NOT("{0} does not allow {1}"),
    ALLOWS_BUT_NOT("{0} allows {1} but not {2}"),
    NOR_OTHERS("{0}, and {1} other(s) refuse too"),
    ENUM_IS_OPEN("everyone reads {0}, and nobody changes it"),
    KEY_NEEDED("say which record of {0}"),
    KEY_NOT_FOUND("no record of {1} has the label, UUID, code, number, description or fields \"{0}\""),
    KEY_AMBIGUOUS("\"{0}\" fits several records of {1}: {2}"),
    KEY_CHANGED("a change cannot touch the fields that say which record it is: {0}"),
    QUERY_PASSES("The query passes: no forbidden record contributes to it."),
    QUERY_FAILS(
            "The query fails because forbidden records of {0} contribute to it. Add ALLOWED, or a filter that avoids them."),
    QUERY_LACKS_RIGHT("The query fails, and ALLOWED would not help: {0}."),
    BOTH_OR_NEITHER("both or neither"),
    FOR_RECORD("{0}, which bears on the record's {1}");

    private final String english;

    WhyMessage(String english) {
        this.english = english;
    }

    @Override
    public String english() {
        return english;
    }
}
