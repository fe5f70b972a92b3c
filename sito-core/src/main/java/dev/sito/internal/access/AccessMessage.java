package dev.sito.internal.access;

import dev.sito.internal.text.Phrase;

/** The messages about access groups and closing dates. */
public enum AccessMessage implements Phrase {
    MODULE_OFF("the configuration does not turn on the module {0}"),
    UNKNOWN_KIND("there is no kind of access \"{0}\""),
    GROUP_EXISTS("a user group needs a name of its own, and \"{0}\" is not one"),
    NOT_ONE_GROUP("there are {1} user groups called \"{0}\""),
    NO_SUCH_DATE("there is no such closing date, so none was removed"),
    NOT_A_VALUE("a group cannot list a value of {0}, only those of {1}"),
    NO_ORGANIZATIONS("closing dates are not kept by organization in this configuration"),
    NO_OBJECT("no {1} that the session can see is called \"{0}\""),
    SEVERAL_OBJECTS("several of {1} are called \"{0}\". Give a UUID: {2}");

    private final String english;

    AccessMessage(String english) {
        this.english = english;
    }

    @Override
    public String english() {
        return english;
    }
}
