package dev.sito.internal.starter;

import dev.sito.internal.text.Phrase;

/** The comments and the names of cases in starter files, and what can stop their writing. */
public enum StarterMessage implements Phrase {
    DATA_HEADING("Starter data from \"sito init\". Replace it with users and records of your own."),
    PARAMETERS_HEADING(
            "The session parameters that restrictions read. A configuration's own code sets these, so each is a guess."),
    GUESSED_EMPTY("guessed: empty, since no restriction needs more to compile"),
    GUESSED_TEXTS("guessed: the texts that restrictions look for here, and do not compile without"),
    GUESSED_SWITCH("guessed: with this value, more restrictions compile or they check more"),
    GUESSED_BY_TYPE("guessed: from its type alone"),
    REPLACES_INIT("This line overrides the parameter's init query."),
    RECORDS_HEADING("\"mine\" refers to what the session parameters do, and \"other\" to something else."),
    CASES_HEADING(
            "Starter cases from \"sito init\". Each expects what Sito gave when it was written: check that this is what you mean."),
    SEES("role {0} sees {1} of the {2} records of {3}"),
    STRICT_IS_DENIED("without ALLOWED, role {0} is refused the hidden records of {1}"),
    PRIVILEGED_SEES("a privileged session sees the records of {0}"),
    NO_ROLE_IS_DENIED("a session with no role cannot read {0}"),
    NO_TABLES("the configuration has no table to write a case about"),
    FILE_EXISTS("{0} already exists, and nothing was written"),
    OTHER_FOLDER("Move it away, or give another folder."),
    WRITTEN("Wrote {0} and {1}. Run the cases with: sito test {1}"),
    COMPILED("With the guessed session parameters, {0} of {1} restrictions compile.");

    private final String english;

    StarterMessage(String english) {
        this.english = english;
    }

    @Override
    public String english() {
        return english;
    }
}
