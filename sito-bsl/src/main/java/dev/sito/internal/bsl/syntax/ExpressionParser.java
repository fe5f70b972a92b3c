package dev.sito.internal.bsl.syntax;

import static java.util.Objects.requireNonNull;

import dev.sito.internal.model.Value;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Parses expressions, by the precedence of their operators. */
final class ExpressionParser {
    private static final int LONGEST_NUMBER = 200;
    private static final Set<Keyword> OPERANDS =
            EnumSet.of(Keyword.NEW, Keyword.TRUE, Keyword.FALSE, Keyword.UNDEFINED, Keyword.NULL);

    private final Tokens tokens;

    ExpressionParser(Tokens tokens) {
        this.tokens = tokens;
    }

    Expression expression() {
        return operation(0);
    }

    /** The whole expression whose first operand has been read already. */
    Expression continuing(Expression first) {
        return chains(suffixes(first), 0);
    }

    /** An operand with the dots, calls and indexes that follow it. */
    Expression postfix() {
        return suffixes(primary());
    }

    List<Expression> arguments() {
        List<Expression> arguments = new ArrayList<>();
        tokens.expect("(");
        if (!tokens.is(")")) {
            do {
                arguments.add(tokens.is(",") || tokens.is(")") ? new Expression.Omitted(tokens.at()) : expression());
            } while (tokens.accept(","));
        }
        tokens.expect(")");
        return List.copyOf(arguments);
    }

    /** A literal, which may have a sign. */
    Value constant() {
        boolean negative = tokens.is("-");
        if (negative || tokens.is("+")) {
            tokens.take();
        }
        Value value = literal(tokens.current());
        if (value == null || (negative && !(value instanceof Value.Num))) {
            throw tokens.expected(SyntaxMessage.AN_EXPRESSION.of());
        }
        tokens.take();
        return negative ? new Value.Num(((Value.Num) value).value().negate()) : value;
    }

    private Expression operation(int lowest) {
        tokens.descend();
        Expression expression = chains(unary(), lowest);
        tokens.ascend(1);
        return expression;
    }

    private Expression chains(Expression first, int lowest) {
        Expression left = first;
        Operator operator = Operator.binary(tokens.current());
        while (operator != null && operator.precedence >= lowest) {
            int precedence = operator.precedence;
            List<Expression.Link> links = new ArrayList<>();
            while (operator != null && operator.precedence == precedence) {
                int at = tokens.take().start();
                links.add(new Expression.Link(operator, operation(precedence + 1), at));
                operator = Operator.binary(tokens.current());
            }
            left = new Expression.Chain(left, List.copyOf(links));
        }
        return left;
    }

    private Expression unary() {
        int at = tokens.at();
        if (tokens.accept(Keyword.NOT)) {
            return new Expression.Unary(Operator.NOT, operation(Operator.NOT.precedence), at);
        }
        if (tokens.is("-") || tokens.is("+")) {
            Operator sign = requireNonNull(Operator.binary(tokens.take()));
            return new Expression.Unary(sign, operation(Integer.MAX_VALUE), at);
        }
        return postfix();
    }

    private Expression suffixes(Expression first) {
        Expression owner = first;
        int levels = 0;
        while (tokens.is(".") || tokens.is("[")) {
            tokens.descend();
            levels++;
            Token sign = tokens.take();
            if (sign.is("[")) {
                owner = new Expression.Index(owner, expression(), sign.start());
                tokens.expect("]");
            } else {
                Name name = tokens.word();
                owner = tokens.is("(")
                        ? new Expression.Call(owner, name, arguments())
                        : new Expression.Property(owner, name);
            }
        }
        tokens.ascend(levels);
        return owner;
    }

    private Expression primary() {
        int at = tokens.at();
        Value value = literal(tokens.current());
        if (value != null) {
            return new Expression.Literal(value, at, tokens.take().end());
        }
        if (tokens.accept("(")) {
            Expression inner = expression();
            tokens.expect(")");
            return inner;
        }
        if (tokens.accept("?")) {
            return conditional(at);
        }
        if (tokens.accept(Keyword.NEW)) {
            Name type = tokens.is("(") ? null : tokens.word();
            return new Expression.New(type, tokens.is("(") ? arguments() : List.of(), at);
        }
        if (tokens.is(Keyword.AWAIT) && startsOperand(tokens.following())) {
            tokens.take();
            return new Expression.Await(operation(Integer.MAX_VALUE), at);
        }
        if (!tokens.isName()) {
            throw tokens.expected(SyntaxMessage.AN_EXPRESSION.of());
        }
        Name name = tokens.name();
        return tokens.is("(") ? new Expression.Call(null, name, arguments()) : new Expression.Identifier(name);
    }

    private static boolean startsOperand(Token token) {
        Keyword keyword = token.keyword();
        return switch (token.sort()) {
            case WORD -> keyword == null || !keyword.isReserved() || OPERANDS.contains(keyword);
            case SIGN -> token.is("?");
            case END -> false;
            default -> true;
        };
    }

    private Expression conditional(int at) {
        tokens.expect("(");
        Expression condition = expression();
        tokens.expect(",");
        Expression then = expression();
        tokens.expect(",");
        Expression otherwise = expression();
        tokens.expect(")");
        return new Expression.Conditional(condition, then, otherwise, at);
    }

    private @Nullable Value literal(Token token) {
        Keyword keyword = token.keyword();
        if (keyword != null) {
            return switch (keyword) {
                case TRUE -> Value.TRUE;
                case FALSE -> Value.FALSE;
                case UNDEFINED -> Value.UNDEFINED;
                case NULL -> Value.NULL;
                default -> null;
            };
        }
        return switch (token.sort()) {
            case STRING -> Value.of(token.text());
            case NUMBER -> number(token.text());
            case DATE ->
                new Value.Date(
                        DateDigits.parse(token.text()).orElseThrow(() -> tokens.failure(SyntaxMessage.BAD_DATE.of())));
            default -> null;
        };
    }

    private Value number(String digits) {
        if (digits.length() > LONGEST_NUMBER) {
            throw tokens.failure(SyntaxMessage.LONG_NUMBER.of(LONGEST_NUMBER));
        }
        return new Value.Num(new BigDecimal(digits));
    }
}
