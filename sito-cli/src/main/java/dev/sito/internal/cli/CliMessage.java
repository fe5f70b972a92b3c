package dev.sito.internal.cli;

import dev.sito.internal.text.Phrase;

/** The command line's own messages. */
enum CliMessage implements Phrase {
    INTERNAL_ERROR("Sito has failed: {0}. This is a bug; --debug shows where."),
    OUT_OF_MEMORY("Out of memory. Give Java more, as in SITO_JAVA_OPTS=-Xmx4g."),
    SEE_HELP("See \"{0} --help\"."),
    NOT_AN_ASSIGNMENT("the option {0} takes NAME=VALUE, not \"{1}\""),
    ONE_QUERY("give one query: as text, as - for standard input, or with --file"),
    WHOSE_RESTRICTIONS("say whose restrictions to show, with --user, --role or --all"),
    ROW_COUNT("Rows: {0}"),
    RESTRICTION_COUNT("Restrictions: {0}"),
    CASE_COUNT("{0} passed, {1} failed"),
    FOR_FIELDS("(fields: {0})"),
    NOT_GRANTED("(the right is off, so the role gives nothing)"),
    EMPTY_RESTRICTION("(empty: every record is allowed)"),
    SEE_ERROR("(cannot be expanded: see the error below)"),
    DEMO_WHY(
            "Why they differ: admin's role has no restriction, and the managers' role shows each only their own counterparties:"),
    DEMO_NEXT("Try a query of your own:");

    private final String english;

    CliMessage(String english) {
        this.english = english;
    }

    @Override
    public String english() {
        return english;
    }
}
