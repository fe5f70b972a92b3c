package dev.sito.internal.parse;

import static java.util.stream.Collectors.joining;

import dev.sito.internal.text.Budget;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Language;
import dev.sito.internal.text.Limits;
import dev.sito.internal.text.Message;
import dev.sito.internal.text.Names;
import dev.sito.internal.text.Source;
import dev.sito.internal.text.Spelled;
import dev.sito.internal.text.Suggestions;
import dev.sito.internal.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** The parser's place in the text, and how deep it is. */
final class Tokens {
    private final Source source;
    private final Language language;
    private final List<Token> tokens;
    private final boolean preprocessed;
    private int index;
    private int depth;
    private int peak;

    /** The preprocessor has taken the comments out of a {@code preprocessed} text. One that is left could hide a condition. */
    Tokens(Source source, Language language, boolean preprocessed) {
        if (source.text().length() > Limits.QUERY_CHARACTERS) {
            throw source.failure(0, Message.TEXT_TOO_LONG.of(Limits.QUERY_CHARACTERS));
        }
        this.source = source;
        this.language = language;
        this.preprocessed = preprocessed;
        this.tokens = preprocessed
                ? Lexer.tokens(source.text(), language, false)
                : ReportBlocks.removed(Lexer.tokens(source.text(), language, true));
    }

    Token peek() {
        return peek(0);
    }

    Token peek(int ahead) {
        return tokens.get(Math.min(index + ahead, tokens.size() - 1));
    }

    Token next() {
        Budget.checkCurrent();
        Token token = peek();
        index++;
        return token;
    }

    boolean atEnd() {
        return peek().sort() == Token.Sort.END;
    }

    boolean accept(Keyword keyword) {
        return skipIf(peek().is(keyword));
    }

    boolean accept(String symbol) {
        return skipIf(peek().is(symbol));
    }

    void expect(Keyword keyword) {
        if (!accept(keyword)) {
            throw unexpected(keyword.word().in(writtenIn()));
        }
    }

    void expect(String symbol) {
        if (!accept(symbol)) {
            throw unexpected("\"" + symbol + "\"");
        }
    }

    void expectEnd() {
        if (!atEnd()) {
            throw unexpected(Message.END_OF_TEXT.of());
        }
    }

    Syntax.Name word() {
        if (!peek().isWord()) {
            throw unexpected(Message.A_NAME.of());
        }
        Token token = next();
        return new Syntax.Name(token.text(), token.start());
    }

    /** Names joined by dots. It stops before a dot that no word follows. */
    List<Syntax.Name> dottedName() {
        List<Syntax.Name> names = new ArrayList<>(List.of(word()));
        while (peek().is(".") && peek(1).isWord()) {
            next();
            names.add(word());
            if (names.size() > Limits.NESTING) {
                throw failure(Message.TOO_DEEP.of(Limits.NESTING));
            }
        }
        return names;
    }

    long wholeNumber(long least, long most) {
        Token token = peek();
        if (token.sort() != Token.Sort.NUMBER
                || !token.text().matches("\\d{1,18}")
                || Long.parseLong(token.text()) < least
                || Long.parseLong(token.text()) > most) {
            throw unexpected(Message.A_WHOLE_NUMBER.of(least, most));
        }
        return Long.parseLong(next().text());
    }

    <T> List<T> separated(Supplier<T> item) {
        List<T> items = new ArrayList<>();
        do {
            items.add(item.get());
        } while (accept(","));
        return items;
    }

    <T> List<T> bracketed(Supplier<T> item) {
        expect("(");
        List<T> items = separated(item);
        expect(")");
        return items;
    }

    /** Goes one level deeper into the tree being built. Every later step recurses over that tree. */
    void descend() {
        depth++;
        reach(depth);
    }

    /** Starts a chain such as {@code a + b + c}, and returns what {@link #endChain} needs. */
    int startChain() {
        int outerPeak = peak;
        peak = depth;
        return outerPeak;
    }

    /** Each link pushes all that the chain holds so far one level down. */
    void link() {
        reach(peak + 1);
    }

    Syntax endChain(int outerPeak, Syntax result) {
        peak = Math.max(peak, outerPeak);
        return result;
    }

    private void reach(int level) {
        peak = Math.max(peak, level);
        if (peak > Limits.NESTING) {
            throw failure(Message.TOO_DEEP.of(Limits.NESTING));
        }
    }

    int depth() {
        return depth;
    }

    <T> T backAt(int earlierDepth, T result) {
        depth = earlierDepth;
        return result;
    }

    int mark() {
        return index;
    }

    /** The tokens since {@code mark}, in a form that ignores case and spacing. */
    String signature(int mark) {
        return tokens.subList(mark, index).stream()
                .map(token -> token.sort() + Names.fold(token.text()))
                .collect(joining(" "));
    }

    Failure failure(Text problem) {
        return source.failure(peek().start(), problem);
    }

    Source source() {
        return source;
    }

    Failure unexpected(Object expected) {
        Token token = peek();
        if (token.sort() == Token.Sort.UNCLOSED_STRING) {
            return failure(Message.UNCLOSED_STRING.of());
        }
        Failure failure = failure(Message.EXPECTED.of(
                expected,
                atEnd()
                        ? Message.END_OF_TEXT.of()
                        : "\"" + source.text().substring(token.start(), token.end()) + "\""));
        if (preprocessed && (token.is(":") || peek(1).is(":"))) {
            return failure.advising(Message.TEMPLATE_PROSE.of());
        }
        // A misspelt keyword is often taken for an alias, so that the word after it gets the blame.
        for (Token suspect : index > 0 ? List.of(token, peek(-1)) : List.of(token)) {
            if (suspect.isWord() && suspect.keywords().isEmpty()) {
                if (!Keyword.spelled(suspect.text(), Language.UK).isEmpty()) {
                    return failure.advising(Message.UKRAINIAN_IS_OFF.of());
                }
                Optional<String> meant =
                        Suggestions.nearest(suspect.text(), Spelled.spellings(Keyword.values(), language));
                if (suspect.text().length() > 3 && meant.isPresent()) {
                    return failure.advising(Message.DID_YOU_MEAN.of(meant.get()));
                }
            }
        }
        return token.is("'") ? failure.advising(Message.USE_DOUBLE_QUOTES.of()) : failure;
    }

    /** The language of the text's first keyword, so that an error answers in it. */
    private Language writtenIn() {
        String text = tokens.stream()
                .filter(token -> !token.keywords().isEmpty())
                .findFirst()
                .orElse(peek())
                .text();
        if (text.matches("\\p{ASCII}*")) {
            return Language.EN;
        }
        return Keyword.spelled(text, Language.RU).isEmpty() && language == Language.UK ? Language.UK : Language.RU;
    }

    private boolean skipIf(boolean matches) {
        if (matches) {
            index++;
        }
        return matches;
    }
}
