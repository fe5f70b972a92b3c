package dev.sito.internal.xml;

import dev.sito.internal.text.Phrase;

/** What can be wrong with an XML file. */
public enum XmlMessage implements Phrase {
    WRONG_CONTENT("the file holds <{0}> where <{1}> is expected");

    private final String english;

    XmlMessage(String english) {
        this.english = english;
    }

    @Override
    public String english() {
        return english;
    }
}
