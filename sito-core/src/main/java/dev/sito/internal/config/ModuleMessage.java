package dev.sito.internal.config;

import dev.sito.internal.text.Phrase;

/** The messages about turning the ready-made modules on. */
public enum ModuleMessage implements Phrase {
    NO_KINDS("access groups need at least one kind of access"),
    KIND_TWICE("two kinds of access cannot share a catalog, and {0} has one already"),
    THROUGH_ONE_CATALOG("the attribute {0} of {1} must refer to one catalog"),
    NAME_TAKEN("the module needs the name {0}, which the configuration has already"),
    GENERATED("as the module has written it");

    private final String english;

    ModuleMessage(String english) {
        this.english = english;
    }

    @Override
    public String english() {
        return english;
    }
}
