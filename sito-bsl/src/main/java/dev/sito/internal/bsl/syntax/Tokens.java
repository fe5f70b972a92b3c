package dev.sito.internal.bsl.syntax;

import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Source;
import dev.sito.internal.text.Text;
import org.jspecify.annotations.Nullable;

/** A parser's place among the tokens, and how deeply it is nested there. */
final class Tokens {
    private final Source source;
    private final Lexer lexer;
    private Token current;
    private @Nullable Token following;
    private int depth;

    Tokens(Source source, int start, int end) {
        this.source = source;
        this.lexer = new Lexer(source, start, end);
        this.current = lexer.next();
    }

    Token current() {
        return current;
    }

    Token following() {
        if (following == null) {
            following = lexer.next();
        }
        return following;
    }

    int at() {
        return current.start();
    }

    Token take() {
        Token taken = current;
        current = following();
        following = null;
        return taken;
    }

    /** Moves to the word that ends the method whose body begins at {@code start}. */
    void skipBody(int start) {
        current = lexer.skipBody(start);
        following = null;
    }

    boolean isEnd() {
        return current.sort() == Token.Sort.END;
    }

    boolean is(Keyword keyword) {
        return current.keyword() == keyword;
    }

    boolean is(String sign) {
        return current.is(sign);
    }

    boolean accept(Keyword keyword) {
        return takeIf(is(keyword));
    }

    boolean accept(String sign) {
        return takeIf(is(sign));
    }

    void expect(Keyword keyword) {
        if (!accept(keyword)) {
            throw expected(keyword);
        }
    }

    void expect(String sign) {
        if (!accept(sign)) {
            throw expected("'" + sign + "'");
        }
    }

    void expectEnd(Object instead) {
        if (!isEnd()) {
            throw expected(instead);
        }
    }

    boolean isName() {
        Keyword keyword = current.keyword();
        return current.sort() == Token.Sort.WORD && (keyword == null || !keyword.isReserved());
    }

    Name name() {
        if (!isName()) {
            throw expected(SyntaxMessage.A_NAME.of());
        }
        return word();
    }

    /** A name where a keyword is one too. */
    Name word() {
        if (current.sort() != Token.Sort.WORD) {
            throw expected(SyntaxMessage.A_NAME.of());
        }
        Token word = take();
        return new Name(source.text().substring(word.start(), word.end()), word.text(), word.start());
    }

    void descend() {
        if (++depth > Parser.NESTING) {
            throw failure(SyntaxMessage.TOO_DEEP.of(Parser.NESTING));
        }
    }

    void ascend(int levels) {
        depth -= levels;
    }

    Failure expected(Object what) {
        return failure(SyntaxMessage.EXPECTED.of(what));
    }

    Failure failure(Text problem) {
        return source.failure(at(), problem);
    }

    private boolean takeIf(boolean wanted) {
        if (wanted) {
            take();
        }
        return wanted;
    }
}
