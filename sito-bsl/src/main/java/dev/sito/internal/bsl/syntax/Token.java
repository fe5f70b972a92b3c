package dev.sito.internal.bsl.syntax;

import org.jspecify.annotations.Nullable;

/**
 * One word, literal or sign of a module.
 *
 * @param text a word in the form in which names are compared, a sign, or a literal's content
 */
record Token(Sort sort, String text, @Nullable Keyword keyword, int start, int end) {
    enum Sort {
        WORD,
        NUMBER,
        STRING,
        DATE,
        SIGN,
        END
    }

    boolean is(String sign) {
        return sort == Sort.SIGN && text.equals(sign);
    }
}
