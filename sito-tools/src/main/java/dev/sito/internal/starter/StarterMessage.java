package dev.sito.internal.starter;

import dev.sito.internal.text.Phrase;

/** The comments and the names of cases in starter files, and what can stop their writing. */
public enum StarterMessage implements Phrase {
    DATA_HEADING("Starter data from \"sito init\". Replace it with users and records of your own."),
    GUESSED_EMPTY("guessed: empty, since no restriction needs more to compile"),
    GUESSED_TEXTS("guessed: the texts that restrictions look for here, and do not compile without"),
    GUESSED_SWITCH("guessed: with this value, more restrictions compile or they check more"),
    GUESSED_BY_TYPE("guessed: from its type alone"),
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
    PARAMETERS_HEADING(
            "The configuration does not give these session parameters on this data, so each is a guess. Once you know a value, move it under \"parameters\"."),
    GUESSED_NOTHING("guessed: nothing. \"sito parameters -u user1\" shows what the configuration gives."),
    RECORDS_HEADING("The records labelled \"mine\" have to do with user1, and those labelled \"other\" do not."),
    NONE_GUESSED("Session parameters that the configuration gives: {0}. None is guessed."),
    SOME_GUESSED("Session parameters that the configuration gives: {0}. Guessed: {1}."),
    COMPILED("With these values, {0} of {1} restrictions compile."),
    SWITCHED_OFF(
            "WARNING: {0} is {1} on this data, which turns restrictions off, in whole or in part. One is that of the role {2} on {3}."),
    STANDARD_MODE(
            "The Standard Subsystems Library is in its standard mode, with restrictions on. For the other mode, use --library-mode universal."),
    UNIVERSAL_MODE(
            "The Standard Subsystems Library is in its universal mode, with restrictions on. Its Russian edition also has --library-mode standard."),
    NO_EXAMPLE("No table was found of which the user sees one record and not the other."),
    NO_LIBRARY(
            "--library-mode is for a configuration with the access management of the Standard Subsystems Library, 3.1.5 to 3.1.12");

    private final String english;

    StarterMessage(String english) {
        this.english = english;
    }

    @Override
    public String english() {
        return english;
    }
}
