package dev.sito.internal.store;

import dev.sito.internal.text.Phrase;

/** The messages about a stored database. */
public enum StoreMessage implements Phrase {
    OTHER_FORMAT("the database is in format {0}, and this Sito reads format {1}. Use a newer Sito"),
    OTHER_STRUCTURE(
            "the database was made for another configuration, or another version of it: {0} table(s) differ, such as {1}"),
    MIGRATION_UNFINISHED("a migration of this database is running, or was cut short"),
    RUN_MIGRATE("Run \"sito migrate\"."),
    MIGRATED_MEANWHILE("the database has been migrated since it was opened. Open it again, with the new configuration"),
    UNFIT_CONNECTION("the connection must be in a transaction, with auto-commit off, at the level READ COMMITTED"),
    OTHER_DATABASE("the connection does not lead to the database and schema that this Sito was opened on"),
    TABLE_TOO_WIDE("{0} needs {1} columns, which is past the limit of PostgreSQL: {2} columns, and {3} bytes in a row"),
    NARROW_THE_TABLE(
            "A field of several types takes up to 7 columns. Give the fields fewer types, move some to a tabular section, or use H2"),
    RESULT_TOO_WIDE(
            "the query needs more columns than PostgreSQL's limit of 1,664. A value of several types takes up to 7, so select fewer values, or CAST them to one type"),
    ROW_TOO_LARGE("a row or a value is larger than the database's limit"),
    KEY_TAKEN("a record with this key is stored already"),
    LOCKED("another transaction holds what this one needs"),
    TRY_AGAIN("Undo the transaction, and try it again."),
    LOAD_FIRST("\"sito load\" makes a database."),
    HELD_BACK("the stored {0} depends on a file that cannot be read. {1}"),
    NOT_SET_UP("this database has no tables of Sito's. \"sito load\" or \"sito migrate\" sets it up"),
    TOO_MUCH_MEMORY("the query needs more memory than is free. Narrow it, or give Java more with -Xmx"),
    NO_SCHEMA("the schema \"{0}\", which comes first in the search path, does not exist, or this user may not use it"),
    SHARED_SEARCH_PATH(
            "the search path was set with SET behind a connection pooler, so it may be another client's. Name the schema with currentSchema in the URL, or with ALTER ROLE");

    private final String english;

    StoreMessage(String english) {
        this.english = english;
    }

    @Override
    public String english() {
        return english;
    }
}
