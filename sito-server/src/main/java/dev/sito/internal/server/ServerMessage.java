package dev.sito.internal.server;

import dev.sito.internal.text.Phrase;

/** The messages of the server. */
public enum ServerMessage implements Phrase {
    SIGN_IN_NEEDED("sign in, and send the token as \"Authorization: Bearer TOKEN\""),
    TOO_MANY_ATTEMPTS("there have been too many attempts to sign in. Try again in {0} minutes"),
    WRONG_HOST("this server does not answer to that host name. Start it with --public-url"),
    WRONG_ORIGIN("a page of another site cannot call this server"),
    NOT_JSON("the body must be sent as application/json"),
    BROKEN_JSON("the body is not valid JSON: {0}"),
    BODY_TOO_LARGE("the body is larger than {0} bytes"),
    NO_ROUTE("there is no such address"),
    NO_OBJECT("there is no such object of {0}, or this user may not open it"),
    TIME_IS_UP("the request was stopped after {0} s"),
    CANCELLED("the query was cancelled"),
    TOO_MANY_ROWS("a request may read at most {0} rows. Narrow the query"),
    BUSY("the server is busy. Try again"),
    DATABASE_FAILED("the database has failed. The server's log says how"),
    INTERNAL("the server has failed. Its log says how"),
    READ_ONLY("roles can be saved only if the server is started with --edit"),
    CANNOT_LISTEN("cannot listen on {0}: {1}"),
    OTHER_PORT("Give another --port."),
    BAD_PUBLIC_URL("\"{0}\" is not an address such as https://sito.example.com"),
    NEEDS_PUBLIC_URL("a server that listens beyond loopback needs --public-url"),
    NO_CONSOLE(
            "This build has no web console, because Node.js was missing. Install Node.js 20.19 or later, and build again. The API works without it."),
    NEEDS_RECORD_SETS("Send its register records as \"recordSets\"."),
    RESTRICTION_FAILED("{0}: the restriction cannot be applied. An administrator can see why"),
    ANSWER_TOO_LARGE("the answer is larger than {0} bytes. Ask for fewer rows, or for a stream");

    private final String english;

    ServerMessage(String english) {
        this.english = english;
    }

    @Override
    public String english() {
        return english;
    }
}
