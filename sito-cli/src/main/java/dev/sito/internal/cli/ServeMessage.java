package dev.sito.internal.cli;

import dev.sito.internal.text.Phrase;

/** The messages of {@code sito serve}. */
enum ServeMessage implements Phrase {
    SERVING("Serving {0} at {1}"),
    USERS("Sign in as an administrator ({0}) or as another user ({1})."),
    PASSWORD("Password, for this run only: {0}"),
    IN_MEMORY("The data is in memory, and is gone when the server stops. Ctrl+C stops it."),
    NO_PASSWORDS("No user has a password, so nobody can sign in. Give one with \"sito users\"."),
    DATA_WITH_DB("-d is for a server in memory. Store the data with \"sito load\" first"),
    DEMO_ALONE("--demo brings its own configuration and data, so it takes no -c, -d or --db"),
    NO_USERS("there are no users, and no role with Administration to make one with");

    private final String english;

    ServeMessage(String english) {
        this.english = english;
    }

    @Override
    public String english() {
        return english;
    }
}
