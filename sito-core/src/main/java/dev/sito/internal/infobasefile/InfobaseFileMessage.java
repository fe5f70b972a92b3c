package dev.sito.internal.infobasefile;

import dev.sito.internal.text.Phrase;

/** What can be wrong with the file of an infobase, or with its cache. */
public enum InfobaseFileMessage implements Phrase {
    NONE_INSIDE("{0} holds no 1Cv8.1CD and no .dt file"),
    SEVERAL_INSIDE("{0} holds several infobases: {1}. Give one of them"),
    UNKNOWN_FORMAT("{0} is of an unknown format: it is not a .dt, a 1Cv8.1CD or a zip archive of one"),
    CONFIGURATION_ONLY("A configuration with no data, such as a .cf file or a dump, goes with -c."),
    UNKNOWN_VERSION("{0} has an unknown version of its format, {1}. Sito reads {2}"),
    NOT_AN_INFOBASE("{0} is not an infobase: it has no configuration"),
    TRUNCATED("{0} is truncated: it ends before its content does"),
    COPY_AGAIN("Copy it again."),
    DAMAGED("{0} is damaged: {1}"),
    BAD_HEADER("its header is not valid"),
    BAD_OBJECT("the list of pages that begins on page {0} is not valid"),
    BAD_CHAIN("the chain of blocks that begins at block {0} is broken"),
    BAD_RECORDS("the records of {0} do not agree with its description"),
    BAD_COMPRESSION("it cannot be decompressed"),
    BAD_STREAM("its content is not well formed at byte {0}"),
    LOCKED("{0} is locked: another program, probably 1C:Enterprise, has it open"),
    USE_A_COPY("Close the infobase, or work on a copy."),
    CHANGED("{0} has been changed since it was opened. Open it again"),
    CACHE_UNUSABLE("the cache of infobases cannot be used. {0}"),
    OTHER_CACHE("Set SITO_CACHE to another folder."),
    CACHE_DAMAGED("the cache file {0} was damaged, and has been removed. Try again"),
    COLUMN_COUNT("a row is damaged or has a layout that Sito does not know: it has {0} columns, and not {1}"),
    BAD_NAME("the name {0} is repeated or too long"),
    PART_UNREADABLE("{0} is damaged, or is a file of over {1} MB"),
    BAD_ARCHIVE("the zip archive {0} is truncated, damaged or encrypted"),
    UNPACKING("Reading {0} into the cache in {1}. This is done once."),
    LOADING("Loading {0} into the cache."),
    DATABASE_NOT_EMPTY("the database already has records or users, and nothing was copied"),
    REPLACE_IT("With --replace, the infobase's take their place.");

    private final String english;

    InfobaseFileMessage(String english) {
        this.english = english;
    }

    @Override
    public String english() {
        return english;
    }
}
