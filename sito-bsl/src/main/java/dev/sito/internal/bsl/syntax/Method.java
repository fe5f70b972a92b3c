package dev.sito.internal.bsl.syntax;

import dev.sito.internal.model.Value;
import dev.sito.internal.text.Source;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A procedure or a function. Its body is parsed when it is first asked for. Safe for threads. */
public final class Method {
    public enum Modifier {
        FUNCTION,
        EXPORT,
        ASYNC
    }

    /** {@code byValue} is written Val. */
    public record Parameter(
            Name name, boolean byValue, @Nullable Value defaultValue) {}

    /** Such as {@code &AtServer}, or {@code &Around("Name")}, whose {@code argument} is otherwise empty. */
    public record Annotation(Name name, String argument) {}

    /** All that stands before the body. */
    public record Header(Name name, Set<Modifier> modifiers, List<Parameter> parameters, List<Annotation> annotations) {
        public boolean is(Modifier modifier) {
            return modifiers.contains(modifier);
        }
    }

    private final Header header;
    private final Source source;
    private final int start;
    private final int end;
    private volatile @Nullable Body body;

    /** The body lies between {@code start} and {@code end} of the preprocessed {@code source}. */
    Method(Header header, Source source, int start, int end) {
        this.header = header;
        this.source = source;
        this.start = start;
        this.end = end;
    }

    public Header header() {
        return header;
    }

    public Name name() {
        return header.name();
    }

    /** Fails with the place of a syntax error. */
    public Body body() {
        Body known = body;
        if (known == null) {
            known = StatementParser.body(new Tokens(source, start, end));
            body = known;
        }
        return known;
    }

    /** Whether the two bodies are the same apart from spaces, comments and the case of names. */
    public boolean hasSameBody(Method other) {
        Lexer own = new Lexer(source, start, end);
        Lexer others = new Lexer(other.source, other.start, other.end);
        while (true) {
            Token left = own.next();
            Token right = others.next();
            if (left.sort() != right.sort() || !left.text().equals(right.text())) {
                return false;
            }
            if (left.sort() == Token.Sort.END) {
                return true;
            }
        }
    }
}
