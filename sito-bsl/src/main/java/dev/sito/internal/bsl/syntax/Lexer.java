package dev.sito.internal.bsl.syntax;

import dev.sito.internal.text.Names;
import dev.sito.internal.text.Source;
import java.util.Locale;

/** Reads the tokens of a preprocessed text, one at a time. */
final class Lexer {
    private static final String SIGNS = "+-*/%=<>()[].,;?:~&";

    private final Source source;
    private final String text;
    private final int end;
    private int at;

    Lexer(Source source, int start, int end) {
        this.source = source;
        this.text = source.text();
        this.at = start;
        this.end = end;
    }

    Token next() {
        skipBlanks();
        int start = at;
        if (at >= end) {
            return new Token(Token.Sort.END, "", null, end, end);
        }
        char first = text.charAt(at);
        if (Names.startsName(first)) {
            skipWord();
            String key = Names.fold(text.substring(start, at));
            return new Token(Token.Sort.WORD, key, Keyword.find(key), start, at);
        }
        if (isDigit(first)) {
            return number();
        }
        if (first == '"') {
            return string();
        }
        return first == '\'' ? date() : sign();
    }

    /**
     * Goes from {@code start} to the word that ends a procedure or a function, and gives that word, or the end of the
     * text. It makes no tokens on the way, because most methods of a module are never called.
     */
    Token skipBody(int start) {
        at = start;
        boolean afterDot = false;
        for (skipBlanks(); at < end; skipBlanks()) {
            char character = text.charAt(at);
            int from = at;
            if (character == '"' || character == '|') {
                skipLineOfString();
            } else if (Names.startsName(character)) {
                skipWord();
                if (!afterDot && endsMethod(from)) {
                    at = from;
                    break;
                }
            } else {
                at++;
            }
            afterDot = character == '.' && (from == 0 || !isDigit(text.charAt(from - 1)) || followsName(from));
        }
        return next();
    }

    /** Whether the digits before a dot end a name. Otherwise they are a number, and the dot is its own. */
    private boolean followsName(int dot) {
        int before = dot - 1;
        while (before >= 0 && isDigit(text.charAt(before))) {
            before--;
        }
        return before >= 0 && Names.startsName(text.charAt(before));
    }

    private boolean endsMethod(int from) {
        if ("EeКк".indexOf(text.charAt(from)) < 0) {
            return false;
        }
        Keyword keyword = Keyword.find(Names.fold(text.substring(from, at)));
        return keyword == Keyword.END_PROCEDURE || keyword == Keyword.END_FUNCTION;
    }

    private void skipLineOfString() {
        do {
            at++;
        } while (at < end && text.charAt(at) != '"' && text.charAt(at) != '\n');
        at = Math.min(at + 1, end);
    }

    private void skipWord() {
        at = Math.min(end, Names.endOfName(text, at));
    }

    private void skipBlanks() {
        while (at < end) {
            char character = text.charAt(at);
            if (character == '/' && text.startsWith("//", at)) {
                int lineEnd = text.indexOf('\n', at);
                at = lineEnd < 0 ? end : Math.min(end, lineEnd);
            } else if (isBlank(character)) {
                at++;
            } else {
                return;
            }
        }
    }

    private Token number() {
        int start = at;
        skipDigits();
        if (at < end && text.charAt(at) == '.') {
            at++;
            skipDigits();
        }
        return new Token(Token.Sort.NUMBER, text.substring(start, at), null, start, at);
    }

    private void skipDigits() {
        while (at < end && isDigit(text.charAt(at))) {
            at++;
        }
    }

    /** A line that begins with a bar continues a string, and so does a second string that follows it. */
    private Token string() {
        int start = at++;
        StringBuilder content = new StringBuilder();
        while (true) {
            char character = at < end ? text.charAt(at++) : '\n';
            if (character == '\n') {
                skipBlanks();
                if (!accept('|')) {
                    throw source.failure(start, SyntaxMessage.OPEN_STRING.of());
                }
                content.append('\n');
            } else if (character == '"' && !accept('"')) {
                int closed = at;
                skipBlanks();
                if (!accept('"')) {
                    return new Token(Token.Sort.STRING, content.toString(), null, start, closed);
                }
                content.append('\n');
            } else if (character != '\r') {
                content.append(character);
            }
        }
    }

    /** Only the digits between the quotes count. */
    private Token date() {
        int start = at++;
        StringBuilder digits = new StringBuilder();
        while (!accept('\'')) {
            if (at >= end || text.charAt(at) == '\n') {
                throw source.failure(start, SyntaxMessage.BAD_DATE.of());
            }
            if (isDigit(text.charAt(at))) {
                digits.append(text.charAt(at));
            }
            at++;
        }
        return new Token(Token.Sort.DATE, digits.toString(), null, start, at);
    }

    private Token sign() {
        int start = at;
        char first = text.charAt(at++);
        if (SIGNS.indexOf(first) < 0) {
            throw source.failure(
                    start, SyntaxMessage.UNKNOWN_CHARACTER.of(String.format(Locale.ROOT, "U+%04X", (int) first)));
        }
        if (at < end
                && (text.startsWith("<>", start) || text.startsWith("<=", start) || text.startsWith(">=", start))) {
            at++;
        }
        return new Token(Token.Sort.SIGN, text.substring(start, at), null, start, at);
    }

    private boolean accept(char wanted) {
        boolean found = at < end && text.charAt(at) == wanted;
        at += found ? 1 : 0;
        return found;
    }

    static boolean isBlank(char character) {
        return character <= ' ' || character == '\u00A0' || character == '\uFEFF';
    }

    private static boolean isDigit(char character) {
        return character >= '0' && character <= '9';
    }
}
