package dev.sito.internal.parse;

import java.util.Collections;
import java.util.Set;

/** A piece of query text. The {@code text} of a string is its value, and that of a parameter is its name. */
record Token(Token.Sort sort, String text, int start, int end, Set<Keyword> keywords) {
    enum Sort {
        WORD,
        NUMBER,
        STRING,
        PARAMETER,
        SYMBOL,
        UNCLOSED_STRING,
        END
    }

    boolean is(Keyword keyword) {
        return keywords.contains(keyword);
    }

    boolean is(String symbol) {
        return sort == Sort.SYMBOL && text.equals(symbol);
    }

    boolean isWord() {
        return sort == Sort.WORD;
    }

    boolean isName() {
        return isWord() && Collections.disjoint(Keyword.RESERVED, keywords);
    }
}
