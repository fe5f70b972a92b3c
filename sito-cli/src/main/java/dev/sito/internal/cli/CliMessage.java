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
    DEMO_NEXT("Try a query of your own:"),
    NO_FILES("give the data files to load"),
    PROGRESS("Written {0} of {1} record(s)"),
    LOADED("Stored {0} record(s) and {1} user(s)."),
    NO_ADMINISTRATOR_YET("No user has the Administration right. Add one with \"sito users add\"."),
    PLAN("Plan:"),
    LOSSES("Data that is lost by it:"),
    UP_TO_DATE("The database fits the configuration."),
    NOT_APPLIED("Nothing was changed."),
    MIGRATED("Migrated."),
    PASSWORD("Password:"),
    PASSWORD_AGAIN("Once more:"),
    PASSWORDS_DIFFER("the two passwords differ"),
    ADDED("Added {0}."),
    CHANGED("Changed {0}."),
    REMOVED("Removed {0}."),
    WHAT_TO_SET(
            "say what to change: roles, session parameters, one of --password and --no-password, or one of --disable and --enable"),
    NO_SUCH_ROLE_OF("the user {1} has no role \"{0}\""),
    CONNECT_ALONE("--connect says who the user is, so it takes no --user or --role"),
    TOTALS_REBUILT("The totals have been worked out again."),
    EXPORTED("Exported {0} record(s) and {1} user(s)."),
    OUTPUT_NEEDED("only YAML can go to standard output. Name a file or a folder with --output");

    private final String english;

    CliMessage(String english) {
        this.english = english;
    }

    @Override
    public String english() {
        return english;
    }
}
