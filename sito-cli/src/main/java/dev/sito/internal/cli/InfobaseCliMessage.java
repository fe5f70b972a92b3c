package dev.sito.internal.cli;

import dev.sito.internal.text.Phrase;

/** What the commands say about infobases and their cache. */
public enum InfobaseCliMessage implements Phrase {
    CONFIG_OR_INFOBASE("an infobase has its own configuration: give --config or --infobase, and not both"),
    AREA_NEEDS_INFOBASE("--area goes only with --infobase"),
    REPLACE_NEEDS_INFOBASE("--replace goes only with --infobase"),
    DATABASE_NEEDED("this command needs a database: give --db"),
    ONLY_READ("An infobase is only read. \"sito load -i FILE --db URL\" copies it into a database."),
    NOT_EDITED("the roles of an infobase cannot be edited: leave --edit out"),
    CACHE_HOLDS("{0}: {1} infobase(s), {2} MB"),
    CACHE_IN_USE("What is left is in use by a running Sito."),
    CHANGES_NOT_KEPT("The infobase is only read: changes are gone when the server stops. Ctrl+C stops it.");

    private final String english;

    InfobaseCliMessage(String english) {
        this.english = english;
    }

    @Override
    public String english() {
        return english;
    }
}
