package dev.sito.internal.bsl.syntax;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The operators, from those that bind most loosely. */
public enum Operator {
    OR("Or", 0),
    AND("And", 1),
    NOT("Not", 2),
    EQUAL("=", 3),
    NOT_EQUAL("<>", 3),
    LESS("<", 3),
    LESS_OR_EQUAL("<=", 3),
    GREATER(">", 3),
    GREATER_OR_EQUAL(">=", 3),
    PLUS("+", 4),
    MINUS("-", 4),
    TIMES("*", 5),
    DIVIDE("/", 5),
    REMAINDER("%", 5);

    private static final Map<String, Operator> BY_SIGN = new HashMap<>();

    static {
        for (Operator operator : values()) {
            BY_SIGN.put(operator.sign, operator);
        }
    }

    private final String sign;
    final int precedence;

    Operator(String sign, int precedence) {
        this.sign = sign;
        this.precedence = precedence;
    }

    /** The operator of two operands that the token is, if it is one. */
    static @Nullable Operator binary(Token token) {
        if (token.sort() == Token.Sort.SIGN) {
            return BY_SIGN.get(token.text());
        }
        if (token.keyword() == Keyword.AND) {
            return AND;
        }
        return token.keyword() == Keyword.OR ? OR : null;
    }

    @Override
    public String toString() {
        return sign;
    }
}
