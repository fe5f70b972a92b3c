package dev.sito.internal.jdbc;

import dev.sito.internal.text.Phrase;

/** The messages of the driver. */
enum JdbcMessage implements Phrase {
    BAD_URL("The URL must be jdbc:sito:PATH or jdbc:sito:https://HOST, and then ;key=value for each of: {0}"),
    USER_NEEDED("A connection needs a user"),
    DATA_OR_DB("Give data or db, and not both. sito load stores data in a database"),
    PLAIN_HTTP("The password would cross the network unencrypted. Use https, or add ;allowHttp=true"),
    UNREACHABLE("The server {0} does not answer as Sito does: {1}"),
    CUT_SHORT("The server's answer was cut short"),
    CLOSED("The {0} is closed"),
    UNSUPPORTED("Sito's driver does not support {0}"),
    READ_ONLY("Sito's driver only reads"),
    CANCELLED("The query was cancelled"),
    TIMED_OUT("The query has run for more than {0} s"),
    NO_ROW("The result is not on a row"),
    NO_COLUMN("There is no column {0}, only these: {1}"),
    NO_PARAMETER("There is no parameter {0}: the query has {1}"),
    PARAMETER_NOT_SET("Parameter {0} is not set"),
    NOT_CONVERTED("The value \"{0}\" is not a {1}"),
    NEGATIVE("{0} cannot be negative"),
    NOT_A_NAME("{0} is not a name");

    private final String english;

    JdbcMessage(String english) {
        this.english = english;
    }

    @Override
    public String english() {
        return english;
    }
}
