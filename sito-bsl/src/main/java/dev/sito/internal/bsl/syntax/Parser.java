package dev.sito.internal.bsl.syntax;

import dev.sito.internal.model.Value;
import dev.sito.internal.model.Values;
import dev.sito.internal.text.Budget;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Source;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * Parses the platform's language, in English and Russian. A syntax error is a {@link Failure} with its line.
 *
 * <pre>{@code
 * for (Body body : Parser.module(source, Context.SERVER).bodies()) { … body.statements() … }
 * }</pre>
 */
public final class Parser {
    /** Blocks, brackets and dots, together. */
    public static final int NESTING = 150;

    private final Source preprocessed;
    private final Tokens tokens;

    private Parser(Source preprocessed) {
        this.preprocessed = preprocessed;
        this.tokens = tokensOf(preprocessed);
    }

    /** Reads the headers of the methods. A method's body waits until it is asked for. */
    public static ModuleSyntax module(Source source, Context context) {
        return new Parser(Preprocessor.run(source, context, Preprocessor.Edits.APPLIED)).module(source);
    }

    /** An extension's module with each #Insert and #Delete undone, which shows the methods that it has copied. */
    public static ModuleSyntax moduleBeforeEdits(Source source, Context context) {
        return new Parser(Preprocessor.run(source, context, Preprocessor.Edits.UNDONE)).module(source);
    }

    /** What Execute takes. */
    public static Body statements(Source source) {
        return StatementParser.body(tokensOf(source));
    }

    /** What Eval takes. */
    public static Expression expression(Source source) {
        Tokens tokens = tokensOf(source);
        Expression expression = new ExpressionParser(tokens).expression();
        tokens.accept(";");
        tokens.expectEnd("';'");
        return expression;
    }

    private static Tokens tokensOf(Source source) {
        return new Tokens(source, 0, source.text().length());
    }

    private ModuleSyntax module(Source written) {
        List<Name> variables = new ArrayList<>();
        List<Method> methods = new ArrayList<>();
        while (true) {
            Budget.checkCurrent();
            List<Method.Annotation> annotations = annotations();
            if (tokens.is(Keyword.VAR)) {
                variables.addAll(StatementParser.variables(tokens));
            } else if (startsMethod()) {
                methods.add(method(annotations));
            } else if (!tokens.accept(";")) {
                break;
            }
        }
        Body own = StatementParser.body(tokens);
        return new ModuleSyntax(
                written, List.copyOf(methods), new Body(List.copyOf(variables), own.statements(), own.assigned()));
    }

    private boolean startsMethod() {
        Keyword keyword = (tokens.is(Keyword.ASYNC) ? tokens.following() : tokens.current()).keyword();
        return keyword == Keyword.PROCEDURE || keyword == Keyword.FUNCTION;
    }

    private List<Method.Annotation> annotations() {
        List<Method.Annotation> annotations = new ArrayList<>();
        while (tokens.accept("&")) {
            Name name = tokens.word();
            String argument = "";
            if (tokens.accept("(")) {
                argument = Values.text(new ExpressionParser(tokens).constant());
                tokens.expect(")");
            }
            annotations.add(new Method.Annotation(name, argument));
        }
        return List.copyOf(annotations);
    }

    private Method method(List<Method.Annotation> annotations) {
        Set<Method.Modifier> modifiers = EnumSet.noneOf(Method.Modifier.class);
        if (tokens.accept(Keyword.ASYNC)) {
            modifiers.add(Method.Modifier.ASYNC);
        }
        boolean isFunction = tokens.take().keyword() == Keyword.FUNCTION;
        if (isFunction) {
            modifiers.add(Method.Modifier.FUNCTION);
        }
        Name name = tokens.name();
        List<Method.Parameter> parameters = parameters();
        if (tokens.accept(Keyword.EXPORT)) {
            modifiers.add(Method.Modifier.EXPORT);
        }
        int start = tokens.at();
        tokens.skipBody(start);
        int end = tokens.at();
        tokens.expect(isFunction ? Keyword.END_FUNCTION : Keyword.END_PROCEDURE);
        return new Method(new Method.Header(name, modifiers, parameters, annotations), preprocessed, start, end);
    }

    private List<Method.Parameter> parameters() {
        List<Method.Parameter> parameters = new ArrayList<>();
        tokens.expect("(");
        if (!tokens.is(")")) {
            do {
                boolean byValue = tokens.accept(Keyword.VAL);
                Name name = tokens.name();
                Value defaultValue = tokens.accept("=") ? new ExpressionParser(tokens).constant() : null;
                parameters.add(new Method.Parameter(name, byValue, defaultValue));
            } while (tokens.accept(","));
        }
        tokens.expect(")");
        return List.copyOf(parameters);
    }
}
