package dev.sito.internal.bsl.syntax;

import dev.sito.internal.text.Phrase;

/** What can be wrong with a module's text. */
public enum SyntaxMessage implements Phrase {
    EXPECTED("{0} is expected here"),
    A_NAME("a name"),
    AN_EXPRESSION("an expression"),
    A_STATEMENT("a statement"),
    UNKNOWN_CHARACTER("the character {0} cannot stand here"),
    OPEN_STRING("this string has no closing quote"),
    BAD_DATE("this is not a date"),
    LONG_NUMBER("a number has at most {0} digits"),
    TOO_DEEP("the code is nested more than {0} levels deep"),
    UNKNOWN_DIRECTIVE("{0} is not a directive of the preprocessor"),
    UNMATCHED_DIRECTIVE("the directive {0} has no pair"),
    NOT_IN_LOOP("{0} stands outside a loop");

    private final String english;

    SyntaxMessage(String english) {
        this.english = english;
    }

    @Override
    public String english() {
        return english;
    }
}
