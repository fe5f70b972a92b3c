package dev.sito.internal.parse;

import dev.sito.internal.text.Language;
import dev.sito.internal.text.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Cuts text into tokens. It never fails: the parser reports the first thing that is wrong. */
final class Lexer {
    private final String text;
    private final Language language;
    private final boolean comments;
    private int position;

    private Lexer(String text, Language language, boolean comments) {
        this.text = text;
        this.language = language;
        this.comments = comments;
    }

    /** Without {@code comments}, two slashes are two division signs, and so an error. */
    static List<Token> tokens(String text, Language language, boolean comments) {
        Lexer lexer = new Lexer(text, language, comments);
        List<Token> tokens = new ArrayList<>();
        for (lexer.skipBlanks(); lexer.position < text.length(); lexer.skipBlanks()) {
            tokens.add(lexer.next());
        }
        int end = tokens.isEmpty() ? 0 : tokens.get(tokens.size() - 1).end();
        tokens.add(new Token(Token.Sort.END, "", end, end, Set.of()));
        return tokens;
    }

    private void skipBlanks() {
        while (position < text.length()) {
            char character = text.charAt(position);
            if (Character.isWhitespace(character) || Character.isSpaceChar(character) || character == '\uFEFF') {
                position++;
            } else if (comments && text.startsWith("//", position)) {
                while (position < text.length() && text.charAt(position) != '\n' && text.charAt(position) != '\r') {
                    position++;
                }
            } else {
                return;
            }
        }
    }

    private Token next() {
        int start = position;
        char first = text.charAt(start);
        if (Names.startsName(first)) {
            position = Names.endOfName(text, start);
            String word = text.substring(start, position);
            return new Token(Token.Sort.WORD, word, start, position, Keyword.spelled(word, language));
        }
        if (first == '&' && start + 1 < text.length() && Names.startsName(text.charAt(start + 1))) {
            position = Names.endOfName(text, start + 1);
            return token(Token.Sort.PARAMETER, text.substring(start + 1, position), start);
        }
        if (isDigitAt(start)) {
            skipDigits();
            if (text.startsWith(".", position) && isDigitAt(position + 1)) {
                position++;
                skipDigits();
            }
            return token(Token.Sort.NUMBER, text.substring(start, position), start);
        }
        if (first == '"') {
            return string(start);
        }
        boolean pair = text.startsWith("<>", start) || text.startsWith("<=", start) || text.startsWith(">=", start);
        position += pair ? 2 : Character.charCount(text.codePointAt(start));
        return token(Token.Sort.SYMBOL, text.substring(start, position), start);
    }

    private Token string(int start) {
        int close = text.indexOf('"', start + 1);
        while (close >= 0 && text.startsWith("\"\"", close)) {
            close = text.indexOf('"', close + 2);
        }
        position = close < 0 ? text.length() : close + 1;
        return close < 0
                ? token(Token.Sort.UNCLOSED_STRING, "", start)
                : token(Token.Sort.STRING, text.substring(start + 1, close).replace("\"\"", "\""), start);
    }

    private void skipDigits() {
        while (isDigitAt(position)) {
            position++;
        }
    }

    private boolean isDigitAt(int index) {
        return index < text.length() && text.charAt(index) >= '0' && text.charAt(index) <= '9';
    }

    private Token token(Token.Sort sort, String value, int start) {
        return new Token(sort, value, start, position, Set.of());
    }
}
